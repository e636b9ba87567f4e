package org.phasorplan.ui.editor;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension5;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.phasorplan.dsl.GridWords;
import org.phasorplan.dsl.ide.Token;
import org.phasorplan.ui.Ui;

/** Colours keywords, strings and comments. */
final class Highlighting implements IPresentationDamager, IPresentationRepairer {
  private final ITextViewer viewer;
  private IDocument document = new org.eclipse.jface.text.Document();
  private boolean hadBlockComment;

  Highlighting(ITextViewer viewer) {
    this.viewer = viewer;
  }

  @Override
  public void setDocument(IDocument value) {
    document = value;
  }

  @Override
  public IRegion getDamageRegion(
      ITypedRegion partition, DocumentEvent event, boolean partitioningChanged) {
    try {
      int start = document.getLineInformationOfOffset(event.getOffset()).getOffset();
      IRegion last =
          document.getLineInformationOfOffset(
              event.getOffset() + (event.getText() == null ? 0 : event.getText().length()));
      int end = last.getOffset() + last.getLength();
      return new Region(start, (isColouredWrongly(end) ? document.getLength() : end) - start);
    } catch (BadLocationException e) {
      return partition;
    }
  }

  /** Whether an edit has opened or closed a comment that runs on past its line. */
  private boolean isColouredWrongly(int lineEnd) {
    String text = document.get();
    if (lineEnd >= text.length() || !hadBlockComment && !text.contains("/*")) {
      return false;
    }
    int next = lineEnd;
    while (next < text.length() - 1 && Character.isWhitespace(text.charAt(next))) {
      next++;
    }
    int place = ((ITextViewerExtension5) viewer).modelOffset2WidgetOffset(next);
    StyleRange shown =
        place >= 0 && place < viewer.getTextWidget().getCharCount()
            ? viewer.getTextWidget().getStyleRangeAtOffset(place)
            : null;
    boolean inComment = isComment(text, lineEnd);
    // A line comment there looks the same either way, and tells nothing of the lines after it.
    return text.startsWith("/", next)
        || inComment != (shown != null && shown.fontStyle == SWT.ITALIC);
  }

  private static boolean isComment(String text, int offset) {
    return org.phasorplan.dsl.ide.Token.in(text, offset, offset + 1).stream()
        .anyMatch(token -> token.kind() == Token.Kind.COMMENT);
  }

  @Override
  public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
    String text = document.get();
    hadBlockComment = text.contains("/*");
    boolean dark = Ui.isDark(viewer.getTextWidget());
    Color keyword = dark ? new Color(0x6C, 0xB6, 0xFF) : new Color(0x00, 0x55, 0x99);
    Color string = dark ? new Color(0xF0, 0xB0, 0x60) : new Color(0x9A, 0x4A, 0x00);
    Color comment = dark ? new Color(0x98, 0xA2, 0xAD) : new Color(0x5F, 0x6B, 0x76);
    int end = damage.getOffset() + damage.getLength();
    presentation.setDefaultStyleRange(
        new StyleRange(damage.getOffset(), damage.getLength(), null, null));
    for (Token token : Token.in(text, damage.getOffset(), end)) {
      int start = Math.max(damage.getOffset(), token.span().offset());
      int length = Math.min(end, token.span().end()) - start;
      if (token.kind() == Token.Kind.KEYWORD) {
        presentation.addStyleRange(
            new StyleRange(
                start,
                length,
                keyword,
                null,
                GridWords.STATEMENTS.contains(token.span().in(text)) ? SWT.BOLD : SWT.NORMAL));
      } else if (token.kind() == Token.Kind.STRING) {
        presentation.addStyleRange(new StyleRange(start, length, string, null));
      } else if (token.kind() == Token.Kind.COMMENT) {
        presentation.addStyleRange(new StyleRange(start, length, comment, null, SWT.ITALIC));
      }
    }
  }
}
