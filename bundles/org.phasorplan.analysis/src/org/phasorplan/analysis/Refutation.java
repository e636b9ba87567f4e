package org.phasorplan.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.core.Graph;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.BlindSpot;
import org.phasorplan.core.observability.Probe;
import org.phasorplan.cover.AllCovers;
import org.phasorplan.cover.Budget;
import org.phasorplan.cover.Group;

/**
 * Looks among all covers of a factored family for any that misses the study, without listing them.
 * For each contingency it takes the buses that every cover watches as known. What stays unobserved
 * falls into sets that share no measurement, and each set is tried against the weakest alternatives
 * of only the groups around it.
 */
final class Refutation {
  /** After this many blind spots in one set, counting again is worth more than searching on. */
  private static final int ENOUGH = 8;

  /**
   * A set of buses, the groups around it that are yet to choose, and as much of the contingency as
   * touches it.
   */
  private record Case(List<Integer> buses, List<Integer> groups, List<Integer> lost, int outage) {}

  private final Study study;
  private final Graph graph;
  private final Budget budget;
  private final Probe probe;
  private final List<Group> groups;
  private final int[] groupOf;
  private final BitSet fixed;
  private final BitSet watchedByGroups = new BitSet();
  private final Set<Case> tried = new HashSet<>();
  private final List<BlindSpot> spots = new ArrayList<>();
  private List<Integer> lost = List.of();
  private int outage = Probe.INTACT;
  private int limit;

  Refutation(Study study, AllCovers covers, Budget budget) {
    this.study = study;
    this.budget = budget;
    graph = study.network().graph();
    probe = new Probe(study);
    groups = covers.groups();
    fixed = covers.always();
    fixed.or(study.installed());
    groupOf = new int[graph.busCount()];
    Arrays.fill(groupOf, -1);
    for (int i = 0; i < groups.size(); i++) {
      for (int bus : groups.get(i).columns().stream().toArray()) {
        groupOf[bus] = i;
      }
      watchedByGroups.or(
          groups
              .get(i)
              .<BitSet>fold(
                  pmu -> BusSets.of(pmu < 0 ? new int[0] : graph.reach(pmu)),
                  BusSets::union,
                  BusSets::intersection));
    }
  }

  /**
   * Blind spots that some cover misses; none if all meet the study. Empty if the budget ran out
   * first.
   */
  Optional<List<BlindSpot>> blindSpots() {
    examine(IntStream.range(0, graph.busCount()).toArray());
    if (spots.isEmpty()) {
      examineLosses();
      lost = List.of();
      for (int branch : study.outages().stream().toArray()) {
        outage = branch;
        examine(probe.withPartners(new int[] {graph.from(branch), graph.to(branch)}));
      }
    }
    return spots.isEmpty() && budget.isSpent() ? Optional.empty() : Optional.of(spots);
  }

  private boolean mayHavePmu(int bus) {
    return fixed.get(bus) || groupOf[bus] >= 0;
  }

  /**
   * A blind spot hangs together, so each further lost PMU watches a bus next to what the earlier
   * ones leave.
   */
  private void examineLosses() {
    Set<List<Integer>> seen = new HashSet<>();
    Deque<List<Integer>> open = new ArrayDeque<>();
    IntStream.range(0, study.pmuLoss() > 0 ? graph.busCount() : 0)
        .filter(this::mayHavePmu)
        .forEach(pmu -> open.add(List.of(pmu)));
    while (!open.isEmpty() && !budget.isSpent()) {
      lost = open.remove();
      int[] reach = lost.stream().flatMapToInt(pmu -> Arrays.stream(graph.reach(pmu))).toArray();
      int[] region = examine(reach);
      if (lost.size() < study.pmuLoss()) {
        IntStream.concat(Arrays.stream(reach), Arrays.stream(probe.withPartners(region)))
            .flatMap(bus -> Arrays.stream(graph.reach(bus)))
            .filter(pmu -> mayHavePmu(pmu) && !lost.contains(pmu))
            .mapToObj(pmu -> Stream.concat(lost.stream(), Stream.of(pmu)).sorted().toList())
            .filter(seen::add)
            .forEach(open::add);
      }
    }
  }

  private boolean isSurelyWatched(int bus) {
    boolean affected =
        outage != Probe.INTACT && (graph.from(outage) == bus || graph.to(outage) == bus);
    for (int pmu : probe.reach(bus, outage)) {
      if (fixed.get(pmu) && !lost.contains(pmu)) {
        return true;
      }
      affected |= !fixed.get(pmu) && lost.contains(pmu);
    }
    return watchedByGroups.get(bus) && !affected;
  }

  /** Returns the buses around the seeds that are not surely watched. */
  private int[] examine(int[] seeds) {
    int[] region = probe.region(seeds, bus -> !isSurelyWatched(bus));
    for (int[] buses : probe.components(probe.unobserved(region, outage))) {
      limit = spots.size() + ENOUGH;
      search(buses, new BitSet());
    }
    return region;
  }

  private void search(int[] buses, BitSet decided) {
    if (spots.size() >= limit
        || Arrays.stream(buses).allMatch(study.network()::isStar)
        || budget.isSpent()) {
      return;
    }
    BitSet around =
        BusSets.of(Arrays.stream(buses).flatMap(bus -> Arrays.stream(graph.reach(bus))).toArray());
    Map<Integer, Long> touches =
        around.stream()
            .filter(pmu -> groupOf[pmu] >= 0 && !decided.get(groupOf[pmu]) && !lost.contains(pmu))
            .boxed()
            .collect(
                Collectors.groupingBy(pmu -> groupOf[pmu], TreeMap::new, Collectors.counting()));
    boolean cut =
        outage != Probe.INTACT && (around.get(graph.from(outage)) || around.get(graph.to(outage)));
    if (!tried.add(
        new Case(
            Arrays.stream(buses).boxed().toList(),
            List.copyOf(touches.keySet()),
            lost.stream().filter(around::get).toList(),
            cut ? outage : Probe.INTACT))) {
      return;
    }
    if (touches.isEmpty()) {
      spots.addAll(probe.blindSpots(buses, cut ? outage : Probe.INTACT));
      return;
    }
    int group = Collections.max(touches.entrySet(), Map.Entry.comparingByValue()).getKey();
    BitSet next = (BitSet) decided.clone();
    next.set(group);
    for (BitSet watched : weakest(groups.get(group), buses)) {
      int[] unknown =
          IntStream.range(0, buses.length)
              .filter(i -> !watched.get(i))
              .map(i -> buses[i])
              .toArray();
      probe.components(probe.unobserved(unknown, outage)).forEach(rest -> search(rest, next));
    }
  }

  /**
   * What the group's alternatives watch of the buses, by position, without those that watch more
   * than another.
   */
  private List<BitSet> weakest(Group group, int[] buses) {
    return group.<List<BitSet>>fold(
        pmu ->
            List.of(
                BusSets.of(
                    pmu < 0 || lost.contains(pmu)
                        ? new int[0]
                        : Arrays.stream(probe.reach(pmu, outage))
                            .map(bus -> Arrays.binarySearch(buses, bus))
                            .filter(position -> position >= 0)
                            .toArray())),
        (some, others) ->
            minimal(
                some.stream()
                    .flatMap(one -> others.stream().map(other -> BusSets.union(one, other)))),
        (some, others) -> minimal(Stream.concat(some.stream(), others.stream())));
  }

  private List<BitSet> minimal(Stream<BitSet> sets) {
    List<BitSet> kept = new ArrayList<>();
    sets.sorted(Comparator.comparingInt(BitSet::cardinality))
        .forEach(
            set -> {
              if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
              }
              if (kept.stream().noneMatch(smaller -> smaller.stream().allMatch(set::get))) {
                kept.add(set);
              }
            });
    return kept;
  }
}
