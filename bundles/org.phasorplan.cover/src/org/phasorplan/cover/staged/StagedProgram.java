package org.phasorplan.cover.staged;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.phasorplan.cover.Program;
import org.phasorplan.cover.linear.Inequality;

/**
 * A staged problem as inequalities over variables from 0 to 1. For each stage there is one for each
 * column that is bought by then, each item that is dark, and each site that is paid for. The
 * objective is the dark weight.
 */
final class StagedProgram {
  private final Catalogue catalogue;
  private final long[] funds;
  private final int stages;
  private final int[] paidSites;

  StagedProgram(Catalogue catalogue, long[] funds) {
    this.catalogue = catalogue;
    this.funds = funds;
    stages = funds.length;
    paidSites =
        IntStream.range(0, catalogue.siteCosts.length)
            .filter(site -> catalogue.siteCosts[site] > 0)
            .toArray();
  }

  int bought(int column, int stage) {
    return column * stages + stage;
  }

  int dark(int item, int stage) {
    return (catalogue.columnCount() + item) * stages + stage;
  }

  private int paid(int index, int stage) {
    return dark(catalogue.weights.length + index, stage);
  }

  long[] darkWeights() {
    long[] weights = new long[paid(paidSites.length, 0)];
    for (int item = 0; item < catalogue.weights.length; item++) {
      Arrays.fill(weights, dark(item, 0), dark(item, stages), catalogue.weights[item]);
    }
    return weights;
  }

  /** What each variable adds to the money that is spent by the end of the stage. */
  long[] costs(int stage) {
    long[] costs = new long[paid(paidSites.length, 0)];
    for (int column = 0; column < catalogue.columnCount(); column++) {
      costs[bought(column, stage)] = catalogue.costs[column];
    }
    for (int index = 0; index < paidSites.length; index++) {
      costs[paid(index, stage)] = catalogue.siteCosts[paidSites[index]];
    }
    return costs;
  }

  static Inequality atMost(long most, long[] factors) {
    return Inequality.of(
        -most,
        IntStream.range(0, factors.length).filter(variable -> factors[variable] != 0).toArray(),
        variable -> -factors[variable]);
  }

  /** All but the conditions. Each stage's funds come first. */
  void stateFrame(Consumer<Inequality> sink) {
    for (int stage = 0; stage < stages; stage++) {
      sink.accept(atMost(funds[stage], costs(stage)));
    }
    for (int column = 0; column < catalogue.columnCount(); column++) {
      for (int stage = 1; stage < stages; stage++) {
        sink.accept(Inequality.of(0, 1, bought(column, stage)).plus(-1, bought(column, stage - 1)));
      }
    }
    for (int first = 0, end = 0; first < catalogue.columnCount(); first = end) {
      while (end < catalogue.columnCount() && catalogue.placeOf[end] == catalogue.placeOf[first]) {
        end++;
      }
      statePlace(IntStream.range(first, end).toArray(), sink);
    }
  }

  private void statePlace(int[] columns, Consumer<Inequality> sink) {
    int room = catalogue.rooms[catalogue.placeOf[columns[0]]];
    if (columns.length > room) {
      sink.accept(Inequality.of(-room, -1, bought(columns, stages - 1)));
    }
    int site = Arrays.binarySearch(paidSites, catalogue.siteOf[columns[0]]);
    for (int stage = 0; site >= 0 && stage < stages; stage++) {
      if (room == 1) {
        sink.accept(Inequality.of(0, -1, bought(columns, stage)).plus(1, paid(site, stage)));
      }
      for (int i = 0; room > 1 && i < columns.length; i++) {
        sink.accept(Inequality.of(0, -1, bought(columns[i], stage)).plus(1, paid(site, stage)));
      }
    }
  }

  private int[] bought(int[] columns, int stage) {
    int[] variables = new int[columns.length];
    Arrays.setAll(variables, i -> bought(columns[i], stage));
    return variables;
  }

  boolean isDue(int item, int stage) {
    return stage == stages - 1 && catalogue.due.get(item);
  }

  /** That the item is dark in the stage, or meets the condition. */
  void state(Condition condition, int item, int stage, Consumer<Inequality> sink) {
    int demand = condition.row().demand();
    sink.accept(row(demand, bought(condition.row().columns(), stage), item, stage));
    if (paidSites.length > 0) {
      // Without this, parts of many devices would meet a row and pay for a small part of their
      // site.
      sink.accept(
          row(
              1,
              Arrays.stream(condition.row().columns())
                  .map(column -> siteOrBought(column, stage))
                  .distinct()
                  .toArray(),
              item,
              stage));
    }
    if (demand > 1 && !isDue(item, stage)) {
      condition
          .simple()
          .forEach(columns -> sink.accept(row(1, bought(columns, stage), item, stage)));
    }
  }

  private int siteOrBought(int column, int stage) {
    int site = Arrays.binarySearch(paidSites, catalogue.siteOf[column]);
    return site < 0 ? bought(column, stage) : paid(site, stage);
  }

  private Inequality row(int demand, int[] variables, int item, int stage) {
    Inequality met = Inequality.of(demand, 1, variables);
    return isDue(item, stage) ? met : met.plus(demand, dark(item, stage));
  }

  void stateAll(List<Condition> conditions, Consumer<Inequality> sink) {
    for (Condition condition : conditions) {
      for (int item : condition.items()) {
        for (int stage = 0; stage < stages; stage++) {
          state(condition, item, stage, sink);
        }
      }
    }
  }

  /** Adds variables of its own, after all of this layout's. */
  void stateSubstitutes(Substitutes substitutes, Program program) {
    for (int stage = 0; stage < stages; stage++) {
      List<List<Integer>> shares =
          substitutes.plain().stream().<List<Integer>>map(condition -> new ArrayList<>()).toList();
      for (int[] served : substitutes.helpers()) {
        Program.Constraint once = program.atLeast(-1);
        for (int index : served) {
          int share = program.add(new Program.Variable(0, 1, false));
          once.plus(-1, share);
          shares.get(index).add(share);
        }
      }
      for (int index = 0; index < shares.size(); index++) {
        Condition plain = substitutes.plain().get(index);
        List<Integer> own = shares.get(index);
        state(
            plain,
            plain.items().get(0),
            stage,
            row -> {
              Inequality helped = row;
              for (int share : own) {
                helped = helped.plus(1, share);
              }
              helped.addTo(program);
            });
      }
    }
  }

  long[] values(Schedule schedule) {
    long[] values = new long[paid(paidSites.length, 0)];
    for (int stage = 0; stage < stages; stage++) {
      BitSet counted = schedule.counted(stage);
      for (int item = 0; item < catalogue.weights.length; item++) {
        values[dark(item, stage)] = counted.get(item) ? 0 : 1;
      }
      for (int column : schedule.columns(stage).stream().toArray()) {
        values[bought(column, stage)] = 1;
        values[siteOrBought(column, stage)] = 1;
      }
    }
    return values;
  }

  /** For each column, the first stage in which its variable passes the test. */
  int[] stages(IntPredicate isBought) {
    int[] first = new int[catalogue.columnCount()];
    for (int column = 0; column < first.length; column++) {
      while (first[column] < stages && !isBought.test(bought(column, first[column]))) {
        first[column]++;
      }
    }
    return first;
  }
}
