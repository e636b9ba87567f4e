package org.phasorplan.core.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.Probe;
import org.phasorplan.cover.window.Aids;

/**
 * The flows and injections as helpers: each bus that must be observed is seen, or has one of them
 * to itself. For the argument, see {@link MatchingRows}.
 */
final class EquationAids {
  private EquationAids() {}

  static Aids of(Study study, Columns columns) {
    if (!MatchingRows.holdIn(study)) {
      return Aids.NONE;
    }
    Probe probe = new Probe(study);
    List<int[]> rows = new ArrayList<>();
    int[] rowOf = new int[study.network().busCount()];
    Arrays.fill(rowOf, -1);
    for (int bus : study.targets().stream().toArray()) {
      columns
          .rows(probe.alone(bus).demandingOne())
          .forEach(
              row -> {
                rowOf[bus] = rows.size();
                rows.add(row.columns());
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
    return new Aids(rows, helpers);
  }
}
