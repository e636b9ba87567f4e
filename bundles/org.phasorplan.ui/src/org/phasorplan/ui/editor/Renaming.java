package org.phasorplan.ui.editor;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.Refactoring;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.eclipse.ltk.ui.refactoring.RefactoringWizard;
import org.eclipse.ltk.ui.refactoring.RefactoringWizardOpenOperation;
import org.eclipse.ltk.ui.refactoring.UserInputWizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.ui.ide.IDE;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Phrases;
import org.phasorplan.dsl.GridWords;
import org.phasorplan.dsl.ide.Span;
import org.phasorplan.dsl.ide.Usages;
import org.phasorplan.ui.Ui;
import org.phasorplan.ui.project.OpenTexts;
import org.phasorplan.ui.project.Projects;

/** Renames a bus, a network, a measurement set or a study in every file, as one step of undo. */
public final class Renaming extends Refactoring {
  private final Usages usages;
  private volatile String name;

  public Renaming(Usages usages, String name) {
    this.usages = usages;
    this.name = name;
  }

  /** Files are saved first, since an import is read from the disk. */
  public static void start(GridEditor editor) {
    if (editor
        .current()
        .filter(snapshot -> snapshot.mentionAt(editor.selection().getOffset()).isEmpty())
        .isPresent()) {
      editor.tell("put the caret on the name of a bus, a network, a measurement set or a study");
    } else if (IDE.saveAllEditors(
        new IResource[] {ResourcesPlugin.getWorkspace().getRoot()}, true)) {
      Navigation.withUsages(
          editor,
          "Finding references",
          usages -> {
            try {
              usages.renamedTo(usages.name());
              new RefactoringWizardOpenOperation(new Renaming(usages, usages.name()).wizard())
                  .run(Ui.shell(), "Rename");
            } catch (InputException e) {
              editor.tell(e.problem().message());
            } catch (InterruptedException cancelled) {
              editor.tell("Nothing was renamed.");
            }
          });
    }
  }

  @Override
  public String getName() {
    return "Rename " + usages.name();
  }

  @Override
  public RefactoringStatus checkInitialConditions(IProgressMonitor monitor) {
    return new RefactoringStatus();
  }

  @Override
  public RefactoringStatus checkFinalConditions(IProgressMonitor monitor) {
    try {
      if (usages.renamedTo(name).stream()
          .anyMatch(usage -> !OpenTexts.text(usage.file()).equals(usage.text()))) {
        return RefactoringStatus.createFatalErrorStatus("A file has changed meanwhile.");
      }
      return usages
          .caveat()
          .map(RefactoringStatus::createWarningStatus)
          .orElseGet(RefactoringStatus::new);
    } catch (InputException e) {
      return RefactoringStatus.createFatalErrorStatus(Phrases.heading(e.problem().message()) + ".");
    }
  }

  @Override
  public Change createChange(IProgressMonitor monitor) throws CoreException {
    Map<Path, TextFileChange> files = new LinkedHashMap<>();
    for (Usages.Usage usage : usages.renamedTo(name)) {
      if (!files.containsKey(usage.file())) {
        TextFileChange change =
            new TextFileChange(
                String.valueOf(usage.file().getFileName()), Projects.inWorkspace(usage.file()));
        change.setEdit(new MultiTextEdit());

        files.put(usage.file(), change);
      }
      Span span = usage.mention().span();
      files
          .get(usage.file())
          .addEdit(new ReplaceEdit(span.offset(), span.length(), GridWords.label(name)));
    }
    return new CompositeChange(getName(), files.values().toArray(Change[]::new));
  }

  private RefactoringWizard wizard() {
    return new Wizard();
  }

  private final class Wizard extends RefactoringWizard {
    Wizard() {
      super(Renaming.this, DIALOG_BASED_USER_INTERFACE | PREVIEW_EXPAND_FIRST_NODE);
      setDefaultPageTitle(Renaming.this.getName());
    }

    @Override
    protected void addUserInputPages() {
      addPage(new NamePage());
    }
  }

  private final class NamePage extends UserInputWizardPage {
    NamePage() {
      super("name");
    }

    @Override
    public void createControl(Composite parent) {
      Composite panel = new Composite(parent, SWT.NONE);
      GridLayoutFactory.swtDefaults().numColumns(2).applyTo(panel);
      WidgetFactory.label(SWT.NONE).text("New name:").create(panel);
      Text field =
          WidgetFactory.text(SWT.BORDER)
              .text(name)
              .layoutData(
                  GridDataFactory.fillDefaults().grab(true, false).hint(300, SWT.DEFAULT).create())
              .create(panel);
      field.selectAll();
      field.addModifyListener(
          event -> {
            name = field.getText().strip();
            setPageComplete(!name.isEmpty() && !name.equals(usages.name()));
          });
      setPageComplete(false);
      setControl(panel);
    }
  }
}
