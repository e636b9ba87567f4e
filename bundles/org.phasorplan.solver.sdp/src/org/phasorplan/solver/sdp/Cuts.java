package org.phasorplan.solver.sdp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.phasorplan.core.Network;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.Probe;
import org.phasorplan.cover.Row;

/** The linear cuts that approximate the semidefinite constraint from outside. */
final class Cuts {
  private final Study study;
  private final Network network;
  private final Gain gain;
  private final Probe exact;
  private final BitSet candidates;
  private final BitSet installed;
  private final Set<Row> rows = new LinkedHashSet<>();
  private int overruled;

  /** Starts with the cuts of the diagonal and of the 2 x 2 minors. */
  Cuts(Study study, Gain gain) {
    this.study = study;
    this.gain = gain;
    network = study.network();
    exact = new Probe(study);
    candidates = study.candidates();
    installed = study.installed();
    study.required().stream().forEach(bus -> rows.add(Row.of(1, bus)));
    gain.singularMinors().forEach(buses -> cut(buses).ifPresent(rows::add));
  }

  List<Row> rows() {
    return List.copyOf(rows);
  }

  /** The number of blocks in which the eigenvalues and the exact rank disagreed. */
  int overruled() {
    return overruled;
  }

  /** Empty if an installed PMU meets the cut, or if it could remove an observable placement. */
  private Optional<Row> cut(int[] buses) {
    int[] observers =
        Arrays.stream(buses)
            .flatMap(bus -> Arrays.stream(network.graph().reach(bus)))
            .distinct()
            .toArray();
    return isSingular(buses) && Arrays.stream(observers).noneMatch(installed::get)
        ? Optional.of(Row.of(1, Arrays.stream(observers).filter(candidates::get).toArray()))
        : Optional.empty();
  }

  private boolean isSingular(int[] buses) {
    return Arrays.stream(exact.unobserved(buses, Probe.INTACT))
        .anyMatch(bus -> !network.isStar(bus));
  }

  /**
   * Adds and returns the eigenvector cuts that these PMUs violate; none exactly if the gain matrix
   * is definite. A null vector vanishes at every bus that a PMU watches, so only the blocks of G0
   * on the other buses are decomposed.
   */
  List<Row> separate(BitSet pmus) {
    Placement placement = Placement.of(study, pmus);
    BitSet all = placement.allPmus();
    int[] unwatched =
        IntStream.range(0, network.busCount())
            .filter(bus -> Arrays.stream(network.graph().reach(bus)).noneMatch(all::get))
            .toArray();
    List<Row> violated = new ArrayList<>();
    for (int[] block : exact.components(unwatched)) {
      List<int[]> directions =
          gain.nullDirections(block).stream()
              .filter(buses -> !Arrays.stream(buses).allMatch(network::isStar))
              .toList();
      List<Row> confirmed = directions.stream().flatMap(buses -> cut(buses).stream()).toList();
      // If the eigenvalues have missed a singular block, the block as a whole is a weaker but valid
      // cut.
      List<Row> taken = confirmed.isEmpty() ? cut(block).stream().toList() : confirmed;
      overruled += confirmed.size() < directions.size() || confirmed.size() < taken.size() ? 1 : 0;
      violated.addAll(taken);
    }
    rows.addAll(violated);
    return violated;
  }
}
