package org.phasorplan.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.phasorplan.dsl.ide.EditorModel;
import org.phasorplan.dsl.ide.Snapshot;
import org.phasorplan.ui.Signal;
import org.phasorplan.ui.Task;
import org.phasorplan.ui.Ui;
import org.phasorplan.ui.project.GridBuilder;
import org.phasorplan.ui.project.Markers;

/**
 * Analyses an open file after each pause in typing, and keeps its markers true to the editor's
 * text.
 */
public final class LiveValidation extends Job implements IDocumentListener {
  /** A text was edited or analysed, or a file was checked against the disk. */
  public static final Signal TEXTS_CHANGED = new Signal();

  private static final long PAUSE_MILLIS = 150;
  private static final List<LiveValidation> OPEN = new CopyOnWriteArrayList<>();

  private record Analysed(Snapshot snapshot, long version) {}

  private final IFile file;
  private final IDocument document;
  private final Runnable listener;
  private final EditorModel model;
  private final AtomicLong version = new AtomicLong();
  private volatile Optional<Analysed> analysed = Optional.empty();

  LiveValidation(IFile file, IDocument document, Runnable listener) {
    super("Checking " + file.getName());
    this.file = file;
    this.document = document;
    this.listener = listener;
    model = new EditorModel(file.getLocation().toPath());
    setSystem(true);
    document.addDocumentListener(this);
    OPEN.add(this);
    GridBuilder.addTo(file.getProject());
    schedule();
  }

  /** Has the file's editors look for changed imports; returns whether it has any. */
  public static boolean recheck(IFile file) {
    List<LiveValidation> editors = OPEN.stream().filter(open -> open.file.equals(file)).toList();
    editors.stream()
        .filter(
            open -> open.latest().filter(snapshot -> snapshot.dependencies().isStale()).isPresent())
        .forEach(Job::schedule);
    return !editors.isEmpty();
  }

  /** The text in the file's editor, if it is open. */
  public static Optional<String> text(Path path) {
    return OPEN.stream()
        .filter(open -> open.model.path().equals(path))
        .findFirst()
        .map(open -> open.document.get());
  }

  public static Optional<IFile> file(Path path) {
    return OPEN.stream()
        .filter(open -> open.model.path().equals(path))
        .findFirst()
        .map(open -> open.file);
  }

  EditorModel model() {
    return model;
  }

  Optional<Snapshot> latest() {
    return analysed.map(Analysed::snapshot);
  }

  Optional<Snapshot> current() {
    return analysed.filter(last -> last.version == version.get()).map(Analysed::snapshot);
  }

  /** The markers then go back to those of the saved file. */
  void stop() {
    OPEN.remove(this);
    document.removeDocumentListener(this);
    version.incrementAndGet();
    cancel();
    GridBuilder.forget(file);
  }

  @Override
  public void documentAboutToBeChanged(DocumentEvent event) {
    version.incrementAndGet();
  }

  @Override
  public void documentChanged(DocumentEvent event) {
    version.incrementAndGet();
    cancel();
    schedule(PAUSE_MILLIS);
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    long started = version.get();
    Snapshot snapshot = model.analyse(document.get());
    if (started == version.get() && OPEN.contains(this)) {
      analysed = Optional.of(new Analysed(snapshot, started));
      Markers.replace(file, snapshot.diagnostics());
      Ui.later(
          () -> {
            if (OPEN.contains(this)) {
              listener.run();
            }
            TEXTS_CHANGED.fire();
          });
    }
    return org.eclipse.core.runtime.Status.OK_STATUS;
  }

  @Override
  public boolean belongsTo(Object family) {
    return Task.FAMILY.equals(family);
  }
}
