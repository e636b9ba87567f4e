package org.phasorplan.ui;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.phasorplan.ui.editor.GridEditor;
import org.phasorplan.ui.editor.Navigation;
import org.phasorplan.ui.editor.Renaming;
import org.phasorplan.ui.editor.SettingsDialog;
import org.phasorplan.ui.editor.TextCommands;
import org.phasorplan.ui.manual.ManualView;
import org.phasorplan.ui.project.Projects;
import org.phasorplan.ui.results.Desk;
import org.phasorplan.ui.results.Exports;
import org.phasorplan.ui.results.QuestionDialog;

/** Carries out the commands of the menus, the toolbar and the keys. */
public final class Commands extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    Optional<GridEditor> editor = GridEditor.active();
    switch (event.getCommand().getId().replace(Ui.PLUGIN + ".", "")) {
      case "run" -> Desk.active().runs().start();
      case "ask" -> QuestionDialog.start(Desk.active());
      case "report" -> new Exports(Desk.active()).report();
      case "estimator" -> new Exports(Desk.active()).estimator();
      case "example" -> Projects.openExample();
      case "settings" -> editor.ifPresent(SettingsDialog::start);
      case "rename" -> editor.ifPresent(Renaming::start);
      case "references" -> editor.ifPresent(Navigation::references);
      case "outline" -> editor.ifPresent(Navigation::outline);
      case "manual" -> ManualView.open();
      case "format" -> editor.ifPresent(TextCommands::format);
      case "comment" -> editor.ifPresent(TextCommands::toggleComment);
      case "declaration" -> editor.ifPresent(TextCommands::openDeclaration);
      default -> throw new IllegalArgumentException(event.getCommand().getId());
    }
    return null;
  }
}
