package org.phasorplan.core;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** "Did you mean" for names that were probably mistyped. */
public final class Suggestions {
  private Suggestions() {}

  /** The first of the nearest names, if it is one slip away, or up to three in a long name. */
  public static Optional<String> nearest(String typed, Iterable<String> names) {
    String wanted = typed.toLowerCase(Locale.ROOT);
    // Any one or two characters are a slip away from each other.
    int allowed = typed.length() < 3 ? 0 : Math.min(3, 1 + typed.length() / 5);
    Optional<String> best = Optional.empty();
    for (String name : names) {
      if (Math.abs(name.length() - typed.length()) <= allowed && !name.equals(typed)) {
        int distance = distance(wanted, name.toLowerCase(Locale.ROOT));
        if (distance <= allowed) {
          best = Optional.of(name);
          allowed = distance - 1;
        }
      }
    }
    return best;
  }

  /** {@code "; did you mean 'name'?"}, or nothing if no name is near. */
  public static String hint(String typed, Iterable<String> names) {
    return nearest(typed, names).map(name -> "; did you mean '" + name + "'?").orElse("");
  }

  /** The constant with this keyword. */
  public static <E> E choose(
      String what, String typed, E[] constants, Function<E, String> keyword) {
    List<String> keywords = Arrays.stream(constants).map(keyword).toList();
    int index = keywords.indexOf(typed.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new InputException(
          "unknown "
              + what
              + " '"
              + typed
              + "' (known: "
              + String.join(", ", keywords)
              + ")"
              + hint(typed, keywords));
    }
    return constants[index];
  }

  // Insertions, deletions, substitutions and swaps of neighbours.
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int substitution = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(substitution, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
