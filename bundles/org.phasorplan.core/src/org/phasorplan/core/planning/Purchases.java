package org.phasorplan.core.planning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.phasorplan.core.Device;
import org.phasorplan.core.Graph;
import org.phasorplan.core.Hardware;
import org.phasorplan.core.Study;

/**
 * What a {@link Schedule} can buy. A device is made when it is first asked for, since a bus may
 * have countless wirings. Not thread-safe.
 */
final class Purchases {
  /** More columns are forgotten, and not listed. */
  private static final int MAX_COLUMNS = 200_000;

  /** One device, or all that a site could hold. */
  static final class Column {
    final int bus;
    final int site;
    final long cost;

    /** Is paid with the first column of the site. */
    final long siteCost;

    final List<Device> devices;

    /** Each bus as often as it is seen. */
    final int[] seen;

    private final boolean whole;
    private final Map<Integer, Column> toggled = new HashMap<>(0);
    private Optional<RowIndex> index = Optional.empty();
    private int[] rows = {};

    private Column(
        int site, long cost, long siteCost, List<Device> devices, boolean whole, Graph graph) {
      this.whole = whole;
      bus = devices.get(0).bus();
      this.site = site;
      this.cost = cost;
      this.siteCost = siteCost;
      this.devices = devices;
      IntStream.Builder buses = IntStream.builder();
      for (Device device : devices) {
        buses.add(device.bus());
        device.circuits().forEach(circuit -> buses.add(graph.farEnd(circuit, device.bus())));
      }
      seen = buses.build().toArray();
    }

    List<Integer> circuits() {
      return devices.get(0).circuits();
    }

    int[] rowsIn(RowIndex current) {
      if (index.isEmpty() || index.get() != current) {
        index = Optional.of(current);
        rows = current.rowsOf(devices, whole);
      }
      return rows;
    }
  }

  final Formulation formulation;
  final Study study;
  final Graph graph;
  final int channels;
  private final Hardware hardware;
  private final Map<Device, Column> known = new HashMap<>();
  private final List<Column> ofSites = new ArrayList<>();
  private final Map<Integer, List<Integer>> circuits = new HashMap<>();

  Purchases(Formulation formulation) {
    this.formulation = formulation;
    study = formulation.offers.study;
    graph = study.network().graph();
    hardware = study.hardware();
    channels = hardware.mostChannels();
  }

  /** Those that are worth measuring. */
  List<Integer> circuits(int bus) {
    return circuits.computeIfAbsent(bus, formulation.offers::circuits);
  }

  Column of(Device device) {
    if (!study.usesDevices()) {
      return ofSite(formulation.sites.of(device.bus()));
    }
    if (known.size() > MAX_COLUMNS) {
      known.values().forEach(column -> column.toggled.clear());
      known.clear();
    }
    int site = formulation.sites.of(device.bus());
    return known.computeIfAbsent(
        new Device(device.bus(), device.type(), device.circuits(), 0),
        own ->
            new Column(
                site,
                formulation.weights.of(own),
                formulation.sites.weight(site),
                List.of(own),
                false,
                graph));
  }

  /** Of the cheapest type. */
  Column wired(int bus, List<Integer> measured) {
    return of(new Device(bus, formulation.offers.typeFor(measured.size()), measured, 0));
  }

  /** The device with one circuit more, or one less. */
  Column toggled(Column column, Integer circuit) {
    Column other = column.toggled.get(circuit);
    if (other == null) {
      List<Integer> measured = new ArrayList<>(column.circuits());
      if (!measured.remove(circuit)) {
        measured.add(circuit);
      }
      other = wired(column.bus, measured);
      column.toggled.put(circuit, other);
    }
    return other;
  }

  /** As in {@link SiteColumns}. For ideal PMUs it is no relaxation. */
  Column ofSite(int site) {
    return (ofSites.isEmpty() ? ofSites() : ofSites).get(site);
  }

  List<Column> ofSites() {
    Sites sites = formulation.sites;
    for (int site = ofSites.size(); site < sites.count(); site++) {
      List<Device> devices = new ArrayList<>();
      for (int bus : sites.buses(site)) {
        devices.addAll(
            Collections.nCopies(
                Math.min(formulation.offers.demand, hardware.room(bus)),
                new Device(
                    bus,
                    formulation.offers.typeFor(0),
                    hardware.hasNoChannel() ? List.of() : hardware.circuits(bus),
                    0)));
      }
      ofSites.add(
          new Column(
              site,
              study.usesDevices() ? sites.leastUnits(site) : formulation.weights.of(devices.get(0)),
              0,
              devices,
              !hardware.hasNoChannel(),
              graph));
    }
    return ofSites;
  }

  /**
   * Each device that is worth its price, as often as a row may demand it; empty if they are too
   * many, or share costs, or some are fixed.
   */
  Optional<List<Column>> every() {
    Offers offers = formulation.offers;
    if (!study.usesDevices()) {
      return Optional.of(ofSites());
    }
    if (formulation.sites.anyCosts()
        || offers.hasFixed()
        || offers.choices(Offers.MAX_CHOICES)
            > Math.min(MAX_COLUMNS / 4, formulation.thresholds.coverColumns())) {
      return Optional.empty();
    }
    List<Column> columns = new ArrayList<>();
    for (int bus : study.candidates().stream().toArray()) {
      Optional<List<Device>> devices =
          offers.devices(bus, offers.circuits(bus), Offers.MAX_CHOICES);
      if (devices.isEmpty()) {
        return Optional.empty();
      }
      devices
          .get()
          .forEach(
              device ->
                  columns.addAll(
                      Collections.nCopies(
                          Math.min(offers.demand, hardware.room(bus)), of(device))));
    }
    return Optional.of(columns);
  }
}
