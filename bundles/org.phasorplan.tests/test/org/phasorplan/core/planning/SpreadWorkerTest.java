package org.phasorplan.core.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.phasorplan.analysis.contract.RandomStudies;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.Model;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.Assessment;
import org.phasorplan.core.observability.Observability;
import org.phasorplan.core.solver.Planner;
import org.phasorplan.core.solver.Result;
import org.phasorplan.cover.Budget;
import org.phasorplan.tests.Seeds;

class SpreadWorkerTest {
  /** It starts from everything, and what it gives is not repaired. */
  @Test
  void itsPlansMeetTheStudyAndAreMostlyTheCheapest() {
    int[] studies = {0};
    int[] cheapest = {0};
    Seeds.forEach(
        200,
        random -> {
          Study plain =
              RandomStudies.constrained(
                  random,
                  RandomStudies.withTargets(
                      random,
                      RandomStudies.measured(
                          random,
                          5 + random.nextInt(12),
                          random.nextBoolean() ? Model.PROPAGATION : Model.TOPOLOGICAL)));
          Study study =
              random.nextBoolean()
                  ? plain
                  : plain.toBuilder()
                      .parse(DeviceSettings.CHANNELS, String.valueOf(1 + random.nextInt(3)))
                      .parse(DeviceSettings.CURRENT_COST, random.nextBoolean() ? "0" : "0.25")
                      .build();
          Result exact = Planner.place(study);
          if (exact.best().isEmpty() || study.maxSori()) {
            return;
          }
          Offers offers = new Offers(study, 1);
          Formulation formulation = new Formulation(offers, new Weights(offers), Thresholds.USUAL);
          Board board =
              new Board(
                  new StudyCheck(study, new Observability(study)),
                  new Outlay(formulation),
                  Budget.UNLIMITED,
                  changed -> {});
          assertTrue(
              board.offer(
                  study.usesDevices() ? everything(study) : Plan.at(study, study.candidates())));
          SpreadWorker worker =
              new SpreadWorker(
                  board,
                  formulation,
                  devices -> {
                    Plan plan =
                        study.usesDevices()
                            ? Plan.of(study, devices)
                            : Plan.at(study, Fitting.unchecked(study, devices).buses());
                    assertEquals(devices.size(), plan.devices().size());
                    assertEquals(List.of(), Assessment.of(Placement.of(plan)).faults());
                    board.offer(plan);
                  });
          IntStream.range(0, 5).forEach(turn -> worker.turn());
          // The devices at a required bus are left as they are.
          if (study.required().isEmpty() || !study.usesDevices()) {
            studies[0]++;
            cheapest[0] +=
                board.best().orElseThrow().cost().compareTo(exact.lowerBound()) == 0 ? 1 : 0;
          }
        });
    assertTrue(
        studies[0] > 50 && cheapest[0] > 0.8 * studies[0], cheapest[0] + " of " + studies[0]);
  }

  /** A device for each circuit. */
  private static Plan everything(Study study) {
    return Plan.of(
        study,
        study.hardware().utmost(1).devices().stream()
            .flatMap(
                device ->
                    Stream.concat(
                            Stream.of(List.<Integer>of()), device.circuits().stream().map(List::of))
                        .map(device::measuring))
            .toList());
  }
}
