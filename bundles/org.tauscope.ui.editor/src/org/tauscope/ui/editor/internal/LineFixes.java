package org.tauscope.ui.editor.internal;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.jspecify.annotations.Nullable;
import org.tauscope.dsl.ide.editing.Lines;
import org.tauscope.dsl.ide.editing.QuickFix;
import org.tauscope.dsl.ide.editing.SpecDocument;

/**
 * Offers the fixes of the cursor's line where the cursor is beside a problem. Those of a problem
 * under the cursor come from {@link MarkerFixes}.
 */
public final class LineFixes implements IQuickAssistProcessor {
  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    ITextViewer viewer = context.getSourceViewer();
    SpecDocument spec = Specs.of(viewer.getDocument());
    Lines lines = new Lines(spec.text());
    int start = context.getOffset();
    int end = start + Math.max(0, context.getLength());
    return spec.problems().stream()
        .filter(problem -> lines.lineOf(problem.region().getOffset()) == lines.lineOf(start))
        .filter(problem -> !problem.touches(start) || !problem.touches(end))
        .flatMap(problem -> problem.fixes().stream())
        .distinct()
        .map(fix -> new Offer(viewer, spec, fix))
        .toArray(ICompletionProposal[]::new);
  }

  @Override
  public boolean canFix(Annotation annotation) {
    return false;
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext context) {
    return false;
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }

  private record Offer(ITextViewer viewer, SpecDocument spec, QuickFix fix)
      implements ICompletionProposal {
    @Override
    public void apply(IDocument document) {
      if (Specs.of(document) == spec) {
        Edits.apply(viewer, fix);
      }
    }

    @Override
    public String getDisplayString() {
      return fix.label();
    }

    @Override
    public @Nullable Point getSelection(IDocument document) {
      return null;
    }

    @Override
    public @Nullable String getAdditionalProposalInfo() {
      return null;
    }

    @Override
    public @Nullable Image getImage() {
      return null;
    }

    @Override
    public @Nullable IContextInformation getContextInformation() {
      return null;
    }
  }
}
