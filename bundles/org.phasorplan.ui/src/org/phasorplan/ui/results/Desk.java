package org.phasorplan.ui.results;

import org.eclipse.ui.IWorkbenchWindow;
import org.phasorplan.ui.SharedSelection;
import org.phasorplan.ui.Ui;

/** What the views of one window share. It belongs to the UI thread. */
public record Desk(
    SharedSelection selection, Results results, Viewing viewing, Runs runs, KeptRuns kept) {
  public static Desk of(IWorkbenchWindow window) {
    return Ui.ofWindow(window, Desk.class, Desk::create);
  }

  public static Desk active() {
    return of(Ui.page().orElseThrow().getWorkbenchWindow());
  }

  private static Desk create(IWorkbenchWindow window) {
    SharedSelection selection = SharedSelection.of(window);
    Results results = new Results(window);
    KeptRuns kept = new KeptRuns(results, window.getShell());
    return new Desk(
        selection,
        results,
        new Viewing(results, window.getShell()),
        new Runs(results, kept, selection, window.getShell()),
        kept);
  }
}
