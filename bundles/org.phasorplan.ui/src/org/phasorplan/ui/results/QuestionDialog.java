package org.phasorplan.ui.results;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Widget;
import org.phasorplan.core.Parameter;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.analysis.AnalysisDescriptor;
import org.phasorplan.core.analysis.InstalledAnalyses;
import org.phasorplan.core.analysis.Question;
import org.phasorplan.dsl.GridWords;
import org.phasorplan.dsl.ide.Field;
import org.phasorplan.ui.Task;
import org.phasorplan.ui.Ui;
import org.phasorplan.ui.editor.FileButton;

/**
 * A form for any analysis, made from its declaration. It writes the statement of the Analysis box.
 */
public final class QuestionDialog extends TitleAreaDialog {
  /** Money as the results write it. */
  private static final Pattern GROUPED =
      Pattern.compile("(?<![\\d.,])\\d{1,3}(,\\d{3})+(?![\\d,]*\\d)");

  private static final Pattern TWO_WAYS = Pattern.compile("(?=.*,0\\d)\\d+(,\\d+){3,}");

  private final Desk desk;
  private final List<AnalysisDescriptor> analyses;
  private final Map<Parameter, Supplier<String>> values = new LinkedHashMap<>();
  private AnalysisDescriptor analysis;
  private Runnable preview = () -> {};

  private QuestionDialog(Desk desk, List<AnalysisDescriptor> analyses) {
    super(Ui.shell());
    this.desk = desk;
    this.analyses = analyses;
    analysis = analyses.get(0);
    setBlockOnOpen(false);
    setHelpAvailable(false);
  }

  public static void start(Desk desk) {
    new Task<List<AnalysisDescriptor>>(
            "Listing the analyses",
            monitor -> new InstalledAnalyses().all(),
            all -> new QuestionDialog(desk, all).open())
        .start();
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Ask a Question");
    setTitle("What do you want to know?");
    Composite area = new Composite((Composite) super.createDialogArea(parent), SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(area);
    GridDataFactory.fillDefaults().grab(true, true).hint(640, 380).applyTo(area);
    Combo questions = new Combo(area, SWT.READ_ONLY);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(questions);
    analyses.forEach(
        each ->
            questions.add(
                each.id()
                    + ": "
                    + (each.question().isEmpty() ? each.description() : each.question())));
    Composite fields = new Composite(area, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(6, 4).applyTo(fields);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(fields);
    Label statement = Ui.paragraph(area);
    preview =
        () -> {
          setErrorMessage(null);
          Ui.say(statement, "This runs: " + statement());
        };
    questions.addListener(
        SWT.Selection, event -> show(analyses.get(questions.getSelectionIndex()), fields));
    questions.select(0);
    show(analysis, fields);
    return area.getParent();
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    super.createButtonsForButtonBar(parent);
    getButton(OK).setText("Run");
  }

  private void show(AnalysisDescriptor chosen, Composite fields) {
    analysis = chosen;
    setMessage(chosen.description());
    values.clear();
    Arrays.stream(fields.getChildren()).forEach(Widget::dispose);
    chosen.parameters().stream()
        .sorted(Comparator.comparing(parameter -> !parameter.id().equals(Question.AS_PLACED)))
        .forEach(parameter -> add(parameter, fields));
    fields.layout();
    preview.run();
  }

  private void add(Parameter parameter, Composite fields) {
    boolean isShown = parameter.id().equals(Question.AS_PLACED);
    String help =
        isShown ? "Take the plan that is shown, or else the cheapest." : parameter.description();
    WidgetFactory.label(SWT.NONE).text(isShown ? "Plan" : label(parameter)).create(fields);
    Control entry;
    if (parameter.form() == Parameter.Form.FLAG) {
      Button box = Ui.checkBox(fields, Ui.literal(help), help);
      box.setSelection(isShown && desk.results().shown().isPresent());
      values.put(parameter, () -> box.getSelection() ? Field.SET : "");
      box.addListener(SWT.Selection, event -> preview.run());
      entry = box;
    } else {
      Text text =
          WidgetFactory.text(SWT.BORDER)
              .message(help)
              .tooltip(help)
              .onModify(event -> preview.run())
              .create(fields);
      values.put(parameter, () -> text.getText().strip());
      entry = text;
    }
    entry.setData(parameter);
    boolean takesFile = parameter.form() == Parameter.Form.FILE;
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .span(takesFile ? 1 : 2, 1)
        .applyTo(entry);
    if (takesFile && entry instanceof Text text) {
      Path source = desk.results().file().orElse(Path.of(""));
      FileButton.create(fields, source, source, text::setText);
    }
  }

  private static String label(Parameter parameter) {
    return switch (parameter.id()) {
      case Question.PMUS -> "Or PMUs at";
      case Question.PLAN -> "Or a plan's file";
      default -> Phrases.heading(parameter.id().replace('-', ' '));
    };
  }

  private String statement() {
    StringBuilder subject = new StringBuilder();
    StringBuilder arguments = new StringBuilder();
    values.forEach(
        (parameter, entry) -> {
          String value = entry.get();
          if (value.isEmpty()) {
            return;
          }
          switch (parameter.id()) {
            case Question.AS_PLACED -> subject.append(" as-placed");
            case Question.PMUS -> subject.replace(0, subject.length(), " at " + value);
            case Question.PLAN ->
                subject.replace(0, subject.length(), " plan " + written(parameter, value));
            default ->
                arguments.append(
                    " with "
                        + GridWords.label(parameter.id())
                        + (parameter.form() == Parameter.Form.FLAG
                            ? ""
                            : " = " + written(parameter, value)));
          }
        });
    return "analysis " + GridWords.label(analysis.id()) + subject + arguments;
  }

  private static String written(Parameter parameter, String value) {
    if (parameter.form() == Parameter.Form.FILE) {
      return value.startsWith("\"") ? value : GridWords.quoted(value);
    }
    // Without any other separator, 100,200 is a list as on the command line, and 100,000 is not.
    boolean grouped =
        parameter.form() != Parameter.Form.BUSES
            && (!parameter.form().isList() || value.matches(".*(;|, |,0\\d).*"));
    String plain =
        grouped
            ? GROUPED.matcher(value).replaceAll(found -> found.group().replace(",", ""))
            : value;
    return Arrays.stream(plain.split(parameter.form().isList() ? "\\s*[,;]\\s*" : "\n"))
        .map(item -> item.matches("[\\d.]+%?") ? item : GridWords.quoted(item))
        .collect(Collectors.joining(", "));
  }

  @Override
  protected void okPressed() {
    if (values.entrySet().stream()
        .anyMatch(
            each ->
                each.getKey().form().isList()
                    && TWO_WAYS.matcher(each.getValue().get()).matches())) {
      setErrorMessage(
          "These commas may part values or thousands. Put a blank after each that parts values, or leave the others out.");
      return;
    }
    String statement = statement();
    super.okPressed();
    desk.runs().ask(statement);
  }
}
