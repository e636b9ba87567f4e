package org.phasorplan.core.planning;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.core.Ceilings;
import org.phasorplan.core.Quota;

/**
 * States a study as an {@link Encoding}: all of it, or some buses while the others are held. Any
 * thread may use it.
 */
final class Formulation {
  /**
   * Where rows tell devices apart, a variable for each wiring is exact. In the whole program that
   * is worth so many times as many.
   */
  private static final int EXACT_WIRINGS = 16;

  final Offers offers;
  final Weights weights;
  final Sites sites;
  final Thresholds thresholds;
  final List<Quota> ceilings;

  /** If positive, each phasor is offered so often, and not only as often as a row may demand it. */
  final int repeats;

  private final Optional<Function<Encoding.Scope, Encoding>> transform;

  /** For the cheapest plan. */
  Formulation(Offers offers, Weights weights, Thresholds thresholds) {
    this(offers, weights, new Sites(offers, weights), thresholds, Optional.empty(), 0);
  }

  private Formulation(
      Offers offers,
      Weights weights,
      Sites sites,
      Thresholds thresholds,
      Optional<Function<Encoding.Scope, Encoding>> transform,
      int repeats) {
    this.repeats = repeats;
    this.transform = transform;
    this.offers = offers;
    this.weights = weights;
    this.thresholds = thresholds;
    this.sites = sites;
    ceilings = new Ceilings(offers.study).all();
  }

  Formulation transformed(Function<Encoding.Scope, Encoding> encoder) {
    return new Formulation(offers, weights, sites, thresholds, Optional.of(encoder), repeats);
  }

  Formulation repeating(int times) {
    return new Formulation(offers, weights, sites, thresholds, transform, times);
  }

  /** A transform has a budget, which ties all sites together, and rows that only protect buses. */
  boolean isTransformed() {
    return transform.isPresent();
  }

  private Encoding encode(BitSet free, Fitting held, Consumer<DeviceProgram> layout) {
    Encoding.Scope scope = new Encoding.Scope(this, free, held, layout);
    return transform.map(encoder -> encoder.apply(scope)).orElseGet(() -> new Encoding(scope, 1));
  }

  private BitSet everyBus() {
    return offers.study.candidates();
  }

  /**
   * @param split see {@link DeviceProgram}
   */
  Encoding whole(Demands demands, MatchingRows matching, BitSet split) {
    Fitting none = new Fitting(offers.study, List.of());
    return of(everyBus(), none, demands.all(), matching.whole(), sites.anyCosts(), split);
  }

  /** Without rows, but ready for any. Its pooled buses make it a relaxation. */
  Encoding relaxed() {
    return encode(
        everyBus(),
        new Fitting(offers.study, List.of()),
        model -> {
          everyBus().stream()
              .forEach(
                  bus -> model.addBus(bus, offers.circuits(bus), thresholds.wirings() / 2, false));
          IntStream.range(0, sites.anyCosts() ? sites.count() : 0).forEach(model::addSite);
        });
  }

  /**
   * @param free all the buses of some sites
   * @param sitesToo whether the sites' costs are at stake, or count as paid
   */
  Encoding of(
      BitSet free,
      Fitting held,
      List<Demand> rows,
      MatchingRows.Part matching,
      boolean sitesToo,
      BitSet split) {
    boolean whole = free.equals(everyBus());
    int more = whole ? EXACT_WIRINGS : 1;
    Map<Demand, Integer> open = new LinkedHashMap<>();
    rows.forEach(row -> open.put(row, row.lacking(held, free, 0)));
    open.values().removeIf(lacking -> lacking <= 0);
    Map<Integer, Set<Integer>> useful = new HashMap<>();
    BitSet toldApart = new BitSet();
    Stream.concat(open.keySet().stream(), matching.demands())
        .forEach(
            row -> {
              for (Demand.Observer observer : row.observers) {
                useful
                    .computeIfAbsent(observer.bus(), bus -> new HashSet<>())
                    .addAll(observer.circuits());
                if (observer.circuits().size() > 1 && open.getOrDefault(row, 1) > 1) {
                  toldApart.set(observer.bus());
                }
              }
            });
    // The floor of the sites may rest on rows that are not among these, and a quota may be filled
    // anywhere.
    int[] buses =
        free.stream()
            .filter(
                bus ->
                    useful.containsKey(bus)
                        || !offers.fixed(bus).isEmpty()
                        || whole && sitesToo
                        || isTransformed()
                        || repeats > 0)
            .toArray();
    boolean allCircuits = offers.study.maxSori() || !offers.study.usesDevices() || repeats > 0;
    Encoding encoding =
        encode(
            free,
            held,
            model -> {
              for (int bus : buses) {
                model.addBus(
                    bus,
                    offers.circuits(bus).stream()
                        .filter(
                            circuit ->
                                allCircuits || useful.getOrDefault(bus, Set.of()).contains(circuit))
                        .toList(),
                    thresholds.wirings() * (toldApart.get(bus) ? more : 1),
                    split.get(bus));
              }
              if (sitesToo) {
                Arrays.stream(buses).map(sites::of).distinct().forEach(model::addSite);
              }
            });
    open.keySet().forEach(encoding::add);
    encoding.add(matching);
    return encoding;
  }
}
