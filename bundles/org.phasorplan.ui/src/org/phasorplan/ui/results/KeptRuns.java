package org.phasorplan.ui.results;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Widget;
import org.phasorplan.core.InputException;
import org.phasorplan.core.ProgrammeSettings;
import org.phasorplan.dsl.GridWords;
import org.phasorplan.dsl.ide.Edit;
import org.phasorplan.dsl.ide.EditorModel;
import org.phasorplan.dsl.ide.Field;
import org.phasorplan.io.OutputFile;
import org.phasorplan.model.Run;
import org.phasorplan.model.xmi.RunXmi;
import org.phasorplan.report.RunModels;
import org.phasorplan.ui.Latest;
import org.phasorplan.ui.Notices;
import org.phasorplan.ui.Signal;
import org.phasorplan.ui.Task;
import org.phasorplan.ui.Ui;
import org.phasorplan.ui.project.OpenTexts;
import org.phasorplan.ui.project.Projects;

/** The kept runs of the file that a window shows. It belongs to the UI thread. */
public final class KeptRuns {
  /** One job at a time works on the stores. */
  private static final ISchedulingRule ONE_BY_ONE =
      new ISchedulingRule() {
        @Override
        public boolean contains(@Nullable ISchedulingRule other) {
          return other == this;
        }

        @Override
        public boolean isConflicting(@Nullable ISchedulingRule other) {
          return other == this;
        }
      };

  final Signal changed = new Signal();

  private final Results results;
  private final Latest opening = new Latest();
  private List<RunStore.Kept> runs = List.of();

  KeptRuns(Results results, Widget owner) {
    this.results = results;
    results.fileChanged.follow(
        owner,
        () -> {
          runs = List.of();
          changed.fire();
          results.file().ifPresent(file -> change(file, (store, known) -> known));
        });
  }

  /** The latest first. */
  public List<Run> all() {
    return runs.stream().map(RunStore.Kept::run).toList();
  }

  /**
   * @param step gives the runs that need not be read again
   */
  private void change(
      Path file, BiFunction<RunStore, List<RunStore.Kept>, List<RunStore.Kept>> step) {
    OpenTexts.of(file).ifPresent(entry -> change(entry, step));
  }

  private void change(
      OpenTexts.Entry entry, BiFunction<RunStore, List<RunStore.Kept>, List<RunStore.Kept>> step) {
    List<RunStore.Kept> known = runs;
    Task<List<RunStore.Kept>> task =
        new Task<>(
            "Keeping the runs",
            monitor -> {
              if (!entry.file().exists()) {
                return List.of();
              }
              RunStore store = new RunStore(entry.file());
              return store.list(
                  step.apply(store, known), message -> Ui.later(() -> Notices.post(message)));
            },
            found -> {
              if (results.file().equals(Optional.of(entry.path()))) {
                runs = found;
                changed.fire();
              }
            });
    task.setRule(ONE_BY_ONE);
    task.setSystem(true);
    task.onRefusal(Notices::post).start();
  }

  /** Keeps each of the session's answers. That takes as long as their accuracy. */
  void keep(Session session, OpenTexts.Entry entry, Consumer<Run> last) {
    new Task<List<Run>>(
            "Recording the run",
            monitor ->
                session.reports().stream()
                    .map(
                        shown ->
                            RunModels.of(
                                session.answer(shown), String.valueOf(entry.path().getFileName())))
                    .toList(),
            made -> {
              made.forEach(run -> change(entry, (store, known) -> store.add(run, known)));
              last.accept(made.get(made.size() - 1));
            })
        .interruptible()
        .onRefusal(Notices::post)
        .start();
  }

  private void change(Run run, BiConsumer<RunStore, RunStore.Kept> step) {
    runs.stream()
        .filter(kept -> kept.run() == run)
        .forEach(
            kept ->
                change(
                    results.file().orElseThrow(),
                    (store, known) -> {
                      step.accept(store, kept);
                      return known.stream().filter(other -> other != kept).toList();
                    }));
  }

  /** A run with a name is never dropped. The empty string takes its name away. */
  public void name(Run run, String name) {
    Run copy = EcoreUtil.copy(run);
    copy.setName(name.isEmpty() ? null : name);
    change(run, (store, kept) -> store.save(kept.file(), copy));
  }

  void delete(Run run) {
    change(run, RunStore::delete);
  }

  /** Shows the run on its study as that is now, in place of the last answer. */
  void open(Run run) {
    results
        .editor()
        .ifPresent(
            editor -> {
              String text = editor.document().get();
              editor
                  .model()
                  .ifPresent(
                      model ->
                          opening.start(
                              new Task<Session>(
                                      "Opening a run",
                                      monitor -> KeptReport.session(run, model.analyse(text)),
                                      session -> {
                                        editor.choose(run.getStudy());
                                        results.open(Optional.of(session));
                                        Ui.bringToTop(PlacementView.ID);
                                      })
                                  .onRefusal(Notices::post)));
            });
  }

  /** Saves the run beside the study's file, and names it in the chosen study. */
  void makeBaseline(Run run) {
    results
        .editor()
        .ifPresent(
            editor -> {
              String study = editor.chosenStudy();
              editor.change(
                  "Making the baseline",
                  (model, text, progress) -> baseline(run, model, text, study));
            });
  }

  private static Edit baseline(Run run, EditorModel model, String text, String study) {
    String stem = Ui.fileName(Objects.toString(run.getName(), run.getStudy() + " baseline"));
    Path file =
        IntStream.iterate(1, i -> i + 1)
            .mapToObj(i -> model.path().resolveSibling(stem + (i == 1 ? "" : " " + i) + ".xmi"))
            .filter(free -> !Files.exists(free))
            .findFirst()
            .orElseThrow();
    new OutputFile(file, List.of()).write(RunXmi.toBytes(List.of(run)));
    try {
      List<Field> fields = Field.all();
      Field baseline =
          fields.stream()
              .filter(field -> field.keywords().equals(ProgrammeSettings.BASELINE.statement()))
              .findFirst()
              .orElseThrow();
      Edit edit =
          model.change(
              text,
              study,
              chosen -> {
                Map<Field, String> values = new HashMap<>(chosen.values(fields));
                values.put(baseline, GridWords.quoted(String.valueOf(file.getFileName())));
                return chosen.set(values);
              });
      Projects.refresh(file);
      return edit;
    } catch (InputException e) {
      if (!file.toFile().delete()) {
        throw new InputException(e.problem().message() + "; " + file + " is left behind");
      }
      throw e;
    }
  }
}
