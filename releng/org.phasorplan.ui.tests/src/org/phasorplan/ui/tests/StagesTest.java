package org.phasorplan.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.junit.jupiter.api.Test;
import org.phasorplan.ui.diagram.DiagramView;
import org.phasorplan.ui.editor.GridEditor;
import org.phasorplan.ui.results.Results;

class StagesTest extends InViews {
  @Test
  void theSliderShowsEachStageAndWritesItIntoTheStudy() throws CoreException {
    GridEditor editor = open(CHAIN + "study S on Chain {\n    forbid 1, 3, 4\n}\n");
    ask("analysis rollout with stages = 1, 1");
    run();
    assertTrue(summary().contains("2 PMUs in 2 stages"), summary());
    Scale slider = inView(DiagramView.ID, Scale.class).get(0);
    assertEquals(1, slider.getSelection());
    selectRow(findings(), 0);
    assertEquals(0, slider.getSelection());
    slider.notifyListeners(SWT.Selection, new Event());
    assertTrue(
        Results.CURRENT.pictureCaption().contains("Stage 1: 1 PMU for 1, with 1 to spend; 3 of 5"),
        Results.CURRENT.pictureCaption());
    press(DiagramView.ID, "Write as Installed");
    assertTrue(editor.document().get().endsWith("    installed 2\n}\n"), editor.document().get());
    ask("place");
    run();
    assertTrue(summary().contains("1 new PMU") && !slider.isVisible(), summary());
  }
}
