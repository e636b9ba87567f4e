package org.phasorplan.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.phasorplan.core.Network;
import org.phasorplan.report.Assumptions;
import org.phasorplan.report.BusDescription;

/**
 * What is said of the place under the pointer: its problems, its keyword, its bus or network, and
 * what was read from its file.
 */
public final class HoverText {
  private HoverText() {}

  /** Plain text; empty if there is nothing to say. */
  public static String at(Snapshot snapshot, int offset) {
    List<String> lines = new ArrayList<>();
    snapshot.diagnostics().stream()
        .filter(diagnostic -> diagnostic.span().touches(offset))
        .forEach(
            diagnostic ->
                lines.add(
                    diagnostic.problem().message()
                        + (diagnostic.fixes().isEmpty() ? "" : " (a quick fix is available)")));
    Optional<Link> link = snapshot.linkAt(offset);
    link.ifPresent(
        name -> name.network().ifPresent(network -> lines.addAll(describe(name, network))));
    if (link.isEmpty()) {
      lines.add(KeywordHelp.at(snapshot.text(), offset));
    }
    lines.addAll(tablesAt(snapshot, offset));
    return String.join("\n", lines).strip();
  }

  private static List<String> tablesAt(Snapshot snapshot, int offset) {
    String text = snapshot.text();
    return Token.in(text, Span.lineStart(text, offset), Span.lineEnd(text, offset)).stream()
        .filter(
            token ->
                token.span().touches(offset)
                    && token.span().in(text).matches("\"([a-zA-Z]:)?[^\"\\p{Cc}:*?<>|]+\""))
        .map(
            token ->
                snapshot.path().resolveSibling(token.span().in(text).replace("\"", "")).normalize())
        .flatMap(
            file ->
                snapshot.tables().stream()
                    .filter(table -> table.file().normalize().startsWith(file)))
        .flatMap(table -> table.lines().stream())
        .toList();
  }

  private static List<String> describe(Link link, Network network) {
    if (link.bus().isEmpty()) {
      return List.of(network.name() + ": " + Assumptions.size(network));
    }
    return link.busIndex().isPresent()
        ? BusDescription.lines(network, link.busIndex().getAsInt())
        : List.of("Bus " + link.bus() + " is out of service");
  }
}
