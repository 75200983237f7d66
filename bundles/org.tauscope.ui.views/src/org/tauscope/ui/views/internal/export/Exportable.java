package org.tauscope.ui.views.internal.export;

import java.util.Optional;
import java.util.function.Supplier;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.figure.Figure;
import org.tauscope.ui.internal.session.Session;

/** A view whose picture and data can be exported. */
public interface Exportable {
  /**
   * What a view shows.
   *
   * @param session the spec that it belongs to
   * @param result the data
   * @param figure the picture as it is zoomed and decorated; called off the UI thread
   * @param suffix tells the picture from the result's others; empty for the main one
   */
  record Content(Session session, Result result, Supplier<Figure> figure, String suffix) {}

  /** Returns what there is to export now. */
  Optional<Content> content();
}
