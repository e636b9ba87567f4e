package org.phasorplan.tests;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.phasorplan.core.Device;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.Study;

/** Tries every affordable set of devices, and every order in which to buy it. */
public final class NaiveRollout {
  /** The greatest score, and its least cost. */
  public record Best(BigDecimal score, BigDecimal cost) {}

  private static final int MAX_PLANS = 4000;

  private final Study study;
  private final NaivePlans naive;
  private final List<Device> offers;
  private final Function<List<Device>, BigDecimal> weigher;
  private final Map<List<Integer>, BigDecimal> weights = new HashMap<>();
  private final List<List<Integer>> plans = new ArrayList<>();

  /**
   * @param weigher gives the weight of the buses that count under a plan
   */
  public NaiveRollout(Study study, Function<List<Device>, BigDecimal> weigher, BigDecimal money) {
    this.study = study;
    this.weigher = weigher;
    naive = new NaivePlans(study);
    offers =
        naive.offers().stream()
            .filter(
                device ->
                    study.usesDevices()
                        || device.circuits().size()
                            == study.network().graph().branchDegree(device.bus()))
            .toList();
    extend(List.of(), 0, money);
  }

  private List<Device> devices(List<Integer> plan) {
    return plan.stream().map(offers::get).toList();
  }

  private void extend(List<Integer> plan, int first, BigDecimal money) {
    if (isSmall()
        && naive.hasRoom(devices(plan))
        && naive.cost(devices(plan)).compareTo(money) <= 0) {
      plans.add(plan);
      for (int offer = first; offer < offers.size(); offer++) {
        extend(Stream.concat(plan.stream(), Stream.of(offer)).toList(), offer, money);
      }
    }
  }

  /** Whether the plans are few enough to be tried. */
  public boolean isSmall() {
    return plans.size() < MAX_PLANS && (plans.isEmpty() || plans.get(plans.size() - 1).size() < 8);
  }

  /**
   * @param funds the sums of the budgets
   * @param last what the last stage must meet besides the required PMUs and currents
   */
  public Optional<Best> best(List<BigDecimal> funds, Predicate<List<Device>> last) {
    Map<List<Object>, BigDecimal> known = new HashMap<>();
    return plans.stream()
        .filter(
            plan ->
                naive.cost(devices(plan)).compareTo(funds.get(funds.size() - 1)) <= 0
                    && hasRequired(devices(plan))
                    && last.test(devices(plan)))
        .map(
            plan ->
                new Best(
                    weight(plan).add(scoreWithin(plan, funds, funds.size() - 2, known)),
                    naive.cost(devices(plan))))
        .max(
            Comparator.comparing(Best::score).thenComparing(Best::cost, Comparator.reverseOrder()));
  }

  private boolean hasRequired(List<Device> plan) {
    return study.required().stream()
            .allMatch(bus -> plan.stream().anyMatch(device -> device.bus() == bus))
        && study.get(DeviceSettings.MEASURE).stream()
            .allMatch(
                circuit ->
                    naive.withInstalled(plan).stream()
                        .anyMatch(device -> device.circuits().contains(circuit)));
  }

  private BigDecimal weight(List<Integer> plan) {
    return weights.computeIfAbsent(plan, key -> weigher.apply(devices(key)));
  }

  /** The best score of the stages up to this one, with some of the plan's devices. */
  private BigDecimal scoreWithin(
      List<Integer> plan, List<BigDecimal> funds, int stage, Map<List<Object>, BigDecimal> known) {
    List<Object> key = List.of(plan, stage);
    if (stage >= 0 && !known.containsKey(key)) {
      BigDecimal best =
          naive.cost(devices(plan)).compareTo(funds.get(stage)) > 0
              ? BigDecimal.ZERO
              : weight(plan).add(scoreWithin(plan, funds, stage - 1, known));
      for (int left = 0; left < plan.size(); left++) {
        List<Integer> fewer = new ArrayList<>(plan);
        fewer.remove(left);
        best = best.max(scoreWithin(fewer, funds, stage, known));
      }
      known.put(key, best);
    }
    return known.getOrDefault(key, BigDecimal.ZERO);
  }
}
