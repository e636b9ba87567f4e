package org.phasorplan.ui.editor;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.phasorplan.dsl.ide.OutlineEntry;
import org.phasorplan.dsl.ide.Span;
import org.phasorplan.ui.Ui;

/** The outline of the editor's last snapshot. */
final class OutlinePage extends ContentOutlinePage {
  private final GridEditor editor;

  OutlinePage(GridEditor editor) {
    this.editor = editor;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    TreeViewer tree = getTreeViewer();
    ResourceManager images =
        new LocalResourceManager(JFaceResources.getResources(), tree.getTree());
    tree.setContentProvider(new Entries());
    tree.setLabelProvider(
        LabelProvider.createTextImageProvider(
            entry -> ((OutlineEntry) entry).label(),
            entry -> {
              String kind = ((OutlineEntry) entry).kind();
              return kind.equals("group") || kind.equals("statement")
                  ? null
                  : images.get(Ui.icon(kind.equals("rule") ? "study" : kind));
            }));
    editor
        .analysed()
        .follow(
            tree.getTree(),
            () -> editor.latest().ifPresent(snapshot -> show(tree, snapshot.outline())));
  }

  private static void show(TreeViewer tree, List<OutlineEntry> outline) {
    Set<String> expanded =
        Arrays.stream(tree.getExpandedElements())
            .map(entry -> ((OutlineEntry) entry).label())
            .collect(Collectors.toSet());
    boolean first = tree.getInput() == null;
    tree.setInput(new OutlineEntry("group", "", new Span(0, 0), outline));
    tree.setExpandedElements(
        Stream.concat(
                outline.stream().filter(entry -> first || expanded.contains(entry.label())),
                outline.stream()
                    .flatMap(entry -> entry.children().stream())
                    .filter(entry -> expanded.contains(entry.label())))
            .toArray());
  }

  @Override
  public void selectionChanged(SelectionChangedEvent event) {
    super.selectionChanged(event);
    if (event.getStructuredSelection().getFirstElement() instanceof OutlineEntry entry
        && editor.current().isPresent()
        && getControl().isFocusControl()) {
      editor.selectAndReveal(entry.span().offset(), entry.span().length());
    }
  }

  private static final class Entries implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object root) {
      return getChildren(root);
    }

    @Override
    public Object[] getChildren(Object parent) {
      return ((OutlineEntry) parent).children().toArray();
    }

    @Override
    public boolean hasChildren(Object parent) {
      return !((OutlineEntry) parent).children().isEmpty();
    }

    @Override
    public @Nullable Object getParent(Object entry) {
      return null;
    }
  }
}
