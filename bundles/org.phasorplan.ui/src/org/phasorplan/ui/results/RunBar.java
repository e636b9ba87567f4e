package org.phasorplan.ui.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Widget;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.analysis.AnalysisDescriptor;
import org.phasorplan.core.analysis.InstalledAnalyses;
import org.phasorplan.core.analysis.Question;
import org.phasorplan.core.solver.SolverDescriptor;
import org.phasorplan.core.solver.SolverOption;
import org.phasorplan.core.solver.Solvers;
import org.phasorplan.dsl.GridWords;
import org.phasorplan.dsl.ide.StudyText;
import org.phasorplan.ui.Task;
import org.phasorplan.ui.editor.GridEditor;

/** Chooses a study and a solver, and runs or cancels. */
final class RunBar {
  private static final String AS_DECLARED = "its analyses";
  private static final String OWN_SOLVER = "its solver";

  private final Combo studies;
  private final Combo solvers;
  private final Button button;
  private final Composite options;
  private final List<SolverDescriptor> installedSolvers = new ArrayList<>();

  private final Results results;
  private final Runs runs;

  RunBar(Composite parent, Desk desk) {
    results = desk.results();
    runs = desk.runs();
    results.followEditor();
    Composite bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    studies = combo(bar, "Study", SWT.READ_ONLY);
    Combo analyses = combo(bar, "Analysis", SWT.NONE);
    solvers = combo(bar, "Solver", SWT.READ_ONLY);
    analyses.setItems(AS_DECLARED);
    new Task<InstalledAnalyses>(
            "Listing the analyses",
            monitor -> new InstalledAnalyses(),
            installed -> {
              if (!analyses.isDisposed()) {
                installed.all().forEach(analysis -> presets(analysis).forEach(analyses::add));
                installed.problems().forEach(problem -> results.tell(results.isRunning(), problem));
              }
            })
        .start();
    analyses.setToolTipText(
        "Any statements of a study, such as 'spare 2'. Here 'as-placed' means the PMUs that are shown.");
    analyses.addModifyListener(
        event ->
            runs.useAnalysis(
                analyses.getText().equals(AS_DECLARED) ? "" : analyses.getText().strip()));
    analyses.addListener(SWT.DefaultSelection, event -> runs.start());

    button =
        WidgetFactory.button(SWT.PUSH)
            .layoutData(GridDataFactory.swtDefaults().hint(80, SWT.DEFAULT).create())
            .onSelect(
                event -> {
                  if (results.isRunning()) {
                    runs.cancel();
                  } else {
                    runs.start();
                  }
                })
            .create(bar);
    studies.addListener(
        SWT.Selection,
        event ->
            results
                .editor()
                .ifPresent(
                    editor -> {
                      editor.choose(studies.getText());
                      editor
                          .study()
                          .ifPresent(study -> desk.selection().select(study.model(), this));
                    }));
    runs.asked.listen(bar, () -> analyses.setText(runs.statements()));
    options = new Composite(bar, SWT.NONE);
    RowLayoutFactory.fillDefaults().center(true).spacing(6).applyTo(options);
    GridDataFactory.fillDefaults().span(4, 1).exclude(true).applyTo(options);
    solvers.addListener(SWT.Selection, event -> chooseSolver());
    solvers.setItems(OWN_SOLVER);
    results.fileChanged.follow(
        bar,
        () -> {
          analyses.setText(AS_DECLARED);
          solvers.select(0);
          chooseSolver();
        });
    GridEditor.CHANGED.follow(bar, this::showStudies);
    results.stateChanged.follow(bar, () -> button.setText(results.isRunning() ? "Cancel" : "Run"));
    new Task<Solvers>("Listing the solvers", monitor -> Solvers.installed(), this::showSolvers)
        .start();
  }

  private static List<String> presets(AnalysisDescriptor analysis) {
    return !analysis.presets().isEmpty()
        ? analysis.presets()
        : List.of(
            "analysis "
                + GridWords.label(analysis.id())
                + analysis
                    .parameter(Question.AS_PLACED)
                    .map(parameter -> " " + parameter.id())
                    .orElse(""));
  }

  private static Combo combo(Composite bar, String label, int style) {
    Combo combo = new Combo(bar, style);
    combo.setToolTipText(label);
    combo
        .getAccessible()
        .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = label));
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(combo);
    return combo;
  }

  private void showStudies() {
    Optional<GridEditor> editor = results.editor();
    String[] names =
        editor.flatMap(GridEditor::latest).stream()
            .flatMap(snapshot -> snapshot.studies().stream())
            .map(StudyText::name)
            .toArray(String[]::new);
    if (!Arrays.equals(names, studies.getItems())) {
      studies.setItems(names);
    }
    studies.select(Math.max(0, studies.indexOf(editor.map(GridEditor::chosenStudy).orElse(""))));
  }

  /** Shows a field for each of the solver's own options. */
  private void chooseSolver() {
    Optional<SolverDescriptor> solver =
        installedSolvers.stream().filter(each -> each.id().equals(solvers.getText())).findFirst();
    runs.useSolver(solver.map(SolverDescriptor::id).orElse(""));
    solvers.setToolTipText(solver.map(SolverDescriptor::description).orElse("Solver"));
    Arrays.stream(options.getChildren()).forEach(Widget::dispose);
    for (SolverOption option : solver.map(SolverDescriptor::options).orElse(List.of())) {
      WidgetFactory.label(SWT.NONE).text(option.id()).tooltip(option.label()).create(options);
      Text field =
          WidgetFactory.text(SWT.BORDER)
              .message(Phrases.number(option.preset()))
              .tooltip(option.label())
              .layoutData(new RowData(100, SWT.DEFAULT))
              .create(options);
      field.addModifyListener(event -> runs.useOption(option.id(), field.getText().strip()));
    }
    ((GridData) options.getLayoutData()).exclude = options.getChildren().length == 0;
    options.getShell().layout(new Control[] {options});
    options.layout();
  }

  private void showSolvers(Solvers installed) {
    if (!solvers.isDisposed()) {
      installed.all().forEach(solver -> solvers.add(solver.id()));
      installedSolvers.addAll(installed.all());
      solvers.select(Math.max(0, solvers.indexOf(runs.solver())));
      chooseSolver();
      if (!installed.problems().isEmpty()) {
        results.tell(results.isRunning(), String.join("; ", installed.problems()));
      }
    }
  }
}
