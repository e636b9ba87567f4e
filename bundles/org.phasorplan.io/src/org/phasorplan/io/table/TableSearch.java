package org.phasorplan.io.table;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.phasorplan.core.Phrases;
import org.phasorplan.io.Reading;
import org.phasorplan.io.Source;
import org.phasorplan.io.sheet.Row;
import org.phasorplan.io.sheet.Selection;
import org.phasorplan.io.sheet.Sheet;

/** Finds the one table of a kind in a text or a workbook. */
final class TableSearch {
  private final Source source;
  private final Schema schema;
  private final Iterable<Sheet> sheets;
  private final Selection selection;

  /** Those that may hold it. */
  private final Iterable<Sheet> searched;

  TableSearch(Source source, Schema schema) {
    this.source = source;
    this.schema = schema;
    sheets = Sheet.readings(source);
    List<Sheet> ofWorkbook = new ArrayList<>();
    if (source.isContainer()) {
      sheets.forEach(ofWorkbook::add);
    }
    selection = new Selection(source, ofWorkbook);
    List<Sheet> named = selection.named(schema.role());
    searched = !source.isContainer() ? sheets : named.isEmpty() ? selection.free() : named;
  }

  /** The first that passes a test, and is not hidden while another is there. */
  Optional<Table> first(Predicate<Table> wanted) {
    return visibleFirst(find(sheet -> Table.in(sheet, schema).filter(wanted))).stream().findFirst();
  }

  /**
   * @param headless gives the columns of a sheet that starts with this row, if that is a row of
   *     data
   */
  Table read(Function<Row, List<Column>> headless) {
    List<Table> all = find(sheet -> Table.in(sheet, schema));
    if (all.isEmpty()) {
      all =
          find(
              sheet ->
                  sheet.rows().stream()
                      .findFirst()
                      .map(headless)
                      .filter(columns -> !columns.isEmpty())
                      .map(columns -> Table.headless(sheet, schema, columns)));
    }
    List<Table> found = visibleFirst(all);
    List<Table> named = found.stream().filter(table -> schema.names(table.sheet())).toList();
    if (found.size() > 1 && named.size() != 1) {
      throw source.error(
          0,
          0,
          "several sheets have such a table: "
              + Phrases.some(found.stream().map(table -> table.sheet().name()).toList())
              + "; say which it is, as in "
              + found.get(0).sheet().optionFor(schema.role()));
    }
    Table table =
        (named.size() == 1 ? named : found)
            .stream()
                .findFirst()
                .orElseThrow(
                    () ->
                        MissingColumns.error(
                            source, searched.iterator().hasNext() ? searched : sheets, schema));
    all.forEach(each -> selection.warnOfHidden(each.sheet(), schema.role(), each == table));
    return table.accept();
  }

  /**
   * Reads the table's rows, as {@link Table#forEachRow} does, and says what was made of the file.
   */
  void forEachRow(Table table, Consumer<Cells> visit) {
    forEachRow(table, schema.isBus(), visit);
  }

  /** The same, where only the table itself tells which labels are known. */
  void forEachRow(Table table, Predicate<String> isKnown, Consumer<Cells> visit) {
    table.warnOfUnusedColumns();
    if (table.rows().isEmpty()) {
      source.warn(1, 0, "the table has no rows");
    }
    table.forEachRow(isKnown, visit);
    tell(table);
  }

  void tell(Table table) {
    List<Reading> own = List.of(table.reading());
    source.tell(
        schema.role(),
        source.isContainer()
            ? selection.account(own, "it is not that of the " + schema.role())
            : own);
  }

  private List<Table> visibleFirst(List<Table> tables) {
    List<Table> visible =
        tables.stream().filter(table -> !selection.isHidden(table.sheet())).toList();
    return visible.isEmpty() ? tables : visible;
  }

  /** In every sheet of a workbook, or in the first reading of a text that has one. */
  private List<Table> find(Function<Sheet, Optional<Table>> attempt) {
    List<Table> found = new ArrayList<>();
    for (Iterator<Sheet> next = searched.iterator();
        (found.isEmpty() || !found.get(0).sheet().name().isEmpty()) && next.hasNext(); ) {
      attempt.apply(next.next()).ifPresent(found::add);
    }
    return found;
  }
}
