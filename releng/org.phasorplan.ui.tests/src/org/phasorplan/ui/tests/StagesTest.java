package org.phasorplan.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phasorplan.ui.diagram.DiagramView;
import org.phasorplan.ui.editor.GridEditor;
import org.phasorplan.ui.results.Desk;
import org.phasorplan.ui.results.Exports;

class StagesTest extends InViews {
  @Test
  void theSliderShowsEachStageAndWritesItIntoTheStudy(@TempDir Path folder) throws Exception {
    GridEditor editor = open(CHAIN + "study S on Chain {\n    forbid 1, 3, 4\n}\n");
    ask("analysis rollout with stages = 1, 1");
    run();
    assertTrue(summary().contains("2 PMUs in 2 stages"), summary());
    Scale slider = inView(DiagramView.ID, Scale.class).get(0);
    assertEquals(1, slider.getSelection());
    selectRow(findings(), 0);
    assertEquals(0, slider.getSelection());
    slider.notifyListeners(SWT.Selection, new Event());
    settle();
    assertTrue(
        results().pictureCaption().contains("Stage 1: 1 PMU for 1, with 1 to spend; 3 of 5"),
        results().pictureCaption());
    assertEquals(
        List.of("2", "unobserved"),
        List.of(String.join(" ", column(order(), 1)), column(table(), 4).get(4)));
    new Exports(Desk.active()).save(folder.resolve("stage.csv"));
    settle();
    assertEquals(
        List.of("1", "1"),
        Files.readAllLines(folder.resolve("stage.csv")).stream()
            .skip(1)
            .map(row -> row.substring(0, 1))
            .toList());
    press(DiagramView.ID, "Write as Installed");
    assertTrue(editor.document().get().endsWith("    installed 2\n}\n"), editor.document().get());
    ask("place");
    run();
    assertTrue(summary().contains("1 new PMU") && !slider.isVisible(), summary());
  }
}
