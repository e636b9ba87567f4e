package org.phasorplan.cover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Counts the lightest covers of a connected problem, or plans for a quota, by eliminating the
 * vertices of its incidence graph one by one, which is dynamic programming over a tree
 * decomposition. All joins are planned first, so that the time and memory are known before any is
 * spent.
 */
final class DynamicProgram {
  /** All tables are kept for tracing the answer back; this many entries take 64 MB. */
  private static final double MAX_ENTRIES = 1 << 23;

  private final CoverProblem problem;
  private final int[] states;
  private final int[] turn;
  private final List<List<Table>> buckets = new ArrayList<>();
  private final boolean counting;

  /** Each after its sources; the last has no vertex left. */
  final List<Table> joins = new ArrayList<>();

  private final Map<Table, Join> computed = new IdentityHashMap<>();
  private double steps;
  private double entries;

  private DynamicProgram(CoverProblem problem, int[] order, boolean counting) {
    this.counting = counting;
    this.problem = problem;
    int columns = problem.columnCount();
    states = new int[order.length];
    turn = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      turn[order[i]] = i;
      states[i] = i < columns ? 2 : problem.rows.get(i - columns).demand() + 1;
      buckets.add(new ArrayList<>());
    }
    for (int vertex = 0; vertex < order.length; vertex++) {
      if (vertex < columns) {
        file(new Table(new int[] {vertex}, new long[] {0, problem.weights[vertex]}));
      } else {
        addEdges(vertex);
      }
    }
    for (int vertex : order) {
      eliminate(vertex);
    }
  }

  /** A plan of at most {@code maxSteps} additions, if the problem is narrow enough for one. */
  static Optional<DynamicProgram> plan(CoverProblem problem, double maxSteps) {
    return plan(problem, maxSteps, false);
  }

  /** The same for {@link #circuit}, which takes somewhat more steps. */
  static Optional<DynamicProgram> planCounting(CoverProblem problem, double maxSteps) {
    return plan(problem, maxSteps, true);
  }

  private static Optional<DynamicProgram> plan(
      CoverProblem problem, double maxSteps, boolean counting) {
    return EliminationOrder.of(problem, maxSteps)
        .map(order -> new DynamicProgram(problem, order, counting))
        .filter(plan -> plan.steps <= maxSteps && plan.entries <= MAX_ENTRIES);
  }

  // An edge supplies its row with one column, if that is chosen.
  private void addEdges(int row) {
    long[] supply = new long[2 * states[row]];
    Arrays.fill(supply, Table.IMPOSSIBLE);
    supply[0] = 0;
    supply[1] = counting ? Table.IMPOSSIBLE : 0;
    supply[3] = 0;
    for (int column : problem.rows.get(row - problem.columnCount()).columns) {
      file(new Table(new int[] {column, row}, supply));
    }
  }

  /** Puts a table in the bucket of its vertex that is eliminated first. */
  private void file(Table table) {
    int first = turn.length;
    for (int vertex : table.vertices) {
      first = Math.min(first, turn[vertex]);
    }
    if (first < turn.length) {
      buckets.get(first).add(table);
    }
  }

  private void eliminate(int vertex) {
    List<Table> tables = buckets.get(turn[vertex]);
    while (tables.size() > 2) {
      Table smallest = takeLeast(tables, table -> table.vertices.length);
      tables.add(join(smallest, takeLeast(tables, table -> steps(smallest, table)), -1));
    }
    Table second = tables.size() == 2 ? tables.get(1) : new Table(new int[0], new long[] {0});
    file(join(tables.get(0), second, vertex));
  }

  private static Table takeLeast(List<Table> tables, ToDoubleFunction<Table> measure) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < tables.size(); i++) {
      double value = measure.applyAsDouble(tables.get(i));
      if (value < least) {
        least = value;
        best = i;
      }
    }
    return tables.remove(best);
  }

  private Table join(Table left, Table right, int eliminated) {
    Table table = new Table(left, right, eliminated);
    entries += size(table);
    steps += steps(left, right);
    joins.add(table);
    return table;
  }

  double size(Table table) {
    double size = 1;
    for (int vertex : table.vertices) {
      size *= states[vertex];
    }
    return size;
  }

  Join join(Table table) {
    return new Join(table, states, problem.columnCount(), counting);
  }

  double steps(Table left, Table right) {
    double count = 1;
    for (int vertex : left.vertices) {
      count *= states[vertex];
    }
    for (int vertex : right.vertices) {
      if (!left.has(vertex)) {
        count *= states[vertex];
      } else if (vertex >= problem.columnCount()) {
        count *= counting ? states[vertex] : (states[vertex] + 1) / 2.0;
      }
    }
    return count;
  }

  /** Returns false if the budget ran out. */
  private boolean fillTables(Budget budget) {
    for (Table table : joins) {
      if (table.vertices.length > 12 && budget.isSpent()) {
        return false;
      }
      Join join = join(table);
      join.run();
      computed.put(table, join);
    }
    return true;
  }

  /**
   * All lightest covers, in the columns that {@code origin} names; nothing if the budget ran out.
   */
  Optional<Circuit> circuit(int[] origin, Budget budget) {
    if (!fillTables(budget)) {
      return Optional.empty();
    }
    // From the top down, only the entries that some lightest cover passes through, with all their
    // best ways.
    Map<Table, Map<Integer, List<Integer>>> used = new IdentityHashMap<>();
    Table root = joins.get(joins.size() - 1);
    used.put(root, Map.of(0, new ArrayList<>()));
    for (int i = joins.size() - 1; i >= 0; i--) {
      Table table = joins.get(i);
      if (table.vertices.length > 12 && budget.isSpent()) {
        return Optional.empty();
      }
      Map<Integer, List<Integer>> left = new HashMap<>();
      Map<Integer, List<Integer>> right = new HashMap<>();
      used.get(table)
          .forEach(
              (entry, ways) ->
                  computed
                      .get(table)
                      .findBestWay(
                          entry,
                          (a, b) -> {
                            ways.add(a);
                            ways.add(b);
                            left.computeIfAbsent(a, key -> new ArrayList<>(2));
                            right.computeIfAbsent(b, key -> new ArrayList<>(2));
                            return false;
                          }));
      used.put(table.sources.get(0), left);
      used.put(table.sources.get(1), right);
    }
    Map<Table, Map<Integer, Circuit>> built = new IdentityHashMap<>();
    for (Table table : joins) {
      Map<Integer, Circuit> circuits = new HashMap<>();
      used.get(table)
          .forEach(
              (entry, ways) -> {
                Circuit[] pairs = new Circuit[ways.size()];
                Arrays.setAll(
                    pairs,
                    i -> {
                      Table source = table.sources.get(i % 2);
                      return !source.sources.isEmpty()
                          ? built.get(source).get(ways.get(i))
                          : source.vertices.length == 1 && ways.get(i) == 1
                              ? new Circuit(origin[source.vertices[0]])
                              : Circuit.NOTHING;
                    });
                circuits.put(entry, Circuit.choice(pairs));
              });
      built.put(table, circuits);
    }
    return Optional.of(built.get(root).get(0));
  }
}
