package org.phasorplan.report;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.ojalgo.matrix.decomposition.SingularValue;
import org.ojalgo.matrix.store.RawStore;
import org.phasorplan.analysis.Accuracy;
import org.phasorplan.analysis.contract.RandomStudies;
import org.phasorplan.core.AccuracySettings;
import org.phasorplan.core.Device;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.DeviceType;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.Model;
import org.phasorplan.core.Network;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Plan;
import org.phasorplan.core.References;
import org.phasorplan.core.Study;
import org.phasorplan.core.StudyBuilder;
import org.phasorplan.tests.Cli;
import org.phasorplan.tests.InFolder;
import org.phasorplan.tests.Samples;
import org.phasorplan.tests.Seeds;
import org.phasorplan.tests.Shared;
import org.phasorplan.tests.SolvedGrid;

/** The files for a state estimator, read as another program would read them. */
class EstimatorFolderTest extends InFolder {
  private static final Path VALLEY = Shared.project("examples/valley.m");

  private List<String> lines(String name) {
    return assertDoesNotThrow(() -> Files.readAllLines(folder.resolve("out").resolve(name)));
  }

  private List<String> columns(String name, String... titles) {
    List<String> lines = lines(name);
    List<String> header = List.of(lines.get(0).split(","));
    return lines.stream()
        .skip(1)
        .map(
            line ->
                Arrays.stream(titles)
                    .map(title -> line.split(",", -1)[header.indexOf(title)])
                    .collect(Collectors.joining(" "))
                    .strip())
        .toList();
  }

  private double[][] matrix(String name) {
    List<String[]> lines =
        lines(name).stream()
            .filter(line -> !line.startsWith("%"))
            .map(line -> line.split(" "))
            .toList();
    assertEquals(lines.size() - 1, Integer.parseInt(lines.get(0)[2]));
    double[][] matrix =
        new double[Integer.parseInt(lines.get(0)[0])][Integer.parseInt(lines.get(0)[1])];
    lines.stream()
        .skip(1)
        .forEach(
            entry ->
                matrix[Integer.parseInt(entry[0]) - 1][Integer.parseInt(entry[1]) - 1] =
                    Double.parseDouble(entry[2]));
    return matrix;
  }

  /** Of each determined state, such as {@code angle 4}, by the pseudo-inverse. */
  private Map<String, Double> deviations() {
    double[][] jacobian = matrix("jacobian.mtx");
    double[][] weights = matrix("weights.mtx");
    List<String> states = columns("states.csv", "quantity", "bus", "determined");
    List<String> sigmas = columns("rows.csv", "sigma");
    assertEquals(sigmas.size(), jacobian.length);
    double[][] weighted = new double[Math.max(jacobian.length, states.size())][states.size()];
    for (int i = 0; i < jacobian.length; i++) {
      int row = i;
      assertEquals(1, Double.parseDouble(sigmas.get(row)) * Math.sqrt(weights[row][row]), 1e-12);
      Arrays.setAll(weighted[row], column -> jacobian[row][column] * Math.sqrt(weights[row][row]));
    }
    SingularValue<Double> svd = SingularValue.R064.make();
    assertTrue(svd.decompose(RawStore.wrap(weighted)));
    Map<String, Double> deviations = new HashMap<>();
    for (int i = 0; i < states.size(); i++) {
      int column = i;
      if (states.get(column).endsWith(" yes")) {
        deviations.put(
            states.get(column).replace(" yes", ""),
            Math.sqrt(
                IntStream.range(0, states.size())
                    .filter(
                        k -> svd.getSingularValues().doubleValue(k) > 1e-13 * svd.getOperatorNorm())
                    .mapToDouble(
                        k ->
                            Math.pow(
                                svd.getV().doubleValue(column, k)
                                    / svd.getSingularValues().doubleValue(k),
                                2))
                    .sum()));
      }
    }
    return deviations;
  }

  private Cli export(String command, Path file, String options) {
    return Cli.json(command, file, options + " --estimator " + folder.resolve("out"));
  }

  private static Placement draw(SplittableRandom random) {
    Network network = new SolvedGrid(random, 4 + random.nextInt(5)).network(100);
    StudyBuilder study =
        Study.on(network)
            .autoZeroInjection()
            .model(Model.values()[random.nextInt(Model.values().length)]);
    Stream.of(
            AccuracySettings.TRANSFORMER_ERROR,
            AccuracySettings.IMPEDANCE_ERROR,
            AccuracySettings.PSEUDO_LOADS)
        .filter(any -> random.nextInt(4) == 0)
        .forEach(setting -> study.parse(setting, "0.5"));
    study.parse(AccuracySettings.SIGMA, random.nextBoolean() ? "0.001" : "0.0003");
    study.measure(Measurement.flow(network.graph().to(0), 0).withSigma(0.02));
    study.measure(Measurement.at(Measurement.Kind.VOLTAGE, 1));
    if (random.nextInt(4) == 0) {
      study.measure(Measurement.Kind.INJECTION, RandomStudies.pmus(random, network, 1));
      return Placement.of(
          References.given(study.build(), List.of("b" + random.nextInt(4))), new BitSet());
    }
    study.measure(Measurement.at(Measurement.Kind.PMU, 2).withSigma(0.004));
    BitSet pmus = RandomStudies.pmus(random, network, 0.4);
    if (random.nextBoolean()) {
      return Placement.of(study.build(), pmus);
    }
    Study devices = study.set(DeviceSettings.PER_BUS, 3).build();
    return Placement.of(
        Plan.of(
            devices,
            pmus.stream()
                .boxed()
                .flatMap(bus -> Collections.nCopies(1 + random.nextInt(2), bus).stream())
                .map(
                    bus ->
                        new Device(
                            bus,
                            DeviceType.IDEAL,
                            devices.hardware().circuits(bus).stream()
                                .filter(any -> random.nextInt(3) > 0)
                                .toList(),
                            0))
                .toList()));
  }

  @Test
  void theMatricesGiveTheDeviationsOfTheCheck() {
    Set<Boolean> seen = new HashSet<>();
    Seeds.forEach(
        Integer.getInteger("phasorplan.seeds", 120),
        random -> {
          Placement placement = draw(random);
          Study study = placement.study();
          new EstimatorFolder(folder.resolve("out"), study, List::of)
              .write(placement, warning -> fail(warning));
          Map<String, Double> exported = deviations();
          Accuracy accuracy = new Accuracy(placement);
          seen.add(accuracy.isComplete() && accuracy.hasMagnitudes());
          for (int bus : accuracy.buses().stream().toArray()) {
            String label = study.network().label(bus);
            assertEquals(study.references().get(bus), !exported.containsKey("angle " + label));
            assertEquals(
                accuracy.angle(bus),
                exported.getOrDefault("angle " + label, 0.0),
                1e-5 * accuracy.angle(bus));
            if (accuracy.hasMagnitudes()) {
              assertEquals(
                  accuracy.magnitude(bus),
                  exported.get("magnitude " + label),
                  1e-5 * accuracy.magnitude(bus));
            }
          }
        });
    assertEquals(2, seen.size());
  }

  @Test
  void underDcEachBusHasAColumn() {
    JsonObject angles =
        export("check", VALLEY, "--as-placed --accuracy --model dc --zero-injection auto")
            .get("accuracy")
            .getAsJsonObject()
            .getAsJsonObject("angle");
    Map<String, Double> exported = deviations();
    assertEquals(List.of(22, 22), List.of(angles.size(), matrix("jacobian.mtx")[0].length));
    angles
        .asMap()
        .forEach(
            (bus, sigma) -> assertEquals(sigma.getAsDouble(), exported.get("angle " + bus), 1e-12));
  }

  @Test
  void aRolloutGivesEachPhasorItsDeviceAndStage() {
    export("rollout", VALLEY, "--stages 1,2 --installed 21 --flows 4-3");
    assertEquals(
        List.of(
                "voltage-phasor installed",
                "voltage-phasor 1 1",
                "voltage-phasor 2 2",
                "voltage-phasor 3 2",
                "flow")
            .stream()
            .sorted()
            .toList(),
        columns("measurements.csv", "kind", "device", "stage").stream()
            .filter(row -> !row.startsWith("current"))
            .sorted()
            .toList());
  }

  static Stream<Arguments> formats() {
    return Stream.of(
        Arguments.of("n.raw", Samples.RAW, "2-3 circuit 1 to", "3-4 circuit 1 from"),
        Arguments.of("n.cdf", Samples.CDF, "2-3 circuit 1 to", "3-4 circuit 1 from"),
        Arguments.of("n.dss", Samples.DSS, "line.b 1", "transformer.ta 2"),
        Arguments.of("n.json", Samples.PANDAPOWER, "line 6 from", "trafo 0 lv"),
        Arguments.of("n.xiidm", Samples.XIIDM, "B 1", "T 2"));
  }

  @ParameterizedTest
  @MethodSource("formats")
  void elementsHaveTheNamesOfTheirFile(String name, String text, String first, String second) {
    export("check", write(name, text), "--pmus 3");
    assertEquals(
        List.of("current-phasor 3 " + first, "current-phasor 3 " + second),
        columns("measurements.csv", "kind", "bus", "element", "end").stream()
            .filter(row -> row.startsWith("current"))
            .sorted()
            .toList());
  }

  @Test
  void aDerivedNetworkKeepsTheRowsOfItsCase() throws IOException {
    Files.copy(VALLEY, folder.resolve("valley.m"));
    export(
        "check",
        write(
            "s.grid",
            "import \"valley.m\" network N from valley { disconnect 1-2 circuit 1 } study S on N {}"),
        "--pmus 1");
    assertEquals(
        List.of("", "branch 2 from 2", "branch 7 to 6"),
        columns("measurements.csv", "element", "end", "far bus"));
  }

  @Test
  void nothingIsLostOrLeftStale() throws IOException {
    Path graph = write("g.csv", "from,to\n=a,b\n");
    assertTrue(
        export("place", graph, "--require =a").err().contains("only measurements.csv is written"));
    assertEquals(List.of("'=a", "'=a"), columns("measurements.csv", "bus"));
    assertTrue(export("place", VALLEY, "--forbid all").err().contains("the answer has no plan"));
    assertEquals(0, export("place", VALLEY, "--model dc").code());
    export("place", graph, "--model topological").assertRefused("an earlier jacobian.mtx");
    Path meters =
        Files.writeString(folder.resolve("out/measurements.csv"), "type,bus\ninjection,3\n");
    export("place", VALLEY, "--measurements " + meters).assertRefused("it is an input");
    export("place", VALLEY, "").assertRefused("a measurements.csv of another kind");
    Cli.run("place", VALLEY, "--estimator", "").assertRefused("name is empty");
    Cli.run("place", VALLEY, "--estimator", graph).assertRefused("is not a folder");
  }

  @Test
  void theManualLeadsToTheEstimateOfARealEstimator() throws Exception {
    String python = System.getProperty("phasorplan.python", "");
    assumeFalse(python.isEmpty(), "set -Dphasorplan.python to a Python with power-grid-model");
    String page = Files.readString(Shared.project("docs/estimation.md"));
    Function<String, List<String>> command =
        program ->
            Arrays.stream(
                    page.split("\n    " + program + " ", 2)[1]
                        .lines()
                        .findFirst()
                        .orElseThrow()
                        .split(" "))
                .map(
                    word ->
                        word.startsWith("examples/")
                            ? Shared.project(word).toString()
                            : word.startsWith("handover") ? folder.resolve(word).toString() : word)
                .toList();
    assertEquals(0, Cli.run(command.apply("./phasorplan(?= .*--estimator)").toArray()).code());
    List<String> script =
        Stream.concat(Stream.of(python), command.apply("python").stream()).toList();
    String printed = output(script);
    assertTrue(
        page.contains(printed.replaceAll("(?s) within .*", "")) && error(printed) < 1e-8, printed);

    Cli.run(
        "place",
        VALLEY,
        "--zero-injection",
        "auto",
        "--flows",
        "3-4,21-22",
        "--injections",
        "10",
        "--model",
        "dc",
        "--estimator",
        folder.resolve("handover"));
    assertTrue(error(output(script)) < 1e-6);
    Path table = folder.resolve("handover/measurements.csv");
    Files.write(
        table,
        Files.readAllLines(table).stream().filter(row -> !row.contains("zero-injection")).toList());
    assertTrue(error(output(script)) > 1e-3);
  }

  private static String output(List<String> command) throws IOException {
    try (InputStream out =
        new ProcessBuilder(command).redirectErrorStream(true).start().getInputStream()) {
      return new String(out.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  /** Infinite if the estimator has given up. */
  private static double error(String printed) {
    return Pattern.compile("within (\\S+) p.u. of")
        .matcher(printed)
        .results()
        .filter(found -> !printed.contains("Traceback"))
        .mapToDouble(found -> Double.parseDouble(found.group(1)))
        .findFirst()
        .orElse(Double.POSITIVE_INFINITY);
  }
}
