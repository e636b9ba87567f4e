package org.phasorplan.core.planning;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.phasorplan.core.Changes;
import org.phasorplan.core.Device;
import org.phasorplan.core.DeviceType;
import org.phasorplan.core.Hardware;
import org.phasorplan.core.InputException;
import org.phasorplan.core.ProgrammeSettings;
import org.phasorplan.core.Study;
import org.phasorplan.core.solver.Objective;
import org.phasorplan.cover.CoverProblem;

/**
 * The prices of a study as whole numbers, so that searches add exactly. The lightest plan has the
 * least objective; of those, the fewest changes to a baseline; and then, under {@code max-sori},
 * the greatest SORI.
 */
final class Weights {
  /**
   * For accuracy a bus may get devices that see nothing new, and their SORI must not outweigh a
   * cost.
   */
  private static final int REPEATED_DEVICES = 1024;

  /** What it costs to equip every bus, in {@link #units}. */
  final long total;

  private final Study study;
  private final boolean maxSori;
  private final BigDecimal unit;

  /** The weight of one unit of money: more than changes and SORI can make up for. */
  private final long unitWeight;

  /** More than any SORI. */
  private final long soriRange;

  /** The weight of a change to the baseline, and of a wish that stays dark. */
  final long change;

  final long worth;
  final Ranks ranks;

  /**
   * The devices of the baseline that can be kept. The others are changes in every plan, and have no
   * weight.
   */
  private final List<Device> keepable;

  private final BigDecimal certain;

  /** The units of each price. */
  private final Map<BigDecimal, Long> known = new HashMap<>();

  Weights(Offers offers) {
    study = offers.study;
    maxSori = study.maxSori();
    BigDecimal changeCost = study.get(ProgrammeSettings.CHANGE_COST);
    keepable = offers.fixed().filter(Offers.Fixed::kept).map(Offers.Fixed::device).toList();
    certain = changeCost.multiply(BigDecimal.valueOf(study.baseline().size() - keepable.size()));
    Hardware hardware = study.hardware();
    Set<BigDecimal> prices =
        new HashSet<>(
            List.of(hardware.currentCost(), changeCost, study.get(ProgrammeSettings.WORTH)));
    offers
        .fixed()
        .forEach(offer -> prices.add(hardware.price(offer.device().bus(), offer.device().type())));
    IntStream.range(0, study.network().busCount())
        .mapToObj(hardware::siteCost)
        .forEach(prices::add);
    BigDecimal sum = BigDecimal.ZERO;
    long sori = 0;
    long changes = keepable.size();
    boolean repeats = study.limitsDeviation();
    for (int bus : study.candidates().stream().toArray()) {
      int currents = hardware.circuits(bus).size();
      BigDecimal each =
          hardware.siteCost(bus).add(hardware.currentCost().multiply(BigDecimal.valueOf(currents)));

      for (DeviceType type : hardware.types()) {
        prices.add(hardware.price(bus, type));
        each = each.add(hardware.price(bus, type));
      }
      for (Offers.Fixed offer : offers.fixed(bus)) {
        sum = sum.add(hardware.price(bus, offer.device().type()));
      }
      int most = offers.mostDevices(bus);
      sum = sum.add(each.multiply(BigDecimal.valueOf(most)));
      most = Math.max(most, repeats ? Math.min(hardware.room(bus), REPEATED_DEVICES) : 0);
      sori += (currents + 1L) * most;
      changes += most;
    }
    unit = Objective.greatestCommonDivisor(prices);
    boolean hasBaseline = study.has(ProgrammeSettings.BASELINE);
    soriRange = maxSori ? sori + 1 : 1;
    unitWeight = soriRange * (hasBaseline ? changes + 1 : 1);
    if (sum.add(changeCost.multiply(BigDecimal.valueOf(changes)))
            .add(
                study
                    .get(ProgrammeSettings.WORTH)
                    .multiply(BigDecimal.valueOf(study.wishes().cardinality())))
            .divide(unit)
            .multiply(BigDecimal.valueOf(unitWeight))
            .compareTo(BigDecimal.valueOf(CoverProblem.MAX_TOTAL_WEIGHT / Offers.MAX_CHOICES))
        > 0) {
      throw new InputException(
          "the costs have too many digits to be added exactly; round them"
              + (maxSori && hasBaseline ? ", or leave out max-sori" : ""));
    }
    prices.forEach(price -> known.put(price, units(price)));
    ranks = new Ranks(unitWeight, soriRange);
    total = sum.divide(unit).longValueExact();
    change = hasBaseline ? of(changeCost) + soriRange : 0;
    worth = of(study.get(ProgrammeSettings.WORTH));
  }

  long of(BigDecimal cost) {
    return units(cost) * unitWeight;
  }

  /** What seeing the bus takes off the weight of a device. */
  long reward(int bus) {
    return maxSori && !study.network().isStar(bus) ? 1 : 0;
  }

  /** With its currents, and as a change, but without its site. */
  long of(Device device) {
    Hardware hardware = study.hardware();
    long weight =
        of(hardware.price(device.bus(), device.type()))
            + device.newCurrents() * of(hardware.currentCost())
            + change;
    return !maxSori
        ? weight
        : weight
            - 1
            - device.circuits().stream()
                .mapToInt(circuit -> study.network().graph().farEnd(circuit, device.bus()))
                .distinct()
                .mapToLong(this::reward)
                .sum();
  }

  long of(Offers.Fixed offer) {
    return of(offer.device()) - (offer.kept() ? change : 0);
  }

  /** With their sites and their changes, but without the wishes. */
  long of(List<Device> devices) {
    Hardware hardware = study.hardware();
    int kept = keepable.isEmpty() ? 0 : Changes.between(study, keepable, devices).kept().size();
    return devices.stream().mapToLong(this::of).sum()
        + (keepable.size() - 2L * kept) * change
        + devices.stream()
            .mapToInt(device -> hardware.substations().of(device.bus()))
            .distinct()
            .mapToLong(site -> of(hardware.siteCost(site)))
            .sum();
  }

  /** The cost in units, of which each price is a whole multiple. */
  long units(BigDecimal cost) {
    Long units = known.get(cost);
    return units != null ? units : cost.divide(unit).longValueExact();
  }

  /** The least weight of a plan that costs so many units. */
  long atLeast(long units) {
    return Math.max(0, units * unitWeight - soriRange + 1);
  }

  /** The least units of a plan that has at least this weight. */
  long unitsAtLeast(long weight) {
    return Math.floorDiv(weight + soriRange - 1, unitWeight);
  }

  /** The same as an objective. */
  BigDecimal costAtLeast(long weight) {
    return money(unitsAtLeast(weight)).add(certain);
  }

  BigDecimal money(long units) {
    return unit.multiply(BigDecimal.valueOf(units));
  }

  /** The least weight of a plan with at least this objective. */
  long atLeast(BigDecimal objective) {
    return atLeast(objective.subtract(certain).divide(unit, 0, RoundingMode.CEILING).longValue());
  }
}
