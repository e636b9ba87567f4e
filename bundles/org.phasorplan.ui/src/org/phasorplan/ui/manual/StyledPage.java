package org.phasorplan.ui.manual;

import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableHead;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.CustomNode;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.parser.Parser;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.phasorplan.ui.Ui;

/** Markdown as styled text. A table's row becomes a paragraph, which wraps at any width. */
final class StyledPage extends AbstractVisitor {
  private final StringBuilder text = new StringBuilder();
  private final List<StyleRange> styles = new ArrayList<>();
  private final Map<String, Integer> anchors = new HashMap<>();
  private final List<String> header = new ArrayList<>();
  private int column;

  StyledPage(String markdown) {
    Parser.builder()
        .extensions(List.of(TablesExtension.create()))
        .build()
        .parse(markdown)
        .accept(this);
  }

  static String anchor(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-');
  }

  void showIn(StyledText widget, String anchor) {
    widget.setText(text.toString());
    for (StyleRange style : styles) {
      style.foreground =
          style.underline
              ? Ui.isDark(widget) ? new Color(0x6C, 0xB6, 0xFF) : new Color(0x00, 0x55, 0x99)
              : null;
      widget.setStyleRange(style);
    }
    widget.setTopPixel(0);
    if (anchors.containsKey(anchor)) {
      widget.setTopIndex(widget.getLineAtOffset(anchors.get(anchor)) - 1);
    }
  }

  /** An outer style comes later, and so wins. */
  private void styled(Runnable content, Consumer<StyleRange> look) {
    StyleRange style = new StyleRange();
    style.start = text.length();
    content.run();
    style.length = text.length() - style.start;
    look.accept(style);
    styles.add(style);
  }

  @Override
  public void visit(org.commonmark.node.Text node) {
    text.append(node.getLiteral());
  }

  @Override
  public void visit(SoftLineBreak node) {
    text.append(' ');
  }

  @Override
  public void visit(Paragraph node) {
    int start = text.length();
    visitChildren(node);
    text.append(text.length() > start ? "\n\n" : "");
  }

  @Override
  public void visit(ListItem node) {
    text.append(
        node.getParent() instanceof OrderedList
            ? Stream.<Node>iterate(node, Objects::nonNull, Node::getPrevious).count() + ". "
            : "\u2022 ");
    visitChildren(node);
  }

  @Override
  public void visit(Heading node) {
    int start = text.length();
    styled(() -> visitChildren(node), style -> style.font = JFaceResources.getHeaderFont());
    anchors.put(anchor(text.substring(start)), start);
    text.append("\n\n");
  }

  @Override
  public void visit(Emphasis node) {
    styled(() -> visitChildren(node), style -> style.fontStyle = SWT.ITALIC);
  }

  @Override
  public void visit(StrongEmphasis node) {
    styled(() -> visitChildren(node), style -> style.fontStyle = SWT.BOLD);
  }

  private void code(String literal) {
    styled(() -> text.append(literal), style -> style.font = JFaceResources.getTextFont());
  }

  @Override
  public void visit(Code node) {
    code(node.getLiteral());
  }

  @Override
  public void visit(IndentedCodeBlock node) {
    code(node.getLiteral() + "\n");
  }

  @Override
  public void visit(FencedCodeBlock node) {
    code(node.getLiteral() + "\n");
  }

  @Override
  public void visit(org.commonmark.node.Image node) {}

  @Override
  public void visit(org.commonmark.node.Link node) {
    if (node.getDestination().matches("([\\w./-]+\\.md)?(#[\\w-]+)?")) {
      styled(
          () -> visitChildren(node),
          style -> {
            style.underline = true;
            style.underlineStyle = SWT.UNDERLINE_LINK;
            style.data = URI.create(node.getDestination());
          });
    } else {
      visitChildren(node);
    }
  }

  @Override
  public void visit(CustomNode node) {
    int start = text.length();
    if (node instanceof TableCell cell && cell.isHeader()) {
      visitChildren(node);
      header.subList(Math.min(column++, header.size()), header.size()).clear();
      header.add(text.substring(start));
      text.setLength(start);
      styles.removeIf(style -> style.start >= start);
    } else if (node instanceof TableCell) {
      if (node.getFirstChild() != null) {
        text.append(
            column == 0
                ? "\u2022 "
                : header.size() == 2 ? " \u2013 " : ";  " + header.get(column) + ": ");
        visitChildren(node);
      }
      column++;
    } else {
      column = 0;
      visitChildren(node);
      text.append(node instanceof TableHead || text.length() == start ? "" : "\n");
    }
  }
}
