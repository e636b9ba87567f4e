package org.phasorplan.ui.editor;

import java.util.Comparator;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.ui.texteditor.SimpleMarkerAnnotation;
import org.phasorplan.ui.project.Markers;

/** Offers the fixes of the diagnostics on the caret's line, those under the caret first. */
final class QuickAssist implements IQuickAssistProcessor {
  private final GridEditor editor;

  QuickAssist(GridEditor editor) {
    this.editor = editor;
  }

  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    int offset = context.getOffset();
    return editor.current().stream()
        .flatMap(
            snapshot ->
                snapshot.diagnostics().stream()
                    .filter(
                        diagnostic ->
                            diagnostic.span().touches(offset)
                                || isOnOneLine(
                                    snapshot.text(), offset, diagnostic.span().offset())))
        .sorted(Comparator.comparing(diagnostic -> !diagnostic.span().touches(offset)))
        .flatMap(diagnostic -> diagnostic.fixes().stream())
        .map(
            fix ->
                new PlainProposal(fix.label()) {
                  @Override
                  public void apply(IDocument document) {
                    editor.change(
                        fix.label(), (model, text, progress) -> fix.edit().apply(progress));
                  }
                })
        .toArray(ICompletionProposal[]::new);
  }

  private static boolean isOnOneLine(String text, int a, int b) {
    int lineEnd = text.indexOf('\n', Math.min(a, b));
    return lineEnd < 0 || lineEnd >= Math.max(a, b);
  }

  @Override
  public boolean canFix(Annotation annotation) {
    return annotation instanceof SimpleMarkerAnnotation marked
        && !Markers.fixes(marked.getMarker()).isEmpty();
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext context) {
    return false;
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }
}
