package org.phasorplan.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.views.properties.PropertySheet;
import org.junit.jupiter.api.Test;
import org.phasorplan.ui.Ui;
import org.phasorplan.ui.diagram.DiagramView;
import org.phasorplan.ui.editor.GridEditor;
import org.phasorplan.ui.results.Desk;
import org.phasorplan.ui.results.KeptRuns;
import org.phasorplan.ui.results.PlacementView;
import org.phasorplan.ui.results.RunsView;

/** Each study has its own answer, and every run is kept. */
class RunsTest extends InViews {
  private static final String STUDIES =
      CHAIN
          + "study A on Chain {\n    require 2, 4\n}\nstudy B on Chain { require 2, 5 cost 7 at 5 }";

  private static Table runs() {
    return inView(RunsView.ID, Table.class).get(0);
  }

  private static GridEditor runBoth() throws CoreException {
    GridEditor editor = open(STUDIES);
    run();
    editor.choose("B");
    run();
    return editor;
  }

  private static String caption() {
    return Desk.active().viewing().caption();
  }

  @Test
  void choosingAStudyShowsItsOwnAnswer() throws Exception {
    GridEditor editor = open(STUDIES);
    run();
    editor.choose("B");
    assertTrue(
        summary().startsWith("Press Run") && caption().equals("B on Chain, not run yet"),
        summary());
    run();
    assertEquals(List.of("", "1", "", "", "7"), column(table(), 5));
    assertTrue(summary().contains("BOI: the bus observability index"), summary());
    editor.choose("A");
    assertTrue(summary().startsWith("A on Chain: 2 PMUs"), summary());
  }

  @Test
  void theDiagramFollowsAnEditAndClaimsNoMore() throws Exception {
    GridEditor editor = open(STUDIES);
    run();
    editor.document().set(STUDIES.replace("require 2, 4", "require 1"));
    await(
        "the caption",
        () -> caption().equals("A on Chain, as it was run; the source has changed since"));
    editor.document().set(STUDIES.replace("bus 4, 5", "bus 4, 5, 6"));
    await(
        "the new network",
        () -> caption().equals("A on Chain, not run since its network has changed"));
    assertEquals(6, Desk.active().viewing().plain().orElseThrow().network().busCount());
    page().closeAllEditors(false);
    open("network {");
    assertEquals(
        "The file has errors, which the editor marks.", Desk.active().viewing().placeholder());
  }

  @Test
  void theLastTwoStandSideBySide() throws Exception {
    runBoth();
    Ui.reveal(RunsView.ID);
    settle();
    List<String> rows = rows(inView(RunsView.ID, Table.class).get(1));
    assertTrue(
        rows.containsAll(List.of("Cost||2|8", "Required||2, 4|2, 5", "Bus 4||PMU|", "Bus 5|||PMU"))
            && rows.stream().noneMatch(row -> row.startsWith("Bus 2")),
        rows.toString());
  }

  @Test
  void aRunIsReadFromTheDiskAndOpensAfterItsNetworkHasChanged() throws Exception {
    runBoth();
    KeptRuns kept = Desk.active().kept();
    kept.name(kept.all().get(0), "Approved");
    settle();
    page().closeAllEditors(false);
    settle();
    assertEquals(List.of(), kept.all());
    GridEditor editor = open(STUDIES.replace("5", "6"));
    assertEquals(List.of("B", "A"), column(runs(), 1));
    selectRow(runs(), 0);
    press(RunsView.ID, "Open");
    assertTrue(
        summary().startsWith("B on Chain: the run Approved, before a change: 2 PMUs, optimal"),
        summary());
    assertTrue(
        summary().contains("the network has changed since this run")
            && summary().contains("no longer fit, and are not drawn: 5"),
        summary());
    assertEquals(List.of("2", "5"), column(order(), 1));
    editor.document().set(CHAIN);
    settle();
    selectRow(runs(), 1);
    press(RunsView.ID, "Open");
    assertTrue(summary().contains("no longer has the study A"), summary());
    selectRow(runs(), 1);
    press(RunsView.ID, "Delete");
    assertEquals(List.of("Approved"), column(runs(), 0));
  }

  @Test
  void runsFollowARenamingAndNotACopy() throws Exception {
    runBoth();
    page().closeAllEditors(false);
    IFile file = project().getFile("study.grid");
    file.copy(project().getFile("copy.grid").getFullPath(), true, null);
    GridEditor.open(project().getFile("copy.grid"));
    settle();
    assertEquals(0, Desk.active().kept().all().size());
    file.move(project().getFile("renamed.grid").getFullPath(), true, null);
    GridEditor.open(project().getFile("renamed.grid"));
    settle();
    assertEquals(2, Desk.active().kept().all().size());
  }

  @Test
  void aRunBecomesTheBaseline() throws Exception {
    GridEditor editor = open(CHAIN + "study S on Chain {\n    require 1\n}\n");
    run();
    selectRow(runs(), 0);
    press(RunsView.ID, "Make the Baseline");
    assertTrue(
        editor.document().get().endsWith("    use baseline \"S baseline.xmi\"\n}\n"),
        editor.document().get() + notice());
    editor.document().set(editor.document().get().replace("require 1", ""));
    run();
    assertEquals(List.of("1", "4"), column(order(), 1));
    assertTrue(summary().contains("0 to the baseline"), summary());
  }

  @Test
  void aRunningSearchIsCharted() throws Exception {
    open(CHAIN + "study S on Chain { solver stubborn }");
    command("run");
    CTabFolder tabs = inView(PlacementView.ID, CTabFolder.class).get(0);
    turnTo("Order");
    await("the chart", () -> tabs.getSelection().getText().equals("Search"));
    run();
    assertEquals("Order", tabs.getSelection().getText());
    assertEquals(
        5,
        results()
            .session()
            .orElseThrow()
            .search()
            .orElseThrow()
            .series()
            .get(0)
            .points()
            .get(0)
            .y());
    assertTrue(summary().contains("No bound"), summary());
  }

  @Test
  void otherViewsFollowTheSelectionAndLeadIt() throws Exception {
    runBoth();
    FollowingView other = (FollowingView) page().showView(FollowingView.ID);
    PropertySheet sheet = (PropertySheet) page().showView(IPageLayout.ID_PROP_SHEET);
    try {
      page().showView(DiagramView.ID);
      click(2, 1);
      await(
          "the properties",
          () ->
              Arrays.stream(all(sheet.getCurrentPage().getControl(), Tree.class).get(0).getItems())
                  .flatMap(category -> Arrays.stream(category.getItems()))
                  .anyMatch(
                      item -> item.getText(0).equals("Name") && item.getText(1).equals("Middle")));
      page().showView(PlacementView.ID);
      choose(inView(PlacementView.ID, Combo.class).get(0), "A");
      page().showView(RunsView.ID);
      selectRow(runs(), 1);
      assertTrue(
          other.heard.containsAll(List.of("bus 3", "study A", "run of A")), other.heard.toString());
      page().showView(FollowingView.ID);
      other.select("5");
      assertEquals(4, table().getSelectionIndex());
    } finally {
      Stream.of(other, sheet).forEach(page()::hideView);
    }
  }
}
