package org.tauscope.core.analysis;

/** Hears how far a run has come. Called from any thread. */
@FunctionalInterface
public interface Progress {
  /** Ignores all reports. */
  Progress NONE = fraction -> {};

  /** Reports the share of the work that is done, from 0 to 1. */
  void report(double fraction);
}
