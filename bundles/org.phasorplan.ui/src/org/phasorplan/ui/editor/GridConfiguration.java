package org.phasorplan.ui.editor;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.text.DefaultIndentLineAutoEditStrategy;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.quickassist.IQuickAssistAssistant;
import org.eclipse.jface.text.quickassist.QuickAssistAssistant;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.editors.text.TextSourceViewerConfiguration;
import org.phasorplan.dsl.ide.Typing;

/** Connects the editor's services to its viewer. */
final class GridConfiguration extends TextSourceViewerConfiguration {
  private final GridEditor editor;

  GridConfiguration(GridEditor editor, IPreferenceStore preferences) {
    super(preferences);
    this.editor = editor;
  }

  @Override
  public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
    PresentationReconciler reconciler = new PresentationReconciler();
    Highlighting highlighting = new Highlighting(viewer);
    reconciler.setDamager(highlighting, IDocument.DEFAULT_CONTENT_TYPE);
    reconciler.setRepairer(highlighting, IDocument.DEFAULT_CONTENT_TYPE);
    return reconciler;
  }

  /** No spelling check. */
  @Override
  public @Nullable IReconciler getReconciler(ISourceViewer viewer) {
    return null;
  }

  @Override
  public IContentAssistant getContentAssistant(ISourceViewer viewer) {
    // Asynchronous, so that proposals are computed off the UI thread.
    ContentAssistant assistant = new ContentAssistant(true);
    assistant.addContentAssistProcessor(new ContentAssist(editor), IDocument.DEFAULT_CONTENT_TYPE);
    assistant.enableColoredLabels(true);
    return assistant;
  }

  @Override
  public IQuickAssistAssistant getQuickAssistAssistant(ISourceViewer viewer) {
    QuickAssistAssistant assistant = new QuickAssistAssistant();
    assistant.setQuickAssistProcessor(new QuickAssist(editor));
    return assistant;
  }

  @Override
  public ITextHover getTextHover(ISourceViewer viewer, String contentType) {
    return new Hover(editor);
  }

  @Override
  public IHyperlinkDetector[] getHyperlinkDetectors(ISourceViewer source) {
    return new IHyperlinkDetector[] {
      (viewer, region, several) ->
          editor
              .current()
              .flatMap(snapshot -> snapshot.linkAt(region.getOffset()))
              .map(link -> new IHyperlink[] {new Declaration(editor, link)})
              .orElse(null)
    };
  }

  @Override
  public String[] getDefaultPrefixes(ISourceViewer viewer, String contentType) {
    return new String[] {"// ", "//"};
  }

  @Override
  public IAutoEditStrategy[] getAutoEditStrategies(ISourceViewer viewer, String contentType) {
    return new IAutoEditStrategy[] {
      new DefaultIndentLineAutoEditStrategy(), GridConfiguration::complete
    };
  }

  private static void complete(IDocument document, DocumentCommand command) {
    if (command.length == 0 && command.text.matches("[{}\"]|\\R[ \t]*")) {
      Typing.of(document.get(), command.offset, command.text)
          .ifPresent(
              change -> {
                command.offset = change.edit().span().offset();
                command.length = change.edit().span().length();
                command.text = change.edit().replacement();
                command.shiftsCaret = false;
                command.caretOffset = command.offset + change.caret();
              });
    }
  }
}
