package org.phasorplan.core;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What is bought: new devices for a study, beside its installed ones. It may or may not meet the
 * study.
 */
public final class Plan {
  private final Equipment equipment;
  private final BitSet chosen;
  private final List<Device> schedule;

  private Plan(Equipment equipment, BitSet chosen, List<Device> schedule) {
    this.schedule = schedule;
    this.equipment = equipment;
    this.chosen = (BitSet) chosen.clone();
    this.chosen.andNot(equipment.installed());
  }

  /** The devices with these numbers. Those installed already do not count as new. */
  public static Plan of(Equipment equipment, BitSet chosen) {
    return new Plan(equipment, chosen, List.of());
  }

  /**
   * A PMU at each of these buses. In a study of devices, that is as many as measure all its
   * circuits.
   */
  public static Plan at(Study study, BitSet buses) {
    return study.usesDevices()
        ? of(
            study,
            buses.stream()
                .filter(bus -> study.hardware().spaceAt(bus) > 0)
                .boxed()
                .flatMap(bus -> study.hardware().equipping(bus).stream())
                .toList())
        : of(Equipment.ideal(study), buses);
  }

  /**
   * @throws InputException if a device is at a star point, or measures what it cannot
   */
  public static Plan of(Study study, List<Device> devices) {
    devices.forEach(study.hardware()::checked);
    return unchecked(study, devices.stream().sorted(Comparator.comparingInt(Device::bus)).toList());
  }

  static Plan unchecked(Study study, List<Device> devices) {
    BitSet all = new BitSet();
    all.set(0, devices.size());
    return of(Equipment.of(study, devices), all);
  }

  /** The same devices for another study of the same network and hardware. */
  public Plan in(Study other) {
    if (other.equals(study())) {
      return this;
    }
    return other.usesDevices() ? of(other, devices()) : at(other, buses());
  }

  public Study study() {
    return equipment.study();
  }

  public Equipment equipment() {
    return equipment;
  }

  /** The numbers of the new devices. */
  public BitSet chosen() {
    return (BitSet) chosen.clone();
  }

  /** The numbers of the new and the installed devices. */
  public BitSet all() {
    BitSet all = equipment.installed();
    all.or(chosen);
    return all;
  }

  /** The new devices. */
  public List<Device> devices() {
    return chosen.stream().mapToObj(equipment::device).toList();
  }

  /**
   * This plan with its devices once more, each in the stage that a roll-out gave it.
   *
   * @since 0.2
   */
  public Plan scheduled(List<Device> staged) {
    return new Plan(equipment, chosen, List.copyOf(staged));
  }

  /**
   * None unless the plan was read with its stages.
   *
   * @since 0.2
   */
  public List<Device> schedule() {
    return List.copyOf(schedule);
  }

  /** The buses with a new device. */
  public BitSet buses() {
    if (equipment.isIdeal()) {
      return chosen();
    }
    BitSet buses = new BitSet();
    for (int device = chosen.nextSetBit(0); device >= 0; device = chosen.nextSetBit(device + 1)) {
      buses.set(equipment.bus(device));
    }
    return buses;
  }

  /** The exact cost of the new devices, their currents and their sites. */
  public BigDecimal cost() {
    if (!equipment.isIdeal()) {
      return new Bill(this).total();
    }
    return study().hasCosts()
        ? chosen.stream().mapToObj(study()::cost).reduce(BigDecimal.ZERO, BigDecimal::add)
        : BigDecimal.valueOf(chosen.cardinality());
  }

  /** The new and the installed devices. */
  public List<Device> allDevices() {
    return all().stream().mapToObj(equipment::device).toList();
  }

  /** The circuits whose current some device measures. */
  public BitSet measured() {
    BitSet circuits = new BitSet();
    allDevices().forEach(device -> device.circuits().forEach(circuits::set));
    return circuits;
  }

  /** This plan without some of its devices, new or installed. */
  public Plan without(List<Device> lost) {
    List<Device> added = new ArrayList<>(devices());
    List<Device> kept = new ArrayList<>(study().hardware().installed());
    for (Device device : lost) {
      if (!added.remove(device)) {
        kept.remove(device);
      }
    }
    return of(
        kept.size() == equipment.installed().cardinality() ? study() : installing(kept), added);
  }

  /** The study, with these devices in place of its installed ones. */
  public Study installing(List<Device> devices) {
    StudyBuilder study =
        study().toBuilder()
            .clear(Measurement.Kind.PMU)
            .clearRequired()
            .set(DeviceSettings.INSTALLED_DEVICES, devices);
    BitSet required = study().required();
    Set<Device> before = new HashSet<>(study().hardware().installed());
    devices.stream()
        .filter(device -> !before.contains(device))
        .forEach(device -> required.clear(device.bus()));
    List<Device> upgrades = new ArrayList<>(study().hardware().upgrades());
    List<Device> added = new ArrayList<>(devices);
    study().hardware().installed().forEach(added::remove);
    added.forEach(device -> upgrades.remove(device.inStage(0)));
    return study.set(Settings.REQUIRE, required).set(DeviceSettings.UPGRADES, upgrades).build();
  }
}
