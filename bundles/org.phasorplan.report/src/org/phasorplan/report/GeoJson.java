package org.phasorplan.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phasorplan.core.Bill;
import org.phasorplan.core.Device;
import org.phasorplan.core.Geography;
import org.phasorplan.core.Hardware;
import org.phasorplan.core.Location;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Study;
import org.phasorplan.core.Substations;
import org.phasorplan.core.observability.Assessment;
import org.phasorplan.report.diagram.OwnPart;

/** Plans for a geographic information system, as a feature collection of RFC 7946. */
final class GeoJson {
  private final StudyReport report;
  private final Study study;
  private final Network network;
  private final Geography geography;
  private final Substations substations;
  private final List<Map<String, Object>> features;

  private GeoJson(StudyReport report, List<Map<String, Object>> features) {
    this.report = report;
    this.features = features;
    study = report.placed().orElseGet(() -> report.assessment().placement()).study();
    network = study.network();
    geography = new Geography(study);
    substations = geography.substations();
  }

  /** What has no place on the earth is a feature without a geometry, and is warned of. */
  static Map<String, Object> of(List<StudyReport> reports, Consumer<String> warn) {
    List<Map<String, Object>> features = new ArrayList<>();
    reports.forEach(report -> new GeoJson(report, features).addAll());
    long lost =
        features.stream()
            .filter(feature -> feature.get("geometry").equals(Optional.empty()))
            .count();
    if (lost > 0) {
      warn.accept(
          "for lack of coordinates there is no geometry in "
              + lost
              + " of the "
              + features.size()
              + " features");
    }
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("type", "FeatureCollection");
    data.put("features", features);
    return data;
  }

  private void addAll() {
    List<Purchase> purchases = Purchase.of(report);
    List<Purchase> all =
        Facts.joined(
            purchases,
            study.hardware().installed().stream()
                .map(device -> new Purchase(0, device, 0))
                .toList());
    Map<Integer, List<Purchase>> bySite =
        all.stream().collect(Collectors.groupingBy(each -> substations.of(each.device().bus())));
    BitSet own = OwnPart.of(study);
    BitSet targets = study.targets();
    for (List<Integer> buses : substations.all()) {
      List<Purchase> here = bySite.getOrDefault(buses.get(0), List.of());
      if (!here.isEmpty() || geography.location(buses.get(0)).isPresent()) {
        addSubstation(buses, here, own, targets);
      }
    }
    Map<Integer, List<Purchase>> measuring = new TreeMap<>();
    for (Purchase purchase : all) {
      addDevice(purchase);
      purchase
          .device()
          .circuits()
          .forEach(
              circuit ->
                  measuring.computeIfAbsent(circuit, key -> new ArrayList<>()).add(purchase));
    }
    measuring.forEach(this::addCircuit);
  }

  private static boolean isNew(Purchase purchase) {
    return purchase.number() > 0;
  }

  /** The first in which any of these is bought. */
  private void putStage(Map<String, Object> values, List<Purchase> purchases) {
    if (!report.frames().isEmpty()) {
      values.put(
          "stage",
          purchases.stream().filter(GeoJson::isNew).map(Purchase::stage).min(Integer::compare));
    }
  }

  private Optional<Double> kv(Stream<Integer> buses) {
    return buses.map(bus -> network.bus(bus).baseKv()).filter(kv -> kv > 0).max(Double::compare);
  }

  private void addSubstation(
      List<Integer> buses, List<Purchase> devices, BitSet own, BitSet targets) {
    List<Purchase> bought = devices.stream().filter(GeoJson::isNew).toList();
    Hardware hardware = study.hardware();
    BigDecimal ready =
        bought.stream()
            .map(each -> hardware.substations().of(each.device().bus()))
            .distinct()
            .map(hardware::siteCost)
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    Map<String, Object> values = add("substation", point(buses.get(0)));
    values.put("substation", substations.name(buses.get(0)));
    values.put("buses", Phrases.all(buses.stream().map(network::label).toList()));
    values.put("kv", kv(buses.stream()));
    values.put("inStudy", buses.stream().anyMatch(own::get));
    values.put("toObserve", buses.stream().filter(targets::get).count());
    values.put(
        "unobserved",
        buses.stream()
            .filter(bus -> report.drawn().observed(bus) == Assessment.Observed.UNOBSERVED)
            .count());
    values.put("newDevices", bought.size());
    values.put("installedDevices", devices.size() - bought.size());
    values.put("siteCost", ready);
    values.put(
        "cost",
        bought.stream()
            .map(each -> Bill.price(hardware, each.device()))
            .reduce(ready, BigDecimal::add));
    putStage(values, bought);
  }

  private void addDevice(Purchase purchase) {
    Device device = purchase.device();
    Map<String, Object> values = add("device", point(device.bus()));
    values.put("substation", substations.name(device.bus()));
    values.put("device", Optional.of(purchase.number()).filter(number -> isNew(purchase)));
    values.put("installed", !isNew(purchase));
    values.put("type", device.type().name());
    values.put("bus", network.label(device.bus()));
    values.put("kv", kv(Stream.of(device.bus())));
    values.put(
        "currents",
        Phrases.all(
            device.circuits().stream()
                .map(circuit -> OrderPart.current(network, device, circuit))
                .toList()));
    values.put("cost", isNew(purchase) ? Bill.price(study.hardware(), device) : BigDecimal.ZERO);
    putStage(values, List.of(purchase));
  }

  private void addCircuit(int circuit, List<Purchase> devices) {
    int from = network.graph().from(circuit);
    int to = network.graph().to(circuit);
    boolean installed = !devices.stream().allMatch(GeoJson::isNew);
    Map<String, Object> values = add("circuit", line(located(from, to), located(to, from)));
    values.put("from", network.label(from));
    values.put("to", network.label(to));
    values.put("circuit", network.distinctCircuit(circuit));
    values.put("fromSubstation", substations.name(from));
    values.put("toSubstation", substations.name(to));
    values.put("type", network.branch(circuit).kind().name().toLowerCase(Locale.ROOT));
    values.put("kv", kv(Stream.of(from, to)));
    values.put(
        "measuredAt",
        Phrases.all(
            devices.stream().map(each -> network.label(each.device().bus())).distinct().toList()));
    values.put("installed", installed);
    putStage(values, installed ? List.of() : devices);
  }

  /** A star point is where its transformer is. */
  private Optional<Location> located(int bus, int other) {
    return geography
        .location(bus)
        .or(() -> geography.location(other).filter(at -> network.isStar(bus)));
  }

  private Map<String, Object> add(String kind, Optional<Map<String, Object>> geometry) {
    Map<String, Object> values =
        OrderPart.object(
            List.of("kind", "study", "analysis"), kind, RunReport.name(report), report.analysis());
    features.add(
        OrderPart.object(List.of("type", "geometry", "properties"), "Feature", geometry, values));
    return values;
  }

  private static Map<String, Object> geometry(String type, List<?> coordinates) {
    return OrderPart.object(List.of("type", "coordinates"), type, coordinates);
  }

  private static List<Double> pair(Location at) {
    return List.of(at.longitude(), at.latitude());
  }

  private Optional<Map<String, Object>> point(int bus) {
    return geography.location(bus).map(at -> geometry("Point", pair(at)));
  }

  private static Optional<Map<String, Object>> line(
      Optional<Location> from, Optional<Location> to) {
    return from.flatMap(start -> to.map(end -> line(start, end)));
  }

  /** A circuit inside a substation is a point, and one across the date line is cut there. */
  private static Map<String, Object> line(Location from, Location to) {
    if (from.equals(to)) {
      return geometry("Point", pair(from));
    }
    if (Math.abs(from.longitude() - to.longitude()) <= 180) {
      return geometry("LineString", List.of(pair(from), pair(to)));
    }
    double edge = Math.copySign(180, from.longitude());
    double before = Math.abs(edge - from.longitude());
    double share = before / Math.max(1e-12, before + Math.abs(edge + to.longitude()));
    double latitude = from.latitude() + share * (to.latitude() - from.latitude());
    return geometry(
        "MultiLineString",
        List.of(
            List.of(pair(from), List.of(edge, latitude)),
            List.of(List.of(-edge, latitude), pair(to))));
  }
}
