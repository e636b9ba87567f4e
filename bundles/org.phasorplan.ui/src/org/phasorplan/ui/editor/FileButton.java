package org.phasorplan.ui.editor;

import java.io.File;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.phasorplan.dsl.GridWords;

/** A button that chooses a file, and gives its name as the language writes it. */
public final class FileButton {
  private FileButton() {}

  /**
   * @param source the file in which the name will stand
   * @param near a file in whose folder the choice begins
   */
  public static void create(Composite parent, Path source, Path near, Consumer<String> chosen) {
    Path folder = source.toAbsolutePath().resolveSibling(".").normalize();
    WidgetFactory.button(SWT.PUSH)
        .text("\u2026")
        .tooltip("Choose a file")
        .onSelect(
            event -> {
              FileDialog dialog = new FileDialog(parent.getShell(), SWT.OPEN);
              dialog.setText("Choose a File");
              dialog.setFilterPath(String.valueOf(near.toAbsolutePath().getParent()));
              dialog
                  .openDialog()
                  .map(Path::of)
                  .map(file -> file.startsWith(folder) ? folder.relativize(file) : file)
                  .ifPresent(
                      file ->
                          chosen.accept(
                              GridWords.quoted(file.toString().replace(File.separatorChar, '/'))));
            })
        .create(parent);
  }
}
