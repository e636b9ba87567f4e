package org.phasorplan.io.table;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.phasorplan.core.Network;
import org.phasorplan.core.Study;
import org.phasorplan.core.StudyBuilder;
import org.phasorplan.io.Source;

/** Reads a table with the columns {@code bus} and {@code cost}. */
public final class CostTable {
  private CostTable() {}

  /** The cost of each listed bus, in the table's order. */
  public static Map<Integer, BigDecimal> read(Source source, Network network) {
    Map<Integer, BigDecimal> costs = new LinkedHashMap<>();
    StudyBuilder checker = Study.on(network);
    CsvTable.read(source, List.of("bus", "cost"), List.of())
        .forEachRow(
            row -> {
              int bus = row.bus("bus", network);
              BigDecimal cost = row.number("cost");
              checker.cost(bus, cost);
              costs.put(bus, cost);
            });
    return costs;
  }
}
