package org.phasorplan.core.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.Equipment;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.AccuracyLimit;
import org.phasorplan.core.observability.Assessment;
import org.phasorplan.core.observability.BlindSpot;
import org.phasorplan.core.observability.Observability;
import org.phasorplan.core.observability.Requirement;
import org.phasorplan.core.planning.Sightings;
import org.phasorplan.cover.Row;

/** What a study demands, as rows over the columns of a {@link StudyModel}. */
final class Rows {
  /** The unknowns that one hint for accuracy looks at. */
  private static final int WINDOW = 128;

  private final Study study;
  private final Equipment equipment;
  private final Observability observability;
  private final Requirement hints;

  /** The number of each column's device, ascending. */
  private final int[] devices;

  private final List<Row> fixed = new ArrayList<>();

  Rows(Study study, Equipment equipment, int[] devices) {
    this.study = study;
    this.equipment = equipment;
    this.devices = devices.clone();
    observability = Observability.forRepairs(study);
    hints =
        study.limitsDeviation()
            ? AccuracyLimit.atWorst(study).rows(WINDOW, AccuracyLimit.Rest.GUESSED)
            : Requirement.NONE;
    study.required().stream()
        .forEach(
            bus ->
                fixed.add(
                    row(
                        1,
                        Arrays.stream(equipment.seeing(bus))
                            .filter(device -> equipment.bus(device) == bus))));
    BitSet circuits = study.get(DeviceSettings.MEASURE);
    study.hardware().installed().forEach(device -> device.circuits().forEach(circuits::clear));
    circuits.stream()
        .forEach(
            circuit ->
                fixed.add(
                    row(
                        1,
                        Arrays.stream(equipment.seeing(study.network().graph().from(circuit)))
                            .filter(
                                device -> equipment.device(device).circuits().contains(circuit)))));
  }

  private Row row(int demand, IntStream members) {
    return Row.of(demand, columns(members));
  }

  private int[] columns(IntStream members) {
    return members
        .map(device -> Arrays.binarySearch(devices, device))
        .filter(column -> column >= 0)
        .toArray();
  }

  private List<Row> rows(List<BlindSpot> spots, BitSet chosen) {
    BitSet installed = equipment.installed();
    List<Row> rows = new ArrayList<>();
    for (BlindSpot spot : spots) {
      int[] seeing = spot.seenBy(equipment);
      long given =
          spot.countsInstalled() ? Arrays.stream(seeing).filter(installed::get).count() : 0;
      rows.addAll(
          Sightings.rows(
              spot.demand() - (int) given,
              columns(Arrays.stream(seeing)),
              column -> chosen.get(column) ? column : -1));
    }
    return rows;
  }

  List<Row> violatedBy(BitSet chosen, Plan plan) {
    List<Row> rows = rows(observability.violatedBy(plan), chosen);
    fixed.stream().filter(row -> row.shortfall(chosen) > 0).forEach(rows::add);
    if (!rows.isEmpty() || !study.limitsDeviation()) {
      return rows;
    }
    Assessment assessment = Assessment.of(Placement.of(plan));
    if (Stream.concat(Stream.of(assessment), assessment.states().stream())
        .allMatch(each -> each.tooUncertain().isEmpty())) {
      return rows;
    }
    rows(hints.violatedBy(plan), chosen).stream()
        .filter(row -> row.shortfall(chosen) > 0 && row.size() >= row.demand())
        .forEach(rows::add);
    return rows.isEmpty() ? List.of(oneMore(chosen, assessment.tooUncertain())) : rows;
  }

  /** Where no hint helps: a further device that sees an uncertain bus, or else any. */
  private Row oneMore(BitSet chosen, BitSet uncertain) {
    Row near =
        row(1, uncertain.stream().flatMap(bus -> Arrays.stream(equipment.seeing(bus))).distinct());
    int[] left = Arrays.stream(near.columns()).filter(column -> !chosen.get(column)).toArray();
    return Row.of(
        1,
        left.length > 0
            ? left
            : IntStream.range(0, devices.length).filter(column -> !chosen.get(column)).toArray());
  }
}
