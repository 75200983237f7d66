package org.tauscope.ui;

import org.tauscope.core.analysis.Result;

/**
 * A view that shows the results of one kind of analysis.
 *
 * <p>Contribute the class as an ordinary view to {@code org.eclipse.ui.views}, and name that view
 * in {@code org.tauscope.ui.resultViews}. The workbench then keeps it up to date with the active
 * spec. All methods are called on the UI thread, after the view's controls were created. {@link
 * LinkedViews} leads to the sliders and to the run behind a result.
 */
public interface ResultView {
  /**
   * Shows a result in place of the previous one. While a grid is being refined, its coarse previews
   * arrive here too, so this method should return quickly.
   */
  void show(Result result);

  /** Removes the result, because the active spec has none of this kind. */
  void clear();

  /**
   * Hears what the user should know about the result: that it is a preview, that it is out of date,
   * or why the analysis ended without one. A view should display the text.
   */
  default void showState(String state) {}
}
