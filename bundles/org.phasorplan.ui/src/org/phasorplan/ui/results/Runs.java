package org.phasorplan.ui.results;

import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Problem;
import org.phasorplan.core.solver.Result;
import org.phasorplan.dsl.ide.Diagnostic;
import org.phasorplan.dsl.ide.EditorModel;
import org.phasorplan.dsl.ide.Snapshot;
import org.phasorplan.dsl.ide.StudyText;
import org.phasorplan.io.DeclaredStudy;
import org.phasorplan.io.Source;
import org.phasorplan.report.RunModels;
import org.phasorplan.report.diagram.Chart;
import org.phasorplan.ui.Latest;
import org.phasorplan.ui.SharedSelection;
import org.phasorplan.ui.Signal;
import org.phasorplan.ui.Task;
import org.phasorplan.ui.Ui;
import org.phasorplan.ui.editor.GridEditor;
import org.phasorplan.ui.project.OpenTexts;

/** Runs the chosen study of a window's editor, as it stands there, saved or not. */
public final class Runs {
  private static final int TICK_MILLIS = 200;

  /** The statements of the Analysis box have been set from elsewhere. */
  final Signal asked = new Signal();

  private final Results results;
  private final KeptRuns kept;
  private final SharedSelection selection;
  private final Refusal refusal;
  private final Latest run = new Latest();
  private final Map<String, String> values = new HashMap<>();
  private String solver = "";
  private String statements = "";
  private Optional<SearchTrace> trace = Optional.empty();

  /** The file and the study that were run last, and what their next run can start from. */
  private String last = "";

  private Map<String, Result> earlier = new ConcurrentHashMap<>();

  Runs(Results results, KeptRuns kept, SharedSelection selection, Widget owner) {
    this.results = results;
    this.kept = kept;
    this.selection = selection;
    refusal = new Refusal(results, owner);
  }

  String statements() {
    return statements;
  }

  void useAnalysis(String text) {
    statements = text;
    refusal.withdraw();
  }

  String solver() {
    return solver;
  }

  void useSolver(String id) {
    solver = id;
    values.clear();
    refusal.withdraw();
  }

  void useOption(String key, String value) {
    values.put(key, value);
    refusal.withdraw();
  }

  /** That of the search that is running. */
  Optional<Chart> chart() {
    return trace.flatMap(SearchTrace::chart);
  }

  /** The best placement so far is kept. */
  void cancel() {
    run.cancel();
  }

  public void start() {
    Ui.reveal(PlacementView.ID);
    results.followEditor();
    start(statements);
  }

  /** Puts the statements into the Analysis box, and runs them. */
  void ask(String text) {
    Ui.reveal(PlacementView.ID);
    useAnalysis(text);
    asked.fire();
    start();
  }

  void start(String analysis) {
    Ui.reveal(Viewing.VIEW_ID);
    results.followEditor();
    Optional<GridEditor> editor = results.editor().filter(open -> open.model().isPresent());
    if (editor.isEmpty()) {
      results.tell(results.isRunning(), "Open a .grid file to run a study.");
    } else {
      start(
          editor.get().model().orElseThrow(),
          editor.get().document().get(),
          editor.get().chosenStudy(),
          new Posing(analysis, solver, Map.copyOf(values)));
    }
  }

  private void start(EditorModel model, String text, String study, Posing posing) {
    String name = "Running " + (study.isEmpty() ? model.path().getFileName() : study);
    AtomicReference<List<Diagnostic>> diagnostics = new AtomicReference<>(List.of());
    AtomicInteger skipped = new AtomicInteger();
    List<Problem> warnings = new CopyOnWriteArrayList<>();
    Optional<ShownPmus> shown = ShownPmus.in(results);
    // The editor may be closed by the end.
    Optional<OpenTexts.Entry> entry = OpenTexts.of(model.path());
    SearchTrace own = new SearchTrace();
    Map<String, Result> reusable = reusable(model.path() + "#" + study);
    Task<Session> task =
        new Task<>(
            name,
            monitor -> {
              Snapshot snapshot = model.analyse(text);
              diagnostics.set(snapshot.diagnostics());
              StudyText chosen = snapshot.study(study);
              DeclaredStudy posed = posing.study(chosen, snapshot);
              Source origin = Source.of(snapshot.path(), warnings::add);
              List<Shown> reports =
                  posing.run(
                      posed,
                      shown.flatMap(
                          pmus ->
                              pmus.meantBy(chosen.name(), posed, !posing.statements().isEmpty())),
                      reusable,
                      Task.progress(monitor, own),
                      origin);
              skipped.set(monitor.isCanceled() ? posed.questions().size() - reports.size() : 0);
              return new Session(
                  snapshot,
                  chosen.name(),
                  posed.study(),
                  posing.options(posed.options()),
                  reports,
                  Session.inputs(snapshot, origin.files()),
                  RunModels.checksum(posed.study().network()),
                  own.chart());
            },
            session ->
                finish(
                    session,
                    entry,
                    skipped.get() == 0
                        ? Phrases.some(warnings.stream().map(Problem::toString).toList())
                        : "Cancelled, with " + skipped + " of the study's analyses not run."));
    task.addJobChangeListener(
        IJobChangeListener.onDone(
            event -> {
              if (!event.getResult().isOK() && !task.isAbandoned()) {
                Ui.later(() -> results.tell(false, "The run ended without an answer."));
              }
            }));
    trace = Optional.of(own);
    results.tell(true, name + "\u2026");
    tick(own, name);
    run.start(
        task.onRefusal(
            message ->
                refusal.tell(
                    message.replace(model.path().getParent() + File.separator, ""),
                    text,
                    diagnostics.get())));
  }

  private Map<String, Result> reusable(String study) {
    earlier = study.equals(last) ? earlier : new ConcurrentHashMap<>();
    last = study;
    return earlier;
  }

  /** A search may improve thousands of times a second, so the views ask it and are not told. */
  private void tick(SearchTrace own, String name) {
    Display.getCurrent()
        .timerExec(
            TICK_MILLIS,
            () -> {
              if (results.isRunning()
                  && trace.equals(Optional.of(own))
                  && !PlatformUI.getWorkbench().isClosing()) {
                if (!own.standing().isEmpty() && results.message().startsWith(name)) {
                  results.tell(true, name + ": " + own.standing());
                }
                tick(own, name);
              }
            });
  }

  private void finish(Session session, Optional<OpenTexts.Entry> entry, String message) {
    results.show(session);
    String view = session.reports().get(session.reports().size() - 1).view();
    if (!view.equals(PlacementView.ID)
        && results.session().filter(each -> each == session).isPresent()) {
      Ui.bringToTop(view);
    }
    results.tell(false, message);
    entry.ifPresent(file -> kept.keep(session, file, made -> selection.select(made, this)));
  }
}
