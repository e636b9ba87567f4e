package org.phasorplan.ui.editor;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.phasorplan.dsl.ide.HoverText;
import org.phasorplan.ui.Ui;

/** The problems under the pointer, and the data and neighbours of a bus. */
final class Hover implements ITextHover, ITextHoverExtension {
  private final GridEditor editor;

  Hover(GridEditor editor) {
    this.editor = editor;
  }

  @Override
  public IRegion getHoverRegion(ITextViewer viewer, int offset) {
    return editor
        .current()
        .flatMap(snapshot -> snapshot.linkAt(offset))
        .map(link -> new Region(link.span().offset(), link.span().length()))
        .orElse(new Region(offset, 0));
  }

  @Override
  @Deprecated
  public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
    String text =
        editor.current().map(snapshot -> HoverText.at(snapshot, region.getOffset())).orElse("");
    return text.isEmpty() ? null : text;
  }

  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return parent -> new HoverBox(parent, Ui.isDark(editor.viewer().getTextWidget()));
  }
}
