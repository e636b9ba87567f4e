package org.phasorplan.core.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.phasorplan.core.Bus;
import org.phasorplan.core.Graph;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Power;

/**
 * What a power flow is given: each bus's power, what holds its voltage, and the voltage to start
 * from.
 */
final class Dispatch {
  final Complex[] powers;
  final Bus.Control[] controls;
  final Complex[] start;

  /** What it has assumed. */
  final List<String> notes = new ArrayList<>();

  /** Whether the file gives the angle of every bus but the star points. */
  final boolean hasAngles;

  private final double[] magnitudes;
  private final double[] angles;

  /**
   * @throws InputException if the network lacks the data
   */
  Dispatch(Network network) {
    int count = network.busCount();
    if (network.lacksImpedances()) {
      throw new InputException("that needs impedances, and " + network.describeLackOfImpedances());
    }
    powers = new Complex[count];
    controls = new Bus.Control[count];
    magnitudes = new double[count];
    angles = new double[count];
    BitSet held = new BitSet();
    BitSet idle = new BitSet();
    for (int bus = 0; bus < count; bus++) {
      read(network, bus);
      boolean leaks =
          network.members(bus).stream()
              .anyMatch(member -> member.isDcTerminal() || member.isBoundary());
      (Double.isNaN(angles[bus]) ? idle : held).set(bus, leaks);
    }
    if (Arrays.stream(powers).allMatch(power -> power.abs() == 0)) {
      throw new InputException("it has no values for loads or generation");
    }
    hasAngles =
        IntStream.range(0, count)
            .allMatch(bus -> network.isStar(bus) || !Double.isNaN(angles[bus]));
    // Angles that are all 0 are no solution of anything.
    if (Arrays.stream(angles).noneMatch(angle -> Math.abs(angle) > 0)) {
      idle.or(held);
      held.clear();
    }
    held.stream().forEach(bus -> controls[bus] = Bus.Control.SLACK);
    note(
        network,
        held,
        "the power flow holds the file's voltage where power leaves by a DC link or a cut branch: at ");
    note(network, idle, "the power flow has no power for the DC links or cut branches at ");
    BitSet chosen = new BitSet();
    BitSet seen = new BitSet();
    for (int bus = 0; bus < count; bus = seen.nextClearBit(bus)) {
      List<Integer> island =
          spread(network, List.of(bus), seen, branch -> true, (from, branch) -> {});
      chooseSlack(network, island, chosen);
      fillAngles(network, island);
    }
    note(
        network,
        chosen,
        "in an island without a slack bus, the power flow takes that of the greatest generation: ");
    start = new Complex[count];
    Arrays.setAll(
        start,
        bus ->
            Complex.polar(
                Double.isNaN(magnitudes[bus]) ? 1 : magnitudes[bus], Math.toRadians(angles[bus])));
    joinShortCircuits(network);
  }

  /**
   * Different voltages at the ends of a branch without impedance would start from a huge current.
   */
  private void joinShortCircuits(Network network) {
    BitSet seen = new BitSet();
    IntPredicate isShort = branch -> !network.branch(branch).hasImpedance();
    IntStream.range(0, start.length)
        .boxed()
        .sorted(Comparator.<Integer, Bus.Control>comparing(bus -> controls[bus]).reversed())
        .filter(bus -> !seen.get(bus))
        .forEachOrdered(
            first ->
                spread(
                    network,
                    List.of(first),
                    seen,
                    isShort,
                    (bus, branch) -> {
                      int far = network.graph().farEnd(branch, bus);
                      Complex ratio =
                          Complex.polar(
                              network.branch(branch).ratio(),
                              Math.toRadians(network.branch(branch).shift()));
                      if (controls[far] == Bus.Control.NONE) {
                        start[far] =
                            network.graph().from(branch) == bus
                                ? start[bus].over(ratio)
                                : start[bus].times(ratio);
                      }
                    }));
  }

  private void note(Network network, BitSet buses, String text) {
    if (!buses.isEmpty()) {
      notes.add(text + Phrases.allBuses(network, buses));
    }
  }

  private void read(Network network, int bus) {
    Power sum = Power.ZERO;
    for (Bus member : network.members(bus)) {
      sum = sum.plus(member.generation().orElse(Power.ZERO)).plus(member.load().times(-1));
    }
    if (!Double.isFinite(sum.active() + sum.reactive())) {
      throw new InputException(
          "the power of bus " + network.label(bus) + " is not a finite number");
    }
    Bus leading =
        Collections.max(
            network.members(bus),
            Comparator.comparing(Bus::control)
                .thenComparing(member -> member.magnitude().isPresent()));
    powers[bus] = new Complex(sum.active(), sum.reactive()).times(1 / network.baseMva());
    controls[bus] = leading.control();
    magnitudes[bus] = leading.magnitude().orElse(Double.NaN);
    angles[bus] = leading.angle().orElse(Double.NaN);
  }

  /** The buses that these reach and that are not yet seen, nearest first. */
  private static List<Integer> spread(
      Network network,
      List<Integer> sources,
      BitSet seen,
      IntPredicate passable,
      BiConsumer<Integer, Integer> step) {
    Graph graph = network.graph();
    List<Integer> reached = new ArrayList<>(sources);
    sources.forEach(seen::set);
    for (int next = 0; next < reached.size(); next++) {
      int bus = reached.get(next);
      for (int i = 0; i < graph.branchDegree(bus); i++) {
        int far = graph.farEnd(graph.branchAt(bus, i), bus);
        if (!seen.get(far) && passable.test(graph.branchAt(bus, i))) {
          seen.set(far);
          reached.add(far);
          step.accept(bus, graph.branchAt(bus, i));
        }
      }
    }
    return reached;
  }

  private void chooseSlack(Network network, List<Integer> island, BitSet chosen) {
    if (island.stream().anyMatch(bus -> controls[bus] == Bus.Control.SLACK)) {
      return;
    }
    ToDoubleFunction<Integer> generation =
        bus ->
            network.members(bus).stream()
                .flatMap(member -> member.generation().stream())
                .mapToDouble(Power::active)
                .reduce(Double::sum)
                .orElse(Double.NEGATIVE_INFINITY);
    int slack = Collections.max(island, Comparator.comparingDouble(generation));
    boolean isFed = Double.isFinite(generation.applyAsDouble(slack));
    if (!isFed && island.stream().anyMatch(bus -> powers[bus].abs() > 0)) {
      throw new InputException(
          "no generator feeds the loads of the island of bus " + network.label(island.get(0)));
    }
    chosen.set(slack, isFed && island.size() > 1);
    controls[slack] = Bus.Control.SLACK;
  }

  /** A bus without an angle starts from its neighbour's, beyond the phase shift between them. */
  private void fillAngles(Network network, List<Integer> island) {
    List<Integer> known = island.stream().filter(bus -> !Double.isNaN(angles[bus])).toList();
    if (known.size() == island.size()) {
      return;
    }
    if (known.isEmpty()) {
      known = island.stream().filter(bus -> controls[bus] == Bus.Control.SLACK).limit(1).toList();
      angles[known.get(0)] = 0;
    }
    spread(
        network,
        known,
        new BitSet(),
        branch -> true,
        (bus, branch) -> {
          int far = network.graph().farEnd(branch, bus);
          boolean forward = network.graph().from(branch) == bus;
          angles[far] = angles[bus] + (forward ? -1 : 1) * network.branch(branch).shift();
          if (network.isStar(far) && Double.isNaN(magnitudes[far])) {
            magnitudes[far] =
                magnitudes[bus] * Math.pow(network.branch(branch).ratio(), forward ? -1 : 1);
          }
        });
  }
}
