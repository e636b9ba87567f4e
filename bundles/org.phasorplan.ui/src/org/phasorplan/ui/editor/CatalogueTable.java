package org.phasorplan.ui.editor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Widget;
import org.phasorplan.core.DeviceType;
import org.phasorplan.core.Phrases;
import org.phasorplan.dsl.GridWords;
import org.phasorplan.ui.Ui;

/** The device types of a study as rows to edit, below those that its file gives. */
final class CatalogueTable {
  private static final List<String> HEADINGS = List.of("Type", "Channels", "Price", "Noise (p.u.)");
  private static final List<String> PRESETS = List.of("another type", "any", "", "the study's");
  private static final Pattern ROW =
      Pattern.compile(
          "(\"(?:[^\"\\\\]|\\\\.)*\"|\\S+?) ?(?:channels (\\S+) )?cost ([^;\\s]+)(?: sigma ([^;\\s]+))?(?:; |$)");

  final Composite control;

  private final Runnable changed;
  private final List<List<Text>> rows = new ArrayList<>();
  private final List<Control> ofFile = new ArrayList<>();
  private List<DeviceType> fileTypes = List.of();

  /**
   * @param value the study's {@code device} statements, as their {@link Field} has them
   */
  CatalogueTable(Composite parent, String value, Runnable changed) {
    this.changed = changed;
    control = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(HEADINGS.size())
        .equalWidth(true)
        .spacing(2, 2)
        .applyTo(control);
    HEADINGS.forEach(heading -> WidgetFactory.label(SWT.NONE).text(heading).create(control));
    ROW.matcher(value)
        .results()
        .forEach(
            row ->
                addRow(
                    IntStream.rangeClosed(1, HEADINGS.size())
                        .mapToObj(i -> Objects.toString(row.group(i), ""))
                        .toList()));
    addRow(Collections.nCopies(HEADINGS.size(), ""));
  }

  /** The last row is always empty, and typing in it adds another. */
  private void addRow(List<String> cells) {
    List<Text> row = new ArrayList<>();
    for (int i = 0; i < cells.size(); i++) {
      Text cell =
          WidgetFactory.text(SWT.BORDER).text(cells.get(i)).message(PRESETS.get(i)).create(control);
      GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(cell);
      cell.addModifyListener(
          event -> {
            if (row == rows.get(rows.size() - 1)) {
              addRow(Collections.nCopies(HEADINGS.size(), ""));
            }
            changed.run();
          });
      row.add(cell);
    }
    rows.add(row);
    control.requestLayout();
  }

  /** A row whose cells are all emptied is gone. */
  String value() {
    return rows.stream()
        .map(row -> row.stream().map(cell -> cell.getText().strip()).toList())
        .filter(cells -> !String.join("", cells).isEmpty())
        .map(
            cells ->
                (cells.get(0).startsWith("\"") ? cells.get(0) : GridWords.label(cells.get(0)))
                    + (cells.get(1).isEmpty() ? "" : " channels " + cells.get(1))
                    + " cost "
                    + SettingsPage.ungrouped(cells.get(2))
                    + (cells.get(3).isEmpty() ? "" : " sigma " + cells.get(3)))
        .collect(Collectors.joining("; "));
  }

  /** What is missing in a row, if anything. */
  Optional<String> fault() {
    return rows.stream()
        .filter(
            row ->
                row.stream().anyMatch(cell -> !cell.getText().isBlank())
                    && (row.get(0).getText().isBlank() || row.get(2).getText().isBlank()))
        .findFirst()
        .map(row -> "Each device type needs a name and a price.");
  }

  /**
   * @param all the study's, of which those of the file come first
   */
  void showTypes(List<DeviceType> all) {
    long own = ROW.matcher(value()).results().count();
    List<DeviceType> next = all.subList(0, (int) Math.max(0, all.size() - own));
    if (!next.equals(fileTypes)) {
      fileTypes = next;
      ofFile.forEach(Widget::dispose);
      ofFile.clear();
      for (DeviceType type : next) {
        for (String cell :
            List.of(
                type.name(),
                type.channels() == DeviceType.ANY
                    ? PRESETS.get(1)
                    : Integer.toString(type.channels()),
                Phrases.grouped(type.cost()),
                type.sigma().isPresent() ? Phrases.number(type.sigma().getAsDouble()) : "")) {
          Label label =
              WidgetFactory.label(SWT.NONE)
                  .text(Ui.literal(cell))
                  .tooltip("From the file")
                  .create(control);
          GridDataFactory.fillDefaults().indent(8, 0).hint(60, SWT.DEFAULT).applyTo(label);
          label.moveAbove(rows.get(0).get(0));
          ofFile.add(label);
        }
      }
      control.requestLayout();
    }
  }
}
