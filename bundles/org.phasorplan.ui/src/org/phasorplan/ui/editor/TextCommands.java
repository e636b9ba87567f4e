package org.phasorplan.ui.editor;

import java.util.List;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextSelection;

/** The editor's own commands. */
public final class TextCommands {
  private TextCommands() {}

  public static void format(GridEditor editor) {
    editor.changeAll(
        "Formatting", (model, text, progress) -> model.layOut(text), () -> {}, editor::tell);
  }

  public static void openDeclaration(GridEditor editor) {
    editor
        .current()
        .flatMap(snapshot -> snapshot.linkAt(editor.selection().getOffset()))
        .ifPresent(link -> new Declaration(editor, link).open());
  }

  public static void toggleComment(GridEditor editor) {
    ITextSelection selection = editor.selection();
    List<String> lines =
        editor
            .document()
            .get()
            .lines()
            .skip(selection.getStartLine())
            .limit(1L + selection.getEndLine() - selection.getStartLine())
            .filter(line -> !line.isBlank())
            .toList();
    if (!lines.isEmpty() && editor.validateEditorInputState()) {
      boolean commented = lines.stream().allMatch(line -> line.strip().startsWith("//"));
      editor
          .viewer()
          .getTextOperationTarget()
          .doOperation(commented ? ITextOperationTarget.STRIP_PREFIX : ITextOperationTarget.PREFIX);
    }
  }
}
