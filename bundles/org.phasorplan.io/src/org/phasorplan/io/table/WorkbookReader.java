package org.phasorplan.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.phasorplan.core.Branch;
import org.phasorplan.core.Bus;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.io.Document;
import org.phasorplan.io.NetworkReader;
import org.phasorplan.io.Reading;
import org.phasorplan.io.Source;
import org.phasorplan.io.graph.Graphs;
import org.phasorplan.io.graph.NumberRows;
import org.phasorplan.io.pandapower.PandapowerWorkbook;
import org.phasorplan.io.sheet.Selection;
import org.phasorplan.io.sheet.Sheet;
import org.phasorplan.io.sheet.Workbook;
import org.phasorplan.io.workbooks.AndesWorkbook;
import org.phasorplan.io.workbooks.GridCalWorkbook;

/**
 * Reads an Excel workbook: that of a known program, or one with sheets of branches, and perhaps of
 * buses, loads and generators.
 */
public final class WorkbookReader implements NetworkReader {
  @Override
  public boolean recognises(Source source) {
    return Workbook.isOne(source);
  }

  @Override
  public Document read(Source source) {
    Selection sheets = new Selection(source, Workbook.sheets(source));
    if (sheets.named(BranchSheets.BRANCHES).isEmpty()) {
      if (PandapowerWorkbook.isOne(sheets)) {
        return new PandapowerWorkbook(source, sheets).document();
      }
      if (AndesWorkbook.isOne(sheets)) {
        return new AndesWorkbook(source, sheets).document();
      }
      if (GridCalWorkbook.isOne(sheets)) {
        return new GridCalWorkbook(source, sheets).document();
      }
    }
    BranchSheets branches = new BranchSheets(sheets);
    return branches.all().isEmpty()
        ? numbers(source, sheets, branches.headless())
        : tables(source, sheets, branches);
  }

  private static Document tables(Source source, Selection sheets, BranchSheets ends) {
    Optional<BusSheet> buses = BusSheet.among(sheets, ends.others(), ends.ends());
    List<String> listed = buses.map(sheet -> sheet.table().labels()).orElse(List.of());
    ends.settle(listed);
    List<String> typed =
        Stream.concat(
                listed.stream(),
                ends.all().stream().flatMap(each -> each.table().labels().stream()))
            .toList();
    Spelling spelling = Spelling.withoutSlips(typed);
    List<Sheet> others = new ArrayList<>(ends.others());
    buses.ifPresent(own -> others.remove(own.table().sheet()));
    Optional<Table> coordinates = CoordinateTable.among(others);
    // Further columns may be injections, which are the equipment's to judge.
    coordinates
        .filter(table -> table.heading().unused().isEmpty())
        .ifPresent(table -> others.remove(table.sheet()));
    EquipmentSheets equipment = new EquipmentSheets(sheets, others, spelling);
    boolean known =
        buses
            .filter(sheet -> sheet.tellsInjections(equipment.hasLoads(), equipment.hasSources()))
            .isPresent();

    Network.Builder network = Network.builder(source.stem());
    BranchTable branches = new BranchTable(network, spelling);
    List<Reading> readings = new ArrayList<>(ends.unread());
    buses.ifPresent(
        sheet -> {
          sheet.addTo(network, branches, spelling, known);
          readings.add(sheet.table().reading());
          List<String> absent =
              typed.stream()
                  .skip(listed.size())
                  .map(spelling::of)
                  .filter(label -> !network.has(label) && spelling.recurs(label))
                  .distinct()
                  .toList();
          if (!absent.isEmpty()) {
            sheet
                .table()
                .sheet()
                .warn(
                    sheet.table().heading().line(),
                    "these ends of branches are missing, and are added as buses of which nothing is known: "
                        + Phrases.some(absent));
          }
        });
    for (BranchSheets.Found each : ends.all()) {
      each.table().warnOfUnusedColumns();
      each.table().forEachRow(spelling::recurs, row -> add(row, each.role(), branches, network));
      readings.add(each.table().reading(each.role()));
    }
    ends.loose().stream()
        .map(spelling::of)
        .filter(network::has)
        .forEach(label -> network.change(label, Bus::withUnknownInjection));
    readings.addAll(equipment.mark(network, branches, typed));
    coordinates.ifPresent(
        table ->
            readings.add(
                CoordinateTable.addTo(
                    network,
                    table,
                    typed.stream().map(spelling::of).filter(network::has).distinct().toList())));
    source.tell("network", sheets.account(readings, ""));
    return Document.of(branches.build(source))
        .withNotes(
            known
                ? List.of()
                : List.of(
                    "the workbook does not list its buses with both loads and generation, so name the zero injections rather than use auto"));
  }

  private static void add(Cells row, String role, BranchTable branches, Network.Builder network) {
    switch (role) {
      case BranchSheets.DC_LINKS ->
          branches.ends(row).stream()
              .filter(end -> BranchTable.isInService(row))
              .forEach(end -> network.change(end, bus -> bus.withDcTerminal(true)));
      case BranchSheets.SWITCHES -> branches.add(row, Branch.Kind.SWITCH);
      case BranchSheets.TRANSFORMERS -> branches.add(row, Branch.Kind.TRANSFORMER);
      default -> branches.add(row, Branch.Kind.LINE);
    }
  }

  /** Sheets of numbers alone: a connectivity matrix, or rows of branches. */
  private static Document numbers(Source source, Selection selection, List<Sheet> chosen) {
    List<Sheet> visible =
        selection.free().stream().filter(sheet -> !selection.isHidden(sheet)).toList();
    List<Sheet> sheets =
        !chosen.isEmpty() ? chosen : visible.isEmpty() ? selection.free() : visible;
    List<Document> found = new ArrayList<>();
    List<Reading> readings = new ArrayList<>();
    for (Sheet sheet : sheets) {
      SheetName name = new SheetName(sheet);
      Optional<NumberRows> rows =
          NumberRows.of(
              sheet.rows().stream()
                  .map(row -> new NumberRows.Line(row.line(), row.cells()))
                  .toList());
      if (rows.isPresent()
          && (!chosen.isEmpty()
              || !name.saysStudyData()
                  && !name.saysInjections()
                  && !Column.key(sheet.name()).matches("bus(es|data)?"))) {
        found.add(rows.get().document(source, sheets.size() == 1 ? source.stem() : sheet.name()));
        readings.add(
            new Reading(
                source.path(),
                sheet.name(),
                "numbers without a heading",
                sheet.rows().size(),
                List.of(),
                List.of()));
      } else if (sheets.size() > 1) {
        sheet.warn(1, "there are no branches, so it is not read");
      }
    }
    if (found.isEmpty()) {
      throw MissingColumns.error(
          source, sheets.isEmpty() ? selection.all() : sheets, BranchTable.SCHEMA);
    }
    selection
        .free()
        .forEach(sheet -> selection.warnOfHidden(sheet, "numbers", sheets.contains(sheet)));
    source.tell("network", selection.account(readings, "it has no branches"));
    return Graphs.together(found);
  }
}
