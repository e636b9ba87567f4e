package org.phasorplan.analysis.why;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.phasorplan.core.Device;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.Setting;
import org.phasorplan.core.Study;
import org.phasorplan.core.StudyBuilder;

/** A study in which one kind of thing is dearer or cheaper. */
enum PriceChange {
  SITES,
  DEVICES,
  CURRENTS;

  String item() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean isPaidIn(Study study) {
    return switch (this) {
      case SITES -> study.has(DeviceSettings.SITE_COST) || study.has(DeviceSettings.SITE_COSTS);
      case DEVICES -> true;
      case CURRENTS -> study.has(DeviceSettings.CURRENT_COST);
    };
  }

  Study of(Study study, BigDecimal percent) {
    BigDecimal factor = BigDecimal.ONE.add(percent.movePointLeft(2));
    StudyBuilder changed = study.toBuilder();
    switch (this) {
      case SITES -> {
        Map<String, BigDecimal> costs = study.get(DeviceSettings.SITE_COSTS);
        costs.replaceAll((site, cost) -> cost.multiply(factor));
        changed.set(DeviceSettings.SITE_COSTS, costs);
        scale(changed, DeviceSettings.SITE_COST, factor);
      }
      case CURRENTS -> scale(changed, DeviceSettings.CURRENT_COST, factor);
      case DEVICES -> {
        // A bus's cost multiplies the price of every device there.
        changed.clearCosts();
        IntStream.range(0, study.network().busCount())
            .forEach(bus -> changed.cost(bus, study.cost(bus).multiply(factor)));
        changed.set(
            DeviceSettings.UPGRADES,
            study.get(DeviceSettings.UPGRADES).stream()
                .map(
                    each ->
                        new Device(
                            each.bus(),
                            each.type().costing(each.type().cost().multiply(factor)),
                            each.circuits(),
                            0))
                .toList());
      }
    }
    return changed.build();
  }

  private static void scale(StudyBuilder study, Setting<BigDecimal> price, BigDecimal factor) {
    if (study.get(price).signum() > 0) {
      study.set(price, study.get(price).multiply(factor));
    }
  }
}
