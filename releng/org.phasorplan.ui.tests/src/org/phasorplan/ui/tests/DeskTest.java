package org.phasorplan.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ltk.core.refactoring.CheckConditionsOperation;
import org.eclipse.ltk.core.refactoring.PerformRefactoringOperation;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.help.IWorkbenchHelpSystem;
import org.junit.jupiter.api.Test;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.dsl.ide.Usages;
import org.phasorplan.ui.Preferences;
import org.phasorplan.ui.PreferencesPage;
import org.phasorplan.ui.Ui;
import org.phasorplan.ui.diagram.DiagramCanvas;
import org.phasorplan.ui.diagram.DiagramView;
import org.phasorplan.ui.editor.GridEditor;
import org.phasorplan.ui.editor.Renaming;
import org.phasorplan.ui.manual.ManualView;
import org.phasorplan.ui.project.GridBuilder;
import org.phasorplan.ui.project.OpenTexts;
import org.phasorplan.ui.results.Desk;

/** Planning without typing a statement, and the editor's finer services. */
class DeskTest extends InViews {
  private static final String STUDY = CHAIN + "study S on Chain {\n}\n";

  private static DiagramCanvas canvas() {
    DiagramCanvas canvas = inView(DiagramView.ID, DiagramCanvas.class).get(0);
    settle();
    canvas.update();
    await("the drawing", () -> canvas.hasDrawing() && !canvas.pixel(0).equals(canvas.pixel(1)));
    return canvas;
  }

  private static void mouse(int type, Point at, int button, int keys) {
    Event event = new Event();
    event.x = at.x;
    event.y = at.y;
    event.button = button;
    event.stateMask = keys;
    inView(DiagramView.ID, DiagramCanvas.class).get(0).notifyListeners(type, event);
  }

  private static void drag(Point from, Point to, int keys) {
    mouse(SWT.MouseDown, from, 1, keys);
    mouse(SWT.MouseMove, to, 0, keys);
    mouse(SWT.MouseUp, to, 1, keys);
  }

  private static void takeFromMenu(Point at, String label) {
    mouse(SWT.MouseDown, at, 3, 0);
    Menu menu = canvas().getMenu();
    menu.notifyListeners(SWT.Show, new Event());
    Arrays.stream(menu.getItems())
        .filter(item -> item.getText().equals(label))
        .findFirst()
        .orElseThrow()
        .notifyListeners(SWT.Selection, new Event());
    settle();
  }

  @Test
  void theDiagramIsThereBeforeARunAndItsMenuWritesOneStepOfUndo() throws Exception {
    GridEditor editor = open(STUDY);
    takeFromMenu(canvas().pixel(1), "Require a PMU");
    assertEquals(
        "required PMU", Desk.active().viewing().diagram().orElseThrow().symbol(1).meaning());
    takeFromMenu(canvas().pixel(1), "Forbid a PMU");
    assertTrue(notice().startsWith("Not done: "), notice());
    Point from = canvas().pixel(2);
    Point to = canvas().pixel(3);
    takeFromMenu(new Point((from.x + to.x) / 2, (from.y + to.y) / 2), "Meter the Flow at 4");
    drag(new Point(1, 1), canvas().getSize(), SWT.SHIFT);
    takeFromMenu(canvas().pixel(0), "Meter the Voltage");
    String two = "{\n    require 2\n    flow 4-3\n";
    assertTrue(
        editor.document().get().endsWith(two + "    voltage 1, 2, 3, 4, 5\n}\n"),
        editor.document().get());
    page().showView(DiagramView.ID);
    command("org.eclipse.ui.edit.undo");
    assertTrue(editor.document().get().endsWith(two + "}\n"), editor.document().get());
  }

  @Test
  void aMovedBusIsKept() throws Exception {
    open(STUDY);
    Point old = canvas().pixel(2);
    Point next = new Point(old.x, old.y - 40);
    drag(old, next, 0);
    assertEquals(Set.of("3"), Preferences.places("Chain").keySet());
    run();
    assertEquals(next, canvas().pixel(2));
    takeFromMenu(next, "Put the Moved Buses Back");
    assertEquals(List.of(old, Map.of()), List.of(canvas().pixel(2), Preferences.places("Chain")));
  }

  private static List<Annotation> annotations(IAnnotationModel model, String type) {
    List<Annotation> found = new ArrayList<>();
    model.getAnnotationIterator().forEachRemaining(found::add);
    return found.stream().filter(annotation -> annotation.getType().endsWith(type)).toList();
  }

  @Test
  void theEditorFoldsMarksAndClosesBraces() throws Exception {
    GridEditor editor = open(STUDY);
    assertEquals(
        2,
        annotations(
                ((ProjectionViewer) editor.viewer()).getProjectionAnnotationModel(), "projection")
            .size());
    page().activate(editor);
    caretAfter(editor, "bus 3");
    await(
        "the occurrences",
        () -> annotations(editor.viewer().getAnnotationModel(), "occurrence").size() == 3);
    editor.selectAndReveal(STUDY.length(), 0);
    type(editor, "study \"T\" on Chain {\rplace\r}");
    assertEquals(STUDY + "study \"T\" on Chain {\n    place\n}", editor.document().get());
  }

  @Test
  void renamesInAClosedFileToo() throws Exception {
    IFile closed = write("chain.grid", CHAIN);
    GridEditor editor = open("import \"chain.grid\" study S on Chain { }");
    Usages usages =
        new Usages(
            editor.current().orElseThrow(),
            editor.document().get().indexOf("Chain"),
            GridBuilder.gridFiles(),
            OpenTexts::text,
            Progress.NONE);
    new PerformRefactoringOperation(
            new Renaming(usages, "Row"), CheckConditionsOperation.ALL_CONDITIONS)
        .run(new NullProgressMonitor());
    settle();
    assertEquals(
        List.of(CHAIN.replace("Chain", "Row"), "import \"chain.grid\" study S on Row { }"),
        List.of(closed.readString(), editor.document().get()));
  }

  @Test
  void theManualOpens() throws Exception {
    command("manual");
    assertTrue(inView(ManualView.ID, StyledText.class).get(0).getText().startsWith("Workbench\n"));
    page().hideView(page().findView(ManualView.ID));
  }

  @Test
  void eclipsesHelpLeadsToTheManual() throws Exception {
    IWorkbenchHelpSystem help = PlatformUI.getWorkbench().getHelpSystem();
    GridEditor editor = open(CHAIN + "study S on Chain { secure 1 }");
    caretAfter(editor, "secu");
    editor.getSite().getPage().activate(editor);
    help.displayDynamicHelp();
    settle();
    StyledText text = inView(ManualView.ID, StyledText.class).get(0);
    assertTrue(
        text.getText().contains("sections with secure")
            && text.getText().contains("The language: Plans"),
        text.getText());
    help.displayHelp();
    assertTrue(text.getText().startsWith("PhasorPlan\n") && text.getTopIndex() > 0);
    help.displaySearch();
    Text query = inView(ManualView.ID, Text.class).get(0);
    query.setText("no [such] words*");
    query.notifyListeners(SWT.DefaultSelection, new Event());
    settle();
    assertTrue(text.getText().startsWith("0 sections with no [such] words*"), text.getText());
    page().hideView(page().findView(ManualView.ID));
  }

  @Test
  void aNewGridFileRuns() throws Exception {
    open(CHAIN);
    assertTrue(List.of(page().getNewWizardShortcuts()).contains("org.phasorplan.ui.newFile"));
    IWorkbenchWizard wizard =
        PlatformUI.getWorkbench()
            .getNewWizardRegistry()
            .findWizard("org.phasorplan.ui.newFile")
            .createWizard();
    wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(project()));
    WizardDialog dialog = new WizardDialog(Ui.shell(), wizard);
    dialog.setBlockOnOpen(false);
    dialog.open();
    ((WizardNewFileCreationPage) wizard.getStartingPage()).setFileName("fresh");
    confirm(dialog.getShell());
    await(
        "the new file",
        () ->
            GridEditor.active()
                .filter(editor -> editor.getTitle().equals("fresh.grid"))
                .flatMap(GridEditor::current)
                .isPresent());
    run();
    assertTrue(summary().contains("Base on Grid: 2 PMUs, optimal"), summary());
    assertEquals(List.of(), problems(project().getFile("fresh.grid")));
  }

  @Test
  void formattingKeepsTheCaretAndSoTheStudy() throws Exception {
    GridEditor editor =
        open(CHAIN + "study A on Chain { require 1 }\nstudy B on Chain { require   2 }");
    caretAfter(editor, "require 1");
    settle();
    command("format");
    await("the layout", () -> editor.document().get().endsWith("require 2\n}\n"));
    settle();
    assertEquals("A", editor.chosenStudy());
    assertTrue(
        editor
            .document()
            .get()
            .substring(0, editor.viewer().getSelectedRange().x)
            .strip()
            .endsWith("require 1"));
  }

  /** Its jar has no manifest. */
  @Test
  void aDroppedInConstraintHolds() throws Exception {
    write("l.csv", "bus,link\n1,a\n2,a\n4,a\n5,a\n");
    GridEditor editor =
        open(CHAIN + "study S on Chain {\n    use constraint datalink with links = \"l.csv\"\n}\n");
    run();
    assertTrue(
        summary().contains("infeasible") && summary().contains("constraint datalink"), summary());
    assertTrue(
        editor
            .model()
            .orElseThrow()
            .complete(CHAIN + "study S on Chain { use constraint ", CHAIN.length() + 34)
            .stream()
            .anyMatch(proposal -> proposal.label().equals("datalink")));
  }

  @Test
  void thePreferencesGiveATimeLimitToStudiesWithoutOne() {
    PreferenceDialog dialog =
        PreferencesUtil.createPreferenceDialogOn(
            Ui.shell(), "org.phasorplan.ui.preferences", null, null);
    dialog.setBlockOnOpen(false);
    dialog.open();
    PreferencesPage shown = (PreferencesPage) dialog.getSelectedPage();
    try {
      Text limit = all(shown.getControl(), Text.class).get(0);
      limit.setText("soon");
      limit.notifyListeners(SWT.KeyUp, new Event());
      assertFalse(shown.isValid());
      limit.setText("7");
      limit.notifyListeners(SWT.KeyUp, new Event());
      shown.performOk();
      assertEquals(
          List.of(7L, 3L),
          Stream.of(SolveOptions.DEFAULT, SolveOptions.DEFAULT.withTimeLimit(3))
              .map(options -> Preferences.applyTo(options).timeLimit().orElseThrow().toSeconds())
              .toList());
    } finally {
      Preferences.STORE.setToDefault(Preferences.TIME_LIMIT);
      dialog.close();
    }
  }
}
