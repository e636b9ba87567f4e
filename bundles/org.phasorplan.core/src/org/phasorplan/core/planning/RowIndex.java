package org.phasorplan.core.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.core.Device;
import org.phasorplan.core.observability.BlindSpot;

/** Some rows as arrays, for the inner loops of a local search. */
final class RowIndex {
  final List<Demand> rows;
  final int[] demands;
  final int[][] protects;

  /** The stage that must meet the row, or {@link BlindSpot#NEVER}. */
  final int[] due;

  /** Of the buses that the row protects. */
  final long[] weights;

  private final List<List<Entry>> ofBus;

  private record Entry(int row, Demand.Observer observer) {}

  /**
   * @param busWeights one more than there are buses
   */
  RowIndex(List<Demand> rows, ToIntFunction<Demand> dueBy, long[] busWeights) {
    this.rows = List.copyOf(rows);
    demands = new int[rows.size()];
    protects = new int[rows.size()][];
    due = new int[rows.size()];
    weights = new long[rows.size()];
    ofBus = Stream.<List<Entry>>generate(ArrayList::new).limit(busWeights.length).toList();
    for (int row = 0; row < demands.length; row++) {
      Demand demand = rows.get(row);
      demands[row] = demand.count;
      due[row] = dueBy.applyAsInt(demand);
      protects[row] = new int[demand.protects.size()];
      for (int i = 0; i < protects[row].length; i++) {
        protects[row][i] = demand.protects.get(i);
        weights[row] += busWeights[protects[row][i]];
      }
      for (Demand.Observer observer : demand.observers) {
        ofBus.get(observer.bus()).add(new Entry(row, observer));
      }
    }
  }

  /** Whether the last stage must meet the row. */
  boolean isDue(int row) {
    return due[row] != BlindSpot.NEVER;
  }

  /**
   * Each row as often as one of the devices counts for it.
   *
   * @param whole whether they measure every circuit that may be measured
   */
  int[] rowsOf(List<Device> devices, boolean whole) {
    IntStream.Builder counted = IntStream.builder();
    for (Device device : devices) {
      for (Entry entry : ofBus.get(device.bus())) {
        if (whole || entry.observer.counts(device)) {
          counted.add(entry.row);
        }
      }
    }
    return counted.build().toArray();
  }
}
