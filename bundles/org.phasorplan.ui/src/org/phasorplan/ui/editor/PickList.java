package org.phasorplan.ui.editor;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.PopupDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.phasorplan.ui.Ui;

/** A pop-up list that typing narrows. Enter or a double click takes an entry. */
final class PickList<T> extends PopupDialog {
  private static final int MAX_SHOWN = 2000;

  private final List<T> all;
  private final Consumer<T> taken;
  private List<T> shown = List.of();

  PickList(Shell parent, String title, List<T> all, Consumer<T> taken) {
    super(
        parent,
        SWT.RESIZE,
        true,
        false,
        false,
        false,
        false,
        Ui.literal(title),
        "Type to narrow the list");
    this.all = all;
    this.taken = taken;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    Text filter = new Text(area, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(filter);
    org.eclipse.swt.widgets.List list =
        new org.eclipse.swt.widgets.List(area, SWT.SINGLE | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).hint(520, 320).applyTo(list);
    filter.addModifyListener(event -> fill(list, filter.getText().toLowerCase(Locale.ROOT)));
    filter.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_UP) {
            list.setSelection(
                Math.max(
                    0,
                    Math.min(
                        shown.size() - 1,
                        list.getSelectionIndex() + (event.keyCode == SWT.ARROW_DOWN ? 1 : -1))));
            event.doit = false;
          }
        });
    Stream.of(filter, list)
        .forEach(
            control ->
                control.addListener(
                    SWT.DefaultSelection,
                    event -> {
                      Optional<T> chosen =
                          shown.stream().skip(Math.max(0, list.getSelectionIndex())).findFirst();
                      close();
                      chosen.ifPresent(taken);
                    }));
    fill(list, "");
    return area;
  }

  private void fill(org.eclipse.swt.widgets.List list, String wanted) {
    shown =
        all.stream()
            .filter(entry -> String.valueOf(entry).toLowerCase(Locale.ROOT).contains(wanted))
            .limit(MAX_SHOWN)
            .toList();
    list.setItems(shown.stream().map(String::valueOf).toArray(String[]::new));
    list.setSelection(0);
  }
}
