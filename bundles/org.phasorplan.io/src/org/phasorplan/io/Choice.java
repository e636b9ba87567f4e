package org.phasorplan.io;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One item of {@code --columns} or {@code --sheets}: a meaning, and the column or sheet that has
 * it.
 *
 * @since 0.2
 */
public final class Choice {
  /** The meaning of a column or a sheet that is to be left out. */
  public static final String SKIP = "skip";

  private static final String WORD = "(?:\"([^\"]*)\"|'([^']*)'|([^,:=]*))";
  private static final Pattern ITEM =
      Pattern.compile(
          "\\s*(?:"
              + WORD
              + "\\s*:)?(?:([^,=\"']*)=)?\\s*(?:\"([^\"]*)\"|'([^']*)'|([^,]*))\\s*(?:,|$)");

  private final String table;
  private final String meaning;
  private final String name;
  private final Set<String> users = Collections.synchronizedSet(new LinkedHashSet<>());

  private Choice(String table, String meaning, String name) {
    this.table = table;
    this.meaning = meaning;
    this.name = name;
  }

  /** A table's name before a colon holds for all items up to the next such name. */
  static List<Choice> parse(String text) {
    List<Choice> choices = new ArrayList<>();
    Matcher item = ITEM.matcher(text);
    String table = "";
    for (int at = 0;
        at < text.length() && item.region(at, text.length()).lookingAt();
        at = item.end()) {
      table = word(item, 1).orElse(table);
      Choice choice =
          new Choice(
              table,
              plain(Objects.toString(item.group(4), "")).replace(' ', '-'),
              word(item, 5).orElse(""));
      if (!item.group().matches("[\\s,:]*")) {
        choices.add(choice);
      }
    }
    return choices;
  }

  private static Optional<String> word(Matcher item, int first) {
    return Stream.of(first, first + 1, first + 2)
        .flatMap(group -> Stream.ofNullable(item.group(group)))
        .findFirst()
        .map(String::strip);
  }

  private static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC)
        .strip()
        .replaceAll("\\s+", " ")
        .toLowerCase(Locale.ROOT);
  }

  /** Such as {@code from} or {@code branches}; empty for a sheet that is named without a role. */
  public String meaning() {
    return meaning;
  }

  public String name() {
    return name;
  }

  /** Whether this title or this name of a sheet is meant, whatever its letter case. */
  public boolean names(String title) {
    return !name.isEmpty() && plain(title).equals(plain(name));
  }

  /** The column's number from 1, if that is how it is named; else 0. */
  public int number() {
    return name.matches("#?\\d{1,3}") ? Integer.parseInt(name.replace("#", "")) : 0;
  }

  /** Whether it says that no column has the meaning. */
  public boolean isNone() {
    return name.isEmpty() || names("none");
  }

  /** Whether it names the file or the sheet that it is for. */
  public boolean namesTable() {
    return !table.isEmpty();
  }

  boolean isFor(Path file, String sheet) {
    return table.isEmpty()
        || Stream.of(sheet, String.valueOf(file.getFileName()), file.toString())
            .anyMatch(each -> plain(each).equals(plain(table)));
  }

  /** Says that a table was read by it. */
  public void usedBy(String user) {
    users.add(user);
  }

  List<String> users() {
    return List.copyOf(users);
  }

  @Override
  public String toString() {
    return (table.isEmpty() ? "" : table + ":") + (meaning.isEmpty() ? "" : meaning + "=") + name;
  }
}
