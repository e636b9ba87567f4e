package org.phasorplan.ui.editor;

import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.phasorplan.dsl.ide.Proposal;
import org.phasorplan.dsl.ide.Span;

/** Completion. The assistant calls this on a thread of its own. */
final class ContentAssist implements IContentAssistProcessor {
  private final GridEditor editor;

  ContentAssist(GridEditor editor) {
    this.editor = editor;
  }

  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    String text = viewer.getDocument().get();
    return editor.model().stream()
        .flatMap(model -> model.complete(text, Math.min(offset, text.length())).stream())
        .map(Entry::new)
        .toArray(ICompletionProposal[]::new);
  }

  /** Stays in the list for as long as what is typed fits it. */
  private static final class Entry extends PlainProposal
      implements ICompletionProposalExtension2, ICompletionProposalExtension6 {
    private final Proposal proposal;
    private final int start;

    Entry(Proposal proposal) {
      super(proposal.label());
      this.proposal = proposal;
      start = proposal.edit().span().offset();
    }

    @Override
    public StyledString getStyledDisplayString() {
      return new StyledString(proposal.label())
          .append(
              proposal.detail().isEmpty() ? "" : "  " + proposal.detail(),
              StyledString.QUALIFIER_STYLER);
    }

    @Override
    public void apply(IDocument document) {
      replace(document, proposal.edit().span().end());
    }

    @Override
    public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
      replace(viewer.getDocument(), offset);
      if (!proposal.fields().isEmpty()) {
        linkFields(viewer);
      }
    }

    /** Tab leads through them. */
    private void linkFields(ITextViewer viewer) {
      try {
        Map<String, LinkedPositionGroup> groups = new LinkedHashMap<>();
        for (Span field : proposal.fields()) {
          LinkedPositionGroup group =
              groups.computeIfAbsent(
                  field.in(proposal.edit().replacement()), text -> new LinkedPositionGroup());
          group.addPosition(
              new LinkedPosition(
                  viewer.getDocument(),
                  start + field.offset(),
                  field.length(),
                  group.isEmpty() ? groups.size() : LinkedPositionGroup.NO_STOP));
        }
        LinkedModeModel model = new LinkedModeModel();
        for (LinkedPositionGroup group : groups.values()) {
          model.addGroup(group);
        }
        model.forceInstall();
        LinkedModeUI mode = new EditorLinkedModeUI(model, viewer);
        mode.setExitPosition(viewer, start + proposal.caret(), 0, Integer.MAX_VALUE);
        mode.enter();
      } catch (BadLocationException e) {
        throw new IllegalStateException(e);
      }
    }

    private void replace(IDocument document, int end) {
      try {
        boolean closed =
            proposal.label().endsWith("\"")
                && end > start
                && end < document.getLength()
                && document.getChar(end) == '"';
        document.replace(start, end - start + (closed ? 1 : 0), proposal.edit().replacement());
      } catch (BadLocationException e) {
        throw new IllegalStateException(e);
      }
    }

    @Override
    public Point getSelection(IDocument document) {
      return proposal.fields().stream()
          .findFirst()
          .map(field -> new Point(start + field.offset(), field.length()))
          .orElse(new Point(start + proposal.caret(), 0));
    }

    @Override
    public boolean validate(IDocument document, int offset, DocumentEvent event) {
      try {
        return offset >= start && proposal.fits(document.get(start, offset - start));
      } catch (BadLocationException e) {
        return false;
      }
    }

    @Override
    public void selected(ITextViewer viewer, boolean smartToggle) {}

    @Override
    public void unselected(ITextViewer viewer) {}
  }

  @Override
  public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
    return new IContextInformation[0];
  }

  @Override
  public char[] getCompletionProposalAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public char[] getContextInformationAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }

  @Override
  public @Nullable IContextInformationValidator getContextInformationValidator() {
    return null;
  }
}
