package org.phasorplan.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.RewriteSessionEditProcessor;
import org.eclipse.jface.text.TextSelection;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.IVerticalRuler;
import org.eclipse.jface.text.source.SourceViewerConfiguration;
import org.eclipse.jface.text.source.projection.ProjectionSupport;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.dsl.ide.Edit;
import org.phasorplan.dsl.ide.EditorModel;
import org.phasorplan.dsl.ide.Snapshot;
import org.phasorplan.dsl.ide.StudyText;
import org.phasorplan.ui.Notices;
import org.phasorplan.ui.SharedSelection;
import org.phasorplan.ui.Signal;
import org.phasorplan.ui.Task;
import org.phasorplan.ui.Ui;
import org.phasorplan.ui.project.Projects;

/** The editor for {@code .grid} files. */
public final class GridEditor extends TextEditor {
  public static final String ID = Ui.EDITOR;

  /**
   * Another editor is active, or the active one has a new snapshot or its caret in another study.
   */
  public static final Signal CHANGED = new Signal();

  private final Signal analysed = new Signal();
  private volatile Optional<LiveValidation> validation = Optional.empty();
  private Optional<String> studyAtCaret = Optional.empty();
  private Optional<String> chosen = Optional.empty();

  public GridEditor() {
    setSourceViewerConfiguration(new GridConfiguration(this, getPreferenceStore()));
    setEditorContextMenuId("#GridEditorContext");
  }

  /** The editor on top, also while a view has the focus. */
  public static Optional<GridEditor> active() {
    return Ui.page().flatMap(page -> in(page.getWorkbenchWindow()));
  }

  public static Optional<GridEditor> in(IWorkbenchWindow window) {
    IWorkbenchPage page = window.getActivePage();
    return page != null && page.getActiveEditor() instanceof GridEditor editor
        ? Optional.of(editor)
        : Optional.empty();
  }

  private SharedSelection shared() {
    return SharedSelection.of(getSite().getWorkbenchWindow());
  }

  public static Optional<GridEditor> open(IFile file) {
    return Ui.openEditor(file).filter(GridEditor.class::isInstance).map(GridEditor.class::cast);
  }

  @Override
  protected void initializeKeyBindingScopes() {
    setKeyBindingScopes(new String[] {"org.phasorplan.ui.editing"});
  }

  @Override
  protected boolean isTabsToSpacesConversionEnabled() {
    return true;
  }

  @Override
  protected void doSetInput(IEditorInput input) throws CoreException {
    validation.ifPresent(LiveValidation::stop);
    validation = Optional.empty();
    super.doSetInput(input);
    IFile file = ResourceUtil.getFile(input);
    if (file != null && file.getLocation() != null) {
      validation = Optional.of(new LiveValidation(file, document(), this::snapshotArrived));
    } else if (input instanceof IURIEditorInput outside
        && "file".equals(outside.getURI().getScheme())) {
      // Only a file of the workspace can have markers, so this one is linked into it.
      Ui.later(
          () -> {
            close(false);
            Projects.open(Path.of(outside.getURI()));
          });
    }
  }

  private void snapshotArrived() {
    analysed.fire();
    followCaret();
    CHANGED.fire();
  }

  @Override
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    ProjectionViewer viewer = (ProjectionViewer) getSourceViewer();
    new ProjectionSupport(viewer, getAnnotationAccess(), getSharedColors()).install();
    viewer.doOperation(ProjectionViewer.TOGGLE);
    analysed.follow(
        parent,
        () ->
            current()
                .ifPresent(
                    snapshot -> {
                      Marks.fold(viewer.getProjectionAnnotationModel(), snapshot.text());
                      markOccurrences();
                    }));
    shared().busChanged.follow(parent, this::revealSelectedBus);
    getSelectionProvider().addSelectionChangedListener(event -> followCaret());
    parent.addDisposeListener(event -> Ui.later(CHANGED::fire));
  }

  @Override
  protected ISourceViewer createSourceViewer(Composite parent, IVerticalRuler ruler, int styles) {
    ISourceViewer viewer =
        new ProjectionViewer(parent, ruler, getOverviewRuler(), isOverviewRulerVisible(), styles);
    getSourceViewerDecorationSupport(viewer);
    return viewer;
  }

  private void markOccurrences() {
    Marks.occurrences(
        getSourceViewer().getAnnotationModel(),
        current().map(snapshot -> snapshot.occurrences(selection().getOffset())).orElse(List.of()));
  }

  @Override
  public void setFocus() {
    super.setFocus();
    Ui.later(CHANGED::fire);
  }

  @Override
  protected void handleCursorPositionChanged() {
    super.handleCursorPositionChanged();
    markOccurrences();
    followCaret();
    if (getSite().getPage().getActivePart() == this) {
      current()
          .flatMap(snapshot -> snapshot.linkAt(selection().getOffset()))
          .ifPresent(
              link ->
                  link.busIndex()
                      .ifPresent(bus -> shared().select(link.network().orElseThrow(), bus, this)));
    }
  }

  private void followCaret() {
    Optional<String> study =
        current()
            .flatMap(snapshot -> snapshot.studyAt(selection().getOffset()))
            .map(StudyText::name);
    if (current().isPresent() && !study.equals(studyAtCaret)) {
      studyAtCaret = study;
      study.ifPresent(this::choose);
    }
  }

  /** Makes this the study to run, until the caret enters another. */
  public void choose(String study) {
    chosen = Optional.of(study);
    CHANGED.fire();
  }

  /**
   * The study to run: the one chosen last if the text still has it, else the empty string for the
   * first.
   */
  public String chosenStudy() {
    return chosen
        .filter(
            name ->
                latest().stream()
                    .flatMap(snapshot -> snapshot.studies().stream())
                    .anyMatch(study -> study.name().equals(name)))
        .orElse("");
  }

  /** The same, once the text has been analysed without an error in that study. */
  public Optional<StudyText> study() {
    return latest().stream()
        .flatMap(snapshot -> snapshot.studies().stream())
        .filter(study -> chosenStudy().isEmpty() || study.name().equals(chosenStudy()))
        .findFirst();
  }

  private void revealSelectedBus() {
    if (!shared().cameFrom(this)
        && getSite().getPage().getActiveEditor() == this
        && getSite().getPage().getActivePart() != this) {
      current().stream()
          .flatMap(
              snapshot ->
                  snapshot.links().stream()
                      .filter(link -> keepsChosenStudy(snapshot, link.span().offset())))
          .filter(
              link ->
                  link.busIndex().isPresent()
                      && link.busIndex().equals(shared().busIn(link.network().orElseThrow())))
          .findFirst()
          .ifPresent(link -> selectAndReveal(link.span().offset(), link.span().length()));
    }
  }

  /** A caret that the user has not moved must not choose another study to run. */
  private boolean keepsChosenStudy(Snapshot snapshot, int offset) {
    return snapshot
        .studyAt(offset)
        .filter(
            study ->
                !study
                    .name()
                    .equals(
                        chosenStudy().isEmpty() ? snapshot.studies().get(0).name() : chosenStudy()))
        .isEmpty();
  }

  public IDocument document() {
    return getDocumentProvider().getDocument(getEditorInput());
  }

  public ISourceViewer viewer() {
    return getSourceViewer();
  }

  public SourceViewerConfiguration configuration() {
    return getSourceViewerConfiguration();
  }

  ITextSelection selection() {
    return getSelectionProvider() != null
            && getSelectionProvider().getSelection() instanceof ITextSelection selection
        ? selection
        : TextSelection.emptySelection();
  }

  /** The language's services for this file, which only jobs may call. */
  public Optional<EditorModel> model() {
    return validation.map(LiveValidation::model);
  }

  /** The last analysis, which may be of an earlier text. */
  public Optional<Snapshot> latest() {
    return validation.flatMap(LiveValidation::latest);
  }

  /** The analysis of the text as it is, if that is done. */
  public Optional<Snapshot> current() {
    return validation.flatMap(LiveValidation::current);
  }

  Signal analysed() {
    return analysed;
  }

  /** Computes an edit in a job, and applies it unless the text has changed meanwhile. */
  public void change(String name, Change change) {
    change(name, change, () -> {}, this::tell);
  }

  public void change(String name, Change change, Runnable applied, Consumer<String> refused) {
    changeAll(
        name,
        (model, text, progress) -> List.of(change.compute(model, text, progress)),
        applied,
        refused);
  }

  /** As a {@link Change}, with its edits in the text's order. */
  interface Changes {
    List<Edit> compute(EditorModel model, String text, Progress progress);
  }

  void changeAll(String name, Changes change, Runnable applied, Consumer<String> refused) {
    String text = document().get();
    model()
        .ifPresent(
            model ->
                new Task<List<Edit>>(
                        name,
                        monitor -> change.compute(model, text, Task.progress(monitor)),
                        edits -> {
                          if (getSourceViewer() != null && document().get().equals(text)) {
                            apply(edits);
                            applied.run();
                          } else {
                            refused.accept(name + ": the text has changed meanwhile");
                          }
                        })
                    .onRefusal(refused)
                    .start());
  }

  /** Finds an edit of a text. */
  public interface Change {
    Edit compute(EditorModel model, String text, Progress progress);
  }

  void apply(Edit edit) {
    apply(List.of(edit));
  }

  private void apply(List<Edit> edits) {
    MultiTextEdit all = new MultiTextEdit();
    edits.stream()
        .filter(edit -> edit.span().length() > 0 || !edit.replacement().isEmpty())
        .forEach(
            edit ->
                all.addChild(
                    new ReplaceEdit(
                        edit.span().offset(), edit.span().length(), edit.replacement())));
    try {
      if (all.hasChildren() && validateEditorInputState()) {
        IRewriteTarget undoUnit = getAdapter(IRewriteTarget.class);
        undoUnit.beginCompoundChange();
        new RewriteSessionEditProcessor(document(), all, TextEdit.NONE).performEdits();
        undoUnit.endCompoundChange();
      }
    } catch (BadLocationException e) {
      throw new IllegalStateException(e);
    }
  }

  public void tell(String message) {
    if (getSourceViewer() != null) {
      setStatusLineErrorMessage(message);
    }
    Notices.post(message);
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    return type == IContentOutlinePage.class
        ? type.cast(new OutlinePage(this))
        : super.getAdapter(type);
  }

  @Override
  public void dispose() {
    validation.ifPresent(LiveValidation::stop);
    validation = Optional.empty();
    super.dispose();
  }
}
