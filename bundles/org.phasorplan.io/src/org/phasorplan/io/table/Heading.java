package org.phasorplan.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.io.Choice;
import org.phasorplan.io.Reading;
import org.phasorplan.io.sheet.Sheet;

/** What a table's columns are called, and where the wanted ones stand. */
final class Heading {
  /** A name gives way to a number beside it, and a single letter to a word. */
  private static final Pattern LESSER = Pattern.compile(".*(name|label)|.|nr|location|site|id|no");

  /** Further down, titles such as "u" and "v", or "Bus 1" and "Bus 2", are the labels of buses. */
  private static final Pattern LIKE_A_LABEL =
      Pattern.compile(
          ".{0,2}|(bus|node|busbar|station|substation|vertex).|source|start|end|target");

  /** These mean the far end only beside their partners, and else a row's number or a voltage. */
  private static final Map<String, List<String>> PARTNERS =
      Map.of("nr", List.of("nl", "ns"), "v", List.of("u"), "tb", List.of("fb"));

  private final int line;
  private final List<String> titles;
  private final Schema schema;
  private final List<Choice> choices;
  private final List<String> keys;

  /** All that may be a wanted column, which should be one. */
  private final Map<Column, List<Integer>> positions = new HashMap<>();

  /** Those that the cells below have settled. */
  private final Map<Column, Integer> pins;

  /** Such as "Feeder 2" beside "Feeder 1", which list more of the same. */
  private final Map<Integer, Column> further = new TreeMap<>();

  private final Map<Column, Choice> chosen = new HashMap<>();
  private final Map<Integer, Choice> skipped = new HashMap<>();

  /**
   * @param titles each column's words, from one or two rows
   */
  Heading(
      int line,
      List<String> titles,
      Schema schema,
      List<Choice> choices,
      Map<Column, Integer> pins) {
    this.line = line;
    this.titles = titles;
    this.schema = schema;
    this.choices = choices;
    this.pins = pins;
    keys = new ArrayList<>(titles.stream().map(Column::key).toList());
    // Where ends count from 0, "bus1" is the far one.
    for (String stem : List.of("bus", "node")) {
      if (keys.contains(stem + 0)) {
        keys.replaceAll(
            key -> key.equals(stem + 0) ? "frombus" : key.equals(stem + 1) ? "tobus" : key);
      }
    }
    choices.forEach(choice -> obey(choice, choice.namesTable()));
    chosen.forEach(
        (column, choice) ->
            withKey(column::goesBy).stream()
                .filter(position -> isDeclined(column) && !isTaken(position))
                .forEach(position -> skipped.put(position, choice)));
    pins.forEach(
        (column, position) -> {
          if (!chosen.containsKey(column)) {
            positions.put(column, List.of(position));
          }
        });
    schema.columns().stream().filter(column -> !positions.containsKey(column)).forEach(this::guess);
    // A number without a table's name may be meant for another table, so it only fills a gap.
    choices.forEach(choice -> obey(choice, true));
    schema.optional().stream()
        .filter(
            column -> column.name().equals(Column.TO.name()) && title(column).matches(".*\\D\\d+"))
        .forEach(
            column -> {
              String stem = keys.get(position(column)).replaceFirst("\\d+$", "");
              withKey(key -> key.matches(Pattern.quote(stem) + "\\d+")).stream()
                  .filter(position -> !isTaken(position))
                  .forEach(position -> further.put(position, column));
            });
  }

  private void obey(Choice choice, boolean byNumber) {
    List<Integer> found =
        choice.number() > 0 ? byNumber ? List.of(choice.number() - 1) : List.of() : titled(choice);
    if (choice.meaning().equals(Choice.SKIP)) {
      found.stream()
          .filter(position -> !isTaken(position))
          .forEach(position -> skipped.put(position, choice));
    }
    for (Column column : schema.columns()) {
      if (column.meaning().equals(choice.meaning())
          && !chosen.containsKey(column)
          && where(column).size() != 1
          && (!found.isEmpty() || choice.isNone())) {
        positions.replaceAll(
            (other, own) ->
                chosen.containsKey(other)
                    ? own
                    : own.stream().filter(position -> !found.contains(position)).toList());
        positions.put(column, found);
        chosen.put(column, choice);
      }
    }
  }

  private List<Integer> titled(Choice choice) {
    List<Integer> exact =
        IntStream.range(0, titles.size()).filter(i -> choice.names(titles.get(i))).boxed().toList();
    String key = Column.key(choice.name());
    return exact.isEmpty() && !key.isEmpty() ? withKey(key::equals) : exact;
  }

  private void guess(Column column) {
    List<Integer> found = withKey(column.name()::equals);
    found =
        (found.isEmpty() ? withKey(column::goesBy) : found)
            .stream()
                .filter(
                    position ->
                        !isTaken(position)
                            && (!column.name().equals(Column.TO.name())
                                || hasPartner(keys.get(position))))
                .toList();
    List<Integer> better =
        found.stream().filter(position -> !LESSER.matcher(keys.get(position)).matches()).toList();
    positions.put(column, better.isEmpty() ? found : better);
  }

  private boolean hasPartner(String key) {
    return !PARTNERS.containsKey(key) || !Collections.disjoint(keys, PARTNERS.get(key));
  }

  /** The places of the further columns that go with this one. */
  List<Integer> further(Column column) {
    return further.isEmpty()
        ? List.of()
        : further.keySet().stream()
            .filter(position -> further.get(position).equals(column))
            .toList();
  }

  boolean isTaken(int position) {
    return skipped.containsKey(position)
        || further.containsKey(position)
        || positions.values().stream().anyMatch(found -> found.contains(position));
  }

  private List<Integer> withKey(Predicate<String> matches) {
    return IntStream.range(0, keys.size()).filter(i -> matches.test(keys.get(i))).boxed().toList();
  }

  private List<Integer> where(Column column) {
    return positions.getOrDefault(column, List.of());
  }

  /** Another row, read in the same way. */
  Heading of(int otherLine, List<String> otherTitles) {
    return new Heading(otherLine, otherTitles, schema, choices, Map.of());
  }

  Heading pinned(Column column, int position) {
    Map<Column, Integer> more = new HashMap<>(pins);
    more.put(column, position);
    return new Heading(line, titles, schema, choices, more);
  }

  /** The words of two rows together. */
  static List<String> joined(List<String> above, List<String> below) {
    return combined(
        above,
        below,
        (upper, lower) -> upper.equals(lower) ? upper : (upper + " " + lower).strip());
  }

  private static List<String> combined(
      List<String> above, List<String> below, BinaryOperator<String> both) {
    return IntStream.range(0, Math.max(above.size(), below.size()))
        .mapToObj(
            i ->
                both.apply(
                    i < above.size() ? above.get(i) : "", i < below.size() ? below.get(i) : ""))
        .toList();
  }

  /**
   * With the words of two rows, one of which is this. They may name further columns together, also
   * where a title stands over several.
   */
  Heading with(List<String> above, List<String> below) {
    List<String> spread = new ArrayList<>(combined(above, below, (upper, lower) -> upper));
    for (int i = 1; i < below.size(); i++) {
      spread.set(
          i,
          spread.get(i).isEmpty() && !below.get(i).isEmpty() ? spread.get(i - 1) : spread.get(i));
    }
    List<String> both = joined(above, below);
    Heading best = this;
    for (List<String> words :
        List.of(
            both,
            joined(spread, below),
            combined(above, below, (upper, lower) -> lower.isEmpty() ? upper : lower))) {
      Heading longer = of(line, words);
      if (longer.settled().size() > best.settled().size()
          && longer.settled().entrySet().containsAll(settled().entrySet())) {
        best = longer;
      }
    }
    if (best != this || !above.equals(titles)) {
      return best;
    }
    Heading same = new Heading(line, both, schema, choices, settled());
    positions.forEach(same.positions::put);
    same.chosen.putAll(chosen);
    same.skipped.putAll(skipped);
    // A title such as "Cost" over "Device" and "Total" may mean either.
    schema.required().stream()
        .filter(
            column ->
                !schema.labels().contains(column)
                    && !chosen.containsKey(column)
                    && where(column).size() == 1)
        .forEach(
            column -> {
              int next = position(column) + 1;
              if (next < below.size()
                  && title(next).isEmpty()
                  && !below.get(next).isEmpty()
                  && !below.get(next - 1).isEmpty()) {
                same.positions.put(column, List.of(next - 1, next));
              }
            });
    return same;
  }

  private Map<Column, Integer> settled() {
    return schema.columns().stream()
        .filter(column -> where(column).size() == 1)
        .collect(Collectors.toMap(column -> column, this::position));
  }

  int line() {
    return line;
  }

  List<String> titles() {
    return titles;
  }

  /** The required columns that it lacks. */
  List<Column> missing() {
    return schema.required().stream().filter(column -> position(column) < 0).toList();
  }

  private boolean isNumbered(Column column) {
    return chosen.containsKey(column) && chosen.get(column).number() > 0;
  }

  /** Whether it has all required columns, and not by their numbers alone, which fit any row. */
  boolean isOne() {
    return missing().isEmpty() && !schema.required().stream().allMatch(this::isNumbered);
  }

  /** Whether it is one, and could be no row of data. */
  boolean isWordy() {
    return isOne()
        && schema.required().stream()
            .filter(column -> !isNumbered(column))
            .anyMatch(
                column ->
                    chosen.containsKey(column)
                        || !LIKE_A_LABEL.matcher(Column.key(title(column))).matches());
  }

  /** Whether the user has named a required column. */
  boolean isChosen() {
    return schema.required().stream().anyMatch(chosen::containsKey);
  }

  /** Those that go by the column's headings and mean nothing else, unless the user has named it. */
  List<Integer> candidates(Column column) {
    return chosen.containsKey(column)
        ? List.of()
        : withKey(column::goesBy).stream()
            .filter(
                position ->
                    !skipped.containsKey(position)
                        && (!column.name().equals(Column.TO.name())
                            || hasPartner(keys.get(position)))
                        && schema.required().stream()
                            .noneMatch(
                                other -> !other.equals(column) && where(other).contains(position)))
            .toList();
  }

  boolean hasRivals(Column column) {
    return where(column).size() > 1;
  }

  /** The column's place, or -1. */
  int position(Column column) {
    return where(column).isEmpty() ? -1 : where(column).get(0);
  }

  String title(Column column) {
    return title(position(column));
  }

  String title(int position) {
    return position >= 0 && position < titles.size() ? titles.get(position) : "";
  }

  /** How a choice would name this column. */
  String nameOf(int position) {
    String title = title(position);
    return title.matches("(?U)\\p{L}[\\w .-]*")
            && !title.equalsIgnoreCase("none")
            && titles.stream().filter(title::equalsIgnoreCase).count() == 1
        ? title
        : Integer.toString(position + 1);
  }

  /** Refuses a column that has two readings, and counts the user's choices as used. */
  void accept(Sheet sheet) {
    for (Column column : schema.columns()) {
      if (hasRivals(column) && column.onlyDescribes()) {
        sheet.warn(
            line,
            "the column '"
                + title(column)
                + "' is taken for the "
                + column.name()
                + "; if another is, say "
                + sheet.option(column.meaning() + "=" + nameOf(where(column).get(1))));
      } else if (hasRivals(column)) {
        throw sheet.error(
            line,
            "the column '"
                + column.name()
                + "' is there twice, as '"
                + title(where(column).get(0))
                + "' and '"
                + title(where(column).get(1))
                + "'; say which it is, as in "
                + sheet.option(column.meaning() + "=" + nameOf(where(column).get(0))));
      }
    }
    Stream.concat(chosen.values().stream(), skipped.values().stream()).forEach(sheet::use);
  }

  /** The places of the columns that have a title and no meaning. */
  List<Integer> unused() {
    return IntStream.range(0, titles.size())
        .filter(i -> !titles.get(i).isEmpty() && !isTaken(i))
        .boxed()
        .toList();
  }

  /** Each column with its meaning. */
  List<Reading.Column> meanings() {
    Map<Integer, String> meanings = new TreeMap<>();
    IntStream.range(0, titles.size())
        .filter(i -> !titles.get(i).isEmpty())
        .forEach(i -> meanings.put(i, ""));
    settled().forEach((column, position) -> meanings.put(position, column.meaning()));
    further.forEach((position, column) -> meanings.put(position, column.meaning()));
    return meanings.entrySet().stream()
        .map(
            entry ->
                new Reading.Column(
                    title(entry.getKey()).isEmpty()
                        ? "column " + (entry.getKey() + 1)
                        : title(entry.getKey()),
                    entry.getValue()))
        .toList();
  }

  /** Whether the user has said that there is no such column. */
  boolean isDeclined(Column column) {
    return chosen.containsKey(column) && position(column) < 0;
  }
}
