package org.tauscope.dsl.validation;

import org.tauscope.dsl.internal.report.Report;

/** One thing that must hold of a spec, whatever its values are. */
interface Rule {
  /** Reports each breach. The syntax is right, but names may be unknown. */
  void check(Subject subject, Report report);
}
