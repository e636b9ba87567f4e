package org.phasorplan.tests;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.core.Device;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.DeviceType;
import org.phasorplan.core.Graph;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.Network;
import org.phasorplan.core.Settings;
import org.phasorplan.core.Study;

/**
 * Answers a study of devices by trying every device, with every choice of circuits, wherever the
 * plan so far fails. It reads the settings itself, and shares nothing with the searches.
 */
public final class NaivePlans {
  private final Study study;
  private final Network network;
  private final Graph graph;
  private final BruteForce naive;
  private final List<Device> installed = new ArrayList<>();
  private final List<Device> offers = new ArrayList<>();
  private final Map<List<Object>, BitSet> known = new HashMap<>();
  private final Set<List<Integer>> tried = new HashSet<>();
  private final BitSet observe = new BitSet();
  private final BitSet secure = new BitSet();
  private Optional<List<Device>> best = Optional.empty();

  public NaivePlans(Study study) {
    this.study = study;
    network = study.network();
    graph = network.graph();
    naive = new BruteForce(study);
    study.buses(Measurement.Kind.PMU).stream()
        .forEach(
            bus ->
                installed.add(
                    new Device(bus, DeviceType.IDEAL, usable(bus).stream().boxed().toList(), 0)));
    installed.addAll(study.get(DeviceSettings.INSTALLED_DEVICES));
    List<DeviceType> types =
        study.has(DeviceSettings.DEVICES)
            ? study.get(DeviceSettings.DEVICES)
            : List.of(
                new DeviceType(
                    "PMU",
                    study.has(DeviceSettings.CHANNELS)
                        ? study.get(DeviceSettings.CHANNELS)
                        : DeviceType.ANY,
                    BigDecimal.ONE,
                    OptionalDouble.empty()));
    for (int bus = 0; bus < network.busCount(); bus++) {
      int at = bus;
      observe.set(bus, !study.has(Settings.OBSERVE) || study.get(Settings.OBSERVE).get(bus));
      secure.set(
          bus, study.has(Settings.SECURE) ? study.get(Settings.SECURE).get(bus) : observe.get(bus));
      types.stream()
          .filter(type -> !network.isStar(at) && !study.forbidden().get(at))
          .forEach(
              type ->
                  BruteForce.subsets(usable(at))
                      .filter(wired -> wired.cardinality() <= type.channels())
                      .forEach(
                          wired ->
                              offers.add(
                                  new Device(at, type, wired.stream().boxed().toList(), 0))));
    }
    observe.or(study.hasContingencies() ? secure : observe);
  }

  private BitSet usable(int bus) {
    BitSet circuits = new BitSet();
    IntStream.range(0, graph.branchCount())
        .filter(branch -> graph.from(branch) == bus || graph.to(branch) == bus)
        .forEach(circuits::set);
    circuits.andNot(study.get(DeviceSettings.NO_CURRENT));
    return circuits;
  }

  public BitSet seen(List<Device> devices, int outage) {
    BitSet buses = new BitSet();
    for (Device device : devices) {
      buses.set(device.bus());
      device.circuits().stream()
          .filter(circuit -> circuit != outage)
          .forEach(circuit -> buses.set(graph.farEnd(circuit, device.bus())));
    }
    return buses;
  }

  public BitSet unobserved(BitSet seen, int outage) {
    return (BitSet)
        known
            .computeIfAbsent(
                List.of(seen.clone(), outage), key -> naive.unobserved(new BitSet(), seen, outage))
            .clone();
  }

  public List<Device> withInstalled(List<Device> plan) {
    return Stream.concat(plan.stream(), installed.stream()).toList();
  }

  public BigDecimal cost(List<Device> plan) {
    BigDecimal cost = BigDecimal.ZERO;
    Set<String> ready =
        installed.stream().map(device -> site(device.bus())).collect(Collectors.toSet());
    for (Device device : plan) {
      cost =
          cost.add(study.cost(device.bus()).multiply(device.type().cost()))
              .add(
                  study
                      .get(DeviceSettings.CURRENT_COST)
                      .multiply(BigDecimal.valueOf(device.circuits().size())));
      if (ready.add(site(device.bus()))) {
        cost =
            cost.add(
                study.get(DeviceSettings.SITE_COSTS).entrySet().stream()
                    .filter(
                        entry -> site(network.indexOf(entry.getKey())).equals(site(device.bus())))
                    .map(Map.Entry::getValue)
                    .findFirst()
                    .orElse(study.get(DeviceSettings.SITE_COST)));
      }
    }
    return cost;
  }

  private String site(int bus) {
    return study.get(DeviceSettings.SUBSTATIONS).named().getOrDefault(bus, "alone " + bus);
  }

  public long sori(List<Device> plan) {
    return withInstalled(plan).stream()
        .flatMapToInt(device -> seen(List.of(device), BruteForce.INTACT).stream())
        .filter(bus -> !network.isStar(bus))
        .count();
  }

  public boolean hasRoom(List<Device> plan) {
    int most =
        study.has(DeviceSettings.PER_BUS)
            ? study.get(DeviceSettings.PER_BUS)
            : study.has(DeviceSettings.CHANNELS) || study.has(DeviceSettings.DEVICES)
                ? Integer.MAX_VALUE
                : 1;
    return plan.stream()
        .allMatch(
            device ->
                withInstalled(plan).stream().filter(other -> other.bus() == device.bus()).count()
                    <= most);
  }

  /** Every device that may be bought. */
  public List<Device> offers() {
    return List.copyOf(offers);
  }

  /** The buses that the study asks for, and that no contingency blinds. */
  public BitSet counted(List<Device> plan) {
    List<Device> all = withInstalled(plan);
    BitSet lost = new BitSet();
    Arrays.stream(naive.outages())
        .forEach(outage -> lost.or(unobserved(seen(all, outage), outage)));
    addBlinded(all, study.pmuLoss(), lost);
    lost.and(secure);
    lost.or(unobserved(seen(all, BruteForce.INTACT), BruteForce.INTACT));
    BitSet counted = new BitSet();
    observe.stream().filter(bus -> !lost.get(bus) && !network.isStar(bus)).forEach(counted::set);
    return counted;
  }

  private void addBlinded(List<Device> devices, int losses, BitSet blinded) {
    for (int lost = 0; losses > 0 && lost < devices.size(); lost++) {
      List<Device> left = new ArrayList<>(devices);
      left.remove(lost);
      blinded.or(unobserved(seen(left, BruteForce.INTACT), BruteForce.INTACT));
      addBlinded(left, losses - 1, blinded);
    }
  }

  /** What one more device must do; empty if the plan meets the study. */
  public Optional<Predicate<Device>> lack(List<Device> plan) {
    List<Device> all = withInstalled(plan);
    return Stream.<Supplier<Stream<Predicate<Device>>>>of(
            () ->
                study.required().stream()
                    .filter(bus -> plan.stream().noneMatch(device -> device.bus() == bus))
                    .mapToObj(bus -> device -> device.bus() == bus),
            () ->
                study.get(DeviceSettings.MEASURE).stream()
                    .filter(
                        circuit ->
                            all.stream().noneMatch(device -> device.circuits().contains(circuit)))
                    .mapToObj(circuit -> device -> device.circuits().contains(circuit)),
            () -> blind(all, BruteForce.INTACT, observe),
            () ->
                Arrays.stream(naive.outages())
                    .boxed()
                    .flatMap(outage -> blind(all, outage, secure)),
            () -> afterLosses(all, study.pmuLoss()))
        .flatMap(Supplier::get)
        .findFirst();
  }

  private Stream<Predicate<Device>> afterLosses(List<Device> devices, int losses) {
    return IntStream.range(0, losses == 0 ? 0 : devices.size())
        .boxed()
        .flatMap(
            lost -> {
              List<Device> left = new ArrayList<>(devices);
              left.remove(lost.intValue());
              return Stream.concat(
                  blind(left, BruteForce.INTACT, secure), afterLosses(left, losses - 1));
            });
  }

  /** A bus stays unobserved with many more buses seen, so one of the rest must be. */
  private Stream<Predicate<Device>> blind(List<Device> devices, int outage, BitSet wanted) {
    BitSet seen = seen(devices, outage);
    return unobserved(seen, outage).stream()
        .filter(wanted::get)
        .limit(1)
        .mapToObj(
            target -> {
              for (int bus = seen.nextClearBit(0);
                  bus < network.busCount();
                  bus = seen.nextClearBit(bus + 1)) {
                seen.set(bus);
                seen.set(bus, unobserved(seen, outage).get(target));
              }
              return device ->
                  seen(List.of(device), outage).stream().anyMatch(bus -> !seen.get(bus));
            });
  }

  /**
   * The cheapest plan, and of those one of greatest SORI.
   *
   * @param ceiling no dearer plan is looked at
   */
  public Optional<List<Device>> best(BigDecimal ceiling) {
    extend(List.of(), ceiling);
    return best;
  }

  private void extend(List<Integer> chosen, BigDecimal ceiling) {
    List<Device> plan = chosen.stream().map(offers::get).toList();
    if (cost(plan).compareTo(best.map(this::cost).orElse(ceiling)) > 0
        || !hasRoom(plan)
        || !tried.add(chosen)) {
      return;
    }
    Optional<Predicate<Device>> lack = lack(plan);
    if (lack.isEmpty()
        && best.filter(old -> cost(old).compareTo(cost(plan)) == 0 && sori(old) >= sori(plan))
            .isEmpty()) {
      best = Optional.of(plan);
    }
    lack.ifPresent(
        helps ->
            IntStream.range(0, offers.size())
                .filter(offer -> helps.test(offers.get(offer)))
                .forEach(
                    offer ->
                        extend(
                            Stream.concat(chosen.stream(), Stream.of(offer)).sorted().toList(),
                            ceiling)));
  }
}
