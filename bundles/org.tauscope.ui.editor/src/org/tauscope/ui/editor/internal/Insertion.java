package org.tauscope.ui.editor.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension3;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.eclipse.xtext.util.ITextRegion;
import org.jspecify.annotations.Nullable;
import org.tauscope.dsl.ide.editing.Help;
import org.tauscope.dsl.ide.editing.Proposal;
import org.tauscope.dsl.ide.editing.Snippet;

/** One line of the completion list. Once it is inserted, Tab walks through its fields. */
final class Insertion
    implements ICompletionProposal,
        ICompletionProposalExtension2,
        ICompletionProposalExtension3,
        ICompletionProposalExtension6 {
  private final ITextViewer viewer;
  private final Proposal proposal;
  private final int start;
  private final int invoked;

  Insertion(ITextViewer viewer, Proposal proposal, int invoked) {
    this.viewer = viewer;
    this.proposal = proposal;
    this.start = proposal.replaced().getOffset();
    this.invoked = invoked;
  }

  @Override
  public void apply(IDocument document) {
    apply(viewer, '\0', 0, invoked);
  }

  @Override
  public void apply(ITextViewer target, char trigger, int stateMask, int offset) {
    Snippet snippet = proposal.snippet();
    int typedSince = offset - invoked;
    try {
      viewer
          .getDocument()
          .replace(start, proposal.replaced().getLength() + typedSince, snippet.text());
      if (!snippet.fields().isEmpty()) {
        walk(snippet);
      }
    } catch (BadLocationException e) {
      throw new IllegalStateException("A proposal lies outside the text", e);
    }
  }

  private void walk(Snippet snippet) throws BadLocationException {
    LinkedModeModel model = new LinkedModeModel();
    for (ITextRegion field : snippet.fields()) {
      LinkedPositionGroup group = new LinkedPositionGroup();
      group.addPosition(
          new LinkedPosition(viewer.getDocument(), start + field.getOffset(), field.getLength()));
      model.addGroup(group);
    }
    model.forceInstall();
    LinkedModeUI ui = new EditorLinkedModeUI(model, viewer);
    ui.setExitPosition(viewer, start + snippet.cursor(), 0, Integer.MAX_VALUE);
    ui.setCyclingMode(LinkedModeUI.CYCLE_NEVER);
    ui.enter();
  }

  @Override
  public Point getSelection(IDocument document) {
    List<ITextRegion> fields = proposal.snippet().fields();
    return fields.isEmpty()
        ? new Point(start + proposal.snippet().cursor(), 0)
        : new Point(start + fields.get(0).getOffset(), fields.get(0).getLength());
  }

  @Override
  public boolean validate(IDocument document, int offset, DocumentEvent event) {
    try {
      return offset >= start
          && Proposal.matches(proposal.name(), document.get(start, offset - start));
    } catch (BadLocationException e) {
      return false;
    }
  }

  @Override
  public String getDisplayString() {
    return getStyledDisplayString().getString();
  }

  @Override
  public StyledString getStyledDisplayString() {
    return new StyledString(proposal.name())
        .append(proposal.detail(), StyledString.QUALIFIER_STYLER);
  }

  @Override
  public @Nullable String getAdditionalProposalInfo() {
    return Optional.ofNullable(proposal.help()).map(Help::plain).orElse(null);
  }

  @Override
  public IInformationControlCreator getInformationControlCreator() {
    return HelpControl::new;
  }

  @Override
  public Image getImage() {
    return Icons.of(proposal.role());
  }

  @Override
  public CharSequence getPrefixCompletionText(IDocument document, int offset) {
    return proposal.name();
  }

  @Override
  public int getPrefixCompletionStart(IDocument document, int offset) {
    return start;
  }

  @Override
  public @Nullable IContextInformation getContextInformation() {
    return null;
  }

  @Override
  public void selected(ITextViewer target, boolean smartToggle) {}

  @Override
  public void unselected(ITextViewer target) {}
}
