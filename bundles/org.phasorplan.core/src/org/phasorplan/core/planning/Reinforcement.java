package org.phasorplan.core.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.phasorplan.core.Bill;
import org.phasorplan.core.Ceilings;
import org.phasorplan.core.Device;
import org.phasorplan.core.DeviceType;
import org.phasorplan.core.ErrorModel;
import org.phasorplan.core.Hardware;
import org.phasorplan.core.Plan;
import org.phasorplan.core.observability.VarianceGains;

/**
 * Makes an observable plan accurate, by the current or device that does most for an uncertain angle
 * for its price.
 */
final class Reinforcement {
  /** The buses around an uncertain one at which it may help to measure. */
  private static final int NEAR_BUSES = 60;

  /** A step mends the angles of so many buses around too, or at least outdates their figures. */
  private static final int AFFECTED_BUSES = 12;

  private static final int MAX_ROUNDS = 200;

  private final Board board;
  private final int stage;
  private final Hardware hardware;
  private final ErrorModel errors;
  private final Fitting fitting;
  private final Ceilings ceilings;
  private final BitSet readySites = new BitSet();

  /** A device in place of that at an index of its bus, or one more. */
  private record Step(int index, Device device, double share) {}

  private Reinforcement(Plan plan, Board board, int stage) {
    this.stage = stage;
    this.board = board;
    hardware = board.study.hardware();
    errors = ErrorModel.of(board.study);
    fitting = new Fitting(board.study, plan.devices());
    ceilings = new Ceilings(board.study);
    plan.buses().stream().forEach(bus -> ceilings.count(bus, 1));
    plan.buses().stream().forEach(bus -> readySites.set(hardware.substations().of(bus)));
  }

  /**
   * Empty if it finds none that is better than the board's.
   *
   * @param stage that of a further device
   */
  static Optional<Plan> of(Plan plan, Board board, int stage) {
    return new Reinforcement(plan, board, stage).run();
  }

  private Optional<Plan> run() {
    for (int round = 0;
        round < MAX_ROUNDS && (board.best().isEmpty() || !board.budget.isSpent());
        round++) {
      Plan plan = fitting.plan();
      if (!board.goal.of(plan).beats(board.value())) {
        break;
      }
      List<VarianceGains> uncertain = VarianceGains.of(plan);
      if (uncertain.isEmpty()) {
        return Optional.of(plan);
      }
      BitSet affected = new BitSet();
      for (VarianceGains angle : uncertain) {
        if (Arrays.stream(angle.buses()).noneMatch(affected::get)) {
          List<Integer> near =
              Breadth.buses(board.study.network().graph(), angle.buses())
                  .limit(NEAR_BUSES)
                  .toList();
          Optional<Step> best =
              near.stream()
                  .flatMap(bus -> steps(angle, bus))
                  .filter(step -> step.share > 0)
                  .min(
                      Comparator.comparingDouble(
                          step -> extraCost(step) / Math.min(1, step.share)));
          if (best.isEmpty()) {
            return Optional.empty();
          }
          fitting.put(best.get().index, best.get().device);
          ceilings.count(best.get().device.bus(), 1);
          readySites.set(hardware.substations().of(best.get().device.bus()));
          near.stream().limit(AFFECTED_BUSES).forEach(affected::set);
        }
      }
    }
    return Optional.empty();
  }

  private Stream<Step> steps(VarianceGains angle, int bus) {
    List<Step> steps = new ArrayList<>();
    List<Device> there = fitting.at(bus);
    for (DeviceType type :
        hardware.room(bus) > 0 && ceilings.admits(bus) ? hardware.types() : List.<DeviceType>of()) {
      double sigma = errors.sigma(type);
      Map<Integer, Double> shares = new LinkedHashMap<>();
      hardware
          .circuits(bus)
          .forEach(circuit -> shares.put(circuit, angle.share(bus, circuit, sigma)));
      List<Integer> helpful =
          shares.keySet().stream()
              .sorted(Comparator.comparingDouble(circuit -> -shares.get(circuit)))
              .toList();
      if (there.size() < hardware.room(bus)) {
        addWired(
            new Step(
                there.size(),
                new Device(bus, type, List.of(), stage),
                angle.share(bus, VarianceGains.VOLTAGE, sigma)),
            helpful,
            shares,
            steps);
      }
      for (int index = 0; index < there.size(); index++) {
        Device own = there.get(index);
        double precision = Math.pow(sigma, -2) - Math.pow(errors.sigma(own.type()), -2);
        if (precision >= 0 && own.stage() == stage && type.channels() >= own.circuits().size()) {
          // A better class is as good as measuring each phasor once more.
          double share =
              precision == 0
                  ? 0
                  : Stream.concat(Stream.of(VarianceGains.VOLTAGE), own.circuits().stream())
                      .mapToDouble(phasor -> angle.share(bus, phasor, Math.pow(precision, -0.5)))
                      .sum();
          addWired(
              new Step(index, new Device(bus, type, own.circuits(), stage), share),
              helpful,
              shares,
              steps);
        }
      }
    }
    return steps.stream();
  }

  /** Adds the step, and the same with one more current after another. */
  private static void addWired(
      Step bare, List<Integer> helpful, Map<Integer, Double> shares, List<Step> steps) {
    Step step = bare;
    steps.add(step);
    for (int circuit : helpful) {
      List<Integer> wired = new ArrayList<>(step.device.circuits());
      if (wired.size() < step.device.type().channels() && !wired.contains(circuit)) {
        wired.add(circuit);
        step = new Step(step.index, step.device.measuring(wired), step.share + shares.get(circuit));
        steps.add(step);
      }
    }
  }

  private double extraCost(Step step) {
    int bus = step.device.bus();
    List<Device> there = fitting.at(bus);
    return Bill.price(hardware, step.device).doubleValue()
        - (step.index < there.size()
            ? Bill.price(hardware, there.get(step.index)).doubleValue()
            : 0)
        + (readySites.get(hardware.substations().of(bus))
            ? 0
            : hardware.siteCost(bus).doubleValue());
  }
}
