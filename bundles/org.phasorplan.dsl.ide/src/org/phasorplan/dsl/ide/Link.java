package org.phasorplan.dsl.ide;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phasorplan.core.Network;

/**
 * A name in the text, and what it stands for.
 *
 * @param file where it is declared
 * @param target its place there; empty if that file is not in the language
 * @param network the network that it is, or is in, unless that has errors
 * @param bus the label of the bus that it is, or the empty string
 */
public record Link(
    Span span, Path file, Optional<Span> target, Optional<Network> network, String bus) {
  /** Its index in the network, if it is a bus in service. */
  public OptionalInt busIndex() {
    return network.map(studied -> studied.find(bus)).orElse(OptionalInt.empty());
  }

  /**
   * Where it is declared in the text of its file. A case file lists its buses first, each at the
   * start of a line. @param edited whether the link was found in that very text
   */
  public Span targetIn(String text, boolean edited) {
    if (target.isEmpty()) {
      Matcher row =
          Pattern.compile("^[ \t]*(" + Pattern.quote(bus) + ")[\\s,;]", Pattern.MULTILINE)
              .matcher(text);
      return !bus.isEmpty() && row.find() ? new Span(row.start(1), bus.length()) : new Span(0, 0);
    }
    // An imported file was read with line feeds alone.
    int position = 0;
    for (int counted = 0; counted < target.get().offset() && position < text.length(); counted++) {
      position += !edited && text.startsWith("\r\n", position) ? 2 : 1;
    }
    return new Span(position, Math.min(target.get().length(), text.length() - position));
  }
}
