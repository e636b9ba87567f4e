package org.phasorplan.core.observability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasorplan.analysis.contract.RandomStudies;
import org.phasorplan.core.Bus;
import org.phasorplan.core.InputException;
import org.phasorplan.core.LineOutage;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.Model;
import org.phasorplan.core.Network;
import org.phasorplan.core.Placement;
import org.phasorplan.core.References;
import org.phasorplan.core.Study;
import org.phasorplan.core.StudyBuilder;
import org.phasorplan.core.solver.Planner;
import org.phasorplan.io.Documents;
import org.phasorplan.tests.AnswerSchema;
import org.phasorplan.tests.BruteForce;
import org.phasorplan.tests.Cli;
import org.phasorplan.tests.InFolder;
import org.phasorplan.tests.Seeds;
import org.phasorplan.tests.Shared;

/** Meters without any PMU, judged against a bus whose angle is 0. */
class AngleReferenceTest extends InFolder {
  private static final Path VALLEY = Shared.project("examples/valley.m");
  private static final String SCADA = "--injections all --voltages 4 ";

  /** Each island has a reference or some PMUs. */
  private static Placement draw(SplittableRandom random) {
    StudyBuilder study =
        RandomStudies.measured(
            random,
            3 + random.nextInt(random.nextInt(6) == 0 ? 16 : 6),
            Model.values()[random.nextInt(Model.values().length)]);
    Network network = study.network();
    study.measure(
        Measurement.Kind.INJECTION, RandomStudies.pmus(random, network, random.nextDouble()));
    int[] islands = network.graph().islands();
    BitSet references = new BitSet();
    BitSet pmus = RandomStudies.pmus(random, network, 0.3);
    for (int island :
        Arrays.stream(islands).distinct().filter(any -> random.nextInt(5) > 0).toArray()) {
      int[] buses =
          IntStream.range(0, islands.length).filter(bus -> islands[bus] == island).toArray();
      references.set(buses[random.nextInt(buses.length)]);
      Arrays.stream(buses).forEach(pmus::clear);
    }
    return Placement.of(study.references(references).lineOutage(LineOutage.ALL).build(), pmus);
  }

  private static BitSet naive(Study study, BitSet pmus, int outage) {
    BruteForce brute = new BruteForce(study);
    if (study.model() == Model.AC) {
      return brute.unobserved(pmus, outage);
    }
    BitSet known = new BitSet();
    for (int reference : study.references().stream().toArray()) {
      BitSet one = IntList.toBitSet(new int[] {reference});
      BitSet reached = study.buses(Measurement.Kind.VOLTAGE);
      IntStream.range(0, study.network().busCount())
          .filter(
              bus ->
                  study.network().graph().islands()[bus]
                      != study.network().graph().islands()[reference])
          .forEach(reached::clear);
      reached.andNot(brute.unobserved(new BitSet(), one, outage));
      known.set(reference, !study.model().usesRules() || !reached.isEmpty());
    }
    return brute.unobserved(pmus, known, outage);
  }

  private static BitSet blinded(BitSet after, BitSet before) {
    after.andNot(before);
    return after;
  }

  @Test
  void theNaiveModelsAgreeOnWhatIsObservedAndWhatIsCritical() {
    Set<List<Object>> seen = new HashSet<>();
    Seeds.forEach(
        Integer.getInteger("phasorplan.seeds", 300),
        random -> {
          Placement placement = draw(random);
          Study study = placement.study();
          if (study.network().declaredBuses().stream().anyMatch(Bus::isStar)) {
            return;
          }
          Assessment assessment = Assessment.of(placement);
          BitSet dark = naive(study, placement.pmus(), BruteForce.INTACT);
          assertEquals(dark, assessment.dark());
          Map<Contingency, BitSet> outages = new HashMap<>();
          IntStream.range(0, study.network().branchCount())
              .forEach(
                  branch ->
                      outages.put(
                          new Contingency.Outage(branch),
                          blinded(naive(study, placement.pmus(), branch), dark)));
          outages.values().removeIf(BitSet::isEmpty);
          assertEquals(
              outages,
              assessment.failures().stream()
                  .collect(Collectors.toMap(Failure::contingency, Failure::blinded)));
          List<Redundancy.Loss> losses = new Redundancy(placement).losses();
          for (int i = 0; i < study.measurements().size(); i++) {
            StudyBuilder rest =
                Study.on(study.network()).model(study.model()).references(study.references());
            List<Measurement> others = new ArrayList<>(study.measurements());
            others.remove(i);
            others.forEach(rest::measure);
            assertEquals(
                blinded(naive(rest.build(), placement.pmus(), BruteForce.INTACT), dark).stream()
                    .boxed()
                    .toList(),
                losses.get(i).blinded());
          }
          for (int bus = 0; bus < study.network().busCount(); bus++) {
            Explanation why = new Explanation(placement, bus);
            assertEquals(
                List.of(!dark.get(bus), false), List.of(why.isObserved(), why.steps().isEmpty()));
          }
          seen.add(List.of(study.model(), dark.isEmpty()));
        });
    assertEquals(2 * Model.values().length, seen.size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"topological", "dc", "ac", "ac --transformer-error 0.2"})
  void metersAloneObserveAndGetTheirDeviations(String model) {
    Cli answer = Cli.json("check", VALLEY, SCADA + "--reference auto --model " + model);
    JsonObject angles = answer.get("accuracy").getAsJsonObject().getAsJsonObject("angle");
    assertEquals(
        List.of(0, "[1]", 22, 0.0),
        List.of(
            answer.code(),
            answer.value("references"),
            angles.size(),
            angles.get("1").getAsDouble()));
    assertTrue(angles.get("22").getAsDouble() > 0);
    assertEquals(List.of(), AnswerSchema.faults("check", answer.out()));
  }

  @Test
  void theOnlyVoltageMeterIsCriticalAndItsLackIsNamed() {
    assertTrue(
        Cli.json("check", VALLEY, SCADA + "--reference 9").value("critical").contains("voltage 4"));
    assertFalse(
        Cli.json("check", VALLEY, SCADA + "--voltages 5 --reference 9")
            .value("critical")
            .contains("voltage"));
    assertTrue(
        Cli.json("check", VALLEY, "--injections all --reference 9")
            .value("notes")
            .contains("lead to no voltage meter from bus 9"));
    assertTrue(
        Cli.json("check", VALLEY, SCADA + "--reference 9 --measurement-loss 1")
            .value("failures")
            .contains("{kind:measurement-loss,meter:voltage 4"));
  }

  @Test
  void theNoteOnMetersWithoutAPmuOffersIt() {
    assertTrue(Cli.json("check", VALLEY, SCADA.strip()).value("notes").contains("--reference"));
    assertFalse(
        Cli.json("check", VALLEY, "--zero-injection auto").value("notes").contains("--reference"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--reference 1 --pmus 9 | has a PMU at bus 9",
        "--reference auto --installed 9 | has a PMU at bus 9",
        "--reference 1 --as-placed | whose clock is the reference",
        "--reference 1,9 | buses 1 and 9 are in one island",
        "--reference 99 | has no bus '99'",
        "--reference 1 --transformer-error 1 --simulate 5 | does not support a reference"
      })
  void refuses(String options, String cause) {
    Cli.json("check", VALLEY, SCADA + options).assertRefused(cause);
  }

  @Test
  void theLanguageSaysItAndTheNextQuestionDoesNotInheritIt() {
    String text =
        """
        network N { bus 1 slack generation 1 0 bus reference load 1 0 line 1-reference x 0.1 }
        study S on N { model dc flow 1-reference check reference BUSES check as-placed }
        """;
    for (String buses : List.of("auto", "reference")) {
      Path file = write("n.grid", text.replace("BUSES", buses));
      Path copy = folder.resolve("copy.grid");
      assertEquals(0, Cli.run("convert", file, copy).code());
      assertEquals(
          List.of(true, false),
          Cli.json("run", copy, "").get("results").getAsJsonArray().asList().stream()
              .map(result -> result.getAsJsonObject().get("observable").getAsBoolean())
              .toList());
    }
    assertTrue(
        Cli.run("validate", write("n.grid", text.replace("BUSES", "auto").replace(" slack", "")))
            .toString()
            .contains("no slack bus is known"));
  }

  @Test
  void metersThatFallShortAreStillSummedUpAndKept() throws IOException {
    Path file =
        write(
            "n.grid",
            "network N { bus 1..3 line 1-2, 2-3 } study S on N { model dc-unit flow 1-2 check reference 1 }");
    Path run = folder.resolve("run.xmi");
    assertTrue(
        Cli.run("run", file, "--summary", "--report", run).out().contains("misses its study"));
    assertTrue(Files.readString(run).contains("<plan "));
  }

  @Test
  void notesTellOfTheRulesAndOfAnIslandWithoutAnAngle() {
    Path file = write("n.grid", "network N { bus 1..4 line 1-2, 3-4 }");
    String notes = Cli.json("check", file, "--flows 1-2,3-4 --reference 1").value("notes");
    assertTrue(
        notes.contains("follows rules from the reference")
            && notes.contains("lead to no voltage meter from bus 1")
            && notes.contains("in the island of bus 3"),
        notes);
    assertEquals(
        List.of(false, false),
        Stream.of("rules", "island")
            .map(
                Cli.json("check", file, "--flows 1-2,3-4 --reference 1,4 --model dc-unit")
                        .value("notes")
                    ::contains)
            .toList());
  }

  @Test
  void anEstimatedLoadIsNamedSoAndIsNeverLost() {
    Cli answer =
        Cli.json(
            "check",
            VALLEY,
            "--model dc --reference 1 --pseudo-loads 10 --zero-injection auto --measurement-loss 1");
    assertEquals(0, answer.code(), answer.out());
    assertTrue(
        (answer.value("critical") + answer.value("redundant")).contains("pseudo-injection 3"));
  }

  @Test
  void aSearchRefusesItAndATriedPmuReplacesIt() {
    Study study =
        References.given(
            Study.on(Documents.open(VALLEY, warning -> {}).network()).build(), List.of("1"));
    assertTrue(
        assertThrows(InputException.class, () -> Planner.place(study))
            .problem()
            .message()
            .endsWith("does not support a reference bus"));
    assertEquals(
        new BitSet(),
        Placement.of(study, new BitSet()).toggled(study.network().buses("9")).study().references());
  }
}
