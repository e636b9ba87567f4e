package org.phasorplan.ui.project;

import java.io.File;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.phasorplan.io.Documents;
import org.phasorplan.ui.Ui;

/** Turns a case file into a project with a ready study. */
public final class ImportWizard extends Wizard implements IImportWizard, INewWizard {
  private final Page page = new Page();

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("Import a Case File");
    setNeedsProgressMonitor(true);
    setDefaultPageImageDescriptor(Ui.icon("logo"));
  }

  @Override
  public void addPages() {
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    try {
      getContainer()
          .run(
              true,
              false,
              monitor -> {
                monitor.beginTask("Reading " + page.file, IProgressMonitor.UNKNOWN);
                try {
                  IFile study = Projects.create(page.project, Path.of(page.file), page.copy);
                  Ui.later(() -> Projects.show(study));
                } catch (CoreException e) {
                  throw new InvocationTargetException(e);
                }
              });
      return true;
    } catch (InvocationTargetException e) {
      page.setErrorMessage(Ui.literal(String.valueOf(e.getTargetException().getMessage())));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return false;
  }

  private static final class Page extends WizardPage {
    private volatile String file = "";
    private volatile String project = "";
    private volatile boolean copy = true;

    Page() {
      super("file");
      setTitle("Case file");
      setDescription("Makes a project with a study that is ready to run.");
      setPageComplete(false);
    }

    @Override
    public void createControl(Composite parent) {
      Composite form = new Composite(parent, SWT.NONE);
      GridLayoutFactory.swtDefaults().numColumns(3).applyTo(form);
      Text fileField = field(form, "&File:", 1);
      WidgetFactory.button(SWT.PUSH)
          .text("&Browse...")
          .onSelect(event -> browse(fileField))
          .create(form);
      Text projectField = field(form, "&Project:", 2);
      Button copyBox =
          WidgetFactory.button(SWT.CHECK)
              .text("&Copy the file into the project")
              .layoutData(GridDataFactory.swtDefaults().span(3, 1).create())
              .create(form);
      copyBox.setSelection(true);
      copyBox.addListener(SWT.Selection, event -> copy = copyBox.getSelection());
      fileField.addModifyListener(
          event -> {
            boolean suggested = project.equals(suggestion());
            file = fileField.getText().strip();
            projectField.setText(suggested ? suggestion() : project);
          });
      projectField.addModifyListener(
          event -> {
            project = projectField.getText().strip();
            validate();
          });
      setControl(form);
    }

    private static Text field(Composite form, String label, int span) {
      WidgetFactory.label(SWT.NONE).text(label).create(form);
      return WidgetFactory.text(SWT.BORDER)
          .layoutData(
              GridDataFactory.fillDefaults()
                  .grab(true, false)
                  .span(span, 1)
                  .hint(360, SWT.DEFAULT)
                  .create())
          .create(form);
    }

    private String suggestion() {
      return new File(file).exists() ? Projects.nameFor(Path.of(file)) : "";
    }

    private void browse(Text field) {
      FileDialog dialog = new FileDialog(getShell(), SWT.OPEN);
      dialog.setFilterExtensions(
          new String[] {
            Documents.extensions().stream()
                .map(extension -> "*." + extension)
                .collect(Collectors.joining(";")),
            "*"
          });
      dialog.setFilterNames(new String[] {"Case files", "All files"});
      dialog.openDialog().ifPresent(field::setText);
    }

    private void validate() {
      IWorkspace workspace = ResourcesPlugin.getWorkspace();
      IStatus name = workspace.validateName(project, IResource.PROJECT);
      String problem =
          !new File(file).exists()
              ? "There is no such file."
              : !name.isOK()
                  ? name.getMessage()
                  : workspace.getRoot().getProject(project).exists()
                          || workspace.getRoot().getLocation().append(project).toFile().exists()
                      ? "There is a project of this name already."
                      : null;
      setErrorMessage(problem);
      setPageComplete(problem == null);
    }
  }
}
