package org.phasorplan.core.planning;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phasorplan.cover.Row;

/** Rows of a cover for a demand of at most two phasors, which one column may meet alone. */
public final class Sightings {
  private Sightings() {}

  /**
   * Without any one of the columns that count once, another must be left.
   *
   * @param counted each column as often as it counts, ascending
   * @param group the same number for columns of which no two can be bought together; negative for
   *     one whose row is not wanted
   */
  public static List<Row> rows(int demand, int[] counted, IntUnaryOperator group) {
    if (demand <= 0) {
      return List.of();
    }
    int[] columns = Arrays.stream(counted).distinct().toArray();
    if (demand == 1 || columns.length == counted.length) {
      return List.of(Row.of(demand, columns));
    }
    Set<Integer> twice =
        IntStream.range(1, counted.length)
            .filter(i -> counted[i] == counted[i - 1])
            .mapToObj(i -> counted[i])
            .collect(Collectors.toSet());
    IntUnaryOperator lost = column -> twice.contains(column) ? -1 : group.applyAsInt(column);
    List<Row> rows =
        Arrays.stream(columns)
            .map(lost)
            .filter(one -> one >= 0)
            .distinct()
            .mapToObj(
                one ->
                    Row.of(
                        1,
                        Arrays.stream(columns)
                            .filter(column -> lost.applyAsInt(column) != one)
                            .toArray()))
            .toList();
    return rows.isEmpty() ? List.of(Row.of(1, columns)) : rows;
  }
}
