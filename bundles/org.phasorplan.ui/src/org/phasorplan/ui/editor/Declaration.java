package org.phasorplan.ui.editor;

import java.nio.file.Path;
import java.util.function.Function;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.phasorplan.dsl.ide.Span;
import org.phasorplan.io.Source;
import org.phasorplan.ui.Task;
import org.phasorplan.ui.Ui;
import org.phasorplan.ui.project.Projects;

/** The jump from a name to where it is declared. */
record Declaration(GridEditor from, org.phasorplan.dsl.ide.Link link) implements IHyperlink {
  @Override
  public IRegion getHyperlinkRegion() {
    return new Region(link.span().offset(), link.span().length());
  }

  @Override
  public String getTypeLabel() {
    return "Declaration";
  }

  @Override
  public String getHyperlinkText() {
    return "Open Declaration";
  }

  @Override
  public void open() {
    boolean here = from.model().filter(model -> model.path().equals(link.file())).isPresent();
    show(from, link.file(), text -> link.targetIn(text, here));
  }

  /** Opens a file, and selects a place in its text. */
  static void show(GridEditor from, Path path, Function<String, Span> place) {
    if (from.model().filter(model -> model.path().equals(path)).isPresent()) {
      reveal(from, place);
      return;
    }
    new Task<IFile>(
            "Opening " + path.getFileName(),
            monitor -> Projects.inWorkspace(path),
            file -> {
              try {
                String editor =
                    Source.extension(path).equals("grid")
                        ? GridEditor.ID
                        : EditorsUI.DEFAULT_TEXT_EDITOR_ID;
                if (IDE.openEditor(Ui.page().orElseThrow(), file, editor)
                    instanceof ITextEditor opened) {
                  reveal(opened, place);
                }
              } catch (PartInitException e) {
                Ui.refuse(String.valueOf(e.getMessage()));
              }
            })
        .start();
  }

  private static void reveal(ITextEditor editor, Function<String, Span> place) {
    Span span =
        place.apply(editor.getDocumentProvider().getDocument(editor.getEditorInput()).get());
    editor.selectAndReveal(span.offset(), span.length());
  }
}
