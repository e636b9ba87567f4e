package org.phasorplan.io.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Network;
import org.phasorplan.core.Suggestions;
import org.phasorplan.io.Source;

/**
 * A table with a header, as spreadsheets save it: separated by commas, semicolons or tabs, perhaps
 * under a title, with the columns in any order and letter case.
 */
final class CsvTable {
  private static final int MAX_TITLE_ROWS = 20;
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d{1,4})?");
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

  private final Source source;
  private final char separator;
  private final List<String> header;
  private final List<CsvRecord> rows;

  private CsvTable(Source source, char separator, List<String> header, List<CsvRecord> rows) {
    this.source = source;
    this.separator = separator;
    this.header = header;
    this.rows = rows;
  }

  static CsvTable read(Source source, List<String> required, List<String> optional) {
    for (char separator : new char[] {',', ';', '\t'}) {
      List<CsvRecord> records = records(source, separator);
      for (int i = 0; i < Math.min(records.size(), MAX_TITLE_ROWS); i++) {
        List<String> header =
            records.get(i).getFields().stream()
                .map(name -> trim(name).toLowerCase(Locale.ROOT))
                .toList();
        if (header.containsAll(required)) {
          checkHeader(
              source,
              line(records.get(i)),
              header,
              Stream.concat(required.stream(), optional.stream()).toList());
          return new CsvTable(source, separator, header, records.subList(i + 1, records.size()));
        }
      }
    }
    throw source.error(
        1,
        0,
        source.text().isBlank()
            ? "the file is empty"
            : "there is no header with the columns " + String.join(" and ", required));
  }

  private static List<CsvRecord> records(Source source, char separator) {
    try {
      return CsvReader.builder()
          .fieldSeparator(separator)
          .allowMissingFields(true)
          .allowExtraFields(true)
          .trimWhitespacesAroundQuotes(true)
          .ofCsvRecord(source.text())
          .stream()
          .filter(row -> !row.getFields().stream().allMatch(cell -> trim(cell).isEmpty()))
          .toList();
    } catch (CsvParseException e) {
      return List.of();
    }
  }

  private static void checkHeader(
      Source source, int line, List<String> header, List<String> known) {
    for (String name : header) {
      if (known.contains(name) && header.indexOf(name) != header.lastIndexOf(name)) {
        throw source.error(line, 0, "the column '" + name + "' is there twice");
      }
      if (!name.isEmpty() && !known.contains(name)) {
        source.warn(
            line, 0, "the column '" + name + "' is not used" + Suggestions.hint(name, known));
      }
    }
  }

  private static int line(CsvRecord row) {
    return (int) row.getStartingLineNumber();
  }

  private static String trim(String cell) {
    return cell.replace('\u00A0', ' ').strip();
  }

  /** Gives each error that {@code visit} throws the row's line. */
  void forEachRow(Consumer<Cells> visit) {
    for (CsvRecord row : rows) {
      source.at(line(row), () -> visit.accept(new Cells(row)));
    }
  }

  /** One row. */
  final class Cells {
    private final CsvRecord row;

    private Cells(CsvRecord row) {
      this.row = row;
      for (int i = 0; i < row.getFieldCount(); i++) {
        // An unquoted decimal comma would otherwise turn 2,5 into 2.
        if ((i >= header.size() || i > 0 && header.get(i).isEmpty() && !header.get(i - 1).isEmpty())
            && !trim(row.getField(i)).isEmpty()) {
          throw new InputException(
              "the value '" + trim(row.getField(i)) + "' is under no column of the header");
        }
      }
    }

    int line() {
      return CsvTable.line(row);
    }

    /** The cell, or the empty string. */
    String optional(String column) {
      int index = header.indexOf(column);
      return index < 0 || index >= row.getFieldCount() ? "" : trim(row.getField(index));
    }

    String text(String column) {
      if (optional(column).isEmpty()) {
        throw new InputException("the column '" + column + "' is empty");
      }
      return optional(column);
    }

    /** Programs that keep a column with gaps as floats write bus 7 as 7.0. */
    String label(String column) {
      return text(column).replaceFirst("^(\\d+)[.,]0+$", "$1");
    }

    int bus(String column, Network network) {
      return network.indexOf(network.find(text(column)).isEmpty() ? label(column) : text(column));
    }

    BigDecimal number(String column) {
      String text = text(column);
      if (!NUMBER.matcher(text).matches()) {
        throw new InputException("the " + column + " '" + text + "' is not a number");
      }
      if (MAYBE_THOUSANDS.matcher(text).matches()
          && text.contains(separator == ';' ? "." : ",")
          && !markIsDecimal(column, text.contains(".") ? "." : ",")) {
        throw new InputException(
            "the "
                + column
                + " '"
                + text
                + "' may be a decimal or have a thousands separator; add a 0 to a decimal, or leave the separator out");
      }
      return new BigDecimal(text.replace(',', '.'));
    }

    private boolean markIsDecimal(String column, String mark) {
      int index = header.indexOf(column);
      return rows.stream()
          .filter(other -> index < other.getFieldCount())
          .map(other -> trim(other.getField(index)))
          .anyMatch(
              cell ->
                  cell.contains(mark)
                      && NUMBER.matcher(cell).matches()
                      && !MAYBE_THOUSANDS.matcher(cell).matches());
    }
  }
}
