package org.phasorplan.benchmark;

import java.io.PrintStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phasorplan.core.Network;

/**
 * A table with a row for each case and a column for each study, and each column's geometric mean.
 */
final class RatioTable {
  private final Map<String, Function<Network, Cell>> columns = new LinkedHashMap<>();

  /**
   * @param ratio the peer's time over ours
   */
  record Cell(String text, double ratio) {
    /** A search that is not finished counts as the whole limit, for us as for the peers. */
    static Cell of(String answer, Timing<?> ours, boolean proven, double seconds, Rival peer) {
      double ratio = peer.run().millis() / (proven ? ours.millis() : 1000 * seconds);
      return new Cell(
          String.format(
              Locale.ROOT,
              "%s: %s, %.1f (%s)",
              answer,
              proven ? ours.text() : "open",
              ratio,
              peer.run().result().proven() ? peer.name() : "open"),
          ratio);
    }
  }

  RatioTable column(String title, Function<Network, Cell> cell) {
    columns.put(title, cell);
    return this;
  }

  void print(List<Network> networks, PrintStream out) {
    List<List<Cell>> cells =
        columns.values().stream().map(column -> networks.stream().map(column).toList()).toList();
    line("case", columns.keySet().stream(), out);
    out.println("|---|" + "--:|".repeat(columns.size()));
    for (int i = 0; i < networks.size(); i++) {
      int row = i;
      line(networks.get(row).name(), cells.stream().map(column -> column.get(row).text), out);
    }
    line("**geometric mean**", cells.stream().map(RatioTable::mean), out);
  }

  private static String mean(List<Cell> column) {
    double logarithm =
        column.stream().mapToDouble(cell -> Math.log(cell.ratio)).average().orElse(0);
    return String.format(Locale.ROOT, "**%.1f**", Math.exp(logarithm));
  }

  private static void line(String first, Stream<String> cells, PrintStream out) {
    out.println(cells.collect(Collectors.joining(" | ", "| " + first + " | ", " |")));
  }
}
