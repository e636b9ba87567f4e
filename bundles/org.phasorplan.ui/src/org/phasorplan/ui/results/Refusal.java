package org.phasorplan.ui.results;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.phasorplan.core.Problem;
import org.phasorplan.dsl.ide.Diagnostic;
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

  private static final AtomicReference<Cause> CAUSE =
      new AtomicReference<>(new Cause("", List.of()));

  static {
    OpenTexts.CHANGED.always(
        () ->
            GridEditor.active()
                .flatMap(GridEditor::current)
                .filter(now -> !Cause.of(now.text(), now.diagnostics()).equals(CAUSE.get()))
                .ifPresent(now -> withdraw()));
  }

  private Refusal() {}

  static void tell(String message, String text, List<Diagnostic> diagnostics) {
    CAUSE.set(Cause.of(text, diagnostics));
    Results.CURRENT.tell(false, START + message);
    Ui.bringToTop(PlacementView.ID);
  }

  static void tellOfEdit(String message) {
    GridEditor.active()
        .flatMap(GridEditor::current)
        .ifPresent(now -> CAUSE.set(Cause.of(now.text(), now.diagnostics())));
    Results.CURRENT.tell(Results.CURRENT.isRunning(), OF_EDIT + message);
    Ui.bringToTop(PlacementView.ID);
  }

  static void withdraw() {
    if (Stream.of(START, OF_EDIT).anyMatch(Results.CURRENT.message()::startsWith)) {
      Results.CURRENT.tell(Results.CURRENT.isRunning(), "");
    }
  }
}
