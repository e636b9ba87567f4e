package org.phasorplan.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Problem;
import org.phasorplan.extensions.PluginException;

/**
 * Tries a reader on a sample of its format, and on seeded damaged copies. It must be the one that
 * takes the sample. Whatever the damage, it must read the file or refuse it with a line.
 *
 * @since 0.2
 */
public final class ReaderContract {
  private static final int COPIES = 300;
  private static final List<String> INSERTS =
      List.of("", " ", "\n", "x", "-", "1e999", "NaN", "\"", ",", "99999999999");

  private ReaderContract() {}

  /**
   * None if the reader keeps the contract.
   *
   * @param id the reader's
   * @param sample a text file
   * @param scratch a folder for the copies
   */
  public static List<String> breaches(String id, Path sample, Path scratch) throws IOException {
    List<String> errors =
        Documents.validate(sample).stream()
            .filter(Problem::isError)
            .map(Problem::toString)
            .toList();
    if (!errors.isEmpty()) {
      return errors;
    }
    Source source = Source.of(sample, warning -> {});
    if (!Documents.format(source).equals(id)) {
      return List.of("the sample is taken by the reader " + Documents.format(source));
    }
    String text = source.text();
    Path copy = scratch.resolve("damaged." + source.extension());
    List<String> breaches = new ArrayList<>();
    for (int seed = 0; seed < COPIES; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int start = random.nextInt(text.length());
      int end = seed % 10 == 0 ? text.length() : Math.min(text.length(), start + random.nextInt(8));
      String insert = INSERTS.get(random.nextInt(INSERTS.size()));
      Files.writeString(copy, text.substring(0, start) + insert + text.substring(end));
      String damage =
          "with characters " + start + " to " + end + " replaced by '" + insert.strip() + "', ";
      try {
        Documents.open(copy, warning -> {});
      } catch (InputException refusal) {
        if (refusal.problem().line() == 0) {
          breaches.add(damage + "no line is named: " + refusal.problem().message());
        }
      } catch (PluginException fault) {
        breaches.add(damage + fault.getMessage());
      }
    }
    return breaches;
  }
}
