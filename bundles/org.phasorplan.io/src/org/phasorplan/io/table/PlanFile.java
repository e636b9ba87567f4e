package org.phasorplan.io.table;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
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
import java.util.stream.Stream;
import org.phasorplan.core.Device;
import org.phasorplan.core.DeviceType;
import org.phasorplan.core.Hardware;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Network;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Study;
import org.phasorplan.core.Suggestions;
import org.phasorplan.core.analysis.Question;
import org.phasorplan.io.Source;
import org.phasorplan.io.common.JsonTables;

/**
 * Reads a plan as {@code place} writes it, perhaps after editing: its JSON, or its table with a row
 * for each channel. Prices in the file are not read, since the study gives them.
 */
public final class PlanFile {
  private static final Column DEVICE = Column.of("device", "(device|pmu)(no|nr|number|id)");
  private static final Column TYPE = Column.of("type", "(device|pmu)(type|model)|model");
  private static final Column TO = Column.of("to", Column.TO.headings() + "|currentto|farend");

  /** Marks the PMUs in the table of buses that a study without devices gives. */
  private static final Column PMU = Column.of("pmu", "pmu");

  /** What we write beside a plan, and need not read. */
  private static Stream<Column> derived() {
    return Stream.of(
            "stage",
            "substation",
            "name",
            "boi",
            "observed",
            "shows",
            "study",
            "analysis",
            "devicecost",
            "currentcost",
            "sitecost")
        .map(name -> Column.of(name, name));
  }

  private static final Schema SCHEMA =
      new Schema(
          "order|plan",
          List.of(SubstationTables.BUS),
          Stream.concat(Stream.of(DEVICE, TYPE, TO, Column.CIRCUIT, PMU), derived()).toList(),
          List.of(SubstationTables.BUS));

  private final Study study;
  private final Network network;

  /** Gives the type of a name, which may be empty, for a device with so many currents. */
  private final BiFunction<String, Integer, DeviceType> types;

  private final Map<List<Object>, Device> devices = new LinkedHashMap<>();
  private final Map<List<Object>, String> typeNames = new HashMap<>();

  private PlanFile(Study study, BiFunction<String, Integer, DeviceType> types) {
    this.study = study;
    network = study.network();
    this.types = types;
  }

  /** What the question names as its plan or, if it names none, the PMUs that came before. */
  public static Optional<Placement> subject(
      Question question, Study study, Optional<Placement> before, Function<Path, Source> open) {
    return question
        .one(Question.PLAN, name -> read(open.apply(Path.of(name)), study))
        .map(Placement::of)
        .or(() -> before);
  }

  /**
   * @throws InputException if the study does not allow a device as the file has it
   */
  public static Plan read(Source source, Study study) {
    List<Device> devices =
        new PlanFile(study, (name, currents) -> type(study.hardware(), name, currents))
            .devices(source);
    if (study.usesDevices()) {
      return Plan.of(study, devices);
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
    return Plan.at(study, buses);
  }

  /** Of such a device's type only the accuracy matters, where the catalogue has it. */
  static List<Device> installed(Source source, Study study, List<DeviceType> catalogue) {
    return new PlanFile(
            study,
            (name, currents) ->
                DeviceType.installed(
                    catalogue.stream()
                        .filter(type -> type.name().equals(name))
                        .findFirst()
                        .map(DeviceType::sigma)
                        .orElse(OptionalDouble.empty())))
        .devices(source);
  }

  private static DeviceType type(Hardware hardware, String name, int currents) {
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

  private List<Device> devices(Source source) {
    if (!source.isContainer() && source.text().stripLeading().startsWith("{")) {
      readJson(source);
    } else {
      readTable(source);
    }
    return List.copyOf(devices.values());
  }

  private void readTable(Source source) {
    Table table = Table.read(source, SCHEMA, row -> List.of());
    table.forEachRow(
        label -> Spelling.busOf(network).test(plain(label)),
        row -> {
          int bus = bus(row.text(SubstationTables.BUS));
          if (table.has(PMU) && !table.has(TO) && !row.optional(PMU).equals("new")) {
            return;
          }
          String to = row.optional(TO);
          List<Integer> circuits =
              !table.has(TO)
                  ? study.hardware().circuits(bus)
                  : to.isEmpty()
                      ? List.of()
                      : List.of(
                          network.branchBetween(
                              bus, bus(to), Spelling.plain(plain(row.optional(Column.CIRCUIT)))));
          add(
              List.of(bus, Spelling.plain(Spelling.folded(row.optional(DEVICE)))),
              bus,
              plain(row.optional(TYPE)),
              circuits);
        });
  }

  /** Our CSV puts an apostrophe before what a spreadsheet would run. */
  private static String plain(String cell) {
    return cell.replaceFirst("^'(?=\\s*[-=+@])", "");
  }

  private int bus(String label) {
    return network.indexOf(Spelling.in(network, plain(label)));
  }

  private void readJson(Source source) {
    JsonTables json = new JsonTables(source);
    List<JsonElement> all = json.list(json.root().get("devices"), "devices");
    for (int i = 0; i < all.size(); i++) {
      JsonObject device = json.object(all.get(i), "devices");
      try {
        int bus = bus(JsonTables.text(device.get("bus")));
        List<Object> key = List.of(i);
        String type = JsonTables.text(device.get("type"));
        add(key, bus, type, List.of());
        for (JsonElement each : json.list(device.get("currents"), "currents")) {
          JsonObject current = json.object(each, "currents");
          add(
              key,
              bus,
              type,
              List.of(
                  network.branchBetween(
                      bus,
                      bus(JsonTables.text(current.get("to"))),
                      JsonTables.text(current.get("circuit")))));
        }
      } catch (InputException e) {
        throw e.problem().source().isEmpty()
            ? json.error("devices", "in device " + (i + 1) + ": " + e.problem().message())
            : e;
      }
    }
  }

  private void add(List<Object> key, int bus, String typeName, List<Integer> more) {
    String name =
        typeNames.merge(
            key,
            typeName,
            (earlier, later) -> {
              if (!earlier.isEmpty() && !later.isEmpty() && !earlier.equalsIgnoreCase(later)) {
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
