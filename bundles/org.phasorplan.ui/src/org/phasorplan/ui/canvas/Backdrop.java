package org.phasorplan.ui.canvas;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Canvas;
import org.phasorplan.report.diagram.Diagram;
import org.phasorplan.report.diagram.Layout;
import org.phasorplan.report.diagram.Painter;
import org.phasorplan.report.diagram.Viewport;
import org.phasorplan.ui.Task;
import org.phasorplan.ui.Ui;

/**
 * Paints a diagram on a canvas without holding the UI thread. A large one is drawn into an image a
 * slice at a time, and until that is done the last image is stretched to fit.
 */
public final class Backdrop {
  private static final int SMALL_BUSES = 1000;
  private static final long SLICE_NANOS = 20_000_000;
  private static final int MEASURED_CHARACTERS = 256;

  private record Scene(Diagram diagram, Layout layout, Viewport view, boolean dark) {}

  private record Picture(Scene scene, Image image) {}

  private final Canvas canvas;
  private double[] widths = {};
  private Optional<Picture> done = Optional.empty();
  private Optional<Image> draft = Optional.empty();
  private boolean busy;

  public Backdrop(Canvas canvas) {
    this.canvas = canvas;
    canvas.addDisposeListener(
        event ->
            Stream.concat(done.map(Picture::image).stream(), draft.stream())
                .forEach(Image::dispose));
  }

  public void paint(GC gc, SwtSurface surface, Diagram diagram, Layout layout, Viewport view) {
    if (diagram.network().busCount() <= SMALL_BUSES) {
      Painter.paint(diagram, layout, view, surface);
      return;
    }
    Scene wanted = new Scene(diagram, layout, view, surface.isDark());
    done.filter(old -> Double.compare(old.scene.layout.width(), layout.width()) == 0)
        .ifPresent(old -> stretch(gc, old, view));
    if (!busy && done.filter(old -> old.scene.equals(wanted)).isEmpty()) {
      if (widths.length == 0) {
        widths =
            IntStream.range(0, MEASURED_CHARACTERS)
                .mapToDouble(
                    c -> Character.isISOControl(c) ? 0 : surface.textWidth(Character.toString(c)))
                .toArray();
      }
      record(wanted);
    }
  }

  private static void stretch(GC gc, Picture old, Viewport view) {
    Viewport then = old.scene.view;
    float factor = (float) (view.scale() / then.scale());
    Transform transform =
        new Transform(
            gc.getDevice(),
            factor,
            0,
            0,
            factor,
            Math.round(view.left() - factor * then.left()),
            Math.round(view.top() - factor * then.top()));
    gc.setTransform(transform);
    gc.drawImage(old.image, 0, 0);
    gc.setTransform(null);
    transform.dispose();
  }

  private void record(Scene scene) {
    busy = true;
    Task<Recording> task =
        new Task<>(
            "Drawing the network",
            monitor -> {
              Recording recording = new Recording(widths);
              Painter.paint(scene.diagram, scene.layout, scene.view, recording);
              return recording;
            },
            recording -> replay(scene, recording));
    task.setSystem(true);
    task.setPriority(Job.INTERACTIVE);
    task.start();
  }

  private void replay(Scene scene, Recording recording) {
    if (canvas.isDisposed()) {
      return;
    }
    Image image =
        draft.orElseGet(
            () ->
                new Image(
                    canvas.getDisplay(), Math.max(1, scene.view.width()), scene.view.height()));
    GC gc = new GC(image);
    try (SwtSurface surface = new SwtSurface(gc, scene.dark)) {
      if (draft.isEmpty()) {
        surface.clear(0, scene.view.width(), scene.view.height());
      }
      for (long end = System.nanoTime() + SLICE_NANOS;
          !recording.steps.isEmpty() && System.nanoTime() < end; ) {
        recording.steps.remove().accept(surface);
      }
    }
    gc.dispose();
    draft = Optional.of(image);
    if (!recording.steps.isEmpty()) {
      Ui.later(() -> replay(scene, recording));
      return;
    }
    done.ifPresent(old -> old.image.dispose());
    done = Optional.of(new Picture(scene, image));
    draft = Optional.empty();
    busy = false;
    canvas.redraw();
  }
}
