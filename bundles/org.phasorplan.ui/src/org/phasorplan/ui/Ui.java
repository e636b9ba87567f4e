package org.phasorplan.ui;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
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
}
