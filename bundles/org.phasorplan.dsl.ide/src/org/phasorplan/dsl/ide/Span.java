package org.phasorplan.dsl.ide;

import org.eclipse.xtext.nodemodel.INode;

/** A stretch of text. */
public record Span(int offset, int length) {
  static Span of(INode node) {
    return new Span(node.getOffset(), node.getLength());
  }

  /** Where the line starts on which a caret at this offset stands. */
  public static int lineStart(String text, int offset) {
    return text.lastIndexOf('\n', offset - 1) + 1;
  }

  /** Where that line ends, before its line feed. */
  public static int lineEnd(String text, int offset) {
    int end = text.indexOf('\n', offset);
    return end < 0 ? text.length() : end;
  }

  public int end() {
    return offset + length;
  }

  /** Whether a caret at this position is in the span, or at one of its ends. */
  public boolean touches(int position) {
    return offset <= position && position <= end();
  }

  /** The whole line with its end if nothing else stands on it, and else this. */
  Span withItsLine(String text) {
    int start = lineStart(text, offset);
    int stop = text.indexOf('\n', end()) + 1;
    return stop > 0
            && text.substring(start, offset).isBlank()
            && text.substring(end(), stop).isBlank()
        ? new Span(start, stop - start)
        : this;
  }

  public String in(String text) {
    return text.substring(offset, end());
  }
}
