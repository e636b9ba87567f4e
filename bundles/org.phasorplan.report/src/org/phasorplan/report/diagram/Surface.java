package org.phasorplan.report.diagram;

/** Something to draw on, in pixels. Colours are 0xRRGGBB. */
public interface Surface {
  /** The height of the text. */
  int FONT_SIZE = 11;

  void line(double x1, double y1, double x2, double y2, Stroke stroke);

  /** Draws a symbol around a centre. The tip is for a surface that can show one. */
  void symbol(double x, double y, double radius, Symbol symbol, String tip);

  /** Draws dark text from its left end, centred on {@code y}. */
  void text(double x, double y, String text);

  double textWidth(String text);

  /**
   * Whether tips are worth making.
   *
   * @since 0.2
   */
  default boolean showsTips() {
    return true;
  }
}
