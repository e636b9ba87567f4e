package org.phasorplan.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the layers of the architecture page, by what each source file imports. */
class LayersTest {
  private static final Pattern IMPORT =
      Pattern.compile("(?m)^import org\\.phasorplan\\.([a-z0-9.]+\\.[A-Z]\\w*)");

  /** By the class's name, without the common prefix. */
  private static final Map<String, String> SOURCES = new TreeMap<>();

  @BeforeAll
  static void read() throws IOException {
    try (Stream<Path> files = Files.walk(Shared.project("bundles"))) {
      for (Path file : files.toList()) {
        String[] parts =
            file.toString().replace(File.separatorChar, '/').split("/src/org/phasorplan/");
        if (parts.length == 2 && parts[1].endsWith(".java")) {
          SOURCES.put(parts[1].replace(".java", "").replace('/', '.'), Files.readString(file));
        }
      }
    }
    assertTrue(SOURCES.containsKey("core.Study"));
  }

  private static Stream<String> imports(String type) {
    return IMPORT.matcher(SOURCES.getOrDefault(type, "")).results().map(found -> found.group(1));
  }

  @ParameterizedTest
  @CsvSource({
    "cover,cover|extensions",
    "core,core|cover|extensions",
    "solver,solver|core|cover|backend|extensions",
    "analysis,analysis|core|cover|extensions",
    "io,io|core|extensions",
    "model,model|io|core|extensions",
    "dsl,dsl|model|io|core|extensions|report.(Assumptions|BusDescription)",
    "report,report|analysis|core|cover|extensions|model|io.(DeclaredStudy|Reading|OutputFile|Source)"
  })
  void importsOnlyWhatIsBelow(String layer, String allowed) {
    assertEquals(
        List.of(),
        SOURCES.keySet().stream()
            .filter(type -> type.startsWith(layer + "."))
            .flatMap(
                type ->
                    imports(type)
                        .filter(used -> !used.matches("(" + allowed + ")(\\..*)?"))
                        .map(used -> type + " imports " + used))
            .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "report;Planner|Observability|PlanSearch|InstalledAnalyses.answer|AccuracyNote|(Assessment|Optima|Spares|Ranked)(\\.|::)of|Attack.worst|Hardening.rounds|new (Accuracy|Redundancy|Explanation|Comparison);report.Analyses",
        "io;Analysis\\b;io.DeclaredStudy io.ReleasedAnalyses"
      })
  void onlyTheBridgesForOlderProgramsDo(String layer, String forbidden, String bridges) {
    Pattern pattern = Pattern.compile("\\b(" + forbidden + ")[.(: ]");
    assertEquals(
        List.of(bridges.split(" ")),
        SOURCES.keySet().stream()
            .filter(
                type -> type.startsWith(layer + ".") && pattern.matcher(SOURCES.get(type)).find())
            .toList());
  }

  @Test
  void noImportsGoInACircle() {
    assertEquals(List.of(), inCircles(SOURCES.keySet(), LayersTest::imports));
  }

  @Test
  void noPackagesGoInACircle() {
    Map<String, Set<String>> uses = new TreeMap<>();
    for (String type : SOURCES.keySet()) {
      String own = packageOf(type);
      imports(type)
          .map(LayersTest::packageOf)
          .filter(used -> !(used + ".").startsWith(own + ".") && !own.startsWith(used + "."))
          .forEach(used -> uses.computeIfAbsent(own, key -> new HashSet<>()).add(used));
    }
    assertTrue(uses.get("ui.diagram").contains("ui.results"));
    assertEquals(
        List.of(), inCircles(uses.keySet(), own -> uses.getOrDefault(own, Set.of()).stream()));
  }

  /** Else its files would not be known as inputs, and would miss the encoding. */
  @Test
  void whatAFileNamesIsOpenedThroughItsSource() {
    assertEquals(
        List.of("dsl.GridText", "io.Documents", "io.ReaderContract", "model.mapping.Origin"),
        SOURCES.keySet().stream()
            .filter(
                type ->
                    type.matches("(io|model|dsl)\\..*") && SOURCES.get(type).contains("Source.of("))
            .toList());
  }

  private static String packageOf(String type) {
    return type.substring(0, type.lastIndexOf('.'));
  }

  private static List<String> inCircles(Set<String> all, Function<String, Stream<String>> uses) {
    return all.stream()
        .filter(
            start -> {
              Set<String> reached = new HashSet<>();
              for (Deque<String> open = new ArrayDeque<>(List.of(start)); !open.isEmpty(); ) {
                uses.apply(open.pop()).filter(reached::add).forEach(open::add);
              }
              return reached.contains(start);
            })
        .toList();
  }
}
