package org.phasorplan.core.observability;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.core.Device;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.DeviceType;
import org.phasorplan.core.ErrorModel;
import org.phasorplan.core.Hardware;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.OtherState;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Study;

/**
 * Demands the limits on deviations in every state. Its rows tell which phasors are measured, and
 * not how often or how well, so it must assume the deviation of a phasor at each bus.
 */
public final class AccuracyLimit {
  /** What becomes of a bus that is too uncertain, but not within a window of the given size. */
  public enum Rest {
    /** It gives no row, so a plan without rows may still miss the limit. */
    IGNORED,
    /** It gives a row of what would help this plan. That row may rule out a cheaper one. */
    GUESSED,
    /** It gives the row of all that the plan lacks. */
    PROVEN
  }

  private final Study study;
  private final IntToDoubleFunction sigma;
  private final List<UncertainSpots> states = new ArrayList<>();

  private AccuracyLimit(Study study, boolean atBest, int mostDevices) {
    this.study = study;
    Hardware hardware = study.hardware();
    DoubleSummaryStatistics classes = classes(study).summaryStatistics();
    sigma =
        bus ->
            hardware.room(bus) == 0
                ? Double.POSITIVE_INFINITY
                : atBest
                    ? classes.getMin() / Math.sqrt(Math.min(hardware.room(bus), mostDevices))
                    : classes.getMax();

    IntPredicate noChannel = circuit -> hardware.hasNoChannel();
    states.add(
        new UncertainSpots(
            new Phasors(study, sigma, noChannel.or(study.get(DeviceSettings.NO_CURRENT)::get)),
            !study.usesDevices()));
    for (OtherState state : study.states()) {
      IntToDoubleFunction there =
          bus ->
              state.origins(bus).stream()
                      .mapToDouble(sigma::applyAsDouble)
                      .min()
                      .orElse(Double.POSITIVE_INFINITY)
                  / (atBest ? Math.sqrt(Math.max(1, state.origins(bus).size())) : 1);
      states.add(
          new UncertainSpots(
              new Phasors(state.study(), there, noChannel.or(state.unusable()::get)),
              !study.usesDevices()));
    }
  }

  /**
   * Assumes that a phasor is measured by as many of the most accurate devices as its bus has room
   * for. What it proves holds for every plan.
   */
  public static AccuracyLimit atBest(Study study) {
    return atBest(study, DeviceSettings.MAX_COUNT);
  }

  /**
   * The same for the plans that have at most so many new devices at any bus.
   *
   * @since 0.2
   */
  public static AccuracyLimit atBest(Study study, int mostDevices) {
    return new AccuracyLimit(study, true, mostDevices);
  }

  /**
   * Assumes that a phasor is measured once, by the least accurate device. Its rows lead to a plan,
   * and give no bound.
   */
  public static AccuracyLimit atWorst(Study study) {
    return new AccuracyLimit(study, false, 1);
  }

  /** Whether the two assumptions are the same. */
  public static boolean isExact(Study study) {
    return classes(study).count() == 1
        && study.hardware().perBus() == 1
        && study.states().stream()
            .allMatch(
                state ->
                    IntStream.range(0, state.study().network().busCount())
                        .allMatch(bus -> state.origins(bus).size() < 2));
  }

  /** The standard deviations of the types of device, ascending. */
  public static DoubleStream classes(Study study) {
    return Stream.concat(
            study.hardware().types().stream(),
            study.hardware().upgrades().stream().map(Device::type))
        .mapToDouble(ErrorModel.of(study)::sigma)
        .distinct()
        .sorted();
  }

  /** Without a study's own {@code sigma}, which {@link ErrorModel#sigma(DeviceType)} knows. */
  public static double sigma(DeviceType type) {
    return Deviations.sigma(new Measurement(Measurement.Kind.PMU, 0, -1, type.sigma()));
  }

  /**
   * @param variables the most in a window
   */
  public Requirement rows(int variables, Rest rest) {
    List<Requirement> all =
        IntStream.range(0, states.size())
            .<Requirement>mapToObj(
                i -> {
                  Requirement own = plan -> states.get(i).violatedBy(plan, variables, rest);
                  return i == 0 ? own : new InOtherState(study, study.states().get(i - 1), own);
                })
            .toList();
    return plan -> all.stream().flatMap(state -> state.violatedBy(plan).stream()).toList();
  }

  /** None if the limit is met once every allowed phasor is measured as assumed. */
  public List<Obstacle> obstacles() {
    Plan utmost =
        Plan.of(
            study,
            study.hardware().utmost(1).devices().stream()
                .map(
                    device ->
                        new Device(
                            device.bus(),
                            new DeviceType(
                                "utmost",
                                DeviceType.ANY,
                                BigDecimal.ONE,
                                OptionalDouble.of(sigma.applyAsDouble(device.bus()))),
                            device.circuits(),
                            0))
                .toList());
    List<Obstacle> obstacles = new ArrayList<>();
    addObstacle(utmost, "", List::of, obstacles);
    study
        .states()
        .forEach(
            state ->
                addObstacle(
                    state.plan(utmost),
                    " in the state " + state.name(),
                    state::origins,
                    obstacles));
    return obstacles;
  }

  private void addObstacle(
      Plan utmost, String where, IntFunction<List<Integer>> origins, List<Obstacle> obstacles) {
    Deviations deviations = new Deviations(Placement.of(utmost));
    BitSet beyond = deviations.beyondLimit();
    if (!beyond.isEmpty()) {
      BitSet buses = new BitSet();
      beyond.stream().forEach(bus -> origins.apply(bus).forEach(buses::set));
      obstacles.add(Obstacle.uncertain(study, buses, deviations.fault(beyond) + where));
    }
  }
}
