package org.phasorplan.ui.project;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.phasorplan.ui.Ui;

/** Makes a {@code .grid} file with a small network and a study to start from. */
public final class GridFileWizard extends Wizard implements INewWizard {
  private static final String START =
      """
      // Write your own buses and lines, or replace the network by: import "case.m" as Grid
      network Grid {
          bus 1 kv 110 generation 30
          bus 2..4 kv 110 load 10
          line 1-2 x 0.1, 2-3 x 0.1, 3-4 x 0.1
      }

      study Base on Grid {
          zero-injection auto
      }
      """;

  @Override
  public void init(@Nullable IWorkbench workbench, @Nullable IStructuredSelection selection) {
    setWindowTitle("New Grid File");
    setDefaultPageImageDescriptor(Ui.icon("logo"));
    Stream<Object> near =
        Stream.concat(
            Stream.ofNullable(selection == null ? null : selection.getFirstElement()),
            Ui.page()
                .map(page -> page.getActiveEditor())
                .map(editor -> editor.getEditorInput())
                .stream());
    List<IResource> place =
        Stream.concat(
                near.flatMap(each -> Stream.ofNullable(Adapters.adapt(each, IResource.class))),
                Arrays.stream(ResourcesPlugin.getWorkspace().getRoot().getProjects()))
            .limit(1)
            .toList();
    WizardNewFileCreationPage page = new Page(new StructuredSelection(place));
    page.setTitle("Grid file");
    page.setDescription("Makes a file with a small network and a study, which you then change.");
    page.setFileExtension("grid");
    page.setFileName("study.grid");
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    IFile file = ((Page) getStartingPage()).createNewFile();
    if (file != null) {
      Projects.show(file);
    }
    return file != null;
  }

  private static final class Page extends WizardNewFileCreationPage {
    Page(IStructuredSelection place) {
      super("file", place);
    }

    @Override
    protected InputStream getInitialContents() {
      return new ByteArrayInputStream(START.getBytes(StandardCharsets.UTF_8));
    }
  }
}
