package org.phasorplan.ui.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.IDocument;
import org.phasorplan.io.Source;
import org.phasorplan.ui.Signal;

/** The files whose text is in an editor, and so may differ from the disk's. */
public final class OpenTexts {
  /** A text was edited or analysed, or a file was checked against the disk. */
  public static final Signal CHANGED = new Signal();

  private static final List<Entry> OPEN = new CopyOnWriteArrayList<>();

  /**
   * @param recheck has the editor look for changed imports
   */
  public record Entry(IFile file, Path path, IDocument document, Runnable recheck) {}

  private OpenTexts() {}

  public static void add(Entry entry) {
    OPEN.add(entry);
  }

  public static void remove(Entry entry) {
    OPEN.remove(entry);
  }

  public static boolean has(Entry entry) {
    return OPEN.contains(entry);
  }

  public static Optional<Entry> of(Path path) {
    return OPEN.stream().filter(open -> open.path.equals(path)).findFirst();
  }

  /** Returns whether the file has any editor. */
  static boolean recheck(IFile file) {
    List<Entry> editors = OPEN.stream().filter(open -> open.file.equals(file)).toList();
    editors.forEach(open -> open.recheck.run());
    return !editors.isEmpty();
  }

  /** As an editor has it, or else the disk. */
  public static String text(Path path) {
    return of(path)
        .map(open -> open.document().get())
        .orElseGet(() -> Source.of(path, warning -> {}).original());
  }
}
