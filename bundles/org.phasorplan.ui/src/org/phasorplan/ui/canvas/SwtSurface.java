package org.phasorplan.ui.canvas;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Rectangle;
import org.phasorplan.core.observability.Assessment;
import org.phasorplan.report.diagram.Stroke;
import org.phasorplan.report.diagram.Surface;
import org.phasorplan.report.diagram.Symbol;

/** Draws on an SWT graphics context, and changes its state only where it must. */
public final class SwtSurface implements Surface, AutoCloseable {
  /** The paper, and the colours that would vanish or glare on a dark one. */
  private static final Map<Integer, Integer> AT_NIGHT =
      Map.of(
          0xFFFFFF,
          0x1E1F22,
          Symbol.BLACK,
          0xE6E9ED,
          Symbol.BLUE,
          0x2F8FE0,
          Stroke.BRANCH.colour(),
          0x5F6873,
          Symbol.of(Assessment.Observed.NOT_NEEDED).colour(),
          0x6B7580,
          Symbol.FAINT.colour(),
          0x33373D,
          0xE6DFF2,
          0x3B3350);

  private final boolean dark;
  private final GC gc;
  private final Font font;
  private final Map<Integer, Color> colours = new HashMap<>();
  private final int textHeight;
  private Optional<Stroke> stroke = Optional.empty();

  public SwtSurface(GC gc, boolean dark) {
    this.gc = gc;
    this.dark = dark;
    FontData data = gc.getDevice().getSystemFont().getFontData()[0];
    font =
        new Font(
            gc.getDevice(), data.getName(), FONT_SIZE * 72 / (Util.isMac() ? 72 : 96), SWT.NORMAL);
    gc.setFont(font);
    gc.setAntialias(SWT.ON);
    textHeight = gc.getFontMetrics().getHeight();
  }

  boolean isDark() {
    return dark;
  }

  private Color colour(int rgb) {
    return colours.computeIfAbsent(
        dark ? AT_NIGHT.getOrDefault(rgb, rgb) : rgb,
        key -> new Color(key >> 16, key >> 8 & 0xFF, key & 0xFF));
  }

  /** Covers rows of pixels with the paper's colour. */
  public void clear(int top, int width, int height) {
    gc.setBackground(colour(0xFFFFFF));
    gc.fillRectangle(0, top, width, height);
  }

  private void use(Stroke next) {
    if (stroke.filter(next::equals).isEmpty()) {
      stroke = Optional.of(next);
      gc.setForeground(colour(next.colour()));
      float width = (float) next.width();
      gc.setLineAttributes(
          new LineAttributes(
              width,
              SWT.CAP_FLAT,
              SWT.JOIN_MITER,
              next.dashed() ? SWT.LINE_CUSTOM : SWT.LINE_SOLID,
              next.dashed() ? new float[] {2 * width, 2 * width} : null,
              0,
              10));
    }
  }

  private static int pixel(double value) {
    return (int) Math.round(value);
  }

  @Override
  public void line(double x1, double y1, double x2, double y2, Stroke style) {
    use(style);
    gc.drawLine(pixel(x1), pixel(y1), pixel(x2), pixel(y2));
  }

  @Override
  public void symbol(double x, double y, double radius, Symbol symbol, String tip) {
    int[] corners =
        Arrays.stream(symbol.shape().corners(pixel(x), pixel(y), radius))
            .mapToInt(SwtSurface::pixel)
            .toArray();
    int half = Math.max(1, pixel(radius * symbol.shape().size()));
    if (symbol.shape().isHollow()) {
      use(new Stroke(symbol.colour(), 1.2, symbol.shape() == Symbol.Shape.DASHED_RING, ""));
      gc.drawOval(pixel(x) - half, pixel(y) - half, 2 * half - 1, 2 * half - 1);
      return;
    }
    gc.setBackground(colour(symbol.colour()));
    if (corners.length == 0) {
      gc.fillOval(pixel(x) - half, pixel(y) - half, 2 * half, 2 * half);
    } else {
      gc.fillPolygon(corners);
    }
  }

  @Override
  public void text(double x, double y, String text) {
    use(new Stroke(Symbol.BLACK, 1, false, ""));
    gc.drawString(text, pixel(x), pixel(y - textHeight / 2.0), true);
  }

  @Override
  public double textWidth(String text) {
    return gc.stringExtent(text).x;
  }

  @Override
  public boolean showsTips() {
    return false;
  }

  @Override
  public void close() {
    gc.setFont(null);
    font.dispose();
  }

  public void frame(Rectangle box) {
    use(new Stroke(Symbol.BLACK, 1, true, ""));
    gc.drawRectangle(box);
  }
}
