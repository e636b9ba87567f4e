package org.phasorplan.core;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses buses by their generating units, running or not. */
record UnitSelectors(Network network, Consumer<String> warn) {
  private Stream<Unit> units(int bus) {
    return network.members(bus).stream().flatMap(member -> member.units().stream());
  }

  private BitSet withUnit(Predicate<Unit> test) {
    return BusSelectors.where(
        network,
        members -> members.stream().flatMap(member -> member.units().stream()).anyMatch(test));
  }

  /** Refuses if no unit has the value, and warns of those that lack it. */
  private void check(String value, Predicate<Unit> isGiven) {
    if (withUnit(isGiven).isEmpty()) {
      throw BusSelectors.lacking(network, "no generating unit's " + value);
    }
    BitSet lacking = withUnit(isGiven.negate());
    if (!lacking.isEmpty()) {
      warn.accept(
          "the file gives no "
              + value
              + " for units at "
              + Phrases.buses(network, lacking)
              + ", so those units do not count");
    }
  }

  BitSet rated(String name, Function<Unit, OptionalDouble> value, DoublePredicate fits) {
    check(name, unit -> value.apply(unit).isPresent());
    return withUnit(unit -> value.apply(unit).stream().anyMatch(fits));
  }

  BitSet plants(Optional<Substations> substations, DoublePredicate fits) {
    check("greatest output", unit -> unit.rating().isPresent());
    if (substations.isEmpty()) {
      warn.accept("the study has no substations, so each bus counts as a plant of its own");
    }
    IntUnaryOperator site = bus -> substations.map(all -> all.of(bus)).orElse(bus);
    BitSet buses = withUnit(unit -> true);
    // In decimals, so that 0.1 and 0.2 make 0.3.
    Map<Integer, BigDecimal> totals = new HashMap<>();
    buses.stream()
        .forEach(
            bus ->
                units(bus)
                    .forEach(
                        unit ->
                            totals.merge(
                                site.applyAsInt(bus),
                                Phrases.decimal(unit.rating().orElse(0)),
                                BigDecimal::add)));
    BitSet chosen = new BitSet();
    buses.stream()
        .filter(bus -> fits.test(totals.get(site.applyAsInt(bus)).doubleValue()))
        .forEach(chosen::set);
    return chosen;
  }

  BitSet burning(String fuel) {
    check("fuel", unit -> !unit.fuel().isEmpty());
    BitSet buses = withUnit(unit -> unit.fuel().equalsIgnoreCase(fuel));
    if (buses.isEmpty()) {
      List<String> known =
          IntStream.range(0, network.busCount())
              .boxed()
              .flatMap(this::units)
              .map(Unit::fuel)
              .filter(name -> !name.isEmpty())
              .distinct()
              .sorted()
              .toList();
      warn.accept("no unit has the fuel '" + fuel + "'; the file has " + Phrases.some(known));
    }
    return buses;
  }
}
