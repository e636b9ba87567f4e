package org.phasorplan.ui.canvas;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.phasorplan.report.diagram.Stroke;
import org.phasorplan.report.diagram.Surface;
import org.phasorplan.report.diagram.Symbol;

/** A drawing that is worked out in a job, and replayed on the UI thread. */
final class Recording implements Surface {
  final Deque<Consumer<Surface>> steps = new ArrayDeque<>();

  private final double[] widths;

  /**
   * @param widths those of the first characters; any other is as wide as it is high
   */
  Recording(double[] widths) {
    this.widths = widths;
  }

  @Override
  public void line(double x1, double y1, double x2, double y2, Stroke stroke) {
    steps.add(surface -> surface.line(x1, y1, x2, y2, stroke));
  }

  @Override
  public void symbol(double x, double y, double radius, Symbol symbol, String tip) {
    steps.add(surface -> surface.symbol(x, y, radius, symbol, tip));
  }

  @Override
  public void text(double x, double y, String text) {
    steps.add(surface -> surface.text(x, y, text));
  }

  @Override
  public double textWidth(String text) {
    return text.codePoints().mapToDouble(c -> c < widths.length ? widths[c] : FONT_SIZE).sum();
  }

  @Override
  public boolean showsTips() {
    return false;
  }
}
