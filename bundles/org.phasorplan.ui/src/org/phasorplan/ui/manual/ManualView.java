package org.phasorplan.ui.manual;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IActionBars;
import org.phasorplan.ui.Notices;
import org.phasorplan.ui.PanelView;
import org.phasorplan.ui.Ui;

/** The README and the pages of the manual, which need no browser. */
public final class ManualView extends PanelView {
  public static final String ID = "org.phasorplan.ui.manual";

  private final Deque<URI> trail = new ArrayDeque<>();

  public static void open() {
    Ui.bringToTop(ID);
  }

  @Override
  protected Control create(Composite parent, IActionBars bars) {
    StyledText text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    text.setMargins(16, 10, 16, 10);
    text.setLineSpacing(2);
    text.addListener(
        SWT.MouseUp,
        event -> {
          int offset = text.getOffsetAtPoint(new Point(event.x, event.y));
          StyleRange style =
              offset < 0 || offset >= text.getCharCount()
                  ? null
                  : text.getStyleRangeAtOffset(offset);
          if (style != null && style.data instanceof URI link && text.getSelectionCount() == 0) {
            show(text, trail.element().resolve(link));
          }
        });
    Stream.of(
            Ui.action(
                "Back",
                "",
                () -> {
                  if (trail.size() > 1) {
                    trail.pop();
                    show(text, trail.pop());
                  }
                }),
            Ui.action("Contents", "", () -> show(text, URI.create("README.md#manual"))),
            Ui.action("Workbench", "", () -> show(text, URI.create("docs/workbench.md"))))
        .forEach(
            action -> {
              bars.getToolBarManager().add(action);
              bars.getToolBarManager().add(new Separator());
            });
    show(text, URI.create("docs/workbench.md"));
    return text;
  }

  private void show(StyledText text, URI page) {
    try (InputStream in = ManualView.class.getResourceAsStream(page.getPath())) {
      if (in == null) {
        Notices.post("the manual has no page " + page);
        return;
      }
      trail.push(page);
      StyledPage styled = new StyledPage(new String(in.readAllBytes(), StandardCharsets.UTF_8));
      styled.showIn(text, Objects.toString(page.getFragment(), ""));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
