package org.phasorplan.ui.canvas;

import java.io.ByteArrayOutputStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.phasorplan.report.diagram.Diagram;
import org.phasorplan.report.diagram.Legend;
import org.phasorplan.report.diagram.Painter;
import org.phasorplan.report.diagram.Viewport;

/** A diagram as a picture. */
public final class Png {
  private static final int MAX_SIDE = 4000;

  private Png() {}

  /** Lays out and compresses on the calling thread, and draws on the UI thread. */
  public static byte[] of(Diagram diagram, String caption) {
    org.phasorplan.report.diagram.Layout layout =
        org.phasorplan.report.diagram.Layout.of(diagram.study());
    Display display = PlatformUI.getWorkbench().getDisplay();
    ImageLoader loader = new ImageLoader();
    loader.data =
        new ImageData[] {
          display.<ImageData, RuntimeException>syncCall(
              () -> draw(display, diagram, caption, layout))
        };
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    loader.save(out, SWT.IMAGE_PNG);
    return out.toByteArray();
  }

  private static ImageData draw(
      Display display,
      Diagram diagram,
      String caption,
      org.phasorplan.report.diagram.Layout layout) {
    Viewport page = Viewport.page(diagram, layout, MAX_SIDE);
    Diagram seen = diagram.seenAt(layout, page.scale());
    String words = (caption + " " + layout.caveat()).strip();
    int legendHeight;
    GC measure = new GC(display);
    try (SwtSurface surface = new SwtSurface(measure, false)) {
      legendHeight = new Legend(seen, words, page.width(), surface).height();
    }
    measure.dispose();
    Image image = new Image(display, page.width(), page.height() + legendHeight);
    GC gc = new GC(image);
    try (SwtSurface surface = new SwtSurface(gc, false)) {
      surface.clear(0, page.width(), page.height() + legendHeight);
      Painter.paint(diagram, layout, page, surface);
      new Legend(seen, words, page.width(), surface).paint(page.height());
    }
    gc.dispose();
    ImageData data = image.getImageData();
    image.dispose();
    return data;
  }
}
