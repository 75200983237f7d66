package org.tauscope.solvers.internal.factor;

import java.util.ArrayList;
import java.util.List;

/** The places on a counting line where |f'/f| peaks, which is where roots are near. */
public final class LogSlopePeaks {
  /**
   * One peak.
   *
   * @param im its height on the line
   * @param logSlopeRe the real part of f'/f there
   * @param logSlopeIm the imaginary part of f'/f there
   */
  public record Peak(double im, double logSlopeRe, double logSlopeIm) {
    double size() {
      return logSlopeRe * logSlopeRe + logSlopeIm * logSlopeIm;
    }
  }

  private static final int KEPT = 1024;

  private final List<Peak> found = new ArrayList<>();
  private double lastIm;
  private double lastLogSlopeRe;
  private double lastLogSlopeIm;
  private double lastSize;
  private boolean rising;

  /** Returns the peaks of the last line; of very many, the strongest. */
  public List<Peak> all() {
    return found;
  }

  void startLine() {
    found.clear();
    lastSize = 0;
    rising = false;
  }

  /** Takes the line's points in ascending order. */
  void pass(double im, double logSlopeRe, double logSlopeIm) {
    double size = logSlopeRe * logSlopeRe + logSlopeIm * logSlopeIm;
    if (size < lastSize) {
      endPeak();
    } else {
      rising = true;
    }
    lastIm = im;
    lastLogSlopeRe = logSlopeRe;
    lastLogSlopeIm = logSlopeIm;
    lastSize = size;
  }

  /** Closes a peak that is still rising, as at the end of the line. */
  void endPeak() {
    if (rising) {
      if (found.size() == 2 * KEPT) {
        found.sort((p, q) -> Double.compare(q.size(), p.size()));
        found.subList(KEPT, found.size()).clear();
      }
      found.add(new Peak(lastIm, lastLogSlopeRe, lastLogSlopeIm));
    }
    rising = false;
  }
}
