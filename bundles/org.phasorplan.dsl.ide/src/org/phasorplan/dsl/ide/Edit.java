package org.phasorplan.dsl.ide;

import java.util.ArrayList;
import java.util.List;

/** Replaces one stretch of a text. */
public record Edit(Span span, String replacement) {
  static Edit insert(int offset, String text) {
    return new Edit(new Span(offset, 0), text);
  }

  /**
   * The least edit that turns one text into another, which leaves the caret and the scroll position
   * alone.
   */
  public static Edit between(String before, String after) {
    int most = Math.min(before.length(), after.length());
    int start = 0;
    while (start < most && before.charAt(start) == after.charAt(start)) {
      start++;
    }
    int kept = 0;
    while (kept < most - start
        && before.charAt(before.length() - 1 - kept) == after.charAt(after.length() - 1 - kept)) {
      kept++;
    }
    return new Edit(
        new Span(start, before.length() - kept - start),
        after.substring(start, after.length() - kept));
  }

  /** The same for texts that differ in their blanks, with an edit for each gap between words. */
  static List<Edit> ofBlanks(String before, String after) {
    List<Edit> edits = new ArrayList<>();
    for (int old = 0, fresh = 0; old < before.length() || fresh < after.length(); old++, fresh++) {
      int oldEnd = endOfBlanks(before, old);
      int freshEnd = endOfBlanks(after, fresh);
      boolean alike = oldEnd < before.length() && after.regionMatches(freshEnd, before, oldEnd, 1);
      if (!alike
          || oldEnd - old != freshEnd - fresh
          || !before.regionMatches(old, after, fresh, oldEnd - old)) {
        Edit edit =
            between(
                before.substring(old, alike ? oldEnd : before.length()),
                after.substring(fresh, alike ? freshEnd : after.length()));
        if (edit.span.length() + edit.replacement.length() > 0) {
          edits.add(
              new Edit(new Span(old + edit.span.offset(), edit.span.length()), edit.replacement));
        }
      }
      old = alike ? oldEnd : before.length();
      fresh = alike ? freshEnd : after.length();
    }
    return edits;
  }

  private static int endOfBlanks(String text, int start) {
    int end = start;
    while (end < text.length() && " \t\r\n\u00A0".indexOf(text.charAt(end)) >= 0) {
      end++;
    }
    return end;
  }

  public String applyTo(String text) {
    return text.substring(0, span.offset()) + replacement + text.substring(span.end());
  }
}
