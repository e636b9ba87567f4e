package org.phasorplan.ui.project;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.phasorplan.core.InputException;
import org.phasorplan.dsl.GridWords;
import org.phasorplan.dsl.ide.StarterStudy;
import org.phasorplan.io.Documents;
import org.phasorplan.io.Source;
import org.phasorplan.ui.Task;
import org.phasorplan.ui.Ui;

/** Brings examples, case files and loose {@code .grid} files into the workspace. */
public final class Projects {
  private static final String EXAMPLE = "Example";
  private static final String LINKS = "Other files";

  private Projects() {}

  private static IWorkspaceRoot root() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }

  private static IProject project(String name) throws CoreException {
    IProject project = root().getProject(name);
    if (!project.exists()) {
      project.create(null);
    }
    project.open(null);
    return project;
  }

  static void openWhenMade(String name, Task.Work<IFile> work) {
    Task<IFile> task = new Task<>(name, work, Projects::show);
    task.setRule(root());
    task.start();
  }

  static void show(IFile file) {
    Ui.page()
        .ifPresent(page -> BasicNewResourceWizard.selectAndReveal(file, page.getWorkbenchWindow()));
    Ui.openEditor(file);
  }

  /** Restores the example's files where they are missing, and opens the first. */
  public static void openExample() {
    openWhenMade(
        "Opening the example",
        monitor -> {
          for (String name :
              List.of(
                  "valley.grid",
                  "upgrade.grid",
                  "utility.grid",
                  "coordinates.csv",
                  "devices.csv",
                  "substations.csv")) {
            IFile file = project(EXAMPLE).getFile(name);
            if (!file.exists()) {
              file.create(Projects.class.getResourceAsStream(name), true, null);
            }
          }
          return project(EXAMPLE).getFile("valley.grid");
        });
  }

  /** Opens a {@code .grid} file where it is, and for a case file a study that imports it. */
  public static void open(Path file) {
    openWhenMade(
        "Opening " + file.getFileName(),
        monitor -> Source.extension(file).equals("grid") ? inWorkspace(file) : studyOf(file));
  }

  /**
   * The same. A file that is no network, such as a table of costs, is shown as text, with the
   * reason.
   */
  static void openOrShowText(Path file) {
    Task<IFile> task =
        new Task<>("Opening " + file.getFileName(), monitor -> studyOf(file), Projects::show);
    task.setRule(root());
    task.onRefusal(
            reason -> {
              try {
                IDE.openEditor(
                    Ui.page().orElseThrow(), file.toUri(), EditorsUI.DEFAULT_TEXT_EDITOR_ID, true);
              } catch (PartInitException e) {
                Ui.log(e);
              }
              Ui.refuse(
                  "This file is shown as text, since it cannot be read as a network.\n\n" + reason);
            })
        .start();
  }

  private static IFile studyOf(Path file) throws CoreException {
    String name = nameFor(file);
    for (int i = 1; ; i++) {
      IProject project = root().getProject(i == 1 ? name : name + " " + i);
      if (!project.exists()) {
        return create(project.getName(), file, false);
      }
      IFile study = project.getFile(name + ".grid");
      if (study.exists()
          && study.readString().contains(GridWords.quoted(StarterStudy.importPath(file)))) {
        return study;
      }
    }
  }

  /** A name for a project and a file. */
  static String nameFor(Path file) {
    return Ui.fileName(Source.of(file, warning -> {}).stem());
  }

  /**
   * Makes a project with a study of the case file. A file that cannot be read leaves nothing
   * behind.
   */
  static IFile create(String projectName, Path file, boolean copy) throws CoreException {
    org.phasorplan.io.Document document = Documents.open(file, warning -> {});
    // A file that reads others would lose them in a copy.
    boolean copied = copy && document.dependencies().isEmpty() && Files.isRegularFile(file);
    String fileName = String.valueOf(file.getFileName());
    String text = StarterStudy.text(document, copied ? fileName : StarterStudy.importPath(file));
    byte[] content = copied ? bytes(file) : new byte[0];
    IProject project = project(projectName);
    if (copied) {
      project.getFile(fileName).create(content, IResource.NONE, null);
    }
    IFile study =
        project.getFile(nameFor(file) + (fileName.endsWith(".grid") ? "-study.grid" : ".grid"));
    study.create(text.getBytes(StandardCharsets.UTF_8), IResource.NONE, null);
    return study;
  }

  private static byte[] bytes(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new InputException(file.toString(), 0, 0, "the file cannot be copied");
    }
  }

  /** The workspace's file at this place, which is linked into it if there is none. */
  public static IFile inWorkspace(Path file) throws CoreException {
    for (IFile known : root().findFilesForLocationURI(file.toUri())) {
      if (known.getProject().isOpen()) {
        known.refreshLocal(IResource.DEPTH_ZERO, null);
        if (known.exists()) {
          return known;
        }
      }
    }
    String name = String.valueOf(file.getFileName());
    IFile link = project(LINKS).getFile(name);
    for (int i = 2; link.exists(); i++) {
      link = project(LINKS).getFile(i + " " + name);
    }
    link.createLink(file.toUri(), IResource.NONE, null);
    return link;
  }

  /** Shows a file that has been written, if a project holds its place. */
  public static void refresh(Path file) {
    for (IFile saved : root().findFilesForLocationURI(file.toUri())) {
      try {
        saved.refreshLocal(IResource.DEPTH_ZERO, null);
      } catch (CoreException e) {
        Ui.log(e);
      }
    }
  }
}
