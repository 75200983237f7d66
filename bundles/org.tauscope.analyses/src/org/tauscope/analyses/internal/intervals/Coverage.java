package org.tauscope.analyses.internal.intervals;

import java.util.List;
import org.tauscope.analyses.internal.stability.Caveats;
import org.tauscope.analyses.internal.stability.Facts;
import org.tauscope.analyses.internal.stability.Findings;
import org.tauscope.analyses.internal.stability.Phrases;

/**
 * What a search knows of the values between those that it solved.
 *
 * @param bounded whether the change of the loop was bounded from the expressions
 * @param scanned the length of the stretches that have a verdict
 * @param excluded the length of those on which the small-gain test rules out another verdict
 * @param watched how many roots were watched
 */
public record Coverage(boolean bounded, double scanned, double excluded, int watched) {
  /** Returns the coverage of two searches together. */
  public Coverage plus(Coverage other) {
    return new Coverage(
        bounded && other.bounded, scanned + other.scanned, excluded + other.excluded, watched);
  }

  /** Returns it as a part of a result, about the stretches that a noun names. */
  public Findings findings(String stretches) {
    if (!(scanned > 0)) {
      return Findings.NONE;
    }
    double share = Math.min(1, excluded / scanned);
    Facts facts = new Facts().put("bounded", bounded).number("excluded", share);
    return new Findings(
        List.of(bounded ? words(share, stretches) : Caveats.SAMPLED), facts.toMap());
  }

  private String words(double share, String stretches) {
    String watching = "up to " + watched + " rightmost roots were only watched.";
    return "Between the values solved, the change of the system was bounded from its expressions"
        + (share == 0
            ? ", and " + watching
            : ". A small-gain test rules out another verdict on "
                + (share > 1 - 1e-12
                    ? "all of " + stretches + "."
                    : Phrases.percent(share) + " of " + stretches + "; elsewhere " + watching));
  }
}
