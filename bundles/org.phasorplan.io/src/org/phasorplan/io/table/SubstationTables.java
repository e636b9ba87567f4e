package org.phasorplan.io.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.Grouping;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.StudyBuilder;
import org.phasorplan.core.Substations;
import org.phasorplan.io.Source;

/** Reads which buses form a substation, and what it costs to make each ready. */
final class SubstationTables {
  static final Column SUBSTATION =
      Column.of(
          "substation", "(substation|station|sub|site)(no|nr|num|number|id|name|label|code)?");
  static final Column BUS =
      Column.of("bus", "(bus|node|busbar)(es|s)?(no|nr|num|number|id|name|label|i)?");

  private static final Schema MEMBERS =
      new Schema(
          "substations",
          "substation|station",
          List.of(BUS, SUBSTATION),
          Degrees.COLUMNS,
          List.of(BUS));
  private static final Column SITE =
      Column.of("substation", SUBSTATION.headings() + "|" + BUS.headings() + "|name|id");
  private static final Schema COSTS =
      new Schema(
          "site-costs", "site|cost", List.of(SITE, Prices.COST), Degrees.COLUMNS, List.of(SITE));

  private SubstationTables() {}

  static Grouping members(Source source, StudyBuilder study) {
    Network network = study.network();
    Degrees degrees = new Degrees();
    Predicate<String> isBus = Spelling.busesOf(network);
    TableSearch search = new TableSearch(source, MEMBERS.knowing(isBus));
    Table table =
        search.read(
            row ->
                row.filled().size() == 2 && isBus.test(row.cell(0))
                    ? MEMBERS.required()
                    : List.of());
    Spelling spelling = Spelling.withoutSlips(table.column(SUBSTATION));
    Strangers strangers = new Strangers(table, BUS, network.busCount());
    Map<Integer, String> named = new HashMap<>();
    List<Cells> blank = new ArrayList<>();
    search.forEachRow(
        table,
        row -> {
          String name = spelling.name(row.optional(SUBSTATION), row);
          for (String label : strangers.has(row) ? List.<String>of() : row.buses(BUS, network)) {
            int bus = network.indexOf(label);
            degrees.note(row, bus);
            if (!name.isEmpty()) {
              Grouping.put(named, network, bus, name);
            } else if (row.typed(SUBSTATION).isEmpty() && !named.isEmpty()) {
              blank.add(row);
            }
          }
        });
    blank.stream()
        .limit(1)
        .forEach(
            row ->
                row.warn(
                    "the substation is empty for "
                        + Phrases.some(blank.stream().map(each -> each.typed(BUS)).toList())
                        + ", so each is one by itself; if the name above is meant, repeat it, and else write '-'"));
    if (named.isEmpty()) {
      throw source.error(1, 0, "the table puts no bus into a substation");
    }

    study.locate(degrees.finish(table));
    return Grouping.listed(named);
  }

  /** Gives the name of the substation that a cell means. */
  static UnaryOperator<String> spelling(Substations substations) {
    Map<String, String> byFolded = new HashMap<>();
    substations
        .all()
        .forEach(
            site ->
                byFolded.merge(
                    Spelling.folded(substations.name(site.get(0))),
                    substations.name(site.get(0)),
                    (one, other) -> ""));
    return typed ->
        Optional.of(byFolded.getOrDefault(Spelling.folded(typed), ""))
            .filter(name -> !name.isEmpty())
            .orElse(Spelling.plain(typed));
  }

  static Map<String, BigDecimal> costs(Source source, StudyBuilder study) {
    Substations substations =
        new Substations(study.network(), study.get(DeviceSettings.SUBSTATIONS));
    Map<String, BigDecimal> costs = new TreeMap<>();
    BitSet priced = new BitSet();
    Degrees degrees = new Degrees();
    UnaryOperator<String> own = spelling(substations);
    Predicate<String> isSite = typed -> substations.has(own.apply(typed));
    TableSearch search = new TableSearch(source, COSTS.knowing(isSite));
    Table table =
        search.read(
            row ->
                row.filled().size() == 2 && isSite.test(row.cell(0))
                    ? COSTS.required()
                    : List.of());
    Prices prices = new Prices(table);
    Strangers strangers = new Strangers(table, SITE, substations.all().size());
    search.forEachRow(
        table,
        row -> {
          for (String typed :
              strangers.has(row) ? List.<String>of() : Cells.items(row.text(SITE), isSite)) {
            String name = own.apply(typed);
            BigDecimal cost = prices.of(row);
            substations.checkCost(name, cost, priced);
            degrees.note(row, substations.find(name));
            costs.put(name, new BigDecimal(Phrases.number(cost)));
          }
        });

    study.locate(degrees.finish(table));
    return costs;
  }
}
