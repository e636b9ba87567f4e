package org.phasorplan.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasorplan.core.Problem;
import org.phasorplan.core.review.Check;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.dsl.ide.Diagnostic;
import org.phasorplan.dsl.ide.EditorModel;
import org.phasorplan.io.Documents;
import org.phasorplan.model.Branch;
import org.phasorplan.model.Bus;
import org.phasorplan.model.GridFactory;
import org.phasorplan.model.GridFile;
import org.phasorplan.model.Network;
import org.phasorplan.model.Study;
import org.phasorplan.tests.Cli;
import org.phasorplan.tests.InFolder;
import org.phasorplan.tests.Shared;

/** The warnings of what an engineer would catch. */
class ReviewTest extends InFolder {
  private static final String GRID =
      """
      network N {
          bus 1 kv 110 generation 50
          bus 2..6 kv 110 load 5
          bus 7 kv 20 load 1
          line 1-2 x 0.1, 2-3 x 0.1, 3-4 x 0.1, 4-5 x 0.1, 5-6 x 0.1
          transformer 6-7 x 0.1
          %s
      }
      study S on N {
          %s
      }
      """;

  private static final String MISTAKES =
      """
      line 1-7 x 0.1                             | | line-voltage | Make it a transformer | transformer 1-7 x 0.1
      switch 1-7                                 | | switch-voltage | Make it a transformer | transformer 1-7
      bus 8, 9 kv 110000 line 1-8 x 1, 1-9 x 1   | | base-voltage | Change to '110' | kv 110 line
      bus 8 kv -110 line 1-8 x 1                 | | base-voltage | Change to '110' | kv 110 line
      line 1-3 x 0                               | | zero-reactance | |
      line 1-3 x 45                              | | huge-reactance | Change to '0.3719' | x 0.3719
      transformer 1-7 x 45                       | | huge-reactance | Change to '0.45' | x 0.45
      transformer 1-7 x 0.1 ratio 110            | | ratio | Change to '1' | ratio 1
      transformer 1-7 x 0.1 ratio 5.775          | | ratio | Change to '1.05' | ratio 1.05
      transformer 1-7 x 0.1 shift 720            | | shift | Change to '0' | shift 0
      bus 8 star load 3 transformer 1-8 x 1      | | star-load | Make it an ordinary bus | bus 8 load 3
      bus 8, 9 load 3 line 8-9 x 1               | | dead-island | |
      bus 8 substation A latitude 50 longitude 8 bus 9 substation A latitude 51 longitude 8 line 1-8 x 1, 1-9 x 1 | | spread-substation | |
      line 1-3 | model dc                          | missing-reactance | Change to 'dc-unit' | model dc-unit
      | flow 1-2 sigma 50                          | sigma | Change to '0.5' | sigma 0.5
      | device D cost 1 sigma 50                   | sigma | Change to '0.5' | sigma 0.5
      | max-deviation 30                           | deviation-limit | Change to '30deg' | max-deviation 30deg
      | max-magnitude-deviation 2                  | deviation-limit | Change to '2%' | deviation 2%
      | secure 1, 2                                | idle-secure | Add 'survive pmu-loss 1' | survive pmu-loss 1
      | substation Far at 1, 6                     | spread-substation | |
      | substation A at 1, 2 use latitude 50 longitude 8 at 1 use latitude 50 longitude 9 at 2 | spread-substation | |
      | device A channels 4 cost 9 device B channels 2 cost 10 | useless-device | Remove the type B | cost 9
      | device A channels 2 cost 4 device B channels 4 cost 10 | useless-device | Remove the type B | cost 4
      """;

  private static String grid(String network, String study) {
    return GRID.replaceFirst("%s", Objects.toString(network, ""))
        .replaceFirst("%s", Objects.toString(study, ""));
  }

  private List<Diagnostic> diagnostics(String text) {
    return new EditorModel(folder.resolve("edited.grid")).analyse(text).diagnostics();
  }

  private List<String> messages(String text) {
    return diagnostics(text).stream().map(each -> each.problem().message()).toList();
  }

  private static String fixed(Diagnostic diagnostic, String label, String text) {
    return diagnostic.fixes().stream()
        .filter(fix -> fix.label().startsWith(label))
        .findFirst()
        .orElseThrow()
        .edit()
        .apply(Progress.NONE)
        .applyTo(text);
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = MISTAKES)
  void warnsOnceAndCanBeMendedOrSwitchedOff(
      String network, String study, String kind, String fix, String mended) {
    String text = grid(network, study);
    List<Diagnostic> found = diagnostics(text);
    assertEquals(1, found.size(), messages(text).toString());
    Problem warning = found.get(0).problem();
    assertTrue(
        !warning.isError() && warning.message().endsWith(" [" + kind + "]"), warning.toString());
    assertEquals(study == null ? 7 : 10, warning.line());
    if (fix != null) {
      String better = fixed(found.get(0), fix, text);
      assertTrue(better.contains(mended), better);
      assertEquals(List.of(), messages(better));
    }
    assertEquals(List.of(), messages(fixed(found.get(0), "Ignore this", text)));
    assertEquals(List.of(), messages(fixed(found.get(0), "Ignore all", text)));

    Path file = write("doubtful.grid", text);
    assertEquals(
        List.of(warning.message()),
        Documents.validate(file).stream().map(Problem::message).toList());
    GridFile model = GridText.parse(file, text).root();
    assertEquals(List.of(warning.message()), diagnosed(model));
  }

  private static List<String> diagnosed(EObject model) {
    return Diagnostician.INSTANCE.validate(model).getChildren().stream()
        .map(each -> each.getMessage())
        .toList();
  }

  @Test
  void everyKindIsTriedAndInTheManual() throws IOException {
    String manual = Files.readString(Shared.project("docs/language.md"));
    for (Check check : Check.values()) {
      assertTrue(
          MISTAKES.contains("| " + check.id() + " |") && manual.contains("`" + check.id() + "`"),
          check.id());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      bus 8 kv 115 line 1-8 x 0.1                         |
      bus 8, 9 kv 0.4 transformer 7-8 x 40 line 8-9 x 45  |
      line 1-3 x -0.05                                    |
      line 1-3                                            | model dc-unit
      transformer 1-7 x 0.1 shift 150 ratio 0.9           |
      bus 8 dc-terminal bus 9 load 3 line 8-9 x 1         |
      | substation A at 4, 7 max-deviation 0.5deg
      | device A channels 4 cost 9 device B channels 2 cost 10 sigma 0.00001
      | device A channels 2 cost 4 device B channels 4 cost 10 devices per bus 1
      """)
  void whatRealGridsHaveIsLeftAlone(String network, String study) {
    assertEquals(List.of(), messages(grid(network, study)));
  }

  @Test
  void aCommentReachesOneStatementAndOneKind() {
    assertEquals(
        List.of(), messages(grid("line 1-7 x 0.1, // ignore-warning\n 2-7 x 45 bus 8", "")));
    assertEquals(
        1,
        messages(
                grid(
                    "line 1-7 x 0.1 // ignore-warning line-voltage, shift\n    line 2-7 x 0.1", ""))
            .size());
    assertEquals(1, messages(grid("line 1-7 x 0.1 shift 720 // ignore-warning shift", "")).size());
    assertEquals(1, messages(grid("line 1-7 x 0.1 // ignore-warning: shift", "")).size());
    assertEquals(1, messages("// ignore-warning\n" + grid("line 1-7 x 0.1", "secure 1")).size());
    assertEquals(1, messages("// ignore-warning-in-file\n" + grid("", "require 99")).size());
    String misspelt = grid("line 1-7 x 0.1 // ignore-warning line-voltge", "");
    assertEquals(
        List.of(),
        messages(fixed(diagnostics(misspelt).get(1), "Change to 'line-voltage'", misspelt)));
  }

  @Test
  void anImportGetsOneWarningForEachKind() {
    Path text =
        write(
            "n.grid",
            grid(
                "line 1-7 x 0.1 b 0.1, 2-7 x 0.1 b 0.1, 1-3 x 45\n    line 3-7 x 0.1 // ignore-warning",
                ""));
    Function<String, List<String>> counts =
        file ->
            messages("import \"" + file + "\"").stream()
                .map(message -> message.replaceFirst("[;:].*", ""))
                .toList();
    assertEquals(
        List.of(
            "this has 2 lines between two voltages",
            "this has 1 branch with an unlikely reactance"),
        counts.apply("n.grid"));
    assertEquals(0, Cli.run("convert", text, folder.resolve("n.xmi")).code());
    assertEquals(
        List.of(
            "this has 3 lines between two voltages",
            "this has 1 branch with an unlikely reactance"),
        counts.apply("n.xmi"));
    assertEquals(4, Documents.validate(folder.resolve("n.xmi")).size());
    assertEquals(
        List.of(), messages("import \"n.xmi\" // ignore-warning line-voltage, huge-reactance"));
    assertEquals("", Cli.run("place", text).err());
  }

  @Test
  void aDerivedNetworkIsToldOnlyOfItsOwn() {
    String base = "// ignore-warning\n" + grid("line 1-7 x 0.1", "");
    assertEquals(List.of(), messages(base + "network M from N { disconnect 1-7 }"));
    assertEquals(
        List.of(
            "the island of buses 3, 4, 5 has no generation; is a branch missing or open? [dead-island]"),
        messages(base + "network M from N { disconnect 2-3, 5-6 }"));
  }

  @Test
  void theDiagnosticianChecksAModelThatWasBuiltInCode() {
    GridFactory factory = GridFactory.eINSTANCE;
    Network network = factory.createNetwork();
    network.setName("N");
    for (int kv : new int[] {110, 20}) {
      Bus bus = factory.createBus();
      bus.setLabel("at" + kv);
      bus.setBaseKv(kv);
      network.getBuses().add(bus);
    }
    Branch line = factory.createLine();
    line.setFrom(network.getBuses().get(0));
    network.getBranches().add(line);
    assertTrue(diagnosed(network).get(0).contains("'to'"));
    line.setTo(network.getBuses().get(1));
    org.eclipse.emf.common.util.Diagnostic found = Diagnostician.INSTANCE.validate(network);
    assertEquals(org.eclipse.emf.common.util.Diagnostic.WARNING, found.getSeverity());
    assertEquals(
        List.of(line), found.getChildren().stream().map(each -> each.getData().get(0)).toList());

    Study study = factory.createStudy();
    study.setName("S");
    study.setNetwork(network);
    study.setPmuLoss(-1);
    assertEquals(
        org.eclipse.emf.common.util.Diagnostic.ERROR,
        Diagnostician.INSTANCE.validate(study).getSeverity());
    GridFile file = factory.createGridFile();
    file.getNetworks().add(network);
    file.getStudies().add(study);
    assertEquals(2, diagnosed(file).size());
  }

  @Test
  void thePublicCasesGetNoFalseWarning() throws IOException {
    List<String> found = new ArrayList<>();
    for (String format : List.of("matpower", "psse", "pandapower", "cdf")) {
      try (Stream<Path> files = Files.list(Shared.file("cases/" + format))) {
        files.forEach(
            file ->
                Documents.validate(file).stream()
                    .map(Problem::message)
                    .filter(message -> message.matches(".* \\[[a-z-]+]"))
                    .forEach(
                        message ->
                            found.add(file.getFileName() + message.replaceFirst(".* \\[", " ["))));
      }
    }
    // Bus 126 of that file has 115 kV, and its lines, which have charging, lead to 230 kV.
    assertEquals(
        Set.of("ieee300cdf.txt [line-voltage]", "ieee9zeroimpedancecdf.txt [zero-reactance]"),
        Set.copyOf(found));
  }
}
