package org.phasorplan.ui.results;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.phasorplan.ui.Ui;

/**
 * The line that tells of a run's progress or failure, of a what-if, or that the result is out of
 * date.
 */
final class Notice {
  private final org.eclipse.swt.widgets.Link line;

  private final Results results;

  Notice(Composite parent, Desk desk) {
    results = desk.results();
    line = new org.eclipse.swt.widgets.Link(parent, SWT.WRAP);
    // A theme would paint over colours that are only set.
    line.setData(
        "style", "background-color: #FFF3CD; color: #1B1F24; swt-link-foreground-color: #005599");
    line.setBackground(new Color(0xFF, 0xF3, 0xCD));
    line.setForeground(new Color(0x1B, 0x1F, 0x24));
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(line);
    line.addListener(
        SWT.Selection,
        event -> {
          switch (event.text) {
            case "run" -> desk.runs().start();
            case "last" -> results.back();
            default -> results.endWhatIf();
          }
        });
    results.stateChanged.follow(line, this::show);
  }

  private void show() {
    List<String> parts = new ArrayList<>();
    if (!results.message().isEmpty()) {
      // A name must not turn into a link.
      parts.add(Ui.literal(results.message()).replace("<", "<\u200B"));
    }
    if (results.isStale() && !results.isRunning()) {
      parts.add(
          "The "
              + (results.change() == Session.Change.NETWORK ? "network" : "source")
              + " has changed since this result. <a href=\"run\">Run again</a>");
    }
    if (results.isKept() && !results.isWhatIf()) {
      parts.add("This is a kept run. <a href=\"last\">Back to the study</a>");
    }
    if (results.isWhatIf()) {
      parts.add("What if: this follows your own choices.  <a href=\"back\">Back to the result</a>");
    }
    String text = String.join("\n", parts);
    if (!text.equals(line.getText()) || line.getVisible() == text.isEmpty()) {
      line.setText(text);
      Ui.show(line, !text.isEmpty());
    }
  }
}
