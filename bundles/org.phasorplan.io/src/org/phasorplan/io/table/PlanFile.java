package org.phasorplan.io.table;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.core.Baseline;
import org.phasorplan.core.Device;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.DeviceType;
import org.phasorplan.core.Hardware;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Study;
import org.phasorplan.core.Suggestions;
import org.phasorplan.core.analysis.Question;
import org.phasorplan.io.Source;

/**
 * Reads a plan as an analysis writes it, perhaps after editing: its JSON, or its table with a row
 * for each channel. Prices in the file are not read, since the study gives them.
 */
public final class PlanFile {
  private final Study study;
  private final Network network;

  private final List<DeviceType> catalogue;

  /** Gives the type of a name, which may be empty, for a device with so many currents. */
  private final BiFunction<String, Integer, DeviceType> types;

  private final Map<List<Object>, Device> devices = new LinkedHashMap<>();
  private final Map<List<Object>, List<PlanEntry>> rows = new LinkedHashMap<>();
  private final Map<List<Object>, String> typeNames = new HashMap<>();

  private PlanFile(
      Study study, List<DeviceType> catalogue, BiFunction<String, Integer, DeviceType> types) {
    this.study = study;
    network = study.network();
    this.types = types;
    this.catalogue = catalogue;
  }

  /** What the question names as its plan or, if it names none, the PMUs that came before. */
  public static Optional<Placement> subject(
      Question question, Study study, Optional<Placement> before, Function<Path, Source> open) {
    return question
        .one(
            Question.PLAN,
            name ->
                ParameterTables.readChosen(
                    question,
                    Question.PLAN,
                    open.apply(Path.of(name)),
                    source -> read(source, study)))
        .map(Placement::of)
        .or(() -> before);
  }

  /**
   * @throws InputException if the study does not allow a device as the file has it
   */
  public static Plan read(Source source, Study study) {
    PlanFile file =
        new PlanFile(
            study,
            study.hardware().types(),
            (name, currents) -> type(study.hardware(), name, currents));
    List<Device> devices = file.devices(source, PlanTable.Use.PLAN, study.installed()::get);
    if (study.usesDevices()) {
      List<Device> resolved = Baseline.resolved(study, devices);
      file.checkOffered(resolved);
      return Plan.of(study, resolved).scheduled(file.schedule(resolved, source));
    }
    BitSet buses = new BitSet();
    for (Device device : devices) {
      if (buses.get(device.bus())
          || !device.equals(Device.ideal(study.network().graph(), device.bus()))) {
        throw source.error(
            0,
            0,
            "the plan has several devices at bus "
                + study.network().label(device.bus())
                + ", or measures only some circuits there, but the study has ideal PMUs; give it the channels or the catalogue that the plan was made with");
      }
      buses.set(device.bus());
    }
    return Plan.at(study, buses).scheduled(file.schedule(devices, source));
  }

  /** The entries of each device, in the order of the devices. */
  private List<List<PlanEntry>> entries() {
    return List.copyOf(rows.values());
  }

  private void checkOffered(List<Device> resolved) {
    for (int i = 0; i < resolved.size(); i++) {
      DeviceType type = resolved.get(i).type();
      if (!type.isUpgrade() && !catalogue.contains(type)) {
        entries()
            .get(i)
            .get(0)
            .place()
            .accept(
                () -> {
                  throw new InputException(
                      "the study offers no "
                          + type.name()
                          + " at this bus with these currents, or not so often");
                });
      }
    }
  }

  /** None unless each device has one stage. */
  private List<Device> schedule(List<Device> read, Source source) {
    List<List<String>> stages =
        entries().stream()
            .map(
                own ->
                    own.stream()
                        .map(PlanEntry::stage)
                        .filter(stage -> !stage.isEmpty())
                        .distinct()
                        .toList())
            .toList();
    if (stages.stream().allMatch(own -> own.size() == 1 && own.get(0).matches("[1-9]\\d?"))) {
      return IntStream.range(0, read.size())
          .mapToObj(i -> read.get(i).inStage(Integer.parseInt(stages.get(i).get(0)) - 1))
          .toList();
    }
    if (stages.stream().anyMatch(own -> !own.isEmpty())) {
      source.warn(0, 0, "the stages are not used, since not every device has one, counted from 1");
    }
    return List.of();
  }

  /** Its types go by their names alone, and it may have what the study no longer allows. */
  static List<Device> baseline(Source source, Network network, List<DeviceType> catalogue) {
    return new PlanFile(
            Study.on(network).build(),
            catalogue,
            (name, currents) -> name.isEmpty() ? Baseline.UNNAMED : Baseline.named(name))
        .devices(source, PlanTable.Use.PLAN, bus -> true);
  }

  /** Each is as accurate as the catalogue's type of its name, if there is one. */
  static List<Device> upgrades(Source source, Study study, List<DeviceType> catalogue) {
    PlanFile file =
        new PlanFile(
            study,
            catalogue,
            (name, currents) -> DeviceType.upgrade(name, BigDecimal.ONE, sigma(catalogue, name)));
    List<Device> read = file.devices(source, PlanTable.Use.UPGRADES, bus -> false);
    if (read.isEmpty()) {
      throw source.error(1, 0, "the table has no upgrade");
    }
    List<List<PlanEntry>> entries = file.entries();
    List<Device> upgrades = new ArrayList<>();
    for (int i = 0; i < read.size(); i++) {
      Device device = read.get(i);
      List<PlanEntry> own = entries.get(i);
      own.get(own.size() - 1)
          .place()
          .accept(
              () ->
                  upgrades.add(
                      new Device(
                          device.bus(), device.type().costing(cost(own)), device.circuits(), 0)));
    }
    return upgrades;
  }

  /** It stands in one of the device's rows, or the same in several. */
  private static BigDecimal cost(List<PlanEntry> entries) {
    List<String> costs =
        entries.stream()
            .flatMap(entry -> entry.cost().stream())
            .map(Phrases::number)
            .distinct()
            .toList();
    if (costs.size() != 1) {
      throw new InputException(
          costs.isEmpty()
              ? "the upgrade has no cost"
              : "one upgrade has the costs "
                  + String.join(" and ", costs)
                  + "; give its whole cost once, and each device its own number");
    }
    return new BigDecimal(costs.get(0));
  }

  private static OptionalDouble sigma(List<DeviceType> catalogue, String name) {
    return catalogue.stream()
        .filter(type -> type.name().equals(name))
        .findFirst()
        .map(DeviceType::sigma)
        .orElse(OptionalDouble.empty());
  }

  /** Of such a device's type only the accuracy matters, where the catalogue has it. */
  static List<Device> installed(
      Source source, Study study, List<DeviceType> catalogue, IntPredicate hasPmu) {
    return new PlanFile(
            study, catalogue, (name, currents) -> DeviceType.installed(sigma(catalogue, name)))
        .devices(source, PlanTable.Use.INSTALLED, hasPmu);
  }

  private static DeviceType type(Hardware hardware, String name, int currents) {
    if (hardware.upgrades().stream()
        .anyMatch(upgrade -> upgrade.type().name().equalsIgnoreCase(name))) {
      return Baseline.named(name);
    }
    List<String> names = hardware.types().stream().map(DeviceType::name).toList();
    return name.isEmpty()
        ? hardware.typeFor(currents)
        : Stream.concat(
                hardware.types().stream().filter(type -> type.name().equals(name)),
                hardware.types().stream().filter(type -> type.name().equalsIgnoreCase(name)))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "the study has no device type '"
                            + name
                            + "' (it has "
                            + String.join(", ", names)
                            + ")"
                            + Suggestions.hint(name, names)));
  }

  /**
   * @param hasPmu whether the study has the PMU that the file calls installed; else it is part of
   *     the plan
   */
  private List<Device> devices(Source source, PlanTable.Use use, IntPredicate hasPmu) {
    List<PlanEntry> entries = PlanEntries.read(source, network, study.name(), use);
    if ((use == PlanTable.Use.UPGRADES
            || Stream.of(
                    DeviceSettings.CHANNELS, DeviceSettings.DEVICES, DeviceSettings.CURRENT_COST)
                .anyMatch(study::has))
        && entries.stream().anyMatch(entry -> entry.circuits().isEmpty())) {
      source.warn(
          0,
          0,
          "the file does not say which currents are measured, so each device is taken to measure all at its bus");
    }
    for (PlanEntry entry : entries) {
      if (!entry.installed() || !hasPmu.test(entry.bus())) {
        rows.computeIfAbsent(List.of(entry.bus(), entry.device()), key -> new ArrayList<>())
            .add(entry);
        entry
            .place()
            .accept(
                () ->
                    add(
                        List.of(entry.bus(), entry.device()),
                        entry.bus(),
                        typeName(entry.type()),
                        entry.circuits().orElseGet(() -> study.hardware().circuits(entry.bus()))));
      }
    }
    return List.copyOf(devices.values());
  }

  private String typeName(List<String> readings) {
    return readings.stream()
        .filter(name -> catalogue.stream().anyMatch(type -> type.name().equals(name)))
        .findFirst()
        .orElse(readings.isEmpty() ? "" : readings.get(readings.size() - 1));
  }

  private void add(List<Object> key, int bus, String typeName, List<Integer> more) {
    String name =
        typeNames.merge(
            key,
            typeName,
            (earlier, later) -> {
              if (!earlier.isEmpty()
                  && !later.isEmpty()
                  && !Spelling.folded(earlier).equals(Spelling.folded(later))) {
                throw new InputException(
                    "one device has both the types "
                        + earlier
                        + " and "
                        + later
                        + "; give each device its own number");
              }
              return earlier.isEmpty() ? later : earlier;
            });
    List<Integer> circuits =
        new ArrayList<>(devices.containsKey(key) ? devices.get(key).circuits() : List.of());
    for (int circuit : more) {
      if (circuits.contains(circuit)) {
        throw new InputException(
            "one device measures "
                + network.branchLabel(circuit)
                + " twice; give each device its own number, and name the circuit where there are parallel ones");
      }
      circuits.add(circuit);
    }
    devices.put(
        key,
        study.hardware().checked(new Device(bus, types.apply(name, circuits.size()), circuits, 0)));
  }
}
