package org.phasorplan.ui.project;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.phasorplan.io.OpenRequests;
import org.phasorplan.ui.Ui;
import org.phasorplan.ui.manual.ManualView;

/** Opens what the command line asks for, and on the product's first start the example. */
public final class Startup implements IStartup {
  private static final long POLL_MILLIS = 500;

  @Override
  public void earlyStartup() {
    Ui.later(
        () ->
            PlatformUI.getWorkbench()
                .getDisplay()
                .addFilter(
                    SWT.Activate,
                    event -> {
                      if (event.widget instanceof Shell shell && shell.getParent() == null) {
                        GridBuilder.checkAll();
                      }
                    }));
    if (Platform.getProduct() == null
        || !Platform.getProduct().getId().equals(Ui.PLUGIN + ".product")) {
      return;
    }
    System.setProperty("phasorplan.version", Platform.getBundle(Ui.PLUGIN).getVersion().toString());
    Ui.later(Startup::leadHelpToTheManual);
    IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    OpenRequests requests = new OpenRequests(root.getLocation().toPath());
    boolean first = root.getProjects().length == 0;
    if (first) {
      Ui.later(() -> fillScreen(Ui.shell()));
    }
    if (!open(requests) && first) {
      Projects.openExample();
    }
    Job poll =
        new Job("Waiting for files to open") {
          @Override
          protected IStatus run(IProgressMonitor monitor) {
            if (!PlatformUI.getWorkbench().isClosing()) {
              open(requests);
              schedule(POLL_MILLIS);
            }
            return org.eclipse.core.runtime.Status.OK_STATUS;
          }
        };
    poll.setSystem(true);
    poll.schedule(POLL_MILLIS);
  }

  /** Eclipse's own first size is too small for the text and the diagram side by side. */
  private static void fillScreen(Shell window) {
    Rectangle screen = window.getMonitor().getClientArea();
    int width = Math.min(screen.width, 1800);
    int height = Math.min(screen.height, 1100);
    window.setBounds(
        screen.x + (screen.width - width) / 2,
        screen.y + (screen.height - height) / 2,
        width,
        height);
  }

  private static boolean open(OpenRequests requests) {
    try {
      List<Path> files = requests.take();
      files.forEach(Projects::open);
      if (!files.isEmpty()) {
        Ui.later(() -> Ui.shell().forceActive());
      }
      return !files.isEmpty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The product has no help system of Eclipse's, so its commands and F1 would do nothing. */
  private static void leadHelpToTheManual() {
    IHandlerService handlers = PlatformUI.getWorkbench().getService(IHandlerService.class);
    for (String command : List.of("helpContents", "helpSearch", "dynamicHelp")) {
      handlers.activateHandler(
          "org.eclipse.ui.help." + command, new ActionHandler(Ui.action("", "", ManualView::open)));
    }
    PlatformUI.getWorkbench()
        .getDisplay()
        .addFilter(
            SWT.KeyDown,
            event -> {
              if (event.keyCode == SWT.F1 && event.stateMask == 0) {
                ManualView.open();
              }
            });
  }
}
