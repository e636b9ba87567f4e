package org.phasorplan.ui.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.Parameter;
import org.phasorplan.core.ReportSettings;
import org.phasorplan.core.Study;
import org.phasorplan.dsl.ide.Field;
import org.phasorplan.dsl.ide.Form;
import org.phasorplan.ui.Ui;

/** The controls for the settings of one question. */
final class SettingsPage {
  /**
   * What a page needs of its dialog.
   *
   * @param near the last file that the text names, beside which further ones are likely to be
   */
  record Context(Path file, Path near, Study study, Runnable changed, Consumer<String> help) {}

  /**
   * @param note for its unit, or for what its value comes to
   */
  private record Row(
      Field field, Form.Entry entry, Control control, Supplier<String> value, Label note) {}

  private final ScrolledComposite scroller;
  private final Composite page;
  private final Context context;
  private final List<Row> rows = new ArrayList<>();
  private Optional<CatalogueTable> catalogue = Optional.empty();

  SettingsPage(Composite parent, Context context) {
    this.context = context;
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    page = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(4).spacing(6, 3).applyTo(page);
    scroller.setContent(page);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
  }

  Control control() {
    return scroller;
  }

  /** An amount may be typed as the results write it. */
  static String ungrouped(String amount) {
    return amount.matches("[1-9]\\d{0,2}(,\\d{3})+(\\.\\d+)?") ? amount.replace(",", "") : amount;
  }

  void add(Form.Entry entry, Field field, String value) {
    if (!entry.isCommon() && rows.get(rows.size() - 1).entry.isCommon()) {
      Label rule = WidgetFactory.label(SWT.SEPARATOR | SWT.HORIZONTAL).create(page);
      GridDataFactory.fillDefaults().span(4, 1).hint(SWT.DEFAULT, 12).applyTo(rule);
    }
    Label label =
        WidgetFactory.label(SWT.NONE).text(field.label()).tooltip(field.help()).create(page);
    GridDataFactory.swtDefaults()
        .align(SWT.BEGINNING, field.isCatalogue() ? SWT.BEGINNING : SWT.CENTER)
        .applyTo(label);
    Control control;
    Supplier<String> current;
    int before = page.getChildren().length;
    if (field.isCatalogue()) {
      CatalogueTable table = new CatalogueTable(page, value, context.changed);
      catalogue = Optional.of(table);
      control = table.control;
      current = table::value;
    } else if (field.form() == Parameter.Form.FLAG) {
      Button box = Ui.checkBox(page, "", field.help());
      box.setSelection(!value.isEmpty());
      box.addListener(SWT.Selection, event -> context.changed.run());
      control = box;
      current = () -> box.getSelection() ? Field.SET : "";
    } else if (field.choices().isEmpty()) {
      Text text = text(entry, field, value);
      control = text;
      current =
          () ->
              entry.unit().equals(Form.MONEY)
                  ? ungrouped(text.getText().strip())
                  : text.getText().strip();
    } else {
      String preset = entry.preset() + " (default)";
      Combo combo = choice(field, preset, value);
      control = combo;
      current = () -> combo.getText().equals(preset) ? "" : combo.getText().strip();
    }
    control.setToolTipText(field.help());
    control.setData(field);
    control.addListener(SWT.Modify, event -> context.changed.run());
    control.addListener(SWT.FocusIn, event -> context.help.accept(field.help()));
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(170, SWT.DEFAULT)
        .span(3 + before - page.getChildren().length, 1)
        .applyTo(control);
    Label note = new Label(page, SWT.NONE);
    GridDataFactory.swtDefaults().hint(120, SWT.DEFAULT).applyTo(note);
    rows.add(new Row(field, entry, control, current, note));
  }

  private Text text(Form.Entry entry, Field field, String value) {
    Text text = WidgetFactory.text(SWT.BORDER).text(value).message(entry.preset()).create(page);
    if (field.takesFile()) {
      FileButton.create(
          page,
          context.file,
          context.near,
          name ->
              text.setText(
                  field.form().isList() && !text.getText().isBlank()
                      ? text.getText() + ", " + name
                      : name));
    } else if (field.form() == Parameter.Form.BUSES || field.form() == Parameter.Form.CIRCUITS) {
      ListButton.create(
          page, text, context.study.network(), field.form() == Parameter.Form.CIRCUITS);
    }
    return text;
  }

  private Combo choice(Field field, String preset, String value) {
    Combo combo = new Combo(page, field.takesFile() ? SWT.NONE : SWT.READ_ONLY);
    combo.setItems(
        Stream.of(
                Stream.of(preset),
                field.choices().stream(),
                Stream.of(value).filter(given -> !given.isEmpty()))
            .flatMap(part -> part)
            .distinct()
            .toArray(String[]::new));
    combo.select(Math.max(0, combo.indexOf(value)));
    if (field.takesFile()) {
      FileButton.create(page, context.file, context.near, combo::setText);
    }
    return combo;
  }

  void addValues(Map<Field, String> values) {
    rows.forEach(row -> values.put(row.field, row.value.get()));
  }

  /**
   * The first value that is changed and of the wrong form, whose control gets the focus if wanted.
   */
  Optional<String> fault(Map<Field, String> before, boolean focusing) {
    for (Row row : rows) {
      String value = row.value.get();
      Optional<String> fault =
          value.equals(before.get(row.field))
              ? Optional.empty()
              : row.field.isCatalogue()
                  ? catalogue.flatMap(CatalogueTable::fault)
                  : row.field.fault(value);
      if (fault.isPresent()) {
        if (focusing) {
          row.control.setFocus();
        }
        return fault;
      }
    }
    return Optional.empty();
  }

  /**
   * @param study as the form has it now; empty while that has an error
   */
  void show(Optional<Study> study) {
    String currency = study.orElse(context.study).get(ReportSettings.CURRENCY);
    for (Row row : rows) {
      String outcome =
          study.filter(known -> !row.value.get().isEmpty()).map(row.field::outcome).orElse("");
      row.note.setText(
          Ui.literal(
              !outcome.isEmpty()
                  ? outcome
                  : row.entry.unit().equals(Form.MONEY) ? currency : row.entry.unit()));
    }
    catalogue.ifPresent(
        table -> study.ifPresent(known -> table.showTypes(known.get(DeviceSettings.DEVICES))));
    scroller.setMinHeight(page.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
  }
}
