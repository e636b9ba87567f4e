package org.phasorplan.dsl.ide;

import org.eclipse.xtext.nodemodel.INode;

/** A stretch of text. */
public record Span(int offset, int length) {
  static Span of(INode node) {
    return new Span(node.getOffset(), node.getLength());
  }

  public int end() {
    return offset + length;
  }

  /** Whether a caret at this position is in the span, or at one of its ends. */
  public boolean touches(int position) {
    return offset <= position && position <= end();
  }

  public String in(String text) {
    return text.substring(offset, end());
  }
}
