package org.phasorplan.io.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Phrases;
import org.phasorplan.io.Source;

/**
 * The sheets of an Excel workbook, through fastexcel. A formula gives the value that was saved with
 * it, or else its text. A percentage has its sign.
 */
public final class Workbook {
  /** A cell far to the right makes all before it, so a small file could ask for any memory. */
  private static final int BYTES_PER_CELL = 8;

  /** How a workbook holds a character that XML cannot. */
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  /** A sign in quotes or after a backslash is only shown, and scales nothing. */
  private static final Pattern PERCENT = Pattern.compile("(?:[^\"\\\\%]|\\\\.|\"[^\"]*+\")*+%");

  private final Source source;
  private final WorkbookParts parts;
  private final boolean uncomputed;
  private long cells;

  private Workbook(Source source) {
    this.source = source;
    parts = new WorkbookParts(source);
    uncomputed = parts.awaitsCalculation();
  }

  public static boolean isOne(Source source) {
    return !Files.isDirectory(source.path())
        && source.isContainer()
        && source.members().stream().anyMatch(member -> member.path().endsWith("xl/workbook.xml"));
  }

  /** Those that hold anything. */
  public static List<Sheet> sheets(Source source) {
    // Listing its members also holds it to the limits of an archive.
    if (!isOne(source)) {
      throw source.error(
          0,
          0,
          source.isContainer()
              ? "this folder or archive is no table; name a CSV file or an .xlsx workbook"
              : "this is no .xlsx workbook; if it has a password, save it without");
    }
    return new Workbook(source).read();
  }

  private List<Sheet> read() {
    try (ReadableWorkbook book =
        new ReadableWorkbook(
            new ByteArrayInputStream(parts.inUsualForm()),
            new ReadingOptions(parts.hasPercentages(), false))) {
      Map<org.dhatim.fastexcel.reader.Sheet, List<Row>> sheets = new LinkedHashMap<>();
      for (org.dhatim.fastexcel.reader.Sheet sheet : book.getSheets().toList()) {
        sheets.put(sheet, rows(sheet));
      }
      sheets.values().removeIf(List::isEmpty);
      return sheets.entrySet().stream()
          .map(
              sheet ->
                  new Sheet(
                      source,
                      sheet.getKey().getName(),
                      '\t',
                      sheet.getValue(),
                      sheet.getKey().getVisibility() != SheetVisibility.VISIBLE,
                      sheets.size() == 1))
          .toList();
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw source.error(
          0,
          0,
          "the workbook is damaged: "
              + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
    }
  }

  private List<Row> rows(org.dhatim.fastexcel.reader.Sheet sheet) throws IOException {
    NavigableMap<Integer, Row> rows = new TreeMap<>();
    try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
      stream
          .map(this::row)
          .filter(row -> !row.filled().isEmpty())
          .forEach(row -> rows.put(row.line(), row));
    }
    for (CellRangeAddress range : parts.merges(sheet.getId())) {
      int top = range.getFirstRow() + 1;
      if (rows.containsKey(top)) {
        Row first = rows.get(top);
        rows.subMap(top, false, range.getLastRow() + 1, true)
            .replaceAll((line, row) -> counted(row.under(first, range.getFirstColumn())));
      }
    }
    return List.copyOf(rows.values());
  }

  private Row counted(Row row) {
    cells += row.cells().size();
    if (cells > Source.maxBytes() / BYTES_PER_CELL) {
      throw source.error(0, 0, Source.tooLarge("the unpacked content"));
    }
    return row;
  }

  private Row row(org.dhatim.fastexcel.reader.Row row) {
    List<String> texts = new ArrayList<>();
    BitSet typed = new BitSet(0);
    for (int i = 0; i < row.getCellCount(); i++) {
      Optional<Cell> cell = row.getOptionalCell(i);
      Object value = cell.map(this::value).orElse("");
      if (value instanceof BigDecimal number && Double.isFinite(number.doubleValue())) {
        typed.set(i);
        texts.add(
            cell.filter(Workbook::isPercentage).isPresent()
                ? Phrases.number(Phrases.decimal(number.doubleValue()).movePointRight(2)) + "%"
                : Phrases.number(number.doubleValue()));
      } else {
        texts.add(
            ESCAPE
                .matcher(value.toString())
                .replaceAll(
                    found ->
                        Matcher.quoteReplacement(
                            Character.toString(Integer.parseInt(found.group(1), 16)))));
      }
    }
    return counted(new Row(row.getRowNum(), texts, typed, new BitSet(0)));
  }

  private Object value(Cell cell) {
    Object saved = cell.getValue();
    if (cell.getFormula() != null
        && (saved == null || uncomputed && saved.toString().matches("0?"))) {
      return "=" + cell.getFormula();
    }
    return saved == null ? Objects.toString(cell.getRawValue(), "") : saved;
  }

  private static boolean isPercentage(Cell cell) {
    Integer id = cell.getDataFormatId();
    return id != null
        && (id == 9
            || id == 10
            || PERCENT.matcher(Objects.toString(cell.getDataFormatString(), "")).lookingAt());
  }
}
