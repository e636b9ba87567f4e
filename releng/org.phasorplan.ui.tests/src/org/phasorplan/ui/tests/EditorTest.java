package org.phasorplan.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.PageBookView;
import org.junit.jupiter.api.Test;
import org.phasorplan.dsl.ide.EditorModel;
import org.phasorplan.ui.editor.GridEditor;

class EditorTest extends InWorkbench {
  /** Waits for a pop-up list with this entry, and takes it. */
  private static void takeProposal(String start) {
    Supplier<Optional<Table>> list =
        () ->
            Arrays.stream(Display.getCurrent().getShells())
                .filter(shell -> shell.getParent() != null && shell.isVisible())
                .flatMap(shell -> all(shell, Table.class).stream())
                .filter(table -> column(table, 0).stream().anyMatch(text -> text.startsWith(start)))
                .findFirst();
    await("the proposal " + start, () -> list.get().isPresent());
    Table table = list.get().orElseThrow();
    selectRow(
        table,
        column(table, 0).stream().map(text -> text.startsWith(start)).toList().indexOf(true));
    table.notifyListeners(SWT.DefaultSelection, new Event());
  }

  private static IFile file() {
    return project().getFile("study.grid");
  }

  @Test
  void aTypedMistakeIsMarkedAndMended() throws Exception {
    GridEditor editor = open(CHAIN + "study S on Chain {\n}\n");
    caretAfter(editor, "on Chain {");
    type(editor, "\rrequre 2");
    await(
        "the marker",
        () ->
            problems(file())
                .equals(List.of("'requre' is unexpected here; did you mean 'require'?")));
    assertEquals(
        editor.document().get().indexOf("requre"),
        markers(file()).get(0).getAttribute(IMarker.CHAR_START, -1));
    editor.viewer().getTextOperationTarget().doOperation(ISourceViewer.QUICK_ASSIST);
    takeProposal("Change to 'require'");
    await("the mended text", () -> problems(file()).isEmpty());
    assertTrue(editor.document().get().endsWith("{\n    require 2\n}\n"), editor.document().get());
  }

  @Test
  void theProblemsViewWritesTheCheapestAdditionsIntoAClosedFile() throws Exception {
    open(CHAIN + "study S on Chain {\n    pmu 1\n}\n");
    page().closeAllEditors(false);
    settle();
    assertEquals(
        List.of("the set of installed PMUs leaves buses 3, 4, 5 unobserved"), problems(file()));
    IMarker marker = markers(file()).get(0);
    IDE.getMarkerHelpRegistry().getResolutions(marker)[0].run(marker);
    await("the fix", () -> problems(file()).isEmpty());
    assertTrue(
        GridEditor.active().orElseThrow().document().get().endsWith("pmu 1\n    require 4\n}\n"));
    page().closeAllEditors(false);
    await("the saved file's marker", () -> problems(file()).size() == 1);
  }

  @Test
  void theBuilderFollowsAnImportedFile() throws Exception {
    write("chain.grid", CHAIN);
    IFile closed = write("closed.grid", "import \"chain.grid\" study T on Chain { forbid 5 }");
    open("import \"chain.grid\" study S on Chain { require 5 }");
    write("chain.grid", CHAIN.replace("5", "6"));
    List<String> expected = List.of("network Chain has no bus '5'");
    await(
        "both markers",
        () -> problems(closed).equals(expected) && problems(file()).equals(expected));
    write("chain.grid", CHAIN);
    await("no markers", () -> problems(closed).isEmpty() && problems(file()).isEmpty());
  }

  @Test
  void completesABusByItsName() throws Exception {
    GridEditor editor = open(CHAIN + "study S on Chain { forbid Mid }");
    caretAfter(editor, "forbid Mid");
    editor.viewer().getTextOperationTarget().doOperation(ISourceViewer.CONTENTASSIST_PROPOSALS);
    takeProposal("3");
    assertTrue(editor.document().get().endsWith("{ forbid 3 }"), editor.document().get());
  }

  @Test
  void formatsAndTogglesComments() throws Exception {
    GridEditor editor = open("network N { bus 1..2 line 1 - 2 }");
    String formatted = "network N {\n    bus 1..2\n    line 1-2\n}\n";
    command("format");
    await("the layout", () -> editor.document().get().equals(formatted));
    caretAfter(editor, "line");
    command("comment");
    assertEquals(formatted.replace("    line", "//     line"), editor.document().get());
    command("comment");
    assertEquals(formatted, editor.document().get());
  }

  @Test
  void jumpsToADeclarationInAnotherFile() throws Exception {
    write("chain.grid", CHAIN.replace("\n", "\r\n"));
    caretAfter(open("import \"chain.grid\" study S on Chain { require 3 }"), "require 3");
    command("declaration");
    await("the other editor", () -> page().getActiveEditor().getTitle().equals("chain.grid"));
    GridEditor other = GridEditor.active().orElseThrow();
    assertEquals(
        new Point(other.document().get().indexOf("3 name"), 1), other.viewer().getSelectedRange());
  }

  @Test
  @SuppressWarnings("deprecation")
  void hoversAndOutlines() throws Exception {
    GridEditor editor = open(CHAIN + "study S on Chain { require 3 }");
    int offset = editor.document().get().lastIndexOf('3');
    ITextHover hover =
        editor.configuration().getTextHover(editor.viewer(), IDocument.DEFAULT_CONTENT_TYPE);
    assertEquals(
        "Bus 3 Middle\nNo load or generation\nNeighbours: 2, 4",
        hover.getHoverInfo(editor.viewer(), hover.getHoverRegion(editor.viewer(), offset)));
    Tree outline =
        (Tree)
            ((PageBookView) page().showView(IPageLayout.ID_OUTLINE)).getCurrentPage().getControl();
    assertEquals(
        List.of("Chain", "S"), Arrays.stream(outline.getItems()).map(TreeItem::getText).toList());
  }

  @Test
  void recoloursWhatABlockCommentTakesInAndGivesBack() throws Exception {
    GridEditor editor = open("\n" + CHAIN + "/* end */");
    IntSupplier style =
        () ->
            editor
                .viewer()
                .getTextWidget()
                .getStyleRangeAtOffset(editor.document().get().indexOf("line"))
                .fontStyle;
    assertEquals(SWT.BOLD, style.getAsInt());
    type(editor, "/*");
    assertEquals(SWT.ITALIC, style.getAsInt());
    type(editor, "\b");
    assertEquals(SWT.BOLD, style.getAsInt());
  }

  @Test
  void theUiThreadNeverWaitsForTheParser() throws Exception {
    GridEditor editor = open(CHAIN + "study S on Chain { require 3 }");
    CountDownLatch held = new CountDownLatch(1);
    CompletableFuture<Boolean> released = new CompletableFuture<>();
    EditorModel model = editor.model().orElseThrow();
    // All parsing is done under the model's lock.
    CompletableFuture<Boolean> inTime =
        CompletableFuture.supplyAsync(
            () -> {
              synchronized (model) {
                held.countDown();
                return released.completeOnTimeout(false, 30, TimeUnit.SECONDS).join();
              }
            },
            work -> new Thread(work).start());
    held.await();
    caretAfter(editor, "require 3");
    command("declaration");
    type(editor, "3");
    command("format");
    editor.viewer().getTextOperationTarget().doOperation(ISourceViewer.CONTENTASSIST_PROPOSALS);
    command("run");
    released.complete(true);
    assertTrue(inTime.get());
  }
}
