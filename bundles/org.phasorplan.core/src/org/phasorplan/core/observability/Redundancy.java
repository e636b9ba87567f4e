package org.phasorplan.core.observability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.phasorplan.core.Equipment;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.Placement;
import org.phasorplan.core.leash.Leash;

/**
 * The observable islands of a placement and its study's measurements, and the measurements that
 * they rest on. An island is a largest set of unobserved buses in which any one's voltage would
 * give all the others. Without PMUs these are the islands of a conventional state estimator, each
 * with a reference of its own.
 */
public final class Redundancy {
  /**
   * What the loss of one measurement alone does.
   *
   * @param blinded the observed buses that become unobserved
   * @param detached the buses that no longer follow from the first bus of their island
   */
  public record Loss(Measurement measurement, List<Integer> blinded, List<Integer> detached) {
    public Loss {
      blinded = List.copyOf(blinded);
      detached = List.copyOf(detached);
    }

    public boolean isCritical() {
      return !blinded.isEmpty() || !detached.isEmpty();
    }
  }

  private final Survey survey;
  private final List<int[]> islands = new ArrayList<>();
  private final Map<Integer, Set<Integer>> detached = new HashMap<>();
  private final List<Loss> losses = new ArrayList<>();
  private final List<Integer> devices = new ArrayList<>();

  /** Interrupting the thread cancels the work. */
  public Redundancy(Placement placement) {
    survey = new Survey(placement);
    for (int[] region : survey.unobservedRegions()) {
      for (int[] group : survey.inference.islands(region)) {
        int[] island = IntList.filter(group, bus -> !survey.network.isStar(bus));
        if (island.length > 0) {
          islands.add(island);
        }
        if (island.length > 1) {
          findTies(island);
        }
      }
    }
    islands.sort(
        Comparator.<int[]>comparingInt(island -> -island.length)
            .thenComparing(island -> island[0]));
    Equipment equipment = placement.plan().equipment();
    Map<Integer, int[]> critical =
        survey.coverage.unobservedWithoutEach(
            IntStream.range(0, survey.measurements.size()).toArray());
    for (int i = 0; i < survey.measurements.size(); i++) {
      Measurement meter = survey.measurements.get(i);
      if (meter.kind() != Measurement.Kind.PMU) {
        addLoss(
            meter, -1, critical.getOrDefault(i, new int[0]), detached.getOrDefault(i, Set.of()));
      } else if (equipment.isIdeal()) {
        addLoss(meter, meter.bus());
      }
    }
    (equipment.isIdeal() ? placement.plan().chosen() : placement.plan().all())
        .stream()
            .forEach(
                device ->
                    addLoss(Measurement.at(Measurement.Kind.PMU, equipment.bus(device)), device));
  }

  private void findTies(int[] island) {
    int[] region = survey.coverage.unwatchedRegion(island);
    IntPredicate member = IntList.toBitSet(island)::get;
    CriticalMeters.among(
            survey.metersAt(region),
            IntList.filter(region, bus -> bus != island[0]),
            member,
            survey.inference,
            survey.coupling)
        .forEach(
            (meter, left) ->
                Arrays.stream(left)
                    .filter(member)
                    .forEach(detached.computeIfAbsent(meter, key -> new TreeSet<>())::add));
  }

  private void addLoss(Measurement pmu, int device) {
    Leash.checkInterrupt();
    addLoss(pmu, device, survey.coverage.unobservedWithout(List.of(device)), Set.of());
  }

  private void addLoss(Measurement measurement, int device, int[] left, Set<Integer> loose) {
    devices.add(device);
    losses.add(
        new Loss(
            measurement,
            Arrays.stream(survey.coverage.blinded(left)).sorted().boxed().toList(),
            List.copyOf(loose)));
  }

  /**
   * The observed buses, which the PMUs' common clock makes one island. Star points are in no
   * island.
   */
  public BitSet observed() {
    BitSet observed = new BitSet();
    IntStream.range(0, survey.network.busCount())
        .filter(bus -> !survey.unobserved.get(bus) && !survey.network.isStar(bus))
        .forEach(observed::set);
    return observed;
  }

  /** The islands of the unobserved buses, largest first. */
  public List<BitSet> islands() {
    return islands.stream().map(IntList::toBitSet).toList();
  }

  /** One for each of the study's measurements, and then for each new PMU. */
  public List<Loss> losses() {
    return List.copyOf(losses);
  }

  /**
   * For each of the {@link #losses}, the number of its device in the plan, or -1 for a meter.
   *
   * @since 0.2
   */
  public List<Integer> devices() {
    return List.copyOf(devices);
  }
}
