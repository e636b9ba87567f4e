package org.phasorplan.ui.results;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.dsl.ide.EditorModel;
import org.phasorplan.dsl.ide.Snapshot;
import org.phasorplan.dsl.ide.StudyText;
import org.phasorplan.io.DeclaredStudy;
import org.phasorplan.report.RunReport;
import org.phasorplan.ui.Latest;
import org.phasorplan.ui.Task;
import org.phasorplan.ui.Ui;
import org.phasorplan.ui.diagram.DiagramView;
import org.phasorplan.ui.editor.GridEditor;

/** Runs the chosen study of the active editor, as it stands there, saved or not. */
public final class Runs {
  private static final Latest RUN = new Latest();

  /** A solver's id, or the empty string for the study's own. */
  private static final AtomicReference<String> SOLVER = new AtomicReference<>("");

  private Runs() {}

  static void useSolver(String id) {
    SOLVER.set(id);
  }

  static String solver() {
    return SOLVER.get();
  }

  /** The best placement so far is kept. */
  static void cancel() {
    RUN.cancel();
  }

  public static void start() {
    Ui.reveal(DiagramView.ID);
    Ui.reveal(PlacementView.ID);
    Optional<GridEditor> editor = GridEditor.active().filter(open -> open.model().isPresent());
    if (editor.isEmpty()) {
      Results.CURRENT.tell(Results.CURRENT.isRunning(), "Open a .grid file to run a study.");
    } else {
      start(
          editor.get().model().orElseThrow(),
          editor.get().document().get(),
          editor.get().chosenStudy(),
          SOLVER.get());
    }
  }

  private static void start(EditorModel model, String text, String study, String solver) {
    Results results = Results.CURRENT;
    String name = "Running " + (study.isEmpty() ? model.path().getFileName() : study);
    AtomicBoolean ended = new AtomicBoolean();
    Task<Answer> task =
        new Task<>(
            name,
            monitor -> {
              Progress progress =
                  Task.progress(
                      monitor,
                      state ->
                          Ui.later(
                              () -> {
                                if (!ended.get() && !monitor.isCanceled()) {
                                  results.tell(true, name + ": " + state);
                                }
                              }));
              try {
                return run(model.analyse(text), study, solver, progress);
              } finally {
                ended.set(true);
              }
            },
            answer -> {
              results.show(answer);
              results.tell(false, "");
            });
    task.addJobChangeListener(
        IJobChangeListener.onDone(
            event -> {
              if (!event.getResult().isOK() && !task.isAbandoned()) {
                Ui.later(() -> results.tell(false, "The run ended without an answer."));
              }
            }));
    results.tell(true, name + "\u2026");
    RUN.start(
        task.onRefusal(
            message ->
                results.tell(
                    false,
                    "Not run. " + message.replace(model.path().getParent() + File.separator, ""))));
  }

  private static Answer run(Snapshot snapshot, String name, String solver, Progress progress) {
    StudyText study = snapshot.study(name);
    DeclaredStudy declared = study.declared();
    DeclaredStudy posed =
        new DeclaredStudy(
            declared.study(),
            solver.isEmpty() ? declared.options() : declared.options().withSolver(solver),
            declared.analyses());
    List<Shown> reports = new ArrayList<>();
    for (DeclaredStudy.Analysis analysis : posed.analyses()) {
      if (reports.isEmpty() || !progress.isCancelled()) {
        reports.add(Shown.of(RunReport.run(posed, analysis, progress)));
      }
    }
    return new Answer(snapshot, study, reports);
  }
}
