package org.example.greedy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.phasorplan.core.program.StudyModel;
import org.phasorplan.core.solver.SolveContext;
import org.phasorplan.cover.Row;

/** One start: it chooses columns until no row is violated, and then drops the needless ones. */
final class Attempt {
  /** It gives up after it has had to take back so many columns. */
  private static final int PATIENCE = 2_000;

  private final StudyModel model;
  private final SolveContext context;
  private final Random random;
  private final BitSet chosen = new BitSet();
  private int takenBack;

  Attempt(StudyModel model, SolveContext context, Random random) {
    this.model = model;
    this.context = context;
    this.random = random;
  }

  Optional<BitSet> run() {
    for (List<Row> rows = model.violatedBy(chosen);
        !rows.isEmpty();
        rows = model.violatedBy(chosen)) {
      if (context.shouldStop()
          || takenBack > PATIENCE
          || rows.stream().anyMatch(row -> row.size() < row.demand())) {
        return Optional.empty();
      }
      meet(new ArrayList<>(rows));
    }
    prune();
    return Optional.of(chosen);
  }

  private void meet(List<Row> rows) {
    Map<Integer, List<Row>> byColumn = new HashMap<>();
    rows.forEach(
        row ->
            Arrays.stream(row.columns())
                .forEach(
                    column -> byColumn.computeIfAbsent(column, key -> new ArrayList<>()).add(row)));
    Collections.shuffle(rows, random);
    rows.sort(Comparator.comparingInt(Row::size));
    for (Row row : rows) {
      for (int missing = row.shortfall(chosen); missing > 0; missing--) {
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int column : row.columns()) {
          long gain =
              byColumn.get(column).stream().filter(other -> other.shortfall(chosen) > 0).count();
          // The longer it is stuck, the more it leaves to chance.
          double price =
              Math.log((double) model.addedWeight(chosen, column) / gain)
                  + random.nextDouble() * (0.3 + takenBack / 10.0);
          if (!chosen.get(column) && price < least) {
            best = column;
            least = price;
          }
        }
        choose(best);
      }
    }
  }

  /** Takes other columns back where a limit is exceeded, or this one if there are none. */
  private void choose(int column) {
    chosen.set(column);
    for (StudyModel.Limit limit : model.limits(column)) {
      List<List<Integer>> taken = new ArrayList<>(limit.taken(chosen));
      if (taken.size() > limit.most()) {
        if (limit.most() > 0) {
          taken.removeIf(group -> group.contains(column));
        }
        taken.get(random.nextInt(taken.size())).forEach(chosen::clear);
        takenBack++;
      }
    }
  }

  /** The heaviest first. */
  private void prune() {
    for (int column :
        chosen.stream()
            .boxed()
            .sorted(Comparator.comparingLong(each -> -model.weight(each)))
            .toList()) {
      chosen.clear(column);
      if (context.shouldStop() || !model.violatedBy(chosen).isEmpty()) {
        chosen.set(column);
      }
    }
  }
}
