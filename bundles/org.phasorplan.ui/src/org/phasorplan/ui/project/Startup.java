package org.phasorplan.ui.project;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.TrayDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.phasorplan.core.analysis.InstalledAnalyses;
import org.phasorplan.core.constraint.InstalledConstraints;
import org.phasorplan.core.solver.Solvers;
import org.phasorplan.io.OpenRequests;
import org.phasorplan.ui.Notices;
import org.phasorplan.ui.Ui;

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
    Ui.later(Startup::leadF1ToTheManual);
    tellOfPlugIns();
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

  /**
   * Eclipse would look for a context of its own help system, and find none. So would the button in
   * each dialog.
   */
  private static void leadF1ToTheManual() {
    TrayDialog.setDialogHelpAvailable(false);
    PlatformUI.getWorkbench()
        .getDisplay()
        .addFilter(
            SWT.KeyDown,
            event -> {
              if (event.keyCode == SWT.F1 && event.stateMask == 0) {
                PlatformUI.getWorkbench().getHelpSystem().displayDynamicHelp();
              }
            });
  }

  private static void tellOfPlugIns() {
    List<String> problems =
        Stream.of(
                Solvers.installed().problems(),
                new InstalledAnalyses().problems(),
                new InstalledConstraints().problems())
            .flatMap(List::stream)
            .toList();
    if (!problems.isEmpty()) {
      problems.forEach(ILog.of(Startup.class)::warn);
      Ui.later(() -> Notices.post(String.join("; ", problems)));
    }
  }
}
