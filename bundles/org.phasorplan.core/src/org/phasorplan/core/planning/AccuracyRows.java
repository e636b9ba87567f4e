package org.phasorplan.core.planning;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntSupplier;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.ErrorModel;
import org.phasorplan.core.ProgrammeSettings;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.AccuracyLimit;

/**
 * Where the workers get rows for {@code max-deviation}. They share it, since it keeps what it has
 * proven.
 */
final class AccuracyRows {
  static final String INEXACT =
      "to meet max-deviation, the search does not try every way to measure a phasor twice or to mix classes of accuracy; the bound allows for both";

  /** See {@link AccuracyLimit#isExact}. */
  final boolean isExact;

  private final Study study;
  private final IntSupplier affordable;
  private final Map<Integer, AccuracyLimit> limits = new HashMap<>();

  /**
   * @param affordable the most devices at one bus in a plan that is no heavier than the best
   */
  AccuracyRows(Study study, IntSupplier affordable) {
    this.study = study;
    this.affordable = affordable;
    isExact = AccuracyLimit.isExact(study);
  }

  int mostDevices() {
    return Math.min(
        Math.min(study.hardware().perBus(), DeviceSettings.MAX_COUNT), affordable.getAsInt());
  }

  AccuracyLimit atBest(int mostDevices) {
    return limits.computeIfAbsent(mostDevices, most -> AccuracyLimit.atBest(study, most));
  }

  /** Present if its hints lead to an accurate plan. */
  Optional<AccuracyLimit> atWorst() {
    return isExact
        ? Optional.of(atBest(1))
        : Optional.of(AccuracyLimit.atWorst(study)).filter(limit -> limit.obstacles().isEmpty());
  }

  /**
   * If the catalogue has several classes of accuracy: for each, the study without the worse ones.
   */
  List<Study> narrowed() {
    double[] classes = AccuracyLimit.classes(study).toArray();
    return Arrays.stream(classes)
        .filter(
            worst ->
                classes.length > 1
                    && study.hardware().types().stream()
                        .anyMatch(type -> ErrorModel.of(study).sigma(type) <= worst))
        .mapToObj(
            worst ->
                study.toBuilder()
                    .reset(DeviceSettings.UPGRADES)
                    .reset(ProgrammeSettings.BASELINE)
                    .reset(ProgrammeSettings.CHANGE_COST)
                    .set(
                        DeviceSettings.DEVICES,
                        study.hardware().types().stream()
                            .filter(type -> ErrorModel.of(study).sigma(type) <= worst)
                            .toList())
                    .build())
        .toList();
  }
}
