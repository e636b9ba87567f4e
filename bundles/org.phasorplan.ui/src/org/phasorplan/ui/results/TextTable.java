package org.phasorplan.ui.results;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.analysis.Kind;
import org.phasorplan.report.Format;
import org.phasorplan.report.Glossary;
import org.phasorplan.report.Section;
import org.phasorplan.ui.Ui;

/**
 * A table of text that can be sorted, filtered and copied, and that stays quick with thousands of
 * rows.
 */
final class TextTable {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");
  private static final int MAX_COLUMN_WIDTH = 260;

  private static final int MAX_CELL = 200;

  private final Composite holder;
  private final IntConsumer selected;
  private IntConsumer opened = row -> {};
  private Runnable reselected = () -> {};
  private List<Kind> kinds = List.of();
  private boolean grouped;
  private int widest = MAX_COLUMN_WIDTH;
  private Optional<MenuManager> menu = Optional.empty();
  private Table table;
  private List<String> header = List.of();
  private List<List<String>> rows = List.of();
  private List<Integer> visible = List.of();
  private int[] widths = {};
  private String filter = "";
  private int sortColumn = -1;
  private boolean rising;

  /**
   * @param selected hears the index, among all rows, of one that the user selects
   */
  TextTable(Composite parent, IntConsumer selected) {
    this.selected = selected;
    holder = new Composite(parent, SWT.NONE);
    holder.setLayout(new FillLayout());
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(holder);
    table = newTable();
  }

  Composite control() {
    return holder;
  }

  /** Hears the index of a row that is double-clicked. */
  void onOpen(IntConsumer listener) {
    opened = listener;
  }

  /** Hears of any change of the selection, also to several rows. */
  void onSelection(Runnable listener) {
    reselected = listener;
  }

  /** Whether the first column is a heading, which is not repeated in the rows below it. */
  void group(boolean wanted) {
    grouped = wanted;
  }

  /** For all columns but the last. */
  void limitWidth(int pixels) {
    widest = pixels;
  }

  private String text(int row, int column) {
    return Ui.cut(Section.readable(kinds.get(column), rows.get(row).get(column)), MAX_CELL);
  }

  private void fill(TableItem item, int index) {
    if (index < visible.size()) {
      String[] cells =
          IntStream.range(0, header.size())
              .mapToObj(column -> text(visible.get(index), column))
              .toArray(String[]::new);
      if (grouped && index > 0 && cells[0].equals(text(visible.get(index - 1), 0))) {
        cells[0] = "";
      }
      item.setText(cells);
    }
  }

  void useMenu(MenuManager manager) {
    menu = Optional.of(manager);
    renew();
  }

  private Table newTable() {
    Table fresh = new Table(holder, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION | SWT.BORDER);
    fresh.setHeaderVisible(true);
    fresh.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
    fresh.addListener(SWT.Selection, event -> reselected.run());
    fresh.addListener(SWT.Selection, event -> selected().ifPresent(selected));
    fresh.addListener(SWT.DefaultSelection, event -> selected().ifPresent(opened));
    return fresh;
  }

  /**
   * Rows are never removed. On GTK, removing the focused row of a virtual table makes SWT keep an
   * item for a row that is gone, and the next use of that item crashes Java.
   */
  private void renew() {
    boolean focused = table.isFocusControl();
    Table old = table;
    table = newTable();
    IntStream.range(0, header.size()).forEach(this::addColumn);
    if (focused) {
      table.setFocus();
    }
    old.dispose();
    menu.ifPresent(manager -> table.setMenu(manager.createContextMenu(table)));
    holder.layout();
  }

  /**
   * @param content the header, then the rows
   */
  void show(List<List<String>> content) {
    show(content, Collections.nCopies(content.isEmpty() ? 0 : content.get(0).size(), Kind.TEXT));
  }

  void show(Optional<Section> section) {
    show(
        section.map(Section::table).orElse(List.of()),
        section.map(Section::kinds).orElse(List.of()));
  }

  private void show(List<List<String>> content, List<Kind> ofColumns) {
    List<String> columns = content.isEmpty() ? List.of() : content.get(0);
    boolean sameColumns = columns.equals(header) && ofColumns.equals(kinds);
    kinds = ofColumns;
    header = columns;
    visible = List.of();
    rows = content.subList(Math.min(1, content.size()), content.size());
    sortColumn = sameColumns ? sortColumn : -1;
    GC measure = new GC(holder);
    widths = IntStream.range(0, header.size()).map(column -> width(column, measure)).toArray();
    measure.dispose();
    if (!sameColumns) {
      renew();
    }
    refresh();
    IntStream.range(0, widths.length)
        .forEach(column -> table.getColumn(column).setWidth(widths[column]));
  }

  private int width(int column, GC measure) {
    String longest =
        rows.stream()
            .map(row -> row.get(column))
            .max(Comparator.comparingInt(String::length))
            .map(cell -> Ui.cut(Section.readable(kinds.get(column), cell), MAX_CELL))
            .orElse("");
    int width =
        Math.max(
            measure.stringExtent(longest).x + 24, measure.stringExtent(header.get(column)).x + 30);
    return column == header.size() - 1
        ? Math.min(10 * MAX_COLUMN_WIDTH, width)
        : Math.min(widest, width);
  }

  private void addColumn(int index) {
    TableColumn column =
        new TableColumn(
            table,
            kinds.get(index).isNumeric() && index < header.size() - 1 ? SWT.RIGHT : SWT.LEFT);
    column.setText(
        header.get(index).equals("kV") ? "kV" : Ui.literal(Phrases.heading(header.get(index))));
    column.setToolTipText(Glossary.lines(header.get(index)));
    column.setWidth(widths[index]);
    column.addListener(
        SWT.Selection,
        event -> {
          rising = sortColumn != index || !rising;
          sortColumn = index;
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
    List<Integer> next = (sortColumn < 0 ? kept : kept.sorted(order(sortColumn))).toList();
    if (next.size() < table.getItemCount()) {
      renew();
    }
    visible = next;
    table.setSortColumn(sortColumn < 0 ? null : table.getColumn(sortColumn));
    table.setSortDirection(rising ? SWT.UP : SWT.DOWN);
    table.deselectAll();
    table.setItemCount(visible.size());
    table.clearAll();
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
    Comparator<Integer> upwards =
        Comparator.<Integer>comparingDouble(row -> values[row])
            .thenComparing(row -> rows.get(row).get(column), String.CASE_INSENSITIVE_ORDER);
    return Comparator.<Integer, Boolean>comparing(row -> rows.get(row).get(column).isEmpty())
        .thenComparing(rising ? upwards : upwards.reversed());
  }

  private OptionalInt selected() {
    return table.getSelectionCount() != 1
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

  /** The indices, among all rows, of those that are selected. */
  List<Integer> selection() {
    return Arrays.stream(table.getSelectionIndices()).mapToObj(visible::get).toList();
  }
}
