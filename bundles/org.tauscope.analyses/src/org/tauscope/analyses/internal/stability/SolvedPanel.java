package org.tauscope.analyses.internal.stability;

import java.util.List;
import java.util.stream.Stream;

/**
 * What an analysis found in one panel, and on what its verdicts rest.
 *
 * @param <P> the panel as the result's interface gives it
 * @param counted whether the roots were counted at every point that got a verdict
 * @param findings what only the search could tell, such as what it knows between its points
 */
public record SolvedPanel<P>(P panel, boolean counted, Findings findings) {
  /** Returns the panels alone. */
  public static <P> List<P> panels(List<SolvedPanel<P>> solved) {
    return solved.stream().map(SolvedPanel::panel).toList();
  }

  /** Returns the sentences that end the panel's summary. */
  public List<String> words() {
    return Stream.concat(findings.words().stream(), Caveats.count(counted).stream()).toList();
  }

  /** Adds the same to the panel's entries in the JSON summary. */
  public Facts addTo(Facts facts) {
    findings.facts().forEach(facts::put);
    return facts.put("counted", counted);
  }
}
