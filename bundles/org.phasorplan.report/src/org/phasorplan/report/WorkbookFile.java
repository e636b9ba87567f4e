package org.phasorplan.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Plan;
import org.phasorplan.core.ReportSettings;
import org.phasorplan.core.analysis.Kind;

/** Reports as an Excel workbook, through fastexcel. A text is never written as a formula. */
public final class WorkbookFile {

  /** What XML cannot hold or would change, and what looks like a workbook's escape for that. */
  private static final Pattern UNWRITABLE =
      Pattern.compile("[\\p{Cc}\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4})");

  private static final int MAX_NAME = 27;
  private static final int MAX_CELL = 32_000;
  private static final int MAX_WIDTH = 90;

  private final Workbook book;
  private final Set<String> names = new HashSet<>();

  private String currency = "";

  private WorkbookFile(Workbook book) {
    this.book = book;
  }

  /**
   * A sheet for each report's answer, and one for each of its tables. The order of the last report
   * that has a plan is the sheet named Order, which is what is read back.
   */
  public static byte[] of(String source, List<? extends StudyReport> reports) {
    return of(source, List.of(), reports);
  }

  /**
   * @param provenance see {@link Provenance}
   */
  public static byte[] of(
      String source, List<Fact> provenance, List<? extends StudyReport> reports) {
    return of(source, provenance, reports, false);
  }

  static byte[] of(
      String source,
      List<Fact> provenance,
      List<? extends StudyReport> reports,
      boolean summarised) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(out, "PhasorPlan", null)) {
      WorkbookFile file = new WorkbookFile(book);
      reports.stream()
          .filter(report -> report.placed().isPresent())
          .reduce((earlier, later) -> later)
          .ifPresent(file::addOrder);
      if (summarised) {
        file.currency = "";
        file.add(new SummaryReport(reports).section());
      }
      reports.forEach(report -> file.add(source, provenance, report));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  private void addOrder(StudyReport report) {
    Plan plan = report.placed().orElseThrow().plan();
    OrderPart order = new OrderPart(plan);
    List<Purchase> purchases = Purchase.of(report);
    currency = plan.study().get(ReportSettings.CURRENCY);
    add(report.frames().isEmpty() ? order.order() : OrderPart.staged(plan, purchases));
    add(order.bill());
    add(ChannelList.of(plan.study(), purchases));
  }

  private void add(String source, List<Fact> provenance, StudyReport report) {
    currency = report.assessment().placement().study().get(ReportSettings.CURRENCY);
    add(
        "Answer",
        Stream.concat(
                Stream.of(List.of("PhasorPlan report on " + source, RunReport.title(report))),
                Facts.joined(report.answer(), report.assumptions(), provenance).stream()
                    .map(fact -> List.of(fact.label(), fact.value())))
            .toList(),
        List.of(Kind.TEXT, Kind.TEXT));
    add(Section.ofBuses(report));
    report.sections().stream()
        .filter(section -> !OrderPart.isOwn(section) && !section.rows().isEmpty())
        .forEach(this::add);
  }

  private void add(Section section) {
    add(section.title(), section.table(), section.kinds());
  }

  private void add(String title, List<List<String>> table, List<Kind> kinds) {
    String plain = title.replaceAll("[^\\p{L}\\p{N} -]", " ");
    String name = plain.substring(0, Math.min(MAX_NAME, plain.length()));
    Worksheet sheet =
        book.newWorksheet(
            IntStream.iterate(1, i -> i + 1)
                .mapToObj(i -> i == 1 ? name : name + " " + i)
                .filter(free -> names.add(free.toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow());
    // A list that no cell can hold goes on to the right of the table.
    int[] overflow = new int[table.size()];
    for (int column = 0; column < table.get(0).size(); column++) {
      int decimals = 0;
      boolean numeric = kinds.get(column).isNumeric();
      int width = 0;
      for (int row = 0; row < table.size(); row++) {
        String cell =
            row == 0 ? Phrases.heading(table.get(0).get(column)) : table.get(row).get(column);
        width = Math.max(width, cell.length());
        if (numeric && cell.matches("-?\\d+(\\.\\d+)?")) {
          BigDecimal number = new BigDecimal(cell);
          decimals = Math.max(decimals, number.scale());
          sheet.value(row, column, number);
        } else {
          for (int start = 0, end; start < cell.length(); start = end) {
            end = endOfPiece(cell, start);
            sheet.value(
                row,
                start == 0 ? column : kinds.size() + overflow[row]++,
                escaped(cell.substring(start, end)));
          }
        }
      }
      if (kinds.get(column) == Kind.MONEY && table.size() > 1) {
        String format =
            "#,##0"
                + (decimals == 0 ? "" : "." + "0".repeat(Math.max(2, decimals)))
                + (currency.isEmpty() ? "" : " [$" + currency + "]");
        sheet.range(1, column, table.size() - 1, column).style().format(format).set();
        width += 4 + currency.length();
      }
      sheet.width(column, Math.min(MAX_WIDTH, width + 2));
      sheet.style(0, column).bold().set();
    }
    sheet.freezePane(0, 1);
  }

  private static int endOfPiece(String text, int start) {
    int blank = text.lastIndexOf(' ', start + MAX_CELL);
    return text.length() - start <= MAX_CELL
        ? text.length()
        : blank > start ? blank : start + MAX_CELL;
  }

  private static String escaped(String text) {
    return UNWRITABLE
        .matcher(text)
        .replaceAll(found -> String.format("_x%04X_", (int) found.group().charAt(0)));
  }
}
