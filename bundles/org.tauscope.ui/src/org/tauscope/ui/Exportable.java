package org.tauscope.ui;

import java.util.Optional;

/**
 * A view that decides what File &gt; Export Result writes, such as a zoomed picture. Any other
 * {@link ResultView} exports the main figure and the tables of its result.
 */
public interface Exportable {
  /** Returns what there is to export. */
  Optional<Export> export();
}
