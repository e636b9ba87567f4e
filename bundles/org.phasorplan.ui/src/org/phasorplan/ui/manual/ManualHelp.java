package org.phasorplan.ui.manual;

import java.util.Optional;
import org.eclipse.help.IContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.help.AbstractHelpUI;
import org.phasorplan.dsl.ide.Span;
import org.phasorplan.dsl.ide.Token;
import org.phasorplan.ui.Ui;
import org.phasorplan.ui.editor.GridEditor;

/** Leads Eclipse's commands for help to the manual. */
@NonNullByDefault({})
public final class ManualHelp extends AbstractHelpUI {
  @Override
  public void displayHelp() {
    ManualView.open(view -> view.show("README.md#manual"));
  }

  @Override
  public void displaySearch() {
    search("");
  }

  @Override
  public void search(String words) {
    ManualView.open(view -> view.search(words));
  }

  /** On the keyword at the caret, or on the part that has the focus. */
  @Override
  public void displayDynamicHelp() {
    Optional<IWorkbenchPart> part = Ui.page().map(page -> page.getActivePart());
    if (part.orElse(null) instanceof GridEditor editor) {
      String text = editor.document().get();
      int caret = editor.viewer().getSelectedRange().x;
      Token.in(text, Span.lineStart(text, caret), Span.lineEnd(text, caret)).stream()
          .filter(token -> token.kind() == Token.Kind.KEYWORD && token.span().touches(caret))
          .findFirst()
          .ifPresentOrElse(
              keyword -> search(keyword.span().in(text)),
              () -> displayHelpResource("docs/language.md"));
    } else {
      displayHelpResource(
          "docs/workbench.md#" + part.map(view -> StyledPage.anchor(view.getTitle())).orElse(""));
    }
  }

  @Override
  public void displayContext(IContext context, int x, int y) {
    displayDynamicHelp();
  }

  @Override
  public void displayHelpResource(String page) {
    ManualView.open(view -> view.show(page.startsWith("docs/") ? page : "docs/workbench.md"));
  }

  @Override
  public boolean isContextHelpDisplayed() {
    return false;
  }
}
