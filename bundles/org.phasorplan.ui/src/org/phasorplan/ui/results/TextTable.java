package org.phasorplan.ui.results;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Widget;
import org.phasorplan.core.Phrases;
import org.phasorplan.report.Format;

/**
 * A table of text that can be sorted, filtered and copied, and that stays quick with thousands of
 * rows.
 */
final class TextTable {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");
  private static final int MAX_COLUMN_WIDTH = 420;

  private final Table table;
  private List<String> header = List.of();
  private List<List<String>> rows = List.of();
  private List<Integer> visible = List.of();
  private String filter = "";

  /**
   * @param selected hears the index, among all rows, of one that the user selects
   */
  TextTable(Composite parent, IntConsumer selected) {
    table = new Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION | SWT.BORDER);
    table.setHeaderVisible(true);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 40).applyTo(table);
    table.addListener(
        SWT.SetData,
        event ->
            ((TableItem) event.item)
                .setText(rows.get(visible.get(event.index)).toArray(String[]::new)));
    table.addListener(
        SWT.Selection,
        event -> {
          if (table.getSelectionCount() == 1) {
            selected.accept(visible.get(table.getSelectionIndex()));
          }
        });
  }

  Table control() {
    return table;
  }

  /**
   * @param content the header, then the rows
   */
  void show(List<List<String>> content) {
    table.setItemCount(0);
    List<String> columns = content.isEmpty() ? List.of() : content.get(0);
    rows = content.subList(Math.min(1, content.size()), content.size());
    if (!columns.equals(header)) {
      header = columns;
      table.setSortColumn(null);
      Arrays.stream(table.getColumns()).forEach(Widget::dispose);
      header.forEach(this::addColumn);
    }
    GC measure = new GC(table);
    for (int column = 0; column < header.size(); column++) {
      int index = column;
      String longest =
          content.stream()
              .map(row -> row.get(index))
              .max(Comparator.comparingInt(String::length))
              .orElse("");
      int width =
          Math.max(
              measure.stringExtent(longest).x + 24,
              measure.stringExtent(header.get(column)).x + 44);
      table.getColumn(column).setWidth(Math.min(MAX_COLUMN_WIDTH, width));
    }
    measure.dispose();
    refresh();
  }

  private void addColumn(String key) {
    TableColumn column = new TableColumn(table, SWT.LEFT);
    column.setText(Phrases.heading(key));
    column.addListener(
        SWT.Selection,
        event -> {
          table.setSortDirection(
              table.getSortColumn() == column && table.getSortDirection() == SWT.UP
                  ? SWT.DOWN
                  : SWT.UP);
          table.setSortColumn(column);
          refresh();
        });
  }

  void filter(String text) {
    filter = text.strip().toLowerCase(Locale.ROOT);
    refresh();
  }

  private void refresh() {
    Stream<Integer> kept =
        IntStream.range(0, rows.size())
            .boxed()
            .filter(
                row ->
                    filter.isEmpty()
                        || rows.get(row).stream()
                            .anyMatch(cell -> cell.toLowerCase(Locale.ROOT).contains(filter)));
    visible =
        (table.getSortColumn() == null
                ? kept
                : kept.sorted(order(table.indexOf(table.getSortColumn()))))
            .toList();
    table.removeAll();
    table.setItemCount(visible.size());
  }

  /** Numbers by value, then text, and empty cells last. */
  private Comparator<Integer> order(int column) {
    double[] values =
        rows.stream()
            .map(row -> row.get(column))
            .mapToDouble(
                cell ->
                    NUMBER.matcher(cell).matches() ? Double.parseDouble(cell) : Double.MAX_VALUE)
            .toArray();
    Comparator<Integer> rising =
        Comparator.<Integer>comparingDouble(row -> values[row])
            .thenComparing(row -> rows.get(row).get(column), String.CASE_INSENSITIVE_ORDER);
    return Comparator.<Integer, Boolean>comparing(row -> rows.get(row).get(column).isEmpty())
        .thenComparing(table.getSortDirection() == SWT.UP ? rising : rising.reversed());
  }

  OptionalInt selected() {
    return table.getSelectionIndex() < 0
        ? OptionalInt.empty()
        : OptionalInt.of(visible.get(table.getSelectionIndex()));
  }

  void select(int row) {
    table.setSelection(visible.indexOf(row));
    table.showSelection();
  }

  /** Copies the selected rows if there are several, else all that the filter leaves. */
  void copy() {
    Stream<Integer> chosen =
        table.getSelectionCount() > 1
            ? Arrays.stream(table.getSelectionIndices()).sorted().mapToObj(visible::get)
            : visible.stream();
    if (!header.isEmpty()) {
      Clipboard clipboard = new Clipboard(table.getDisplay());
      clipboard.setContents(
          new Object[] {
            Format.table(Stream.concat(Stream.of(header), chosen.map(rows::get)).toList(), '\t')
          },
          new Transfer[] {TextTransfer.getInstance()});
      clipboard.dispose();
    }
  }
}
