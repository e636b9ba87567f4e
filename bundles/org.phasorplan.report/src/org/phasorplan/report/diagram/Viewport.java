package org.phasorplan.report.diagram;

/**
 * The part of a layout that a surface shows.
 *
 * @param scale the pixels of a usual branch
 * @param left where the layout's origin is, in pixels
 */
public record Viewport(double scale, double left, double top, int width, int height) {
  private static final double MARGIN = 34;
  private static final double MAX_PAGE_SCALE = 110;
  private static final int MAP_WIDTH = 1100;
  private static final double MAX_FITTED_SCALE = 150;

  /** The whole layout, centred. */
  public static Viewport fitting(Layout layout, int width, int height) {
    return fitting(layout.whole(), width, height);
  }

  /**
   * A part of a layout, centred.
   *
   * @since 0.2
   */
  public static Viewport fitting(Layout.Box part, int width, int height) {
    double scale =
        Math.min(
            MAX_FITTED_SCALE,
            Math.min(
                Math.max(1, width - 2 * MARGIN) / Math.max(1e-9, part.width()),
                Math.max(1, height - 1.4 * MARGIN) / Math.max(1e-9, part.height())));
    return new Viewport(
        scale,
        (width - scale * part.width()) / 2 - scale * part.left(),
        (height - scale * part.height()) / 2 - scale * part.top(),
        width,
        height);
  }

  /**
   * The diagram's own part on a page. A map is as wide as a screen, since it is read whole.
   *
   * @since 0.2
   */
  public static Viewport page(Diagram diagram, Layout layout, int maxSide) {
    Layout.Box part = layout.around(diagram.focus());
    double height =
        Math.min(
            0.9 * MAP_WIDTH,
            part.height() * fitting(part, MAP_WIDTH, MAP_WIDTH).scale() + 4 * MARGIN);
    return layout.isMap() ? fitting(part, MAP_WIDTH, (int) height) : page(part, maxSide);
  }

  /**
   * The whole layout, on a page large enough for its labels but with at most {@code maxSide} pixels
   * a side.
   */
  public static Viewport page(Layout layout, int maxSide) {
    return page(layout.whole(), maxSide);
  }

  private static Viewport page(Layout.Box part, int maxSide) {
    double extent = Math.max(1, Math.max(part.width(), part.height()));
    double scale =
        Math.min(
            (maxSide - 2 * MARGIN) / extent, Math.max(44, Math.min(MAX_PAGE_SCALE, 800 / extent)));
    return fitting(
        part,
        (int) Math.max(640, scale * part.width() + 2 * MARGIN),
        (int) (scale * part.height() + 2 * MARGIN));
  }

  public double x(double layoutX) {
    return left + scale * layoutX;
  }

  public double y(double layoutY) {
    return top + scale * layoutY;
  }

  public Viewport moved(double dx, double dy) {
    return new Viewport(scale, left + dx, top + dy, width, height);
  }

  /** Magnified around a pixel, which stays in place. */
  public Viewport zoomed(double factor, double x, double y) {
    return new Viewport(
        scale * factor, x - (x - left) * factor, y - (y - top) * factor, width, height);
  }

  /** With the same centre. */
  public Viewport resized(int newWidth, int newHeight) {
    return new Viewport(
        scale,
        left + (newWidth - width) / 2.0,
        top + (newHeight - height) / 2.0,
        newWidth,
        newHeight);
  }

  /** The size of a bus's symbol. */
  public double radius() {
    return Math.max(1.5, Math.min(7, scale / 7.5));
  }

  /** Whether the box between two pixels comes near the surface. */
  public boolean touches(double x1, double y1, double x2, double y2) {
    return Math.max(x1, x2) > -MARGIN
        && Math.min(x1, x2) < width + MARGIN
        && Math.max(y1, y2) > -MARGIN
        && Math.min(y1, y2) < height + MARGIN;
  }
}
