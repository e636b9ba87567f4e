package org.phasorplan.core.observability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasorplan.analysis.Examination;
import org.phasorplan.analysis.contract.RandomStudies;
import org.phasorplan.core.Device;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Study;
import org.phasorplan.tests.NaiveProgramme;
import org.phasorplan.tests.Seeds;

/** Against taking each device away by itself. */
class RelianceTest {
  private static Set<Object> lacks(Placement placement) {
    Assessment assessment = Assessment.of(placement);
    Set<Object> lacks = new HashSet<>(Lack.of(assessment));
    assessment
        .rules()
        .forEach(
            rule ->
                Lack.of(rule)
                    .forEach(lack -> lacks.add(List.of(rule.placement().study().name(), lack))));
    return lacks;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aDeviceIsRedundantExactlyIfNothingIsLackingWithoutIt(boolean devices) {
    Set<Boolean> seen = new HashSet<>();
    Seeds.forEach(
        250,
        random -> {
          Study study = NaiveProgramme.study(random, devices).build();
          BitSet buses = RandomStudies.pmus(random, study.network(), 0.8);
          buses.and(study.candidates());
          Examination examination = Examination.of(Placement.of(study, buses));
          Placement placement = examination.placement();
          Set<Object> anyway = lacks(placement);
          Iterator<Redundancy.Loss> losses = examination.redundancy().losses().iterator();
          for (int device : examination.redundancy().devices()) {
            if (!losses.next().isCritical() && device >= 0) {
              Device lost = placement.plan().equipment().device(device);
              Placement without =
                  study.usesDevices()
                      ? Placement.of(placement.plan().without(List.of(lost)))
                      : placement.toggled(study.network().buses(study.network().label(device)));
              boolean needed = !anyway.containsAll(lacks(without));
              assertTrue(examination.reliance().isDecided(device));
              assertEquals(needed, examination.reliance().needs(device), lost.toString());
              seen.add(needed);
            }
          }
        });
    assertEquals(Set.of(true, false), seen);
  }
}
