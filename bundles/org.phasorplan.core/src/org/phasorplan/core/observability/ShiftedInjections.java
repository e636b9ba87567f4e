package org.phasorplan.core.observability;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.phasorplan.core.Study;

/** A model's inference, without the zero injections that a listed outage takes away. */
final class ShiftedInjections implements Inference {
  private final Inference model;
  private final int firstListed;
  private final int[][] voided;

  /** By the caller. A model counts how often a measurement is muted. */
  private final BitSet muted = new BitSet();

  private ShiftedInjections(Inference model, int firstListed, int[][] voided) {
    this.model = model;
    this.firstListed = firstListed;
    this.voided = voided;
  }

  /** The model itself, if no outage takes any away. */
  static Inference around(Inference model, Study study) {
    int[][] voided = study.voidedMeasurements();
    for (int[] measurements : voided) {
      if (measurements.length > 0) {
        return new ShiftedInjections(model, study.network().branchCount(), voided);
      }
    }
    return model;
  }

  private int[] during(int outage, Supplier<int[]> question) {
    int[] lost =
        outage < firstListed
            ? new int[0]
            : IntList.filter(voided[outage - firstListed], measurement -> !muted.get(measurement));
    Arrays.stream(lost).forEach(measurement -> model.mute(measurement, true));
    int[] answer = question.get();
    Arrays.stream(lost).forEach(measurement -> model.mute(measurement, false));
    return answer;
  }

  @Override
  public int[] unobserved(int[] unknown, int outage) {
    return during(outage, () -> model.unobserved(unknown, outage));
  }

  @Override
  public int[] spotAround(int[] unknown, int outage) {
    return during(outage, () -> model.spotAround(unknown, outage));
  }

  @Override
  public void mute(int measurement, boolean value) {
    muted.set(measurement, value);
    model.mute(measurement, value);
  }

  @Override
  public List<int[]> islands(int[] unobserved) {
    return model.islands(unobserved);
  }
}
