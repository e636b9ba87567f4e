package org.phasorplan.core.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.BlindSpot;
import org.phasorplan.core.observability.Probe;
import org.phasorplan.cover.Row;
import org.phasorplan.cover.staged.Condition;
import org.phasorplan.cover.staged.Substitutes;
import org.phasorplan.cover.window.Aids;

/**
 * The flows and injections as helpers: each bus that must be observed is seen, or has one of them
 * to itself. For the argument, see {@link MatchingRows}.
 */
final class EquationAids {
  private EquationAids() {}

  static Aids of(Study study, Columns columns) {
    Substitutes substitutes = substitutes(study, columns::row);
    return substitutes.plain().isEmpty()
        ? Aids.NONE
        : new Aids(
            substitutes.plain().stream().map(plain -> plain.row().columns()).toList(),
            substitutes.helpers());
  }

  /**
   * @param rows gives nothing for a spot that the installed devices see
   */
  static Substitutes substitutes(Study study, Function<BlindSpot, Optional<Row>> rows) {
    if (!MatchingRows.holdIn(study)) {
      return Substitutes.NONE;
    }
    Probe probe = new Probe(study);
    List<Condition> plain = new ArrayList<>();
    int[] rowOf = new int[study.network().busCount()];
    Arrays.fill(rowOf, -1);
    for (int bus : study.targets().stream().toArray()) {
      rows.apply(probe.alone(bus).demandingOne())
          .ifPresent(
              row -> {
                rowOf[bus] = plain.size();
                plain.add(new Condition(row, List.of(bus)));
              });
    }
    List<int[]> helpers = new ArrayList<>();
    MatchingRows.forEachEquation(
        study,
        (buses, first) ->
            helpers.add(
                Arrays.stream(buses)
                    .skip(first)
                    .map(bus -> rowOf[bus])
                    .filter(row -> row >= 0)
                    .toArray()));
    helpers.removeIf(served -> served.length == 0);
    return new Substitutes(plain, helpers);
  }
}
