package org.phasorplan.dsl.ide;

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

  public String applyTo(String text) {
    return text.substring(0, span.offset()) + replacement + text.substring(span.end());
  }
}
