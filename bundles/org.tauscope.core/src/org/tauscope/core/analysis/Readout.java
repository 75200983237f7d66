package org.tauscope.core.analysis;

/** Lets a {@link Result} say what its main figure shows under the pointer. */
public interface Readout {
  /**
   * Returns one line about a place. It is called on the UI thread, and must not solve anything.
   *
   * @param panel the index of a panel of the figure
   * @param x the value of its horizontal axis, which may lie outside what was computed
   * @param y the value of its vertical axis, likewise
   */
  String readout(int panel, double x, double y);
}
