package org.phasorplan.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.phasorplan.report.Fact;

/** An answer's notes, further facts and assumptions, as text that can be copied. */
final class Details {
  final StyledText text;

  Details(Composite parent) {
    text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    text.setAlwaysShowScrollBars(false);
    text.setMargins(4, 2, 4, 2);
    text.setWrapIndent(14);
  }

  /** Each change of a wrapped text lays all of it out again, so there is only one. */
  void show(Optional<Shown> shown) {
    StringBuilder content = new StringBuilder();
    List<StyleRange> styles = new ArrayList<>();
    for (Fact fact : shown.map(Shown::details).orElse(List.of())) {
      if (!fact.label().isEmpty()) {
        styles.add(
            new StyleRange(content.length(), fact.label().length() + 1, null, null, SWT.BOLD));
        content.append(fact.label()).append(": ");
      }
      content.append(fact.value()).append('\n');
    }
    text.setText(content.toString());
    text.setStyleRanges(styles.toArray(StyleRange[]::new));
  }
}
