package org.phasorplan.cli.lsp;

import java.util.Arrays;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.phasorplan.dsl.ide.Edit;
import org.phasorplan.dsl.ide.Span;

/** Turns offsets into the protocol's lines and UTF-16 columns, and back. */
final class Lines {
  private static final Pattern END = Pattern.compile("\r\n|\r|\n");

  private final String text;
  private final int[] starts;

  Lines(String text) {
    this.text = text;
    starts =
        IntStream.concat(IntStream.of(0), END.matcher(text).results().mapToInt(MatchResult::end))
            .toArray();
  }

  int offset(Position position) {
    return position.getLine() < 0
        ? 0
        : position.getLine() >= starts.length
            ? text.length()
            : (int)
                Math.min(
                    end(position.getLine()),
                    (long) starts[position.getLine()] + Math.max(0, position.getCharacter()));
  }

  /** Before its line end. */
  int end(int line) {
    return line + 1 == starts.length
        ? text.length()
        : starts[line + 1] - (text.startsWith("\r\n", starts[line + 1] - 2) ? 2 : 1);
  }

  Position position(int offset) {
    int within = Math.min(offset, text.length());
    int found = Arrays.binarySearch(starts, within);
    int line = found >= 0 ? found : -found - 2;
    return new Position(line, within - starts[line]);
  }

  Range range(Span span) {
    return new Range(position(span.offset()), position(span.end()));
  }

  TextEdit edit(Edit edit) {
    return new TextEdit(range(edit.span()), edit.replacement());
  }
}
