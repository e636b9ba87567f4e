package org.phasorplan.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasorplan.core.InputException;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.dsl.GridText;
import org.phasorplan.tests.InFolder;
import org.phasorplan.tests.Seeds;
import org.phasorplan.tests.Shared;

/** The editor's services, without an editor. A bar marks the caret. */
class EditorModelTest extends InFolder {
  private EditorModel model() {
    return new EditorModel(folder.resolve("edited.grid"));
  }

  private List<String> complete(String marked) {
    return model().complete(marked.replace("|", ""), marked.indexOf('|')).stream()
        .map(Proposal::label)
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "study S on |; Chain",
        "study S on Chain { model d| }; dc dc-unit",
        "study S on Chain { model dc-| }; dc-unit",
        "study S on Chain { survive | }; line-outage measurement outages pmu-loss substation",
        "study S on Chain { require 1, | }; 1 2 3 4 5 all area dc-terminal fuel generation kv load mva owner plant rating substation zone",
        "study S on Chain { forbid |; 1 2 3 4 5 all area current dc-terminal fuel generation kv load mva owner plant rating substation zero-injection zone",
        "study S on Chain { flow 3| }; 3-2 3-4",
        "study S on Chain { flow 1-2, 4-| }; 3 5",
        "study S on Chain { cost 2.5 | }; at",
        "study S on Chain { nonsense ) model ac zero-i| }; zero-injection",
        "study S on Chain { solver ex| }; exact",
        "measurements M on Chain {} study S on Chain { use | }; M baseline constraint coordinates currency latitude rule rules upgrades",
        "network N { bus a, b, r line a-| }; a \"b\" \"r\"",
        "imp|; import"
      })
  void completes(String marked, String expected) {
    assertEquals(expected, String.join(" ", complete(CHAIN + marked)));
  }

  @Test
  void completesFilesAndNewStudiesButNotComments() {
    write("chain.grid", CHAIN);
    assertEquals(List.of("\"chain.grid\""), complete("import \"ch|"));
    assertEquals(
        List.of("study", "study Study1 on Chain", "study Secure on Chain"),
        complete("import \"chain.grid\" st|"));
    assertEquals(List.of(), complete("// st|"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "study S on Chian {}; Change to 'Chain'; study S on Chain {}",
        "study S on Chain { zero-injecton 3 }; Change to 'zero-injection'; study S on Chain { zero-injection 3 }",
        "study S on Chain { solver exakt }; Change to 'exact'; study S on Chain { solver exact }",
        "study S on Chain { require 1, 9, 2 }; Remove '9'; study S on Chain { require 1, 2 }",
        "study S on Chain { require 1 forbid 2, 1 }; Remove '1'; study S on Chain { require 1 forbid 2 }",
        "study S on Chain { forbid 1..2 }; Remove '1..2'; study S on Chain { }",
        "study S on Chain { flow 1-5 sigma 0.1 }; Remove '1-5'; study S on Chain { }",
        "study S on Chain { pmu 5 cost 9 at 2 require 3 }; Require the cheapest additional PMUs; study S on Chain { pmu 5 cost 9 at 2 require 3 require 1 }",
        "study S on Chain {; Add the closing brace; study S on Chain { }",
        "network N { bus 1 line 1-2 }; Declare bus 2 in N; network N { bus 1 line 1-2 bus 2 }",
        "import \"./pairs.grid\"; Change to 'pair.grid'; import \"./pair.grid\"",
        "import \"pair.grid\" study S on P { flow 1-2 model dc }; Change to 'dc-unit'; import \"pair.grid\" study S on P { flow 1-2 model dc-unit }"
      })
  void aFixLeavesNoProblem(String faulty, String label, String mended) {
    write("pair.grid", "network P { bus 1, 2 line 1-2 }");
    EditorModel model = model();
    String text =
        model.analyse(CHAIN + faulty).diagnostics().stream()
            .flatMap(diagnostic -> diagnostic.fixes().stream())
            .filter(fix -> fix.label().equals(label))
            .findFirst()
            .orElseThrow()
            .edit()
            .apply(Progress.NONE)
            .applyTo(CHAIN + faulty);
    assertEquals(mended, text.substring(CHAIN.length()).replaceAll("\\s+", " "));
    assertEquals(List.of(), model.analyse(text).diagnostics());
  }

  @Test
  void writesAPlacementIntoAFileWithoutStudies() {
    EditorModel model = model();
    BitSet pmus = BitSet.valueOf(new long[] {0b1010});
    String text = model.analyse(CHAIN).study("").require(pmus).applyTo(CHAIN);
    assertEquals(pmus, model.analyse(text).study("Placed").declared().study().required());
  }

  @Test
  void followsRandomEditsAsAFreshModelWould() throws IOException {
    String example = Files.readString(Shared.project("examples/valley.grid"));
    EditorModel model = model();
    Seeds.forEach(
        150,
        random -> {
          int start = random.nextInt(example.length() - 12);
          int from = random.nextInt(example.length() - 12);
          String text =
              new Edit(
                      new Span(start, random.nextInt(12)),
                      example.substring(from, from + random.nextInt(12)))
                  .applyTo(example);
          Function<Snapshot, List<Object>> seen =
              snapshot ->
                  List.of(
                      snapshot.outline(),
                      snapshot.links().stream().map(Link::span).toList(),
                      snapshot.diagnostics().stream().map(Diagnostic::problem).toList());
          assertEquals(seen.apply(model().analyse(text)), seen.apply(model.analyse(text)));
          model
              .complete(text, start)
              .forEach(proposal -> assertEquals(start, proposal.edit().span().end()));
          assertEquals(text, Edit.between(example, text).applyTo(example));
        });
  }

  @Test
  void anEmptyTextHasNoProblem() {
    assertEquals(List.of(), model().analyse("").diagnostics());
  }

  @Test
  void formattingChangesOnlyTheGapsThatAreWrong() throws IOException {
    Path file = Shared.project("examples/upgrade.grid");
    String example = GridText.parse(file, Files.readString(file)).formatted();
    EditorModel model = model();
    assertEquals(List.of(), model.layOut(example));
    String text = example.replace("pmu 2, 13", "pmu   2,13").replace("    model dc", "model dc");
    List<Edit> edits = model.layOut(text);
    assertEquals(3, edits.size());
    for (int i = edits.size() - 1; i >= 0; i--) {
      assertTrue(edits.get(i).span().in(text).isBlank());
      text = edits.get(i).applyTo(text);
    }
    assertEquals(example, text);
  }

  @Test
  void aFixThatWouldAddAnErrorIsNotMade() {
    Fix removal =
        model()
            .analyse(
                CHAIN
                    + "rule R on Chain { secure kv 400 survive pmu-loss 1 } study S on Chain { use rule R }")
            .diagnostics()
            .get(0)
            .fixes()
            .get(0);
    assertTrue(
        assertThrows(InputException.class, () -> removal.edit().apply(Progress.NONE))
            .getMessage()
            .contains("would bring an error"));
  }
}
