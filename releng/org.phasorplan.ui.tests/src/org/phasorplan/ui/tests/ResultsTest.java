package org.phasorplan.ui.tests;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phasorplan.core.observability.Assessment;
import org.phasorplan.io.OpenRequests;
import org.phasorplan.report.diagram.Diagram;
import org.phasorplan.report.diagram.Stroke;
import org.phasorplan.report.diagram.Symbol;
import org.phasorplan.ui.Ui;
import org.phasorplan.ui.canvas.ChartCanvas;
import org.phasorplan.ui.diagram.DiagramView;
import org.phasorplan.ui.editor.GridEditor;
import org.phasorplan.ui.project.ImportWizard;
import org.phasorplan.ui.results.Desk;
import org.phasorplan.ui.results.Exports;
import org.phasorplan.ui.results.FindingsView;
import org.phasorplan.ui.results.OptimaView;
import org.phasorplan.ui.results.PlacementView;

class ResultsTest extends InViews {
  private static final String STUDY = CHAIN + "study S on Chain {\n    require 2, 4\n}\n";

  @TempDir Path folder;

  @Test
  void theExampleIsOneClickFromSolved() throws Exception {
    command("example");
    await("the example", () -> GridEditor.active().flatMap(GridEditor::current).isPresent());
    run();
    assertTrue(summary().startsWith("Base on Valley: 5 PMUs, optimal"), summary());
    assertEquals(22, table().getItemCount());
  }

  @Test
  void runsTheStudyAtTheCaretAndNoticesAChange() throws Exception {
    GridEditor editor = open(STUDY + "study T on Chain { zero-injection auto pmu 1 }");
    caretAfter(editor, "study T");
    command("run");
    settle();
    assertTrue(summary().startsWith("T on Chain: 1 new PMU, optimal"), summary());
    assertEquals("", notice());
    type(editor, " ");
    await("the notice", () -> notice().startsWith("The source has changed"));
    type(editor, "\b");
    await("no notice", () -> notice().isEmpty());
  }

  @Test
  void cancellingKeepsTheBestPlacement() throws Exception {
    open(CHAIN + "study S on Chain { solver stubborn }");
    command("run");
    await("progress", () -> notice().contains("best 5"));
    assertEquals("Cancel", button().getText());
    run();
    assertTrue(summary().startsWith("S on Chain: 5 PMUs, feasible"), summary());
    assertEquals("Run", button().getText());
  }

  @Test
  void aDroppedInSolverRunsAndABrokenOneIsNamed() throws Exception {
    open(STUDY);
    choose(solvers(), "greedy");
    run();
    assertTrue(
        summary().contains("2 PMUs, feasible") && summary().contains("Solver: greedy"), summary());

    GridEditor.active().orElseThrow().document().set(CHAIN + "study S on Chain { }");
    choose(solvers(), "absent");
    run();
    assertTrue(notice().contains("the solver absent failed"), notice());
    assertTrue(summary().contains("Solver: greedy"), summary());
    Path log = Platform.getLogFileLocation().toPath();
    assertTrue(
        Files.readString(log).matches("(?s).*the solver absent failed.*\\tat org.phasorplan.*"));
    Files.delete(log);
    assertNotNull(
        PlatformUI.getWorkbench().getViewRegistry().find("org.eclipse.pde.runtime.LogView"));
  }

  @Test
  void aFileWithAnErrorIsNotRun() throws Exception {
    open(STUDY.replace("2, 4\n}", "9\n}"));
    run();
    assertEquals("Not run. study.grid:8:13: error: network Chain has no bus '9'", notice());
    GridEditor.active().orElseThrow().document().set(STUDY);
    await("no notice", () -> notice().isEmpty());
  }

  @Test
  void clickingABusTriesAnotherPlacement() throws Exception {
    open(STUDY);
    run();
    click(3, 1);
    assertFalse(results().isWhatIf());
    assertTrue((whatIf().getStyle() & SWT.CHECK) != 0 && !whatIf().getSelection());
    whatIf().setSelection(true);
    click(3, 1);
    assertEquals(
        List.of("beside a PMU", "new PMU", "beside a PMU", "unobserved", "unobserved"),
        column(table(), 4));
    assertEquals(
        Symbol.of(Assessment.Observed.UNOBSERVED), results().diagram().orElseThrow().symbol(4));
    assertTrue(notice().startsWith("What if"));
    click(3, 1);
    assertTrue(
        summary().startsWith("S on Chain: 2 PMUs, optimal") && notice().isEmpty(), summary());
  }

  @Test
  void theSelectionIsShared() throws Exception {
    GridEditor editor = open(STUDY);
    run();
    caretAfter(editor, "require 2, 4");
    type(editor, " \b");
    settle();
    editor.viewer().getTextWidget().notifyListeners(SWT.KeyUp, new Event());
    editor.viewer().getTextWidget().notifyListeners(SWT.MouseUp, new Event());
    await("the table's selection", () -> table().getSelectionIndex() == 3);
    page().showView(DiagramView.ID);
    click(2, 3);
    assertEquals(2, table().getSelectionIndex());
    assertEquals(new Point(STUDY.indexOf("3 name"), 1), editor.viewer().getSelectedRange());
    inView(DiagramView.ID, Text.class).get(0).setText("5");
    assertEquals(4, table().getSelectionIndex());
    selectRow(table(), 0);
    assertEquals(new Point(STUDY.indexOf("1, 2"), 1), editor.viewer().getSelectedRange());
  }

  @Test
  void theFindingsExplainABusAndDrawAContingency() throws Exception {
    open(CHAIN + "study S on Chain { survive line-outage all check 2, 4 }");
    run();
    click(4, 3);
    Combo sections = inView(FindingsView.ID, Combo.class).get(0);

    choose(sections, "Why bus 5 is observed");
    assertEquals(
        List.of(
            "the PMU at 4 measures the current to 5, and so its voltage",
            "but the outage of 4-5 blinds it"),
        column(findings(), 0));
    choose(sections, "Accuracy (5)");
    choose(sections, "Failed contingencies (2)");
    selectRow(findings(), 1);
    Diagram diagram = results().diagram().orElseThrow();
    assertEquals(
        List.of(Stroke.OUTAGE, Symbol.of(Assessment.Observed.UNOBSERVED)),
        List.of(diagram.stroke(3), diagram.symbol(4)));
  }

  @Test
  void narrowsTheOptimaAndWritesTheLastIntoTheStudy() throws Exception {
    GridEditor editor = open(CHAIN + "study S on Chain {\n    optima any-sori\n}\n");
    run();
    assertTrue(summary().startsWith("S on Chain: 3 optimal placements of 2 PMUs"), summary());
    click(3, 1);
    press(OptimaView.ID, "Must Have");
    assertEquals(
        List.of("uncertain", "uncertain", "trivial", "primary", "trivial"), column(table(), 2));
    selectRow(inView(OptimaView.ID, Table.class).get(0), 0);
    Table alternatives = inView(OptimaView.ID, Table.class).get(1);
    selectRow(alternatives, column(alternatives, 0).indexOf("1"));
    alternatives.notifyListeners(SWT.DefaultSelection, new Event());
    settle();
    ((ActionContributionItem)
            ((IViewSite) requireNonNull(page().findView(OptimaView.ID)).getSite())
                .getActionBars()
                .getToolBarManager()
                .getItems()[0])
        .getAction()
        .run();
    await("the text", () -> editor.document().get().endsWith("    require 1, 4\n}\n"));
  }

  @Test
  void runsAnAnalysisThatTheTextDoesNotDeclare() throws Exception {
    open(CHAIN + "study S on Chain { check 1 }");
    ask("attack 2, 4 budget 1, 100%");
    run();
    assertTrue(
        summary()
            .startsWith(
                "S on Chain: losing 2 of 2 PMUs leaves 5 buses unobserved, proven to be the worst"),
        summary());
    choose(inView(FindingsView.ID, Combo.class).get(0), "Attacks");
    selectRow(inView(FindingsView.ID, Table.class).get(0), 0);
    assertEquals(Symbol.LOST_PMU, results().diagram().orElseThrow().symbol(1));
    assertTrue(inView(FindingsView.ID, ChartCanvas.class).get(0).getVisible());
    ask("spare 2..1");
    run();
    assertTrue(notice().contains("must not run backwards"), notice());
  }

  @Test
  void theTableSortsFiltersAndCopies() throws Exception {
    open(STUDY.replace("Middle", "=1+1"));
    run();
    table().getColumn(3).notifyListeners(SWT.Selection, new Event());
    table().getColumn(3).notifyListeners(SWT.Selection, new Event());
    assertEquals("3", column(table(), 0).get(0));
    turnTo("Buses");
    Text filter = inView(PlacementView.ID, Text.class).get(0);
    filter.setText("=1");
    ((IViewSite) requireNonNull(page().findView(PlacementView.ID)).getSite())
        .getActionBars()
        .getGlobalActionHandler("copy")
        .run();
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    assertEquals(
        "bus\tname\tpmu\tboi\tobserved\tcost\n3\t'=1+1\t\t2\tbeside a PMU\t\n",
        clipboard.getContents(TextTransfer.getInstance()));
    clipboard.dispose();
    filter.setText("");
    turnTo("Order");
  }

  @Test
  void exportsEveryFormat() throws Exception {
    open(STUDY);
    run();
    Stream.of("html", "csv", "json", "svg", "png")
        .forEach(extension -> new Exports(Desk.active()).save(folder.resolve("out." + extension)));
    new Exports(Desk.active()).handOver(folder.resolve("estimator"));
    settle();
    assertTrue(
        Files.readString(folder.resolve("estimator/measurements.csv"))
            .contains("1,voltage-phasor,2,"));
    assertTrue(
        Files.readString(folder.resolve("out.html"))
            .contains("<h1>S on Chain: 2 PMUs, optimal</h1>"));
    assertTrue(Files.readString(folder.resolve("out.csv")).contains("2,,new,1,new PMU"));
    assertTrue(Files.readString(folder.resolve("out.json")).contains("\"count\": 2"));
    assertTrue(
        Files.readString(folder.resolve("out.svg")).contains("<title>Bus 2: new PMU</title>"));
    ImageData picture = new ImageData(folder.resolve("out.png").toString());
    assertTrue(
        IntStream.range(0, picture.width * picture.height)
            .anyMatch(
                i ->
                    picture
                        .palette
                        .getRGB(picture.getPixel(i % picture.width, i / picture.width))
                        .equals(new RGB(0, 0x72, 0xB2))));
  }

  @Test
  void theWizardMakesAReadyStudy() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("pair.m"),
            """
        function mpc = pair
        mpc.baseMVA = 100;
        mpc.bus = [1 3 0 0 0 0 1 1 0 110 1 1.1 0.9; 2 1 5 1 0 0 1 1 0 110 1 1.1 0.9];
        mpc.gen = [1 5 0 9 -9 1 100 1 9 0];
        mpc.branch = [1 2 0 0.1 0 0 0 0 0 0 1];
        """);
    ImportWizard wizard = new ImportWizard();
    wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
    WizardDialog dialog = new WizardDialog(Ui.shell(), wizard);
    dialog.create();
    List<Text> fields = all(wizard.getStartingPage().getControl(), Text.class);
    fields
        .get(0)
        .setText(
            Files.writeString(folder.resolve("cut.m"), "function mpc = cut\nmpc.bus = [1 3")
                .toString());
    assertFalse(wizard.performFinish());
    assertTrue(dialog.getErrorMessage().contains("cut.m:2"), dialog.getErrorMessage());
    assertFalse(ResourcesPlugin.getWorkspace().getRoot().getProject("cut").exists());
    fields.get(0).setText(file.toString());
    assertTrue(wizard.canFinish() && wizard.performFinish());
    dialog.close();
    Files.delete(file);
    settle();
    run();
    assertTrue(summary().startsWith("Base on pair: 1 PMU, optimal"), summary());
  }

  @Test
  void opensTheFileThatTheCommandLineAsksFor() throws Exception {
    Files.writeString(folder.resolve("chain.grid"), CHAIN);
    new OpenRequests(ResourcesPlugin.getWorkspace().getRoot().getLocation().toPath())
        .add(
            Files.writeString(
                folder.resolve("loose.grid"), "import \"chain.grid\" study Loose on Chain {}"));
    await("the editor", () -> GridEditor.active().flatMap(GridEditor::current).isPresent());
    run();
    assertTrue(summary().startsWith("Loose on Chain: 2 PMUs, optimal"), summary());
  }
}
