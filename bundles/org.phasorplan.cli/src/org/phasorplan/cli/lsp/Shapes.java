package org.phasorplan.cli.lsp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.phasorplan.dsl.GridWords;
import org.phasorplan.dsl.ide.Diagnostic;
import org.phasorplan.dsl.ide.Edit;
import org.phasorplan.dsl.ide.Mention;
import org.phasorplan.dsl.ide.OutlineEntry;
import org.phasorplan.dsl.ide.Proposal;
import org.phasorplan.dsl.ide.Snapshot;
import org.phasorplan.dsl.ide.Span;
import org.phasorplan.dsl.ide.Token;

/** The editor services' answers in the protocol's types. */
final class Shapes {
  static final List<String> TOKEN_TYPES =
      List.of("keyword", "string", "comment", "number", "namespace", "type", "class", "variable");

  private Shapes() {}

  static org.eclipse.lsp4j.Diagnostic diagnostic(Diagnostic found, Lines lines) {
    return new org.eclipse.lsp4j.Diagnostic(
        lines.range(found.span()),
        found.problem().message(),
        found.problem().isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
        "phasorplan");
  }

  static CompletionItem item(Proposal proposal, int rank, Lines lines, boolean snippets) {
    CompletionItem item = new CompletionItem(proposal.label());
    boolean snippet = snippets && !proposal.fields().isEmpty();
    item.setKind(
        !proposal.fields().isEmpty()
            ? CompletionItemKind.Snippet
            : GridWords.KEYWORDS.contains(proposal.label())
                ? CompletionItemKind.Keyword
                : CompletionItemKind.Reference);
    item.setDetail(proposal.detail());
    item.setFilterText((proposal.label() + " " + proposal.alias()).strip());
    item.setSortText(String.format(Locale.ROOT, "%04d", rank));
    item.setInsertTextFormat(snippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
    item.setTextEdit(
        Either.forLeft(
            lines.edit(
                snippet ? new Edit(proposal.edit().span(), snippet(proposal)) : proposal.edit())));
    return item;
  }

  private static String snippet(Proposal proposal) {
    String text = proposal.edit().replacement();
    List<String> names =
        proposal.fields().stream().map(field -> field.in(text)).distinct().toList();
    StringBuilder snippet = new StringBuilder();
    int end = 0;
    for (Span field : proposal.fields()) {
      snippet
          .append(text, end, field.offset())
          .append("${")
          .append(names.indexOf(field.in(text)) + 1)
          .append(':')
          .append(field.in(text).replaceAll("[\\\\$}]", "\\\\$0"))
          .append('}');
      end = field.end();
    }
    return snippet
        + text.substring(end, proposal.caret())
        + "$0"
        + text.substring(proposal.caret());
  }

  /** A symbol's range holds those of its children. */
  static DocumentSymbol symbol(OutlineEntry entry, Lines lines) {
    SymbolKind kind =
        switch (entry.kind()) {
          case "network" -> SymbolKind.Namespace;
          case "measurements" -> SymbolKind.Struct;
          case "rule" -> SymbolKind.Interface;
          case "study" -> SymbolKind.Class;
          case "import" -> SymbolKind.File;
          case "group" -> SymbolKind.Array;
          default -> SymbolKind.Property;
        };
    return new DocumentSymbol(
        entry.label().isBlank() ? entry.kind() : entry.label(),
        kind,
        lines.range(new Span(entry.span().offset(), end(entry) - entry.span().offset())),
        lines.range(entry.span()),
        "",
        entry.children().stream().map(child -> symbol(child, lines)).toList());
  }

  private static int end(OutlineEntry entry) {
    return entry.children().stream().mapToInt(Shapes::end).reduce(entry.span().end(), Math::max);
  }

  /** A token of several lines is cut at their ends, which every client takes. */
  static SemanticTokens tokens(Snapshot snapshot, Lines lines) {
    Map<Integer, Mention> names = new HashMap<>();
    snapshot.mentions().forEach(mention -> names.put(mention.span().offset(), mention));
    List<Integer> data = new ArrayList<>();
    Position last = new Position(0, 0);
    for (Token token : Token.in(snapshot.text(), 0, snapshot.text().length())) {
      int type =
          TOKEN_TYPES.indexOf(
              names.containsKey(token.span().offset())
                  ? type(names.get(token.span().offset()))
                  : token.kind() == Token.Kind.WORD
                          && Character.isDigit(snapshot.text().charAt(token.span().offset()))
                      ? "number"
                      : token.kind().name().toLowerCase(Locale.ROOT));
      Range range = lines.range(token.span());
      for (int line = range.getStart().getLine();
          type >= 0 && line <= range.getEnd().getLine();
          line++) {
        Position start =
            line == range.getStart().getLine() ? range.getStart() : new Position(line, 0);
        int length = Math.min(lines.end(line), token.span().end()) - lines.offset(start);
        if (length > 0) {
          data.addAll(
              List.of(
                  line - last.getLine(),
                  start.getCharacter() - (line == last.getLine() ? last.getCharacter() : 0),
                  length,
                  type,
                  0));
          last = start;
        }
      }
    }
    return new SemanticTokens(data);
  }

  private static String type(Mention mention) {
    return switch (mention.referent().kind()) {
      case NETWORK -> "namespace";
      case MEASUREMENTS, RULE -> "type";
      case STUDY -> "class";
      case BUS -> "variable";
    };
  }
}
