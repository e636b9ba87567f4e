package org.phasorplan.core.planning;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.phasorplan.core.LineOutage;
import org.phasorplan.core.Network;
import org.phasorplan.core.Settings;
import org.phasorplan.core.Study;
import org.phasorplan.cover.Budget;
import org.phasorplan.cover.CoverProblem;
import org.phasorplan.cover.CoverSolver;
import org.phasorplan.cover.Effort;
import org.phasorplan.cover.Row;

/** PMUs that watch every bus themselves, and so leave next to nothing to repair. */
final class DirectCover {
  private DirectCover() {}

  static BitSet of(Study study, long[] weights) {
    Network network = study.network();
    BitSet candidates = study.candidates();
    int wanted =
        Math.max(
            study.pmuLoss() + 1,
            study.lineOutage() == LineOutage.NONE && !study.has(Settings.MEASUREMENT_LOSS) ? 1 : 2);
    List<Row> rows = new ArrayList<>();
    for (int bus = 0; bus < network.busCount(); bus++) {
      int[] sites = Arrays.stream(network.graph().reach(bus)).filter(candidates::get).toArray();
      if (sites.length > 0) {
        rows.add(Row.of(Math.min(wanted, sites.length), sites));
      }
    }
    BitSet pmus =
        new CoverSolver()
            .solve(
                new CoverProblem(weights, rows),
                new BitSet(),
                Effort.QUICK,
                new Budget(() -> Duration.ZERO))
            .columns();
    pmus.or(study.required());
    return pmus;
  }
}
