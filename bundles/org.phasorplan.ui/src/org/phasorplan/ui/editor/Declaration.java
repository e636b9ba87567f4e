package org.phasorplan.ui.editor;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
    if (from.model().filter(model -> model.path().equals(link.file())).isPresent()) {
      reveal(from);
      return;
    }
    new Task<IFile>(
            "Opening " + link.file().getFileName(),
            monitor -> Projects.inWorkspace(link.file()),
            file -> {
              try {
                String editor =
                    Source.extension(link.file()).equals("grid")
                        ? GridEditor.ID
                        : EditorsUI.DEFAULT_TEXT_EDITOR_ID;
                if (IDE.openEditor(Ui.page().orElseThrow(), file, editor)
                    instanceof ITextEditor opened) {
                  reveal(opened);
                }
              } catch (PartInitException e) {
                Ui.refuse(String.valueOf(e.getMessage()));
              }
            })
        .start();
  }

  private void reveal(ITextEditor editor) {
    String text = editor.getDocumentProvider().getDocument(editor.getEditorInput()).get();
    // A case file lists its buses first, each at the start of a line.
    Matcher row =
        Pattern.compile("^[ \t]*(" + Pattern.quote(link.bus()) + ")[\\s,;]", Pattern.MULTILINE)
            .matcher(text);
    if (link.target().isPresent()) {
      Span target = link.target().get();
      // The target was found in the file's text with line feeds alone, unless it is in the edited
      // one.
      int offset = editor == from ? target.offset() : withCarriageReturns(text, target.offset());
      editor.selectAndReveal(
          Math.min(offset, text.length()),
          Math.max(0, Math.min(target.length(), text.length() - offset)));
    } else if (!link.bus().isEmpty() && row.find()) {
      editor.selectAndReveal(row.start(1), link.bus().length());
    }
  }

  private static int withCarriageReturns(String text, int offset) {
    int position = 0;
    for (int counted = 0; counted < offset && position < text.length(); counted++) {
      position += text.startsWith("\r\n", position) ? 2 : 1;
    }
    return position;
  }
}
