package org.phasorplan.ui;

import java.util.stream.Stream;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.phasorplan.ui.diagram.DiagramView;
import org.phasorplan.ui.manual.ManualView;
import org.phasorplan.ui.results.FindingsView;
import org.phasorplan.ui.results.OptimaView;
import org.phasorplan.ui.results.PlacementView;
import org.phasorplan.ui.results.RunsView;

/** The question above its answer, and beside them the diagram at full height. */
public final class Perspective implements IPerspectiveFactory {
  public static final String ID = "org.phasorplan.ui.perspective";

  private static final String ERROR_LOG = "org.eclipse.pde.runtime.LogView";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editor = layout.getEditorArea();
    layout.addView(IPageLayout.ID_PROJECT_EXPLORER, IPageLayout.LEFT, 0.11f, editor);
    layout.addView(
        IPageLayout.ID_OUTLINE, IPageLayout.BOTTOM, 0.35f, IPageLayout.ID_PROJECT_EXPLORER);
    IFolderLayout picture = layout.createFolder("picture", IPageLayout.RIGHT, 0.45f, editor);
    picture.addView(DiagramView.ID);
    picture.addPlaceholder(ManualView.ID);
    layout
        .createPlaceholderFolder("properties", IPageLayout.BOTTOM, 0.72f, "picture")
        .addPlaceholder(IPageLayout.ID_PROP_SHEET);
    IFolderLayout answer = layout.createFolder("answer", IPageLayout.BOTTOM, 0.3f, editor);
    answer.addView(PlacementView.ID);
    answer.addView(FindingsView.ID);
    answer.addView(RunsView.ID);
    answer.addView(IPageLayout.ID_PROBLEM_VIEW);
    answer.addPlaceholder(OptimaView.ID);
    answer.addPlaceholder(ERROR_LOG);
    answer.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
    Stream.of(
            PlacementView.ID,
            FindingsView.ID,
            OptimaView.ID,
            RunsView.ID,
            DiagramView.ID,
            IPageLayout.ID_PROJECT_EXPLORER,
            IPageLayout.ID_OUTLINE,
            IPageLayout.ID_PROP_SHEET,
            IPageLayout.ID_PROBLEM_VIEW,
            ERROR_LOG)
        .forEach(layout::addShowViewShortcut);
    layout.addNewWizardShortcut("org.phasorplan.ui.newFile");
    layout.addNewWizardShortcut("org.phasorplan.ui.new");
    layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.file");
    layout.addActionSet("org.phasorplan.ui.actions");
  }
}
