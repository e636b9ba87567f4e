package org.phasorplan.model.mapping;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.eclipse.emf.ecore.EObject;
import org.phasorplan.core.BusSelectors;
import org.phasorplan.core.Device;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.DeviceType;
import org.phasorplan.core.Grouping;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Location;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.ReportSettings;
import org.phasorplan.core.Setting;
import org.phasorplan.core.StudyBuilder;
import org.phasorplan.core.Substations;
import org.phasorplan.model.BranchEnd;
import org.phasorplan.model.Bus;
import org.phasorplan.model.DeviceDeclaration;
import org.phasorplan.model.GridFactory;
import org.phasorplan.model.InstalledDevice;
import org.phasorplan.model.LocationDeclaration;
import org.phasorplan.model.SiteCost;
import org.phasorplan.model.Study;
import org.phasorplan.model.SubstationDeclaration;

/** The statements that give a table's rows in the text itself, in both directions. */
final class SettingRows {
  private static final GridFactory FACTORY = GridFactory.eINSTANCE;

  private final Study study;
  private final StudyBuilder builder;
  private final Network network;
  private final Findings findings;

  SettingRows(Study study, StudyBuilder builder, Findings findings) {
    this.study = study;
    this.builder = builder;
    this.findings = findings;
    network = builder.network();
  }

  /** Adds them to what the setting's file has given. */
  void add(Setting<?> setting) {
    if (setting == DeviceSettings.DEVICES) {
      study
          .getDeviceRows()
          .forEach(
              row ->
                  at(row)
                      .attempt(
                          () ->
                              builder.append(
                                  DeviceSettings.DEVICES,
                                  new DeviceType(
                                      row.getName(),
                                      row.isSetChannels() ? row.getChannels() : DeviceType.ANY,
                                      row.getCost(),
                                      sigma(row.isSetSigma(), row.getSigma())))));
    } else if (setting == DeviceSettings.INSTALLED_DEVICES) {
      addInstalled(study.getInstalledRows(), builder, findings);
    } else if (setting == DeviceSettings.SUBSTATIONS && !study.getSubstationRows().isEmpty()) {
      addSubstations();
    } else if (setting == DeviceSettings.SITE_COSTS && !study.getSiteCostRows().isEmpty()) {
      at(study.getSiteCostRows().get(0)).attempt(this::addSiteCosts);
    } else if (setting == ReportSettings.COORDINATES) {
      addLocations();
    }
  }

  private Findings.Place at(EObject row) {
    return at(row, findings);
  }

  private static Findings.Place at(EObject row, Findings findings) {
    return findings.at(row, row.eClass().getEAllStructuralFeatures().get(0));
  }

  private static OptionalDouble sigma(boolean given, double value) {
    return given ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  static void addInstalled(List<InstalledDevice> rows, StudyBuilder builder, Findings findings) {
    Network network = builder.network();
    for (InstalledDevice row : rows) {
      at(row, findings)
          .attempt(
              () -> {
                int bus = Ranges.bus(row.getBus(), network);
                network.checkHoldsPmu(bus);
                builder.append(
                    DeviceSettings.INSTALLED_DEVICES,
                    new Device(
                        bus,
                        DeviceType.installed(sigma(row.isSetSigma(), row.getSigma())),
                        row.getCurrents().stream().map(end -> circuit(end, bus, network)).toList(),
                        0));
              });
    }
  }

  private static int circuit(BranchEnd end, int bus, Network network) {
    int from = Ranges.bus(end.getFrom(), network);
    int to = Ranges.bus(end.getTo(), network);
    int branch = network.branchBetween(from, to, Objects.toString(end.getCircuit(), ""));
    if (from != bus && to != bus) {
      throw new InputException(
          "branch " + network.branchLabel(branch) + " does not end at bus " + network.label(bus));
    }
    return branch;
  }

  private void addSubstations() {
    Grouping before = builder.get(DeviceSettings.SUBSTATIONS);
    if (before.rule() != Grouping.Rule.LISTED) {
      at(study.getSubstationRows().get(0))
          .error("the study groups its substations by a rule, and cannot list some too");
      return;
    }
    Map<Integer, String> named = new HashMap<>(before.named());
    study
        .getSubstationRows()
        .forEach(
            row ->
                Ranges.forEachBus(
                    row.getBuses(),
                    new BusSelectors(network, Grouping.NONE),
                    findings,
                    (place, bus) -> Grouping.put(named, network, bus, row.getName())));
    builder.set(DeviceSettings.SUBSTATIONS, Grouping.listed(named));
  }

  private void addLocations() {
    Map<Integer, Location> located = new HashMap<>();
    BusSelectors selectors = builder.selectors();
    for (LocationDeclaration row : study.getLocationRows()) {
      at(row)
          .attempt(
              () -> {
                Location location = new Location(row.getLatitude(), row.getLongitude());
                Ranges.forEachBus(
                    row.getBuses(),
                    selectors,
                    findings,
                    (place, bus) -> located.put(bus, location));
              });
    }
    builder.locate(located);
  }

  private void addSiteCosts() {
    Substations substations = new Substations(network, builder.get(DeviceSettings.SUBSTATIONS));
    Map<String, BigDecimal> costs = builder.get(DeviceSettings.SITE_COSTS);
    BitSet priced = new BitSet();
    costs.keySet().forEach(name -> priced.set(substations.find(name)));
    for (SiteCost row : study.getSiteCostRows()) {
      at(row)
          .attempt(
              () -> {
                substations.checkCost(row.getName(), row.getValue(), priced);
                costs.put(row.getName(), new BigDecimal(Phrases.number(row.getValue())));
              });
    }
    builder.set(DeviceSettings.SITE_COSTS, costs);
  }

  /** Replaces the copy's files, and the rows beside them, by rows for all that the study holds. */
  static void inline(org.phasorplan.core.Study whole, Study copy, IntFunction<Bus> bus) {
    if (copy.getDevices() != null) {
      copy.setDevices(null);
      copy.getDeviceRows().clear();
      whole.get(DeviceSettings.DEVICES).forEach(type -> copy.getDeviceRows().add(row(type)));
    }
    if (copy.getInstalledDevices() != null) {
      copy.setInstalledDevices(null);
      copy.getInstalledRows().clear();
      List<Device> all = whole.get(DeviceSettings.INSTALLED_DEVICES);
      // Those of its sets come last, and stay there.
      all.subList(
              0,
              all.size()
                  - copy.getSets().stream().mapToInt(set -> set.getInstalledRows().size()).sum())
          .forEach(device -> copy.getInstalledRows().add(row(device, whole.network(), bus)));
    }
    if (copy.getSubstations() != null && copy.getSubstations().getPath() != null) {
      copy.setSubstations(null);
      copy.getSubstationRows().clear();
      Map<String, SubstationDeclaration> rows = new LinkedHashMap<>();
      new TreeMap<>(whole.get(DeviceSettings.SUBSTATIONS).named())
          .forEach(
              (member, name) ->
                  rows.computeIfAbsent(name, key -> FACTORY.createSubstationDeclaration())
                      .getBuses()
                      .add(Standalone.range(bus.apply(member))));
      rows.forEach((name, row) -> row.setName(name));
      copy.getSubstationRows().addAll(rows.values());
    }
    // Any of the tables may have given coordinates.
    copy.setCoordinates(null);
    copy.getLocationRows().clear();
    Map<Location, LocationDeclaration> places = new LinkedHashMap<>();
    new TreeMap<>(whole.get(ReportSettings.COORDINATES))
        .forEach(
            (member, location) ->
                places
                    .computeIfAbsent(location, SettingRows::row)
                    .getBuses()
                    .add(Standalone.range(bus.apply(member))));
    copy.getLocationRows().addAll(places.values());
    if (copy.getSiteCosts() != null) {
      copy.setSiteCosts(null);
      copy.getSiteCostRows().clear();
      whole
          .get(DeviceSettings.SITE_COSTS)
          .forEach(
              (name, cost) -> {
                SiteCost row = FACTORY.createSiteCost();
                row.setName(name);
                row.setValue(cost);
                copy.getSiteCostRows().add(row);
              });
    }
  }

  private static LocationDeclaration row(Location location) {
    LocationDeclaration row = FACTORY.createLocationDeclaration();
    row.setLatitude(location.latitude());
    row.setLongitude(location.longitude());
    return row;
  }

  private static DeviceDeclaration row(DeviceType type) {
    DeviceDeclaration row = FACTORY.createDeviceDeclaration();
    row.setName(type.name());
    row.setCost(type.cost());
    type.sigma().ifPresent(row::setSigma);
    if (type.channels() != DeviceType.ANY) {
      row.setChannels(type.channels());
    }
    return row;
  }

  static InstalledDevice row(Device device, Network network, IntFunction<Bus> bus) {
    InstalledDevice row = FACTORY.createInstalledDevice();
    row.setBus(bus.apply(device.bus()));
    device.type().sigma().ifPresent(row::setSigma);
    device
        .circuits()
        .forEach(
            circuit -> row.getCurrents().add(Standalone.end(network, device.bus(), circuit, bus)));
    return row;
  }
}
