package org.phasorplan.core.planning;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.Stream;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.Hardware;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Settings;
import org.phasorplan.core.Study;
import org.phasorplan.core.StudyBuilder;
import org.phasorplan.core.Substations;
import org.phasorplan.core.observability.Requirement;
import org.phasorplan.cover.Budget;
import org.phasorplan.cover.CoverSolver;

/**
 * A first plan and bound where substations cost money: the cheapest buses for ideal PMUs, each at
 * the price of its cheapest device and its share of its site.
 *
 * <p><b>Argument:</b> ideal PMUs at the buses of any plan see all that it sees, and the plan pays
 * at least those prices for them. That fails where a bus's second device counts.
 */
final class SitesFirst {
  private SitesFirst() {}

  static boolean applies(Study study) {
    return (study.has(DeviceSettings.SITE_COST) || study.has(DeviceSettings.SITE_COSTS))
        && (study.has(DeviceSettings.DEVICES) || study.has(DeviceSettings.CHANNELS))
        && study.hardware().types().stream().allMatch(type -> type.cost().signum() > 0)
        && study.pmuLoss() == 0
        && !study.maxSori()
        && Stream.of(DeviceSettings.SITE_LOSS, DeviceSettings.INSTALLED_DEVICES, Settings.ALSO)
            .noneMatch(study::has);
  }

  static void offerTo(Incumbent incumbent, Budget budget) {
    Study study = incumbent.offers.study;
    Study ideal = ideal(study, incumbent.weights);
    BusColumns columns = new BusColumns(ideal);
    PlanSearch.Standing found =
        new PlanSearch(ideal, columns, Requirement.NONE)
            .run(new CoverSolver(), Optional.empty(), budget, standing -> {});
    incumbent.raise(columns.costAtLeast(found.bound()).longValue(), found.proof());
    incumbent.offerMended(Plan.at(study, found.best()), spots -> {});
  }

  /** Its costs are in units of weight. */
  private static Study ideal(Study study, Weights weights) {
    Hardware hardware = study.hardware();
    Substations sites = hardware.substations();
    int[] sharers = new int[study.network().busCount()];
    study.candidates().stream().forEach(bus -> sharers[sites.of(bus)]++);
    StudyBuilder ideal = study.toBuilder().reset(Settings.MAX_DEVIATION).clearCosts();
    DeviceSettings.ALL.forEach(ideal::reset);
    for (int bus : study.candidates().stream().toArray()) {
      long device =
          hardware.types().stream()
              .mapToLong(type -> weights.of(hardware.price(bus, type)))
              .min()
              .orElseThrow();
      ideal.cost(
          bus,
          BigDecimal.valueOf(
              device + weights.of(hardware.siteCost(sites.of(bus))) / sharers[sites.of(bus)]));
    }
    return ideal.build();
  }
}
