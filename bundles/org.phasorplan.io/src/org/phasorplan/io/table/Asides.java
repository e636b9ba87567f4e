package org.phasorplan.io.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phasorplan.core.InputException;
import org.phasorplan.io.Choices;
import org.phasorplan.io.sheet.Row;
import org.phasorplan.io.sheet.Sheet;

/**
 * Tells the rows that people type beside a table's data: totals, comments, titles, footnotes and
 * legends.
 */
final class Asides {
  private static final Pattern TOTAL =
      Pattern.compile(
          "((grand|sub) ?)?(totals?|sum|summe|gesamt|totale|suma|\u0438\u0442\u043e\u0433\u043e|average|mean|count)\\b.{0,30}",
          Pattern.UNICODE_CHARACTER_CLASS);
  private static final Pattern NOTE =
      Pattern.compile(
          "(?s)(#|%|//|!|\\*|\u2020|\u00a9|\\(\\w\\)\\s|(\\p{L}+ ?){1,3}: |(sources?|notes?|remarks?):).*");

  private static final Pattern NUMBER = Pattern.compile("[-+]?[\\d.,]+([eE][-+]?\\d+)?");

  /** What a spreadsheet shows where a bus should be. */
  private static final Pattern LOST = Pattern.compile("(?i)#[a-z/0]+[!?]|#?n/a|nan|inf");

  private static final Pattern NOT_TODAY =
      Pattern.compile(
          "(planned|future|proposed|retired|removed|decommissioned|out of service|not in service)\\b.*");
  private static final Pattern RULE = Pattern.compile("[-=_*`~]{3,}");
  private static final Pattern LEGEND =
      Pattern.compile(
          "(legend[ea]?|key|notes?|remarks|abbreviations|explanations?|symbols|codes)\\b.{0,30}");

  private final Schema schema;
  private final List<Cells> rows;
  private final Predicate<String> isBus;
  private final boolean numbered;

  /** The last row that names a known bus in each of its places. */
  private final int lastData;

  /** The fewest numbers in a row of data so far. */
  private int fewest = Integer.MAX_VALUE;

  /**
   * Whether a word such as "Legend" has come since the last row of data, and whether an empty line
   * has.
   */
  private boolean announced;

  private boolean parted;

  /** A line that says that what follows is not there today. */
  private String subtitle = "";

  private final boolean hasStatus;

  Asides(Table table, Predicate<String> isBus) {
    schema = table.schema();
    hasStatus =
        schema.optional().stream()
            .anyMatch(column -> column.name().equals(Column.STATUS.name()) && !table.has(column));
    rows = table.rows();
    this.isBus = isBus;
    List<String> known = rows.stream().flatMap(row -> row.labels().stream()).filter(isBus).toList();
    numbered = !known.isEmpty() && known.stream().allMatch(Spelling::isNumber);
    lastData =
        IntStream.range(0, rows.size())
            .filter(
                i -> {
                  List<String> labels = rows.get(i).labels();
                  return numbered
                      ? !labels.isEmpty() && labels.stream().allMatch(Spelling::isNumber)
                      : labels.stream().anyMatch(isBus);
                })
            .max()
            .orElse(rows.size());
  }

  /**
   * Empty for a row of data. The rows must be asked for in their order.
   *
   * @throws InputException if it could be either
   */
  Optional<String> kindOf(int index) {
    Row row = rows.get(index).typed();
    int numbers = (int) row.cells().stream().filter(cell -> NUMBER.matcher(cell).matches()).count();
    boolean known = rows.get(index).labels().stream().anyMatch(isBus);
    boolean afterData = fewest < Integer.MAX_VALUE;
    parted |= afterData && row.line() > rows.get(index - 1).typed().line() + 1;
    announced |=
        afterData
            && !known
            && numbers == 0
            && LEGEND.matcher(Spelling.folded(row.filled().get(0))).matches()
            && (row.filled().size() == 1 || parted);
    if (announced && (!known || numbers < fewest)
        || parted && index > lastData && numbers < fewest) {
      return Optional.of(single(index, false).orElse("a legend"));
    }
    Optional<String> kind = single(index, true);
    if (kind.isPresent()
        && row.filled().size() == 1
        && hasStatus
        && NOT_TODAY.matcher(Spelling.folded(row.toString())).matches()) {
      subtitle = row.toString();
    }
    if (kind.isEmpty() && !subtitle.isEmpty()) {
      throw new InputException(
          "this row stands under '"
              + subtitle
              + "', and so may not be in service; say it in a column 'status' and remove that line, or remove its rows");
    }
    if (kind.isEmpty()) {
      fewest = Math.min(fewest, numbers);
      announced = false;
      parted = false;
    }
    return kind;
  }

  /** The same for a row by itself. */
  private Optional<String> single(int index, boolean mayBeData) {
    Row row = rows.get(index).typed();
    List<String> labels = rows.get(index).labels();
    String first = row.filled().get(0);
    if (isBus.test(first)
        || Spelling.isNumber(first)
        || labels.contains(first) && LOST.matcher(first).matches()) {
      return Optional.empty();
    }
    if (row.filled().stream().allMatch(RULE.asMatchPredicate())) {
      return Optional.of("a rule");
    }
    // "Total,12" names a bus by chance, but "Total,Harbour" may be a line to a refinery.
    boolean linksNamedBus =
        labels.stream().anyMatch(label -> isBus.test(label) && !Spelling.isNumber(label));
    if (!linksNamedBus
        && TOTAL.matcher(Spelling.folded(first)).matches()
        && (labels.contains(first) || labels.stream().noneMatch(isBus))) {
      return Optional.of("a total");
    }
    boolean namesBus = labels.stream().anyMatch(isBus);
    boolean marked = NOTE.matcher(Spelling.folded(first)).matches();
    if (marked
        && (numbered && (labels.contains(first) || !namesBus)
            || !namesBus && first.contains(" "))) {
      return Optional.of("a note");
    }
    boolean last = index > lastData;
    if (row.filled().size() == 1
            && (last || schema.required().size() > 1 || !first.matches(".*\\d"))
            && (numbered && !first.matches(".*\\d") || (last || numbered) && first.contains(" "))
        || numbered && last && labels.contains(first) && first.contains(" ")) {
      return Optional.of("a note");
    }
    if (mayBeData
        && numbered
        && labels.size() > 1
        && labels.stream().noneMatch(label -> label.matches(".*\\d.*"))) {
      throw new InputException(
          "the row '"
              + row
              + "' looks like a heading or a note, since all other buses are numbers; "
              + (index > 0
                  ? "remove it"
                  : "if it is part of the heading, say "
                      + rows.get(0).sheet().option(numbers(rows.get(0).heading()))));
    }
    return Optional.empty();
  }

  private String numbers(Heading heading) {
    Sheet sheet = rows.get(0).sheet();
    return (sheet.alone()
            ? Choices.quoted(String.valueOf(sheet.source().path().getFileName())) + ":"
            : "")
        + schema.required().stream()
            .map(column -> column.meaning() + "=" + (heading.position(column) + 1))
            .collect(Collectors.joining(","));
  }
}
