package org.phasorplan.ui.results;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Widget;
import org.phasorplan.core.Problem;
import org.phasorplan.dsl.ide.Diagnostic;
import org.phasorplan.ui.Notices;
import org.phasorplan.ui.Ui;
import org.phasorplan.ui.editor.GridEditor;
import org.phasorplan.ui.project.OpenTexts;

/** Why a study was not run. The notice says so until the user has changed something. */
final class Refusal {
  private static final String START = "Not run. ";
  private static final String OF_EDIT = "Not done: ";

  /** The text that was refused, and its problems, which an imported file can change too. */
  private record Cause(String text, List<Problem> problems) {
    static Cause of(String text, List<Diagnostic> diagnostics) {
      return new Cause(text, diagnostics.stream().map(Diagnostic::problem).toList());
    }
  }

  private final Results results;
  private Cause cause = new Cause("", List.of());

  Refusal(Results results, Widget owner) {
    this.results = results;
    OpenTexts.CHANGED.follow(
        owner, () -> present().filter(now -> !now.equals(cause)).ifPresent(now -> withdraw()));
    Notices.POSTED.listen(
        owner,
        () -> {
          if (owner == Ui.shell()) {
            tell(results.isRunning(), OF_EDIT + Notices.last(), present().orElse(cause));
          }
        });
  }

  private Optional<Cause> present() {
    return results
        .editor()
        .flatMap(GridEditor::current)
        .map(now -> Cause.of(now.text(), now.diagnostics()));
  }

  void tell(String message, String text, List<Diagnostic> diagnostics) {
    tell(false, START + message, Cause.of(text, diagnostics));
  }

  private void tell(boolean running, String message, Cause next) {
    cause = next;
    results.tell(running, message);
    Ui.bringToTop(PlacementView.ID);
  }

  void withdraw() {
    if (Stream.of(START, OF_EDIT).anyMatch(results.message()::startsWith)) {
      results.tell(results.isRunning(), "");
    }
  }
}
