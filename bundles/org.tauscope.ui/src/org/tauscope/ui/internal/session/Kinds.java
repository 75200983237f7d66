package org.tauscope.ui.internal.session;

import java.util.List;
import org.tauscope.core.registry.AnalysisEntry;
import org.tauscope.core.registry.Registry;

/** The built-in kinds of analysis that the linked views give a role. */
public final class Kinds {
  /** The map on which a point is picked. */
  public static final String MAP = "map";

  /** The analyses of one point, which follow the picked point without a block in the spec. */
  public static final List<String> AT_POINT = List.of("roots", "simulate", "kernel");

  private Kinds() {}

  /** Returns the name of a kind in menus. */
  public static String label(String kind) {
    return Registry.installed().analysis(kind).map(AnalysisEntry::label).orElse(kind);
  }
}
