package org.phasorplan.io.table;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Network;
import org.phasorplan.core.Parameter;
import org.phasorplan.core.analysis.Question;
import org.phasorplan.io.Source;

/** Reads a table with the columns {@code bus} and {@code weight}. */
public final class WeightTable {
  private static final Column WEIGHT = Column.of("weight", "(bus)?(weights?|importance)");
  private static final Schema SCHEMA =
      new Schema("weight", List.of(CostTable.BUS, WEIGHT), List.of(), List.of(CostTable.BUS));

  private WeightTable() {}

  /** The weight of each listed bus, in the table's order. */
  public static Map<Integer, BigDecimal> read(Source source, Network network) {
    Map<Integer, BigDecimal> weights = new LinkedHashMap<>();
    Predicate<String> isBus = Spelling.busOf(network);
    Table.read(
            source,
            SCHEMA,
            row ->
                row.filled().size() == 2 && isBus.test(row.cell(0)) ? SCHEMA.required() : List.of())
        .forEachRow(
            isBus,
            row -> {
              int bus = row.bus(CostTable.BUS, network);
              BigDecimal weight = row.amount(WEIGHT);
              Parameter.checkWeight(weight);
              if (weights.computeIfAbsent(bus, key -> weight).compareTo(weight) != 0) {
                throw new InputException(
                    "bus " + network.label(bus) + " has two different weights");
              }
            });
    if (weights.isEmpty()) {
      throw source.error(1, 0, "the table has no rows");
    }
    return weights;
  }

  /** The question, with the rows of the table that it names before its weights of single buses. */
  public static Question readInto(Question question, Network network, Function<Path, Source> open) {
    if (!question.analysis().equals("rollout")) {
      return question;
    }
    return question
        .one(Question.WEIGHTS, name -> name)
        .filter(name -> !name.equals(Question.LOAD))
        .map(
            name ->
                read(open.apply(Path.of(name)), network).entrySet().stream()
                    .map(row -> network.label(row.getKey()) + "=" + row.getValue().toPlainString()))
        .map(
            rows ->
                question.with(
                    Question.WEIGHT,
                    Stream.concat(rows, question.all(Question.WEIGHT, text -> text).stream())
                        .toList()))
        .orElse(question);
  }
}
