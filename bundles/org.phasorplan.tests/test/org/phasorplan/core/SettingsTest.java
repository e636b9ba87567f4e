package org.phasorplan.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.phasorplan.core.solver.Solvers;
import org.phasorplan.dsl.ide.KeywordHelp;
import org.phasorplan.io.Documents;
import org.phasorplan.tests.Cli;
import org.phasorplan.tests.InFolder;
import org.phasorplan.tests.Shared;

/** A setting that is left out of any front, or has no meaning, fails here. */
class SettingsTest extends InFolder {
  private static final String NETWORK =
      """
      network N {
        bus 1 kv 220 area A load 10 slack
        bus 2 kv 220 area A load 10
        bus 3 kv 220 area A
        bus 4..7 kv 110 area B load 10
        line 1-2 x 0.1, 2-3 x 0.1, 1-3 x 0.2, 4-5 x 0.1, 5-6 x 0.1, 6-7 x 0.1, 4-7 x 0.1
        transformer 3-4 x 0.1
      }
      """;

  private static final List<String> SURROUNDINGS =
      List.of(
          "",
          "--zero-injection 3",
          "--pmu-loss 1",
          "--forbid 1,3",
          "--zero-injection 3 --pmu-loss 1",
          "--injections 1,3,4,5,7",
          "--injections 1..7 --model dc",
          "--require 4",
          "--require 5",
          "--site-cost 9 --require 1,2",
          "--pmu-loss 1 --forbid 4,7 --observe 1..3",
          "--require 2",
          "--channels 1 --forbid 1,2 --observe 1,2,4",
          "--zero-injection 6 --forbid 4,5,7",
          "--max-deviation 0.0003",
          "--zero-injection 3 --max-deviation 0.00009");

  static Stream<Setting<?>> settings() {
    return Settings.ALL.stream();
  }

  static Stream<Setting<?>> settingsOfTheQuestion() {
    return settings().filter(setting -> !ReportSettings.ALL.contains(setting));
  }

  private String value(Setting<?> setting) {
    return setting.parameter().form().name().startsWith("FILE")
        ? write(setting + ".csv", setting.example()).toString()
        : setting.example();
  }

  /** A price needs what it is the price of. */
  private static Stream<Setting<?>> withCompanion(Setting<?> setting) {
    return setting == ProgrammeSettings.WORTH
        ? Stream.of(ProgrammeSettings.WANTED, setting)
        : setting == ProgrammeSettings.CHANGE_COST
            ? Stream.of(ProgrammeSettings.BASELINE, setting)
            : Stream.of(setting);
  }

  private String options(Stream<Setting<?>> settings) {
    return settings
        .map(each -> " " + each.parameter().option() + " " + value(each))
        .collect(Collectors.joining());
  }

  private Path stating(Setting<?> setting) {
    return write(
        "stated.grid",
        NETWORK
            + "study S on N { zero-injection 3 "
            + withCompanion(setting).map(this::statement).collect(Collectors.joining(" "))
            + " }");
  }

  private String statement(Setting<?> setting) {
    String value =
        setting.parameter().form().name().startsWith("FILE")
            ? '"' + value(setting) + '"'
            : value(setting).replace(":", " of ");
    return setting.statement() + " " + value;
  }

  private static Study study(Path file) {
    return Documents.open(file, warning -> {}).study().study();
  }

  private static String answer(Path file, String options) {
    Cli run =
        Cli.run(
            Stream.concat(
                    Stream.of("place", file),
                    Arrays.stream(options.split(" ")).filter(word -> !word.isEmpty()))
                .toArray());
    assertEquals(0, run.code(), run.err() + run.out());
    return run.out().replaceAll("[\\d.]+ s\n", "");
  }

  @Test
  void theListHoldsEveryDeclaration() throws IllegalAccessException {
    List<Object> declared = new ArrayList<>();
    for (java.lang.reflect.Field field :
        Stream.of(
                Settings.class,
                AccuracySettings.class,
                DeviceSettings.class,
                ProgrammeSettings.class,
                ReportSettings.class)
            .flatMap(type -> Arrays.stream(type.getFields()))
            .toList()) {
      if (field.getType() == Setting.class) {
        declared.add(field.get(null));
      }
    }
    assertEquals(Set.copyOf(declared), Set.copyOf(Settings.ALL));
  }

  @ParameterizedTest
  @MethodSource("settings")
  void theOptionAndTheStatementGiveTheSameAnswer(Setting<?> setting) {
    Path plain = write("plain.grid", NETWORK + "study S on N { zero-injection 3 }");
    String stated = answer(stating(setting), "");
    assertEquals(stated, answer(plain, options(withCompanion(setting))));
  }

  /**
   * A line among the assumptions is no meaning: the plan or its price must change in some study.
   */
  @ParameterizedTest
  @MethodSource("settingsOfTheQuestion")
  void changesAnAnswer(Setting<?> setting) {
    Path file = write("plain.grid", NETWORK);
    Function<String, List<String>> plan =
        options -> {
          Cli run = Cli.json("place", file, options);
          return run.code() == 2
              ? List.of()
              : Stream.of("status", "pmus", "cost").map(run::value).toList();
        };
    assertTrue(
        SURROUNDINGS.stream()
            .anyMatch(
                options -> {
                  List<String> changed = plan.apply(options + options(withCompanion(setting)));
                  return !changed.isEmpty()
                      && !changed.equals(
                          plan.apply(
                              options
                                  + options(
                                      withCompanion(setting).filter(other -> other != setting))));
                }));
  }

  @ParameterizedTest
  @MethodSource("settings")
  void survivesCopyingAndConversion(Setting<?> setting) {
    Path file = stating(setting);
    Study study = study(file);
    assertTrue(study.has(setting));
    assertEquals(study.get(setting), study.toBuilder().build().get(setting));
    for (String name : List.of("a.xmi", "b.grid")) {
      assertEquals(0, Cli.run("convert", file, folder.resolve(name)).code());
      file = folder.resolve(name);
      assertEquals(content(study, setting), content(study(file), setting));
    }
  }

  @ParameterizedTest
  @MethodSource("settingsOfTheQuestion")
  void isRefusedByWhateverHasNotDeclaredIt(Setting<?> setting) {
    Study study = study(stating(setting));
    Support.ALL.check("all", study);
    assertTrue(
        assertThrows(
                InputException.class, () -> Support.of("topological").check("the plug-in", study))
            .getMessage()
            .contains("the plug-in does not support"));
    Solvers.installed().get(Solvers.DEFAULT).checkSupports(study);
  }

  @ParameterizedTest
  @MethodSource("settings")
  void isExplainedInTheHelpTheEditorAndTheManual(Setting<?> setting) throws IOException {
    assertTrue(Cli.run("place", "--help").out().contains(setting.parameter().option()));
    assertEquals(setting.parameter().description(), KeywordHelp.of(setting.statement()));
    assertTrue(
        Files.readString(Shared.project("docs/command-line.md"))
            .contains(setting.parameter().option()));
    assertTrue(Files.readString(Shared.project("docs/language.md")).contains(setting.statement()));
  }

  /** Networks have no equality of their own. */
  private static Object content(Study study, Setting<?> setting) {
    return setting == Settings.ALSO
        ? study.get(Settings.ALSO).stream().map(Network::declaredBranches).toList()
        : study.get(setting);
  }
}
