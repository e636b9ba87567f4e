package org.phasorplan.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.validation.Issue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasorplan.core.Branch;
import org.phasorplan.core.Bus;
import org.phasorplan.core.LineOutage;
import org.phasorplan.core.Model;
import org.phasorplan.core.Network;
import org.phasorplan.core.Position;
import org.phasorplan.core.Power;
import org.phasorplan.core.Study;
import org.phasorplan.io.DeclaredStudy;
import org.phasorplan.tests.InFolder;
import org.phasorplan.tests.Shared;
import org.phasorplan.tests.Texts;

class LanguageTest extends InFolder {

  private GridText parse(String text) {
    return GridText.parse(folder.resolve("main.grid"), text);
  }

  /** Each issue as {@code severity [marked text] message}. */
  private List<String> issues(String text) {
    List<String> issues = new ArrayList<>();
    for (Issue issue : parse(text).issues(true)) {
      String marked = text.substring(issue.getOffset(), issue.getOffset() + issue.getLength());
      issues.add(
          issue.getSeverity().name().toLowerCase(Locale.ROOT)
              + " ["
              + marked
              + "] "
              + issue.getMessage().replace(folder + File.separator, ""));
    }
    return issues;
  }

  private void assertIssue(String start, String text) {
    List<String> issues = issues(text);
    assertEquals(1, issues.size(), issues.toString());
    assertTrue(issues.get(0).startsWith(start), issues.get(0));
  }

  @Test
  void readsEveryStatement() {
    GridText text = parse(Texts.EVERYTHING);
    assertEquals(List.of(), text.problems());
    DeclaredStudy declared = text.document().study();
    Study study = declared.study();
    Network network = study.network();
    assertEquals(Bus.of("2").withBaseKv(110).withLoad(new Power(5, -2.5)), network.bus(1));
    assertEquals(
        Bus.of("b")
            .withName("<b>&\"")
            .withGeneration(Power.ZERO)
            .withShunt(new Power(0.5, 0.001))
            .withPosition(new Position(-1, 2)),
        network.bus(3));
    assertEquals(
        new Branch(Branch.Kind.LINE, "1", "2", 0.01, 0.015, 0.1, 1, 0, "", true),
        network.branch(0));
    assertEquals(
        List.of(
            "flow 2-1 circuit west",
            "flow 3-b",
            "injection 1",
            "injection 2",
            "voltage 3",
            "pmu 8",
            "zero-injection 7"),
        study.measurements().stream().map(measurement -> measurement.describe(network)).toList());
    assertEquals(OptionalDouble.of(0.02), study.measurements().get(1).sigma());
    assertEquals(
        List.of(Model.DC_UNIT, 1, LineOutage.MESHED, true),
        List.of(study.model(), study.pmuLoss(), study.lineOutage(), study.maxSori()));
    assertEquals(
        List.of(network.buses("1"), network.buses("2", "7"), new BigDecimal("2.5")),
        List.of(study.required(), study.forbidden(), study.cost(3)));
    assertEquals(
        List.of(-4L, Optional.of(Duration.ofSeconds(30))),
        List.of(declared.options().seed(), declared.options().timeLimit()));
    assertEquals(
        List.of(
            new DeclaredStudy.Check(List.of(0, 2), List.of(), false), new DeclaredStudy.Place()),
        declared.analyses());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      require 9                  | error [9] network Chain has no bus '9'
      flow 1-3                   | error [1-3] there is no branch in service between buses 1 and 3
      flow 1-2 circuit 2         | error [1-2 circuit 2] there is no circuit '2'
      zero-injection 3, 4        | warning [4] bus 4 has load or generation
      flow 1-2, 2-1, 1-2         | warning [1-2] flow 1-2 is repeated
      require 2 forbid 4, 1..2   | error [1..2] bus 2 is both required and forbidden
      pmu 2, 4 require 2         | error [2] bus 2 is both installed and required
      cost 0 at 1, 2             | error [0] a cost must be positive
      cost -1.5 at 1             | error [-1.5] a cost must be positive
      cost 2 at 1 cost 3 at 1    | error [1] bus 1 has two different costs
      injection 4..2             | error [4..2] the range 4..2 runs backwards
      injection 2 sigma 0        | error [0] a standard deviation must be positive
      model dc model ac          | error [ac] this value is given twice
      time-limit 0               | error [0] a time limit must be
      survive pmu-loss 1.5       | error [1.5] '1.5' is not a valid number
      use Scada                  | error [Scada] there is no measurement set 'Scada'
      requier 1                  | error [requier] 'requier' is unexpected here; did you mean 'require'?
      model topologicl           | error [topologicl] 'topologicl' is unexpected here; did you mean 'topological'?
      costs "none.csv"           | error ["none.csv"] in none.csv: there is no such file
      solver exatc               | warning [exatc] unknown solver 'exatc'
      pmu 2                      | warning [S] the set of installed PMUs leaves buses 4, 5 unobserved
      forbid 3, 4, 5             | warning [4] the study is infeasible: bus 5 cannot be observed
      """)
  void marksAMistakeInAStudy(String statements, String issue) {
    List<String> issues = issues(CHAIN + "study S on Chain { " + statements + " }");
    assertTrue(issues.stream().anyMatch(found -> found.startsWith(issue)), issues.toString());
    assertTrue(issues.size() == 1 || statements.startsWith("forbid"), issues.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      bus 1..3, 2 line 1-2, 2-3            | error [2] bus '2' is declared twice
      bus 1..3 line 1-2                    | warning [1..3] bus 3 is isolated
      bus north, south line north-souht    | error [souht] network N has no bus 'souht'; did you mean 'south'?
      bus 1..999999999999, 0               | error [1..999999999999] a range may declare at most
      bus 1, 2 line 1-2 x 0.1 r 1 x 0.2    | error [0.2] this value is given twice
      bus 1, 2 kv 1 kv 2 line 1-2          | error [2] this value is given twice
      bus 1..3 line 1-2, 2-3 x 0.1         | warning [2] these values belong to this branch alone
      bus 1, 2 transformer 1-2 ratio 0     | error [1] branch 1-2 has the ratio 0
      bus 1, 2 line 1-2 x 1e999            | error [1e999] the number 1e999 is too large
      """)
  void marksAMistakeInANetwork(String statements, String issue) {
    List<String> issues = issues("network N { " + statements + " }");
    assertTrue(issues.get(0).startsWith(issue), issues.toString());
  }

  @Test
  void anUnknownNetworkIsOneError() {
    assertIssue(
        "error [Chian] there is no network 'Chian'; did you mean 'Chain'?",
        CHAIN + "study S on Chian { flow 1-2 forbid 3 }");
  }

  @Test
  void impedancesAreNeededOnlyWhereTheyMatter() {
    String network = "network N { bus 1..3 line 1-2, 2-3 } ";
    assertIssue(
        "warning [dc] the model dc takes a branch without reactance",
        network + "study S on N { model dc }");
    assertIssue(
        "error [dc] the model dc needs impedances, and network N has none; use dc-unit",
        network + "study S on N { model dc injection 2 }");
  }

  @Test
  void busesAreReferencesIntoImportedFiles() {
    write("tiny.m", Texts.CASE);
    write("meters.grid", "import \"tiny.m\" as Tiny measurements M on Tiny { flow 10-20 }");
    GridText text =
        parse(
            "import \"meters.grid\" import \".\\tiny.m\" as Tiny study S on Tiny { use M forbid 10..30 }");
    assertEquals(List.of(), text.problems());
    org.phasorplan.model.Study study = text.root().getStudies().get(0);
    assertSame(study.getNetwork().getBuses().get(0), study.getForbidden().get(0).getFirst());
    assertEquals(3, text.document().study().study().forbidden().cardinality());
  }

  @Test
  void aBadImportIsOneErrorAtItsPath() {
    String study = " study S on Chain { forbid 1 }";
    write("chain.grid", CHAIN.replace("4-5", "4-6"));
    write("a.grid", "import \"main.grid\"");
    write("main.grid", "import \"a.grid\"");
    assertIssue(
        "error [\"chian.grid\"] in chian.grid: there is no such file; did you mean 'chain.grid'?",
        "import \"chian.grid\"" + study);
    assertIssue(
        "error [\"chain.grid\"] in chain.grid:4:45: network Chain has no bus '6'",
        "import \"chain.grid\"" + study);
    assertIssue(
        "error [\"a.grid\"] in a.grid:1:8: the imports are circular: main.grid imports a.grid imports main.grid",
        "import \"a.grid\"" + study);
    assertIssue("error [\"main.grid\"] the imports are circular", "import \"main.grid\"" + study);
    assertIssue(
        "error [\"https://localhost/x.m\"] 'https:/", "import \"https://localhost/x.m\"" + study);
  }

  @Test
  void followsEditsAndChangedImports() {
    write("chain.grid", CHAIN);
    GridText text = parse("import \"chain.grid\" study S on Chain { forbid 6 }");
    assertEquals(1, text.problems().size());
    text.update(text.text().replace("6", "5"));
    assertEquals(List.of(), text.problems());
    write("chain.grid", CHAIN.replace("5", "55"));
    text.update(text.text());
    assertEquals(1, text.problems().size());
  }

  @Test
  void formatsAndKeepsCommentsAndBreaksInLists() {
    assertEquals(Texts.EVERYTHING, parse(Texts.EVERYTHING).formatted());
    assertEquals(
        """
        import "a.m" as A

        network N {
            bus 1..3, 5 load 1 -2
            /* why */
            line 1-2 x 0.1
        }

        study S on N {
        }
        """,
        parse(
                "  import \"a.m\"  as A network N{bus 1 .. 3 ,5 load 1 -2\n/* why */\nline 1 - 2\nx 0.1}study S on N{}")
            .formatted());
  }

  @Test
  void theListOfKeywordsIsTheGrammars() {
    Set<String> keywords =
        new TreeSet<>(
            GrammarUtil.getAllKeywords(GridText.service(IGrammarAccess.class).getGrammar()));
    keywords.removeIf(keyword -> !Character.isLetter(keyword.charAt(0)));
    assertEquals(keywords, new TreeSet<>(GridWords.KEYWORDS));
  }

  @Test
  void theExamplesInTheManualAreValid() throws IOException {
    Matcher blocks =
        Pattern.compile("```grid\n(.*?)```", Pattern.DOTALL)
            .matcher(
                Files.readString(Shared.project("README.md"))
                    + Files.readString(Shared.project("docs/language.md")));
    List<String> examples = blocks.results().map(block -> block.group(1)).toList();
    assertFalse(examples.isEmpty());
    for (String example : examples) {
      assertEquals(
          List.of(), GridText.parse(Shared.project("examples/manual.grid"), example).problems());
    }
  }
}
