package org.phasorplan.core.observability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.phasorplan.core.Network;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Study;

/**
 * Answers what placements observe in one study. Each method takes the buses with a new PMU, and
 * adds the installed ones itself. It keeps working storage, so each thread needs its own.
 */
public final class Observability {
  private final Study study;
  private final Network network;
  private final Inference inference;
  private final Coupling coupling;
  private final SpotFinder finder;
  private final BitSet outages;

  /** A search asks about one similar placement after another. */
  private @Nullable Coverage latest;

  public Observability(Study study) {
    this.study = study;
    network = study.network();
    inference = Inference.of(study);
    coupling = new Coupling(study);
    finder = new SpotFinder(study, inference, coupling);
    outages = study.outages();
  }

  private Coverage coverage(BitSet pmus) {
    BitSet all = study.installed();
    all.or(pmus);
    Coverage earlier = latest;
    Coverage coverage =
        earlier == null
            ? new Coverage(network, inference, coupling, all)
            : new Coverage(earlier, all);
    latest = coverage;
    return coverage;
  }

  private BitSet withoutStars(int[] buses) {
    return IntList.toBitSet(IntList.filter(buses, bus -> !network.isStar(bus)));
  }

  /** The buses that are unobserved without any contingency. Star points are never among them. */
  public BitSet unobserved(BitSet pmus) {
    return withoutStars(coverage(pmus).unobserved());
  }

  /**
   * The study's contingencies that blind a bus: losses, then outages. Of the losses of several
   * PMUs, those are left out that merely add a PMU to a listed loss, or that combine unrelated
   * ones.
   */
  public List<Failure> failures(BitSet pmus) {
    List<Failure> failures = new ArrayList<>();
    Coverage coverage = coverage(pmus);
    scan(
        coverage,
        (contingency, left) -> failures.add(new Failure(contingency, coverage.blinded(left))));
    return failures;
  }

  /** For each PMU, installed ones included, the buses that its loss alone blinds. */
  public List<Failure> losses(BitSet pmus) {
    Coverage coverage = coverage(pmus);
    List<Failure> losses = new ArrayList<>();
    for (int pmu : Placement.of(study, pmus).allPmus().stream().toArray()) {
      Inference.checkInterrupt();
      List<Integer> lost = List.of(pmu);
      losses.add(
          new Failure(
              new Contingency.PmuLoss(lost), coverage.blinded(coverage.unobservedWithout(lost))));
    }
    return losses;
  }

  /**
   * Finds blind spots that a single PMU watches.
   *
   * @param wanted takes a PMU and a bus that its loss blinds, and tells whether that bus should be
   *     in one of the spots
   */
  public void forEachLostSpot(
      BitSet pmus, BiPredicate<Integer, Integer> wanted, Consumer<BlindSpot> listener) {
    Coverage coverage = coverage(pmus);
    for (int pmu : Placement.of(study, pmus).allPmus().stream().toArray()) {
      Inference.checkInterrupt();
      int[] left = coverage.unobservedWithout(List.of(pmu));
      Set<Integer> explained = new HashSet<>();
      for (int bus : coverage.blinded(left)) {
        if (!explained.contains(bus) && wanted.test(pmu, bus)) {
          BlindSpot spot = finder.around(bus, left);
          Arrays.stream(spot.buses()).forEach(explained::add);
          listener.accept(spot);
        }
      }
    }
  }

  /** The study's blind spots of a single bus. Without flows and injections there are no others. */
  public List<BlindSpot> singleBusBlindSpots() {
    return singleBusBlindSpots(everyBus());
  }

  private BitSet everyBus() {
    BitSet buses = new BitSet();
    buses.set(0, network.busCount());
    return buses;
  }

  private List<BlindSpot> singleBusBlindSpots(BitSet buses) {
    List<BlindSpot> spots = new ArrayList<>();
    for (int bus = buses.nextSetBit(0); bus >= 0; bus = buses.nextSetBit(bus + 1)) {
      Inference.checkInterrupt();
      finder.addIfBlind(new int[] {bus}, Inference.INTACT, spots);
    }
    for (int branch = outages.nextSetBit(0); branch >= 0; branch = outages.nextSetBit(branch + 1)) {
      for (int end : new int[] {network.graph().from(branch), network.graph().to(branch)}) {
        if (buses.get(end)) {
          finder.addIfBlind(new int[] {end}, branch, spots);
        }
      }
    }
    return spots;
  }

  /**
   * The blind spots of a single bus, and what is still blind of the larger spots of an earlier
   * study. Only those are looked at that the differences between the studies can reach.
   *
   * @param known spots of the earlier study, all those of a single bus among them
   */
  public List<BlindSpot> blindSpotsAfter(Study earlier, List<BlindSpot> known) {
    BitSet changed = Difference.between(earlier, study).orElseGet(this::everyBus);
    boolean sameNumbers = changed.cardinality() < network.busCount();
    List<BlindSpot> spots = singleBusBlindSpots(changed);
    List<BlindSpot> doubtful = new ArrayList<>();
    for (BlindSpot spot : known) {
      if (sameNumbers && !spot.touches(changed)) {
        spots.add(spot.asDemandedBy(study));
      } else if (spot.size() > 1) {
        doubtful.add(spot);
      }
    }
    spots.addAll(recall(doubtful, earlier.network()));
    return spots;
  }

  /**
   * What is still blind in this study of the spots of another, whose buses are matched by their
   * labels.
   */
  public List<BlindSpot> recall(List<BlindSpot> earlier, Network earlierNetwork) {
    List<BlindSpot> spots = new ArrayList<>();
    for (BlindSpot spot : earlier) {
      Inference.checkInterrupt();
      int outage = spot.outage().map(Contingency.Outage::branch).orElse(Inference.INTACT);
      if (outage == Inference.INTACT || outages.get(outage)) {
        finder.addIfBlind(
            Arrays.stream(spot.buses())
                .map(bus -> network.counterpart(earlierNetwork, bus))
                .filter(bus -> bus >= 0)
                .distinct()
                .toArray(),
            outage,
            spots);
      }
    }
    return spots;
  }

  /**
   * Small blind spots that have too few of these PMUs; none exactly if all buses are observed in
   * every contingency. Contingencies are looked at only once the intact network is observed.
   */
  public List<BlindSpot> blindSpots(BitSet pmus) {
    List<BlindSpot> spots = new ArrayList<>();
    Coverage coverage = coverage(pmus);
    finder.split(coverage.unobserved(), Inference.INTACT, spots);
    if (spots.isEmpty()) {
      scan(
          coverage,
          (contingency, left) ->
              finder.split(
                  left,
                  contingency instanceof Contingency.Outage outage
                      ? outage.branch()
                      : Inference.INTACT,
                  spots));
    }
    return spots;
  }

  private void scan(Coverage coverage, Coverage.Listener listener) {
    coverage.scanLosses(study.pmuLoss(), listener);
    coverage.scanOutages(outages, listener);
  }
}
