package org.phasorplan.cover.staged;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The stage in which each column is bought, with its score under the conditions that were known
 * when it was made. A column that is never bought has the number of stages as its stage.
 */
final class Schedule {
  final int stageCount;
  final Conditions.Index index;

  private final Catalogue catalogue;
  private final int[] stages;

  private final Tally[] tallies;

  /** For each site and stage. */
  private final int[] siteUses;

  private final int[] placeUses;
  private final long[] spent;
  private long score;

  /** Columns that are not real, or have no room, are left out. */
  Schedule(Conditions conditions, int stageCount, int[] wanted) {
    this(
        conditions.catalogue,
        conditions.index(),
        () -> new RowTally(conditions.index(), conditions.catalogue),
        stageCount,
        wanted);
  }

  /**
   * With the score of other tallies. The index then only tells which columns are near each other.
   */
  Schedule(
      Catalogue catalogue,
      Conditions.Index index,
      Supplier<Tally> tally,
      int stageCount,
      int[] wanted) {
    this.stageCount = stageCount;
    this.catalogue = catalogue;
    this.index = index;
    stages = new int[wanted.length];
    Arrays.fill(stages, stageCount);
    tallies = Stream.generate(tally).limit(stageCount).toArray(Tally[]::new);
    siteUses = new int[catalogue.siteCosts.length * stageCount];
    placeUses = new int[catalogue.rooms.length];
    spent = new long[stageCount];
    score = tallies[0].weight() * stageCount;
    for (int column = 0; column < wanted.length; column++) {
      if (wanted[column] < stageCount && canBuy(column)) {
        move(column, wanted[column]);
      }
    }
  }

  /** The stages that buy these columns in the last one. */
  static int[] lastStage(Conditions conditions, int stageCount, BitSet columns) {
    int[] stages = new int[conditions.catalogue.columnCount()];
    Arrays.setAll(stages, column -> columns.get(column) ? stageCount - 1 : stageCount);
    return stages;
  }

  int stage(int column) {
    return stages[column];
  }

  int[] stages() {
    return stages.clone();
  }

  boolean isBought(int column) {
    return stages[column] < stageCount;
  }

  boolean canBuy(int column) {
    int place = catalogue.placeOf[column];
    return placeUses[place] < catalogue.rooms[place] && !catalogue.unreal.get(column);
  }

  long score() {
    return score;
  }

  /** In this stage and all before. */
  long spent(int stage) {
    return spent[stage];
  }

  long cost() {
    return spent[stageCount - 1];
  }

  long overdue() {
    return tallies[stageCount - 1].overdue();
  }

  boolean isWithin(long[] funds) {
    for (int stage = 0; stage < stageCount; stage++) {
      if (spent[stage] > funds[stage]) {
        return false;
      }
    }
    return overdue() == 0;
  }

  /** Those bought in this stage or before. */
  BitSet columns(int stage) {
    BitSet columns = new BitSet(stages.length);
    for (int column = 0; column < stages.length; column++) {
      if (stages[column] <= stage) {
        columns.set(column);
      }
    }
    return columns;
  }

  /** For a schedule under the known conditions. */
  BitSet counted(int stage) {
    return ((RowTally) tallies[stage]).counted();
  }

  /**
   * Splits columns into sets that share no item, place or site, so that each can be changed by
   * itself.
   */
  Collection<List<Integer>> patches(BitSet columns) {
    Map<Integer, List<Integer>> users = new HashMap<>();
    columns.stream()
        .forEach(
            column ->
                ties(column)
                    .forEach(
                        tie -> users.computeIfAbsent(tie, key -> new ArrayList<>()).add(column)));
    List<List<Integer>> patches = new ArrayList<>();
    BitSet left = (BitSet) columns.clone();
    for (int first = left.nextSetBit(0); first >= 0; first = left.nextSetBit(first)) {
      List<Integer> patch = new ArrayList<>(List.of(first));
      left.clear(first);
      for (int next = 0; next < patch.size(); next++) {
        for (int tie : ties(patch.get(next)).toArray()) {
          for (int other : users.getOrDefault(tie, List.of())) {
            if (left.get(other)) {
              left.clear(other);
              patch.add(other);
            }
          }
          users.remove(tie);
        }
      }
      patches.add(patch);
    }
    return patches;
  }

  /** Its items, and its site as a negative number. A place lies in one site. */
  private IntStream ties(int column) {
    return IntStream.concat(
        IntStream.of(~catalogue.siteOf[column]),
        Arrays.stream(index.rowsOf[column]).flatMap(row -> Arrays.stream(index.itemsOf[row])));
  }

  void move(int column, int to) {
    int from = stages[column];
    stages[column] = to;
    placeUses[catalogue.placeOf[column]] +=
        (from == stageCount ? 1 : 0) - (to == stageCount ? 1 : 0);
    for (int stage = to; stage < from; stage++) {
      buy(column, stage);
    }
    for (int stage = from; stage < to; stage++) {
      sell(column, stage);
    }
  }

  private void buy(int column, int stage) {
    int site = catalogue.siteOf[column];
    spent[stage] +=
        catalogue.costs[column]
            + (siteUses[site * stageCount + stage]++ == 0 ? catalogue.siteCosts[site] : 0);
    score -= tallies[stage].weight();
    tallies[stage].buy(column);
    score += tallies[stage].weight();
  }

  private void sell(int column, int stage) {
    int site = catalogue.siteOf[column];
    spent[stage] -=
        catalogue.costs[column]
            + (--siteUses[site * stageCount + stage] == 0 ? catalogue.siteCosts[site] : 0);
    score -= tallies[stage].weight();
    tallies[stage].sell(column);
    score += tallies[stage].weight();
  }
}
