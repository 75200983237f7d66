package org.tauscope.solvers.internal.factor;

import java.util.ArrayList;
import java.util.List;

/** The places on a counting line where |f'/f| peaks, which is where roots are near. */
public final class Seeds {
  /**
   * One peak.
   *
   * @param im its height on the line
   * @param pullRe the real part of f'/f there
   * @param pullIm the imaginary part of f'/f there
   */
  public record Seed(double im, double pullRe, double pullIm) {
    double strength() {
      return pullRe * pullRe + pullIm * pullIm;
    }
  }

  private static final int KEPT = 1024;

  private final List<Seed> peaks = new ArrayList<>();
  private double lastIm;
  private double lastPullRe;
  private double lastPullIm;
  private double lastStrength;
  private boolean rising;

  /** Returns the peaks of the last line; of very many, the strongest. */
  public List<Seed> peaks() {
    return peaks;
  }

  void startLine() {
    peaks.clear();
    lastStrength = 0;
    rising = false;
  }

  /** Takes the line's points in ascending order. */
  void pass(double im, double pullRe, double pullIm) {
    double strength = pullRe * pullRe + pullIm * pullIm;
    if (strength < lastStrength) {
      endPeak();
    } else {
      rising = true;
    }
    lastIm = im;
    lastPullRe = pullRe;
    lastPullIm = pullIm;
    lastStrength = strength;
  }

  /** Closes a peak that is still rising, as at the end of the line. */
  void endPeak() {
    if (rising) {
      if (peaks.size() == 2 * KEPT) {
        peaks.sort((p, q) -> Double.compare(q.strength(), p.strength()));
        peaks.subList(KEPT, peaks.size()).clear();
      }
      peaks.add(new Seed(lastIm, lastPullRe, lastPullIm));
    }
    rising = false;
  }
}
