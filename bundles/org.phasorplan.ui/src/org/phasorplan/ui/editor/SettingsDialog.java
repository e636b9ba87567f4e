package org.phasorplan.ui.editor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Study;
import org.phasorplan.dsl.ide.Edit;
import org.phasorplan.dsl.ide.EditorModel;
import org.phasorplan.dsl.ide.Field;
import org.phasorplan.dsl.ide.Form;
import org.phasorplan.dsl.ide.StudyText;
import org.phasorplan.ui.Latest;
import org.phasorplan.ui.Task;
import org.phasorplan.ui.Ui;

/** A form for a study's settings. It changes only the statements whose value is changed. */
public final class SettingsDialog extends TitleAreaDialog {
  private static final long PAUSE_MILLIS = 250;

  private record Content(
      String study, Study declared, List<Field> fields, Map<Field, String> values) {}

  private final GridEditor editor;
  private final EditorModel model;
  private final Content content;
  private final Map<String, SettingsPage> pages = new LinkedHashMap<>();
  private final Latest trial = new Latest();

  private SettingsDialog(GridEditor editor, EditorModel model, Content content) {
    super(Ui.shell());
    this.editor = editor;
    this.model = model;
    this.content = content;
    setBlockOnOpen(false);
    setHelpAvailable(false);
  }

  public static void start(GridEditor editor) {
    String text = editor.document().get();
    String chosen = editor.chosenStudy();
    editor
        .model()
        .ifPresent(
            model ->
                new Task<Content>(
                        "Reading the settings",
                        monitor -> {
                          StudyText study = model.analyse(text).study(chosen);
                          List<Field> fields = Field.all();
                          return new Content(
                              study.name(), study.declared().study(), fields, study.values(fields));
                        },
                        content -> new SettingsDialog(editor, model, content).open())
                    .onRefusal(editor::tell)
                    .start());
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Study Settings");
    getShell().addDisposeListener(event -> trial.abandon());
    setTitle(Ui.literal("The settings of " + content.study));
    Composite area = new Composite((Composite) super.createDialogArea(parent), SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(area);
    GridDataFactory.fillDefaults().grab(true, true).hint(900, 470).applyTo(area);
    org.eclipse.swt.widgets.List questions =
        new org.eclipse.swt.widgets.List(area, SWT.BORDER | SWT.SINGLE);
    GridDataFactory.fillDefaults().applyTo(questions);
    questions.setItems(
        Form.ENTRIES.stream().map(Form.Entry::question).distinct().toArray(String[]::new));
    Composite book = new Composite(area, SWT.NONE);
    StackLayout stack = new StackLayout();
    book.setLayout(stack);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(book);
    IntConsumer turning =
        index -> {
          questions.select(index);
          stack.topControl =
              pages
                  .computeIfAbsent(questions.getItem(index), question -> page(book, question))
                  .control();
          book.layout();
          setMessage("An empty field has its default, which it shows.");
          check();
        };
    questions.addListener(
        SWT.Selection, event -> turning.accept(Math.max(0, questions.getSelectionIndex())));
    turning.accept(0);
    return area.getParent();
  }

  /** Made when it is first shown, since all at once would hold the window. */
  private SettingsPage page(Composite book, String question) {
    SettingsPage page =
        new SettingsPage(
            book,
            new SettingsPage.Context(
                model.path(),
                editor.latest().stream()
                    .flatMap(snapshot -> snapshot.dependencies().files().stream())
                    .reduce(model.path(), (earlier, later) -> later),
                content.declared,
                this::check,
                this::setMessage));
    for (Form.Entry entry : Form.ENTRIES) {
      content.fields.stream()
          .filter(
              field ->
                  entry.question().equals(question) && field.keywords().equals(entry.keywords()))
          .forEach(field -> page.add(entry, field, content.values.getOrDefault(field, "")));
    }
    page.show(Optional.empty());
    return page;
  }

  private Map<Field, String> wanted() {
    Map<Field, String> values = new LinkedHashMap<>();
    for (Form.Entry entry : Form.ENTRIES) {
      content.fields.stream()
          .filter(field -> field.keywords().equals(entry.keywords()))
          .forEach(field -> values.put(field, content.values.getOrDefault(field, "")));
    }
    pages.values().forEach(page -> page.addValues(values));
    return values;
  }

  private Optional<String> fault(boolean focusing) {
    return pages.values().stream()
        .flatMap(page -> page.fault(content.values, focusing).stream())
        .findFirst();
  }

  /** Reads the study as the form has it, after a pause in typing, for its counts and its errors. */
  private void check() {
    String text = editor.document().get();
    Map<Field, String> wanted = wanted();
    Optional<String> fault = fault(false);
    trial.startAfter(
        PAUSE_MILLIS,
        new Task<Study>(
                "Trying the settings",
                monitor -> {
                  if (fault.isPresent()) {
                    throw new InputException(fault.get());
                  }
                  Edit edit = model.change(text, content.study, study -> study.set(wanted));
                  return model.analyse(edit.applyTo(text)).study(content.study).declared().study();
                },
                study -> show(Optional.of(study), null))
            .onRefusal(reason -> show(Optional.empty(), Phrases.heading(reason))));
  }

  private void show(Optional<Study> study, @Nullable String error) {
    setErrorMessage(error);
    pages.values().forEach(page -> page.show(study));
  }

  /** The form stays open if the study would have an error. */
  @Override
  protected void okPressed() {
    Map<Field, String> wanted = wanted();
    fault(true)
        .ifPresentOrElse(
            this::setErrorMessage,
            () ->
                editor.change(
                    "Changing the settings",
                    (current, text, progress) ->
                        current.change(text, content.study, study -> study.set(wanted)),
                    this::close,
                    reason -> {
                      if (getShell() != null) {
                        setErrorMessage(Phrases.heading(reason));
                      }
                    }));
  }
}
