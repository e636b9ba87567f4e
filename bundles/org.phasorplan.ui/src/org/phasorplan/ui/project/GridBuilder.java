package org.phasorplan.ui.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.ui.PlatformUI;
import org.phasorplan.core.InputException;
import org.phasorplan.dsl.ide.Diagnostic;
import org.phasorplan.dsl.ide.EditorModel;
import org.phasorplan.dsl.ide.Snapshot;
import org.phasorplan.dsl.ide.Span;
import org.phasorplan.io.FileStamps;
import org.phasorplan.io.Source;
import org.phasorplan.ui.Task;
import org.phasorplan.ui.Ui;

/**
 * Keeps the markers of closed files true: checks each whose own text, or any file that it reads,
 * has changed.
 */
public final class GridBuilder extends IncrementalProjectBuilder {
  private static final String ID = "org.phasorplan.ui.builder";
  private static final QualifiedName CHECKED = new QualifiedName(Ui.PLUGIN, "checked");

  /** Gives a project the builder, when a {@code .grid} file of it is first opened. */
  public static void addTo(IProject project) {
    quietly(
        "Adding the grid validator",
        project,
        monitor -> {
          if (project.isOpen() && !isIn(project)) {
            IProjectDescription description = project.getDescription();
            ICommand command = description.newCommand();
            command.setBuilderName(ID);
            description.setBuildSpec(
                Stream.concat(Arrays.stream(description.getBuildSpec()), Stream.of(command))
                    .toArray(ICommand[]::new));
            project.setDescription(description, monitor);
          }
        });
  }

  private static boolean isIn(IProject project) throws CoreException {
    return Arrays.stream(project.getDescription().getBuildSpec())
        .anyMatch(command -> command.getBuilderName().equals(ID));
  }

  /** Has a file checked again, whether or not it has changed. */
  public static void forget(IFile file) {
    quietly(
        "Checking " + file.getName(),
        file.getProject(),
        monitor -> {
          if (file.exists()) {
            file.setSessionProperty(CHECKED, null);
            check(file);
          }
        });
  }

  /** Looks for changes that the workspace cannot know of, as after a visit to another program. */
  static void checkAll() {
    for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
      quietly(
          "Checking " + project.getName(),
          project,
          monitor -> {
            if (project.isOpen() && isIn(project)) {
              checkAll(project, monitor);
            }
          });
    }
  }

  private static void quietly(String name, IProject project, ICoreRunnable work) {
    if (PlatformUI.getWorkbench().isClosing()) {
      return;
    }
    Task<IProject> task =
        new Task<>(
            name,
            monitor -> {
              work.run(monitor);
              return project;
            },
            done -> {});
    task.setSystem(true);
    task.setRule(project.getWorkspace().getRoot());
    task.onRefusal(message -> ILog.of(GridBuilder.class).warn(message)).start();
  }

  @Override
  protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor)
      throws CoreException {
    checkAll(getProject(), monitor);
    // A file may import from any project.
    return getProject().getWorkspace().getRoot().getProjects();
  }

  @Override
  protected void clean(IProgressMonitor monitor) throws CoreException {
    for (IFile file : gridFiles(getProject())) {
      file.setSessionProperty(CHECKED, null);
    }
  }

  private static List<IFile> gridFiles(IProject project) throws CoreException {
    List<IFile> files = new ArrayList<>();
    project.accept(
        proxy -> {
          if (proxy.getName().endsWith(".grid")
              && proxy.requestResource() instanceof IFile file
              && file.getLocation() != null) {
            files.add(file);
          }
          return !proxy.isDerived();
        },
        IResource.NONE);
    return files;
  }

  private static void checkAll(IProject project, IProgressMonitor monitor) throws CoreException {
    for (IFile file : gridFiles(project)) {
      if (monitor.isCanceled()) {
        throw new OperationCanceledException();
      }
      monitor.subTask(file.getName());
      check(file);
    }
    Ui.later(OpenTexts.CHANGED::fire);
  }

  private static void check(IFile file) throws CoreException {
    if (OpenTexts.recheck(file)
        || file.getSessionProperty(CHECKED) instanceof FileStamps read && !read.isStale()) {
      return;
    }
    Path path = file.getLocation().toPath();
    FileStamps stamps = FileStamps.NONE.with(path);
    try {
      Snapshot snapshot = new EditorModel(path).analyse(Source.of(path, warning -> {}).original());
      Markers.replace(file, snapshot.diagnostics());
      stamps = snapshot.dependencies().with(stamps);
    } catch (InputException e) {
      Markers.replace(file, List.of(new Diagnostic(e.problem(), new Span(0, 0), List.of())));
    }
    file.setSessionProperty(CHECKED, stamps);
  }

  /** Those of all open projects. */
  public static List<Path> gridFiles() throws CoreException {
    List<Path> paths = new ArrayList<>();
    for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
      if (project.isOpen()) {
        gridFiles(project).forEach(file -> paths.add(file.getLocation().toPath()));
      }
    }
    paths.removeIf(path -> !Files.exists(path));
    return paths;
  }
}
