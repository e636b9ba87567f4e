package org.phasorplan.tests;

import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.analysis.Accuracy;
import org.phasorplan.core.Branch;
import org.phasorplan.core.Device;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.LineOutage;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.NamedOutage;
import org.phasorplan.core.Network;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Settings;
import org.phasorplan.core.Study;
import org.phasorplan.core.StudyBuilder;

/**
 * Checks a plan by building the network of every state and every outage, and asking the naive
 * models. Branches are matched by their places in the declaration, as the random states keep those.
 */
public final class NaiveStates {
  private final Study study;
  private final Network main;
  private final Map<List<Object>, Study> scenes = new HashMap<>();
  private final Map<List<Object>, BitSet> known = new HashMap<>();
  private final Map<Study, NaiveLosses> losses = new IdentityHashMap<>();

  public NaiveStates(Study study) {
    this.study = study;
    main = study.network();
  }

  private static int declared(Network network, int branch) {
    List<Branch> all = network.declaredBranches();
    return IntStream.range(0, all.size())
        .filter(i -> all.get(i) == network.branch(branch))
        .findFirst()
        .orElseThrow();
  }

  private IntStream same(Network scene, int mainBranch) {
    return IntStream.range(0, scene.branchCount())
        .filter(branch -> declared(scene, branch) == declared(main, mainBranch));
  }

  private Study scene(Network state, Set<Integer> out) {
    Network.Builder builder = Network.builder("scene");
    state.declaredBuses().forEach(builder::add);
    List<Branch> branches = state.declaredBranches();
    IntStream.range(0, branches.size())
        .forEach(
            i ->
                builder.add(
                    branches
                        .get(i)
                        .withInService(branches.get(i).inService() && !out.contains(i))));
    Network network = builder.build();
    StudyBuilder scene = Study.on(network).model(study.model());
    for (Measurement meter : study.measurements()) {
      if (meter.kind() == Measurement.Kind.FLOW) {
        same(network, meter.branch())
            .forEach(branch -> scene.measure(Measurement.flow(meter.bus(), branch)));
      } else if (meter.kind() != Measurement.Kind.PMU
          && !(meter.kind() == Measurement.Kind.ZERO_INJECTION && network.injects(meter.bus()))) {
        scene.measure(meter);
      }
    }
    return scene.set(DeviceSettings.PER_BUS, 99).build();
  }

  private Study sceneOf(Network state, Set<Integer> out) {
    return scenes.computeIfAbsent(List.of(state, out), key -> scene(state, out));
  }

  private List<Device> in(Network scene, List<Device> devices) {
    return devices.stream()
        .map(
            device ->
                device.measuring(
                    study.usesDevices()
                        ? IntStream.concat(
                                device.circuits().stream()
                                    .flatMapToInt(circuit -> same(scene, circuit)),
                                free(scene, device.bus()))
                            .boxed()
                            .toList()
                        : Device.ideal(scene.graph(), device.bus()).circuits()))
        .toList();
  }

  /** Without a limit on channels, a device measures what only another state has too. */
  private IntStream free(Network scene, int bus) {
    return Device.ideal(scene.graph(), bus).circuits().stream()
        .mapToInt(Integer::intValue)
        .filter(
            circuit ->
                !study.has(DeviceSettings.CHANNELS)
                    && !study.has(DeviceSettings.DEVICES)
                    && IntStream.range(0, main.branchCount())
                        .noneMatch(own -> declared(main, own) == declared(scene, circuit)));
  }

  private boolean namesAll(BitSet buses) {
    return IntStream.range(0, main.busCount()).allMatch(bus -> buses.get(bus) || main.isStar(bus));
  }

  private boolean isWanted(int bus, boolean afterEvent) {
    return bus < main.busCount()
        ? (afterEvent ? study.secured() : study.targets()).get(bus)
        : study.has(Settings.SECURE)
                && (afterEvent || study.hasContingencies() && namesAll(study.get(Settings.SECURE)))
            ? namesAll(study.get(Settings.SECURE))
            : !study.has(Settings.OBSERVE) || namesAll(study.get(Settings.OBSERVE));
  }

  private boolean observes(Study scene, List<Device> devices, IntPredicate wanted) {
    BitSet seen = new BitSet();
    for (Device device : in(scene.network(), devices)) {
      seen.set(device.bus());
      device
          .circuits()
          .forEach(circuit -> seen.set(scene.network().graph().farEnd(circuit, device.bus())));
    }
    return known
        .computeIfAbsent(
            List.of(scene, seen),
            key -> new BruteForce(scene).unobserved(new BitSet(), seen, BruteForce.INTACT))
        .stream()
        .noneMatch(wanted);
  }

  /** With the installed devices, and at most one lost device and two lost sites. */
  public boolean meets(List<Device> plan) {
    return meets(plan, bus -> true);
  }

  /** The same for some buses alone. */
  public boolean meets(List<Device> plan, IntPredicate only) {
    List<Device> all = Stream.concat(plan.stream(), study.hardware().installed().stream()).toList();
    return Stream.concat(Stream.of(main), study.get(Settings.ALSO).stream())
        .allMatch(state -> meets(state, all, only));
  }

  private boolean meets(Network state, List<Device> all, IntPredicate only) {
    Study intact = sceneOf(state, Set.of());
    IntPredicate secured = only.and(bus -> isWanted(bus, true));
    int sites = study.get(DeviceSettings.SITE_LOSS);
    IntUnaryOperator site = study.hardware().substations()::of;
    return observes(intact, all, only.and(bus -> isWanted(bus, false)))
        && IntStream.range(0, study.pmuLoss() * all.size())
            .allMatch(
                lost ->
                    observes(
                        intact,
                        IntStream.range(0, all.size())
                            .filter(i -> i != lost)
                            .mapToObj(all::get)
                            .toList(),
                        secured))
        && (sites == 0
            || all.stream()
                .allMatch(
                    first ->
                        (sites == 1 ? List.of(first) : all)
                            .stream()
                                .allMatch(
                                    second ->
                                        observes(
                                            intact,
                                            all.stream()
                                                .filter(
                                                    device ->
                                                        Stream.of(first, second)
                                                            .noneMatch(
                                                                lost ->
                                                                    site.applyAsInt(lost.bus())
                                                                        == site.applyAsInt(
                                                                            device.bus())))
                                                .toList(),
                                            secured))))
        && IntStream.range(0, study.lineOutage() == LineOutage.ALL ? state.branchCount() : 0)
            .allMatch(
                branch -> observes(sceneOf(state, Set.of(declared(state, branch))), all, secured))
        && study.get(Settings.OUTAGES).stream()
            .allMatch(
                outage ->
                    observes(
                        without(sceneOf(state, out(state, outage)), outage.injecting()),
                        all,
                        secured.and(bus -> !outage.buses().contains(bus))))
        && (!study.has(Settings.MEASUREMENT_LOSS)
            || losses
                .computeIfAbsent(intact, NaiveLosses::new)
                .survives(in(intact.network(), all), secured))
        && (!study.has(Settings.MAX_DEVIATION) || isAccurate(intact, all));
  }

  private Study without(Study scene, List<Integer> injecting) {
    return injecting.isEmpty()
        ? scene
        : scenes.computeIfAbsent(
            List.of(scene, injecting),
            key -> {
              StudyBuilder shifted = scene.toBuilder().clear(Measurement.Kind.ZERO_INJECTION);
              scene.measurements().stream()
                  .filter(
                      meter ->
                          meter.kind() == Measurement.Kind.ZERO_INJECTION
                              && !injecting.contains(meter.bus()))
                  .forEach(shifted::measure);
              return shifted.build();
            });
  }

  private Set<Integer> out(Network state, NamedOutage outage) {
    return IntStream.concat(
            outage.branches().stream().mapToInt(branch -> declared(main, branch)),
            IntStream.range(0, state.branchCount())
                .filter(
                    branch ->
                        outage.buses().contains(state.graph().from(branch))
                            || outage.buses().contains(state.graph().to(branch)))
                .map(branch -> declared(state, branch)))
        .boxed()
        .collect(Collectors.toSet());
  }

  private boolean isAccurate(Study scene, List<Device> devices) {
    Accuracy accuracy = new Accuracy(Placement.of(Plan.of(scene, in(scene.network(), devices))));
    return scene.targets().stream()
        .filter(bus -> isWanted(bus, false))
        .allMatch(
            bus ->
                accuracy.buses().get(bus)
                    && accuracy.angle(bus)
                        <= study.get(Settings.MAX_DEVIATION).doubleValue() * (1 + 1e-9));
  }
}
