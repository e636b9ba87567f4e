package org.phasorplan.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phasorplan.dsl.GridWords;
import org.phasorplan.report.diagram.Symbol;
import org.phasorplan.ui.diagram.DiagramView;
import org.phasorplan.ui.editor.GridEditor;
import org.phasorplan.ui.results.Desk;
import org.phasorplan.ui.results.Exports;
import org.phasorplan.ui.results.OptimaView;
import org.phasorplan.ui.results.PlacementView;

/** The views and the exports show what they say that they show. */
class TruthfulViewsTest extends InViews {
  private static final String STUDY = CHAIN + "study S on Chain {\n    require 2, 4\n}\n";

  @TempDir Path folder;

  private String exported(String extension) throws IOException {
    Path file = folder.resolve("out." + extension);
    new Exports(Desk.active()).save(file);
    settle();
    return Files.readString(file);
  }

  @Test
  void everyExportSaysThatTheOptimaAreNarrowed() throws Exception {
    open(CHAIN + "study S on Chain { optima any-sori }");
    run();
    click(3, 1);
    press(OptimaView.ID, "Must Have");
    for (String extension : List.of("html", "csv", "json", "svg")) {
      assertTrue(exported(extension).contains("S on Chain: narrowed to 2 of the 3"), extension);
    }
    assertTrue(exported("html").contains("<dt>Must have</dt><dd>4</dd>"));
    assertTrue(exported("lp").startsWith("\\ The study S on Chain as it was run"));
  }

  @Test
  void everyExportSaysThatItIsAWhatIfOfAnOlderText() throws Exception {
    GridEditor editor = open(STUDY);
    run();
    whatIf().setSelection(true);
    click(3, 1);
    editor.document().set(STUDY + " ");
    await("the notice", () -> notice().contains("has changed"));
    for (String extension : List.of("html", "csv", "json", "svg")) {
      String text = exported(extension).replaceAll("</text>\n<text[^>]*>", " ");
      assertTrue(
          text.contains("what if: not observable") && text.contains("has changed since"),
          extension);
    }
  }

  @Test
  void aProgramIsThatOfTheStudyAsItWasRun() throws Exception {
    open(CHAIN);
    ask("forbid 1");
    run();
    assertFalse(exported("lp").contains(": bus 1\n"));
  }

  @Test
  void thePresetChecksThePlacementThatIsShown() throws Exception {
    open(STUDY);
    run();
    whatIf().setSelection(true);
    click(0, 1);
    choose(inView(PlacementView.ID, Combo.class).get(1), "check");
    run();
    assertTrue(
        summary().startsWith("S on Chain: observable with 3 PMUs")
            && summary().contains("Angle sigma"),
        summary());
    assertEquals("Accuracy (5)", topics().getText());
  }

  @Test
  void selectingABusLeavesTheChosenStudy() throws Exception {
    GridEditor editor = open("study A on Chain { require 5 }\nstudy B on Chain { }\n" + CHAIN);
    caretAfter(editor, "study B");
    run();
    page().showView(DiagramView.ID);
    click(4, 1);
    run();
    assertTrue(summary().startsWith("B on Chain"), summary());
  }

  @Test
  void aStudyChosenInTheViewOutlastsAnEdit() throws Exception {
    GridEditor editor = open(STUDY + "study T on Chain { }");
    caretAfter(editor, "require");
    choose(inView(PlacementView.ID, Combo.class).get(0), "T");
    type(editor, " ");
    settle();
    run();
    assertTrue(summary().startsWith("T on Chain"), summary());
  }

  @Test
  void theFindingsFollowAnAttack() throws Exception {
    open(STUDY);
    run();
    choose(topics(), "Accuracy");
    ask("attack as-placed budget 1");
    run();
    assertEquals("Attacks (1)", topics().getText());
    assertEquals(Symbol.LOST_PMU, results().diagram().orElseThrow().symbol(1));
    assertEquals(List.of("", "lost", "", "new", ""), column(table(), 2));
    click(0, 1);
    choose(topics(), "Why bus 1 is unobserved");
    for (String[] next : new String[][] {{"spare 0..1", "Exposure"}, {"harden", "Attacks"}}) {
      ask(next[0]);
      run();
      assertTrue(topics().getText().startsWith(next[1]), topics().getText());
      choose(topics(), "Accuracy");
    }
  }

  @Test
  void anotherFileStartsAfreshAndTheFirstKeepsItsAnswer() throws Exception {
    GridEditor first = open(STUDY);
    ask("spare 1");
    run();
    IDE.openEditor(page(), write("other.grid", "network Other { bus 1 }"));
    settle();
    assertTrue(summary().startsWith("Press Run") && table().getItemCount() == 0, summary());
    run();
    assertTrue(summary().startsWith("Other: 1 PMU, optimal"), summary());
    page().activate(first);
    settle();
    assertTrue(summary().startsWith("S on Chain: 3 PMUs (1 spare)"), summary());
    page().closeAllEditors(false);
    settle();
    assertTrue(results().shown().isEmpty());
  }

  @Test
  void aCancelledRunSaysWhatWasNotDone() throws Exception {
    open(CHAIN + "study S on Chain { solver stubborn place check 2 }");
    command("run");
    await("progress", () -> notice().contains("best 5"));
    run();
    assertEquals("Cancelled, with 1 of the study's analyses not run.", notice());
  }

  @Test
  void openFileOnACaseFileMakesAStudy() throws Exception {
    Path file = Files.writeString(folder.resolve("triple.csv"), "from,to\n1,2\n2,3\n");
    IDE.openEditorOnFileStore(page(), EFS.getLocalFileSystem().getStore(file.toUri()));
    await("the study", () -> GridEditor.active().flatMap(GridEditor::current).isPresent());
    run();
    assertTrue(summary().startsWith("Base on triple: 1 PMU, optimal"), summary());
  }

  @Test
  void aDroppedInAnalysisIsOfferedAndShown() throws Exception {
    open(CHAIN + "study S on Chain { check 2 }");
    run();
    choose(inView(PlacementView.ID, Combo.class).get(1), "analysis coverage");
    run();
    assertTrue(summary().startsWith("S on Chain: at least 60% observed"), summary());
    assertEquals("Levels (1)", topics().getText());
    assertEquals(List.of("60"), column(findings(), 3));
  }

  @Test
  void aDroppedInAnalysisReadsItsTableAndHasItsOwnReport(@TempDir Path folder) throws Exception {
    Path table = Files.writeString(folder.resolve("c.csv"), "bus,customers\n1,40\n5,2\n");
    open(
        CHAIN
            + "study S on Chain { analysis customers at 2 with supplied = "
            + GridWords.quoted(table.toString())
            + " }");
    run();
    assertTrue(
        summary().startsWith("S on Chain: 40 customers are at observed buses"),
        summary() + notice());
    assertEquals("Left out (1)", topics().getText());
    assertEquals(List.of("2"), column(findings(), 1));
  }

  @Test
  void theLibrariesOfEachFormLoadInTheWorkbench() throws Exception {
    for (String name : List.of("workbook.xlsx", "mill.mat", "case.zip")) {
      open(
          "import "
              + GridWords.quoted(
                  System.getProperty("phasorplan.root")
                      + "/bundles/org.phasorplan.tests/inputs/"
                      + name));
      run();
      assertTrue(summary().contains("optimal"), name + ": " + notice());
      page().closeAllEditors(false);
    }
  }

  @Test
  void aPlanOfDevicesIsShownAsAnOrderAndCheckedAsItIsWired() throws Exception {
    open(CHAIN + "study S on Chain { channels 1 cost per substation 10 }");
    run();
    assertTrue(summary().startsWith("S on Chain: 3 PMUs for 23, optimal"), summary());
    choose(topics(), "Order");
    assertEquals(3, findings().getItemCount());
    Path workbook = project().getLocation().toPath().resolve("plan.xlsx");
    new Exports(Desk.active()).save(workbook);
    settle();
    for (String question : List.of("check as-placed", "check plan \"plan.xlsx\"")) {
      ask(question);
      run();
      assertTrue(summary().startsWith("S on Chain: observable with 3 PMUs"), summary() + notice());
    }
  }
}
