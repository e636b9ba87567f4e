package org.phasorplan.ui.results;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IWorkbenchWindow;
import org.phasorplan.core.Placement;
import org.phasorplan.core.analysis.Question;
import org.phasorplan.core.observability.Assessment;
import org.phasorplan.dsl.ide.Snapshot;
import org.phasorplan.dsl.ide.StudyText;
import org.phasorplan.report.RunReport;
import org.phasorplan.report.StudyReport;
import org.phasorplan.report.TrialReport;
import org.phasorplan.report.diagram.Diagram;
import org.phasorplan.ui.Latest;
import org.phasorplan.ui.Notices;
import org.phasorplan.ui.Signal;
import org.phasorplan.ui.Task;
import org.phasorplan.ui.editor.GridEditor;
import org.phasorplan.ui.project.OpenTexts;

/**
 * What the views of one window show, which is the last answer of the study that is chosen in its
 * editor. It belongs to the UI thread.
 */
public final class Results {
  private record Key(Path file, String study) {}

  /** Another report is shown. */
  public final Signal changed = new Signal();

  /** The diagram of the same report shows something else. */
  public final Signal pictureChanged = new Signal();

  /** The notice has changed, or a run has started or ended. */
  public final Signal stateChanged = new Signal();

  /** Another file is being edited. */
  final Signal fileChanged = new Signal();

  private final IWorkbenchWindow window;
  private final Map<Key, Session> sessions = new HashMap<>();
  private final Latest whatIfCheck = new Latest();
  private final Latest staleCheck = new Latest();
  private final BitSet toggled = new BitSet();
  private Optional<Key> key = Optional.empty();
  private Optional<Session> session = Optional.empty();
  private int chosen;
  private Optional<Shown> whatIf = Optional.empty();
  private UnaryOperator<Diagram> picture = UnaryOperator.identity();
  private String pictureCaption = "";
  private int stage;
  private Session.Change change = Session.Change.NOTHING;
  private boolean running;
  private String message = "";

  Results(IWorkbenchWindow window) {
    this.window = window;
    GridEditor.CHANGED.follow(window.getShell(), this::followEditor);
    OpenTexts.CHANGED.follow(window.getShell(), this::checkStale);
  }

  public Optional<GridEditor> editor() {
    return GridEditor.in(window);
  }

  Optional<Path> file() {
    return key.map(Key::file);
  }

  /** Shows the chosen study's answer, and forgets those of closed files. */
  void followEditor() {
    sessions.keySet().removeIf(old -> OpenTexts.of(old.file).isEmpty());
    Optional<Key> next =
        editor()
            .flatMap(editor -> editor.model().map(model -> keyOf(editor, model.path())))
            .or(() -> key.filter(old -> OpenTexts.of(old.file).isPresent()));
    if (!next.equals(key)) {
      boolean otherFile = !next.map(Key::file).equals(file());
      key = next;
      message = running ? message : "";
      if (otherFile) {
        fileChanged.fire();
      }
      back();
    }
  }

  /** An error may hide the chosen study for a while. */
  private Key keyOf(GridEditor editor, Path file) {
    return key.filter(
            old -> old.file.equals(file) && editor.latest().filter(Snapshot::hasErrors).isPresent())
        .orElse(new Key(file, editor.study().map(StudyText::name).orElse("")));
  }

  public Optional<Session> session() {
    return session;
  }

  int chosen() {
    return chosen;
  }

  public Optional<Shown> shown() {
    return whatIf.or(() -> session.map(given -> given.reports().get(chosen)));
  }

  /** The same, with the plan up to the slider's stage. */
  public Optional<Shown> atStage() {
    return shown().map(shown -> shown.stages().isEmpty() ? shown : shown.stages().get(stage));
  }

  public Optional<Diagram> diagram() {
    return atStage().map(shown -> picture.apply(shown.diagram()));
  }

  public boolean isWhatIf() {
    return whatIf.isPresent();
  }

  /** Whether a kept run is open in place of the study's last answer. */
  boolean isKept() {
    return session.filter(open -> open.reports().get(0).report() instanceof KeptReport).isPresent();
  }

  public boolean isRunning() {
    return running;
  }

  Session.Change change() {
    return change;
  }

  boolean isStale() {
    return change != Session.Change.NOTHING;
  }

  /** The progress of a run, or why the last one failed; else the empty string. */
  String message() {
    return message;
  }

  void tell(boolean nowRunning, String text) {
    running = nowRunning;
    message = text;
    stateChanged.fire();
  }

  /** Makes it its study's answer. */
  void show(Session given) {
    Key own = new Key(given.source().path(), given.study());
    sessions.put(own, given);
    followEditor();
    if (key.equals(Optional.of(own))) {
      back();
    }
  }

  /** Shows it until another study is chosen, or {@link #back}. */
  void open(Optional<Session> given) {
    session = given;
    change = Session.Change.NOTHING;
    staleCheck.abandon();
    choose(session.map(each -> each.reports().size() - 1).orElse(0));
    checkStale();
  }

  /** To the chosen study's last answer. */
  void back() {
    open(key.map(sessions::get));
  }

  /** What is shown, in one line. */
  public String caption() {
    return shown().map(shown -> RunReport.title(shown.report())).orElse("");
  }

  /** The same for the diagram, which may show one finding. */
  public String pictureCaption() {
    return caption() + showing();
  }

  String showing() {
    return pictureCaption.isEmpty() ? "" : "; showing " + pictureCaption;
  }

  /** Shows one of the session's reports, and ends any what-if. */
  public void choose(int report) {
    chosen = report;
    whatIfCheck.abandon();
    toggled.clear();
    showWhatIf(Optional.empty());
  }

  public void endWhatIf() {
    choose(chosen);
  }

  private void showWhatIf(Optional<Shown> trial) {
    whatIf = trial;
    stage = shown().map(report -> report.frameOf(report.diagram()).orElse(0)).orElse(0);
    picture = UnaryOperator.identity();
    pictureCaption = "";
    changed.fire();
    pictureChanged.fire();
    stateChanged.fire();
  }

  /** Changes the diagram until another report is shown. The caption says how. */
  void draw(String caption, UnaryOperator<Diagram> next) {
    pictureCaption = caption;
    picture = next;
    shown()
        .filter(report -> !report.stages().isEmpty())
        .ifPresent(report -> stage = report.frameOf(diagram().orElseThrow()).orElse(stage));
    pictureChanged.fire();
  }

  /** The frame that the slider has chosen, counted from 0. */
  public int stage() {
    return stage;
  }

  /** Shows the plan up to one of the report's frames. */
  public void showStage(int frame) {
    stage = frame;
    draw(shown().orElseThrow().report().frames().get(frame).caption(), UnaryOperator.identity());
  }

  /** Adds a PMU at the bus or takes it away, and shows what is observed then. */
  public void toggle(int bus) {
    if (session.isEmpty() || change == Session.Change.NETWORK) {
      return;
    }
    Placement base = session.orElseThrow().reports().get(chosen).report().assessment().placement();
    if (base.study().network().isStar(bus) || !shown().orElseThrow().report().allowsWhatIf()) {
      return;
    }
    toggled.flip(bus);
    if (toggled.isEmpty()) {
      endWhatIf();
      return;
    }
    BitSet buses = (BitSet) toggled.clone();
    tryOut("Checking the placement", () -> new TrialReport(Assessment.of(base.toggled(buses))));
  }

  /** Shows a variation of the answer, until the user goes back to the answer itself. */
  void tryOut(String name, Supplier<StudyReport> variation) {
    Task<Shown> task =
        new Task<>(
            name,
            monitor -> {
              StudyReport report = variation.get();
              return Shown.of(Question.of(report.analysis()), report);
            },
            trial -> showWhatIf(Optional.of(trial)));
    task.setPriority(Job.INTERACTIVE);
    whatIfCheck.start(task.interruptible().onRefusal(Notices::post));
  }

  private void checkStale() {
    session.ifPresent(
        given -> {
          Optional<StudyText> now =
              editor().flatMap(GridEditor::study).filter(text -> text.name().equals(given.study()));
          Task<Session.Change> task =
              new Task<>(
                  "Comparing the result with its source",
                  monitor -> given.change(now),
                  found -> {
                    // An error does not undo what is known of the network.
                    if (found != change && (now.isPresent() || !isStale())) {
                      change = found;
                      pictureChanged.fire();
                      stateChanged.fire();
                    }
                  });
          task.setSystem(true);
          staleCheck.start(task);
        });
  }
}
