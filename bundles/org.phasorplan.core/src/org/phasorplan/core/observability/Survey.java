package org.phasorplan.core.observability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.Network;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Study;
import org.phasorplan.core.leash.Leash;

/**
 * What one placement and the study's measurements observe without any contingency, and on what that
 * rests.
 */
final class Survey {
  final Study study;
  final Network network;
  final List<Measurement> measurements;
  final Inference inference;
  final Coupling coupling;
  final Coverage coverage;
  final BitSet unobserved;
  private final IntList[] touching;

  Survey(Placement placement) {
    study = placement.study();
    network = study.network();
    measurements = study.measurements();
    inference = Inference.ofModel(study);
    coupling = new Coupling(study);
    coverage = new Coverage(placement.plan(), inference, coupling);
    unobserved = IntList.toBitSet(coverage.unobserved());
    touching = new IntList[network.busCount()];
    Arrays.setAll(touching, bus -> new IntList());
    for (int i = 0; i < measurements.size(); i++) {
      for (int bus :
          measurements.get(i).kind() == Measurement.Kind.PMU ? new int[0] : footprint(i)) {
        touching[bus].add(i);
      }
    }
  }

  int[] footprint(int measurement) {
    return Coupling.footprint(network.graph(), measurements.get(measurement));
  }

  /** The meters that involve any of these buses, in the buses' order. */
  int[] metersAt(int[] buses) {
    return Arrays.stream(buses)
        .flatMap(bus -> Arrays.stream(touching[bus].toArray()))
        .distinct()
        .toArray();
  }

  /** The buses of {@code unknown} that stay unobserved without these meters. */
  int[] unobservedWithout(int[] unknown, int... meters) {
    Leash.checkInterrupt();
    mute(meters, true);
    int[] left = inference.unobserved(unknown, Inference.INTACT);
    mute(meters, false);
    return left;
  }

  void mute(int[] meters, boolean muted) {
    for (int meter : meters) {
      inference.mute(meter, muted);
    }
  }

  /** The groups of unobserved buses that measurements tie together, each ascending. */
  List<int[]> unobservedRegions() {
    List<int[]> regions = new ArrayList<>();
    BitSet left = (BitSet) unobserved.clone();
    for (int bus = left.nextSetBit(0); bus >= 0; bus = left.nextSetBit(bus)) {
      int[] region = coupling.region(new int[] {bus}, unobserved::get, Integer.MAX_VALUE);
      Arrays.sort(region);
      Arrays.stream(region).forEach(left::clear);
      regions.add(region);
    }
    return regions;
  }
}
