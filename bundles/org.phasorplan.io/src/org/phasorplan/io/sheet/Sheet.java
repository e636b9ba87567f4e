package org.phasorplan.io.sheet;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.phasorplan.core.InputException;
import org.phasorplan.io.Choice;
import org.phasorplan.io.Choices;
import org.phasorplan.io.ForeignFormats;
import org.phasorplan.io.Reading;
import org.phasorplan.io.Source;

/**
 * Cells as they were typed, in a text or in one sheet of a workbook. Empty rows are left out.
 *
 * @param name empty for a text
 * @param separator a blank stands for any run of blanks, and a tab also for a workbook
 * @param alone whether its file has no other
 */
public record Sheet(
    Source source, String name, char separator, List<Row> rows, boolean hidden, boolean alone) {
  private static final char[] SEPARATORS = {',', ';', '\t', '|', ' '};
  private static final Pattern WORD =
      Pattern.compile("\"([^\"]*)\"|[(\\[][^)\\]]*[)\\]]|[^\\s\\h]+");

  public Sheet {
    rows = List.copyOf(rows);
  }

  /**
   * The sheets of a workbook, or a text under each separator that it may have, split when needed.
   */
  public static Iterable<Sheet> readings(Source source) {
    if (!source.extension().matches("csv|tsv|txt")) {
      ForeignFormats.refuseByName(source);
    }
    if (source.isContainer()) {
      return Workbook.sheets(source);
    }
    // A label may hold a line end of its own.
    return readings(source, source.original());
  }

  public static Iterable<Sheet> readings(Source source, String text) {
    return () ->
        IntStream.range(0, SEPARATORS.length)
            .mapToObj(i -> split(source, text, SEPARATORS[i], '"'))
            .iterator();
  }

  /** Without rows if its quotes do not fit that separator. */
  public static Sheet split(Source source, String text, char separator, char quote) {
    List<Row> rows = new ArrayList<>();
    if (separator == ' ') {
      text.lines()
          .forEachOrdered(
              line ->
                  rows.add(
                      row(
                          rows.size() + 1,
                          WORD.matcher(line)
                              .results()
                              .map(word -> word.group(word.group(1) == null ? 0 : 1))
                              .toList())));
    } else {
      try {
        CsvReader.builder()
            .fieldSeparator(separator)
            .quoteCharacter(quote)
            .allowMissingFields(true)
            .allowExtraFields(true)
            .trimWhitespacesAroundQuotes(true)
            .ofCsvRecord(text)
            .forEach(
                record -> rows.add(row((int) record.getStartingLineNumber(), record.getFields())));
      } catch (CsvParseException e) {
        rows.clear();
      }
    }
    // Excel's way to name the separator.
    rows.removeIf(
        row -> row.filled().isEmpty() || row.line() == 1 && text.matches("(?s)sep=.\\R.*"));
    return new Sheet(source, "", separator, rows, false, true);
  }

  private static Row row(int line, List<String> cells) {
    return new Row(line, cells, new BitSet(0), new BitSet(0));
  }

  /** The columns that the user has named, as far as they may be meant for this sheet. */
  public List<Choice> choices() {
    return source.choices().columns(source.path(), name).stream()
        .filter(
            choice ->
                alone
                    || choice.namesTable()
                    || choice.number() == 0
                    || source.choices().sheets(source.path()).stream()
                        .anyMatch(sheet -> sheet.names(name)))
        .toList();
  }

  /** Marks a choice as one that this sheet was read by. */
  public void use(Choice choice) {
    choice.usedBy(alone ? String.valueOf(source.path().getFileName()) : name);
  }

  /** How the user would say this of the sheet's columns. */
  public String option(String items) {
    return source.choices().ofColumns((alone ? "" : Choices.quoted(name) + ":") + items);
  }

  /** How the user would give the sheet this role. */
  public String optionFor(String role) {
    return source.choices().ofSheets(role, name);
  }

  public Reading unread(String reason) {
    return new Reading(source.path(), name, "", 0, List.of(), List.of(reason));
  }

  private String placed(String message) {
    return name.isEmpty() ? message : "in the sheet " + name + ", " + message;
  }

  public InputException error(int line, String message) {
    return source.error(line, 0, placed(message));
  }

  public void warn(int line, String message) {
    source.warn(line, 0, placed(message));
  }

  /** Runs a step. An error that it throws without a place is put at this row. */
  public void at(Row row, Runnable step) {
    try {
      step.run();
    } catch (InputException e) {
      throw e.problem().source().isEmpty() ? error(row.line(), e.problem().message()) : e;
    }
  }
}
