package org.phasorplan.ui.results;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.phasorplan.analysis.Programs;
import org.phasorplan.core.Plan;
import org.phasorplan.dsl.ide.Edit;
import org.phasorplan.dsl.ide.StudyText;
import org.phasorplan.io.OutputFile;
import org.phasorplan.io.Source;
import org.phasorplan.model.xmi.RunXmi;
import org.phasorplan.report.Answer;
import org.phasorplan.report.Captioned;
import org.phasorplan.report.Dossier;
import org.phasorplan.report.EstimatorFolder;
import org.phasorplan.report.Format;
import org.phasorplan.report.Origin;
import org.phasorplan.report.RunReport;
import org.phasorplan.report.StudyReport;
import org.phasorplan.report.diagram.Diagram;
import org.phasorplan.report.diagram.Svg;
import org.phasorplan.ui.Task;
import org.phasorplan.ui.Ui;
import org.phasorplan.ui.canvas.Png;
import org.phasorplan.ui.editor.GridEditor;
import org.phasorplan.ui.project.Projects;

/** Saves what is shown, or writes it into the study. */
public final class Exports {
  private static final Map<String, String> KINDS =
      Map.of(
          "html",
          "Page",
          "xlsx",
          "Workbook",
          "geojson",
          "Map for a GIS",
          "xmi",
          "Run as a model",
          "csv",
          "Table",
          "json",
          "JSON",
          "lp",
          "Linear program",
          "dat-s",
          "Semidefinite program",
          "svg",
          "Drawing",
          "png",
          "Picture");

  private final Results results;
  private final Viewing viewing;

  public Exports(Desk desk) {
    results = desk.results();
    viewing = desk.viewing();
  }

  public void report() {
    ask("Save Report", "html", "xlsx", "geojson", "svg", "xmi");
  }

  void table() {
    ask("Export the Placement", "csv", "xlsx", "json", "geojson", "xmi", "lp", "dat-s");
  }

  /** Asks for a folder, and writes the files for a state estimator there. */
  public void estimator() {
    if (results.atStage().flatMap(shown -> shown.report().subject()).isEmpty()) {
      Ui.refuse("There is no plan to hand over. Run a study first.");
      return;
    }
    DirectoryDialog dialog = new DirectoryDialog(Ui.shell());
    dialog.setText("Export for a State Estimator");
    dialog.setFilterPath(
        String.valueOf(results.session().orElseThrow().source().path().getParent()));
    dialog
        .openDialog()
        .map(Path::of)
        .filter(
            folder ->
                EstimatorFolder.FILES.stream().map(folder::resolve).noneMatch(Files::exists)
                    || MessageDialog.openConfirm(
                        Ui.shell(),
                        dialog.getText(),
                        "Replace the estimator's files in " + folder + "?"))
        .ifPresent(this::handOver);
  }

  /** Of the plan that is shown, up to the slider's stage. */
  public void handOver(Path folder) {
    Session session = results.session().orElseThrow();
    StudyReport report = results.atStage().orElseThrow().report();
    new Task<Path>(
            "Exporting to " + folder.getFileName(),
            monitor -> {
              new EstimatorFolder(folder, session.posed(), () -> inputs(session))
                  .write(report, warning -> tell(folder, warning));
              EstimatorFolder.FILES.forEach(name -> Projects.refresh(folder.resolve(name)));
              return folder;
            },
            saved -> {})
        .start();
  }

  private static List<Path> inputs(Session session) {
    return session.inputs().keySet().stream().map(Path::of).toList();
  }

  private void tell(Path path, String warning) {
    Ui.later(() -> results.tell(results.isRunning(), path.getFileName() + ": " + warning));
  }

  /** Asks for a file with one of these extensions, and saves to it. */
  public void ask(String title, String... extensions) {
    Optional<Session> session = results.session();
    if (session.isEmpty()) {
      Ui.refuse("There is no result yet. Run a study first.");
      return;
    }
    FileDialog dialog = new FileDialog(Ui.shell(), SWT.SAVE);
    dialog.setText(title);
    dialog.setFilterPath(String.valueOf(session.get().source().path().getParent()));
    dialog.setFileName(Ui.fileName(session.get().study()));
    dialog.setFilterExtensions(
        Arrays.stream(extensions).map(extension -> "*." + extension).toArray(String[]::new));
    dialog.setFilterNames(
        Arrays.stream(extensions)
            .map(extension -> KINDS.get(extension) + " (*." + extension + ")")
            .toArray(String[]::new));
    // The dialog's own question would be about the name without its extension.
    dialog
        .openDialog()
        .map(
            typed ->
                named(Path.of(typed), List.of(extensions), Math.max(0, dialog.getFilterIndex())))
        .filter(
            path ->
                !Files.exists(path)
                    || MessageDialog.openConfirm(Ui.shell(), title, "Replace " + path + "?"))
        .ifPresent(this::save);
  }

  /**
   * A name gets the extension of the filter, unless it has one of its own and the filter is the
   * first.
   */
  public static Path named(Path typed, List<String> extensions, int filter) {
    String own = Source.extension(typed);
    String name = String.valueOf(typed.getFileName());
    if (!KINDS.containsKey(own) && !own.equals("htm")) {
      return typed.resolveSibling(name + "." + extensions.get(filter));
    }
    return filter == 0
        ? typed
        : typed.resolveSibling(
            name.substring(0, name.length() - own.length()) + extensions.get(filter));
  }

  /** Saves in the format that the file's extension names. */
  public void save(Path path) {
    Session session = results.session().orElseThrow();
    Shown shown = results.atStage().orElseThrow();
    Answer answer = session.answer(shown);
    List<Answer> all =
        results.isWhatIf()
            ? List.of(answer)
            : IntStream.range(0, session.reports().size())
                .mapToObj(
                    i -> i == results.chosen() ? answer : session.answer(session.reports().get(i)))
                .toList();
    Diagram diagram = viewing.diagram().orElseThrow();
    String age = results.isStale() ? " (the source has changed since)" : "";
    Origin origin =
        new Origin(session.source().path().getFileName() + age, session.inputs(), List.of());
    String caption =
        RunReport.title(answer.report())
            + (results.stage() + 1 < results.shown().orElseThrow().stages().size()
                ? "; up to stage " + (results.stage() + 1)
                : "")
            + age;
    String pictureCaption =
        viewing.isPreview() ? viewing.caption() : results.pictureCaption() + age;
    String program =
        "The study "
            + session.study()
            + " on "
            + session.posed().network().name()
            + " as it was run, without any later choices"
            + age;
    new Task<Path>(
            "Saving " + path.getFileName(),
            monitor -> {
              OutputFile file = new OutputFile(path, inputs(session));
              String extension = Source.extension(path);
              switch (extension) {
                case "csv" -> file.write(Format.CSV.render(new Captioned(shown.report(), caption)));
                case "json" ->
                    file.write(
                        Format.JSON.render(
                            new Captioned(
                                new Dossier(origin, List.of(answer), false).reproducible(),
                                caption)));
                case "lp", "dat-s" ->
                    file.write(
                        Programs.of(
                            session.posed(),
                            extension,
                            program,
                            session.options(),
                            Task.progress(monitor)));
                case "svg" -> file.write(Svg.of(diagram, pictureCaption));
                case "png" -> file.write(Png.of(diagram, pictureCaption));
                default -> {
                  if (extension.equals("xmi") && shown.report() instanceof KeptReport kept) {
                    file.write(RunXmi.toBytes(List.of(kept.run())));
                  } else {
                    new Dossier(origin, all, all.size() > 1)
                        .write(path, file, warning -> tell(path, warning));
                  }
                }
              }
              Projects.refresh(path);
              return path;
            },
            saved -> {})
        .start();
  }

  /** Writes the PMUs that are shown into the study's text, as required ones. */
  void intoStudy() {
    results
        .atStage()
        .ifPresent(
            shown -> {
              String[] labels =
                  shown.network().labels(shown.report().proposed()).toArray(String[]::new);
              write(study -> study.require(study.declared().study().network().buses(labels)));
            });
  }

  /** Writes the devices up to the slider's stage into the study's text, as installed ones. */
  public void stageIntoStudy() {
    Plan plan =
        results.shown().orElseThrow().report().frames().get(results.stage()).bought().plan();
    write(study -> study.install(plan));
  }

  private void write(Function<StudyText, Edit> change) {
    Session session = results.session().orElseThrow();
    new Task<IFile>(
            "Opening the study",
            monitor -> Projects.inWorkspace(session.source().path()),
            file ->
                GridEditor.open(file)
                    .ifPresent(
                        editor ->
                            editor.change(
                                "Writing the placement",
                                (model, text, progress) ->
                                    change.apply(model.analyse(text).study(session.study())))))
        .start();
  }
}
