package org.tauscope.dsl.ide.editing;

import java.util.List;
import org.eclipse.xtext.util.ITextRegion;
import org.tauscope.dsl.IssueCode;

/**
 * A diagnostic as editors show it.
 *
 * @param region at least one character where the text has any, so that it can be underlined
 * @param line from 1
 */
public record EditorDiagnostic(
    boolean isError,
    IssueCode code,
    String message,
    ITextRegion region,
    int line,
    List<QuickFix> fixes) {
  /** Returns whether a cursor is in or beside its region. */
  public boolean touches(int offset) {
    return region.getOffset() <= offset && offset <= region.getOffset() + region.getLength();
  }
}
