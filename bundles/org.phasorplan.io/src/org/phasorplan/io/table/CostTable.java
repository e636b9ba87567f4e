package org.phasorplan.io.table;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.phasorplan.core.Network;
import org.phasorplan.core.Study;
import org.phasorplan.core.StudyBuilder;
import org.phasorplan.io.Source;

/** Reads a table with the columns {@code bus} and {@code cost}. */
public final class CostTable {
  static final Column BUS = Column.of("bus", Column.BUS.headings() + "|id|no|name");
  private static final Schema SCHEMA =
      new Schema("costs", "cost|price", List.of(BUS, Prices.COST), Degrees.COLUMNS, List.of(BUS));

  private CostTable() {}

  /** The cost of each listed bus, in the table's order. */
  public static Map<Integer, BigDecimal> read(Source source, Network network) {
    return read(source, Study.on(network));
  }

  /**
   * The same, and gives the study any coordinates that the table has.
   *
   * @since 0.2
   */
  public static Map<Integer, BigDecimal> read(Source source, StudyBuilder study) {
    Network network = study.network();
    Degrees degrees = new Degrees();
    Map<Integer, BigDecimal> costs = new LinkedHashMap<>();
    StudyBuilder checker = Study.on(network);
    Predicate<String> isBus = Spelling.busesOf(network);
    TableSearch search = new TableSearch(source, SCHEMA.knowing(isBus));
    Table table =
        search.read(
            row ->
                row.filled().size() == 2 && isBus.test(row.cell(0))
                    ? SCHEMA.required()
                    : List.of());
    Prices prices = new Prices(table);
    Strangers strangers = new Strangers(table, BUS, network.busCount());
    search.forEachRow(
        table,
        row -> {
          for (String label : strangers.has(row) ? List.<String>of() : row.buses(BUS, network)) {
            int bus = network.indexOf(label);
            BigDecimal cost = prices.of(row);
            checker.cost(bus, cost);
            costs.put(bus, cost);
            degrees.note(row, bus);
          }
        });

    study.locate(degrees.finish(table));
    return costs;
  }
}
