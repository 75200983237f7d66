package org.tauscope.dsl.internal.validation;

import org.tauscope.dsl.internal.report.Report;

/** One thing that must hold of a spec, whatever its values are. */
interface SpecRule {
  /** Reports each breach. The syntax is right, but names may be unknown. */
  void check(RuleContext context, Report report);
}
