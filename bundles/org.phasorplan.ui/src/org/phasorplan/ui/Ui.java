package org.phasorplan.ui;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;

/** Small things that every part of the workbench needs. */
public final class Ui {
  public static final String EDITOR = "org.phasorplan.ui.editor";
  public static final String PLUGIN = "org.phasorplan.ui";

  private Ui() {}

  /** Runs on the UI thread, soon, unless the workbench is gone by then. */
  public static void later(Runnable work) {
    if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().getDisplay().isDisposed()) {
      PlatformUI.getWorkbench()
          .getDisplay()
          .asyncExec(
              () -> {
                if (!PlatformUI.getWorkbench().isClosing()) {
                  work.run();
                }
              });
    }
  }

  public static Optional<IWorkbenchPage> page() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    return Stream.concat(
            Stream.of(workbench.getActiveWorkbenchWindow()),
            Arrays.stream(workbench.getWorkbenchWindows()))
        .filter(Objects::nonNull)
        .map(IWorkbenchWindow::getActivePage)
        .filter(Objects::nonNull)
        .findFirst();
  }

  public static Shell shell() {
    return page().orElseThrow().getWorkbenchWindow().getShell();
  }

  /** Makes a view visible, and leaves the focus where it is. */
  public static void reveal(String view) {
    page()
        .ifPresent(
            page -> {
              try {
                page.showView(view, null, IWorkbenchPage.VIEW_VISIBLE);
              } catch (PartInitException e) {
                log(e);
              }
            });
  }

  /** The same, even if it covers the view that has the focus. */
  public static void bringToTop(String view) {
    reveal(view);
    page().ifPresent(page -> Optional.ofNullable(page.findView(view)).ifPresent(page::bringToTop));
  }

  /** Tells the user why something is not done. */
  public static void refuse(String message) {
    MessageDialog.openError(shell(), "PhasorPlan", message);
  }

  public static void log(CoreException fault) {
    ILog.of(Ui.class).log(fault.getStatus());
  }

  public static ImageDescriptor icon(String name) {
    return ResourceLocator.imageDescriptorFromBundle(PLUGIN, "icons/" + name + ".svg")
        .orElseThrow();
  }

  public static Action action(String text, String icon, Runnable work) {
    Action action =
        new Action(text, icon.isEmpty() ? null : icon(icon)) {
          @Override
          public void run() {
            work.run();
          }
        };
    action.setToolTipText(text);
    return action;
  }

  /** For a widget that would take an ampersand for a mnemonic. */
  public static String literal(String text) {
    return LegacyActionTools.escapeMnemonics(text);
  }

  /** Opens the file in the editor for {@code .grid} files. */
  public static Optional<IEditorPart> openEditor(IFile file) {
    try {
      IEditorPart editor = IDE.openEditor(page().orElseThrow(), file, EDITOR);
      return editor == null ? Optional.empty() : Optional.of(editor);
    } catch (PartInitException e) {
      refuse(String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }

  public static boolean isDark(Control control) {
    return control.getBackground().getGreen() < 128;
  }

  /** The window's one object of this class, which is made when it is first needed. */
  public static <T> T ofWindow(
      IWorkbenchWindow window, Class<T> type, Function<IWorkbenchWindow, T> maker) {
    Shell shell = window.getShell();
    if (shell.getData(type.getName()) == null) {
      shell.setData(type.getName(), maker.apply(window));
    }
    return type.cast(shell.getData(type.getName()));
  }

  /** A box to tick. Eclipse's light theme for GTK would give its white tick a white ground. */
  public static Button checkBox(Composite parent, String text, String tip) {
    Button box = new Button(parent, SWT.CHECK);
    box.setText(text);
    box.setToolTipText(tip);
    box.setData("org.eclipse.e4.ui.css.disabled", Util.isGtk());
    return box;
  }

  /** For a widget, which is slow with a list of thousands. */
  public static String cut(String text, int length) {
    return text.length() <= length
        ? text
        : text.substring(0, length).replaceFirst(" [^ ]*$", " ") + "\u2026";
  }

  /** A label that takes the width that there is, and wraps. */
  public static Label paragraph(Composite parent) {
    Label label = new Label(parent, SWT.WRAP);
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(label);
    return label;
  }

  /** A control in a grid, which takes no room while it is hidden. */
  public static void show(Control control, boolean shown) {
    control.setVisible(shown);
    ((GridData) control.getLayoutData()).exclude = !shown;
    control.requestLayout();
  }

  /** An empty one takes no room. */
  public static void say(Label label, String text) {
    if (!label.getText().equals(literal(text)) || label.getVisible() == text.isEmpty()) {
      label.setText(literal(text));
      show(label, !text.isEmpty());
    }
  }

  /** Without what a file system may refuse. */
  public static String fileName(String name) {
    return name.replaceAll("[^\\p{L}\\p{N}_ -]", "_").strip();
  }

  /** Runs each step soon, while the widget is there. The user's input is heard between them. */
  public static void inTurn(Widget owner, Runnable... steps) {
    owner
        .getDisplay()
        .timerExec(
            1,
            () -> {
              if (steps.length > 0
                  && !owner.isDisposed()
                  && !PlatformUI.getWorkbench().isClosing()) {
                steps[0].run();
                inTurn(owner, Arrays.copyOfRange(steps, 1, steps.length));
              }
            });
  }
}
