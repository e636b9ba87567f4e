package org.phasorplan.io.table;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.phasorplan.core.Network;
import org.phasorplan.core.analysis.InstalledAnalyses;
import org.phasorplan.core.analysis.Question;
import org.phasorplan.core.analysis.TableColumn;
import org.phasorplan.io.Source;

/**
 * Reads a table with the columns {@code bus} and {@code weight}.
 *
 * @deprecated Use {@link ParameterTables}.
 */
@Deprecated
public final class WeightTable {
  private static final List<TableColumn> COLUMNS =
      List.of(
          new TableColumn("bus", TableColumn.Type.BUS, "", true),
          new TableColumn("weight", TableColumn.Type.AMOUNT, "(bus)?(weights?|importance)", false));

  private WeightTable() {}

  /** The weight of each listed bus, in the table's order. */
  public static Map<Integer, BigDecimal> read(Source source, Network network) {
    Map<Integer, BigDecimal> weights = new LinkedHashMap<>();
    ParameterTables.read(source, Question.WEIGHTS, COLUMNS, network)
        .forEach(
            row ->
                weights.put(
                    network.indexOf(row.getOrDefault("bus", "")),
                    new BigDecimal(row.getOrDefault("weight", ""))));
    return weights;
  }

  /** The question, with the rows of the table that it names. */
  public static Question readInto(Question question, Network network, Function<Path, Source> open) {
    return new InstalledAnalyses()
        .find(question.analysis())
        .map(analysis -> ParameterTables.readInto(question, analysis.declared(), network, open))
        .orElse(question);
  }
}
