package org.phasorplan.report.diagram;

/** Keeps users' text as text in HTML and SVG. */
public final class Markup {
  private Markup() {}

  /** For element content and quoted attributes. A character that XML forbids becomes a blank. */
  public static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              if ("<>&\"'".indexOf(c) >= 0) {
                escaped.append("&#").append(c).append(';');
              } else {
                boolean forbidden =
                    Character.isISOControl(c)
                        || Character.getType(c) == Character.SURROGATE
                        || c == 0xFFFE
                        || c == 0xFFFF;
                escaped.appendCodePoint(forbidden ? ' ' : c);
              }
            });
    return escaped.toString();
  }
}
