package org.tauscope.dsl.ide.editing;

import org.eclipse.xtext.util.ITextRegion;
import org.eclipse.xtext.util.ReplaceRegion;

/**
 * One way to mend a problem.
 *
 * @param selection what to select in the edited text: a value to type over, or just a place
 */
public record QuickFix(String label, ReplaceRegion edit, ITextRegion selection) {}
