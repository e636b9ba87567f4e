package org.phasorplan.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.phasorplan.dsl.ide.Span;
import org.phasorplan.dsl.ide.Usages;
import org.phasorplan.ui.Task;
import org.phasorplan.ui.Ui;
import org.phasorplan.ui.project.GridBuilder;
import org.phasorplan.ui.project.OpenTexts;

/** The lists that lead to a place in a text: the quick outline, and a name's references. */
public final class Navigation {
  private static final int MAX_LABEL = 110;

  private record Place(String label, Path file, Span span) {
    @Override
    public String toString() {
      return label;
    }
  }

  private Navigation() {}

  public static void outline(GridEditor editor) {
    editor
        .latest()
        .ifPresent(
            snapshot ->
                pick(
                    editor,
                    "Quick Outline",
                    snapshot.outline().stream()
                        .flatMap(
                            entry ->
                                Stream.concat(
                                    Stream.of(
                                        new Place(
                                            entry.kind().equals("import")
                                                ? entry.label()
                                                : entry.kind() + " " + entry.label(),
                                            snapshot.path(),
                                            entry.span())),
                                    entry.children().stream()
                                        .map(
                                            child ->
                                                new Place(
                                                    "      " + child.label(),
                                                    snapshot.path(),
                                                    child.span()))))
                        .toList()));
  }

  public static void references(GridEditor editor) {
    withUsages(
        editor,
        "Finding references",
        usages ->
            pick(
                editor,
                "References to " + usages.name(),
                usages.all().stream()
                    .map(
                        usage ->
                            new Place(
                                usage.file().getFileName()
                                    + ":"
                                    + usage.line()
                                    + "   "
                                    + usage
                                        .lineText()
                                        .substring(
                                            0, Math.min(MAX_LABEL, usage.lineText().length())),
                                usage.file(),
                                usage.mention().span()))
                    .toList()));
  }

  /** Looks for the name at the caret in every file of the workspace. */
  static void withUsages(GridEditor editor, String name, Consumer<Usages> next) {
    String text = editor.document().get();
    int offset = editor.selection().getOffset();
    editor
        .model()
        .ifPresent(
            model ->
                new Task<Usages>(
                        name,
                        monitor ->
                            new Usages(
                                model.analyse(text),
                                offset,
                                GridBuilder.gridFiles(),
                                OpenTexts::text,
                                Task.progress(monitor)),
                        next)
                    .onRefusal(editor::tell)
                    .start());
  }

  private static void pick(GridEditor editor, String title, List<Place> places) {
    new PickList<>(
            Ui.shell(),
            title,
            places,
            place -> Declaration.show(editor, place.file, text -> place.span))
        .open();
  }
}
