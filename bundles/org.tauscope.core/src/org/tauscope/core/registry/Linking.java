package org.tauscope.core.registry;

import java.util.Map;
import org.tauscope.core.study.Value;

/** How a kind of analysis joins the linked views of the workbench. Immutable. */
public final class Linking {
  /** The linking of an analysis that declares none. */
  public static final Linking NONE = of(Role.NONE, Map.of());

  /** What the workbench may assume of an analysis. In every role its blocks follow the sliders. */
  public enum Role {
    /** Nothing: it runs only as its block asks. */
    NONE,
    /** It describes one set of parameters, so it runs at the picked point without a block. */
    POINT,
    /**
     * It solves each point of one or two sweeps on its own. Each panel of the request is the panel
     * of the same index in its main figure, with the first sweep across and the second upwards. So
     * it is previewed on coarse grids and computed again on a zoom, and a click picks a point.
     */
    GRID
  }

  private final Role role;
  private final Map<String, Value> previewSettings;

  private Linking(Role role, Map<String, Value> previewSettings) {
    this.role = role;
    this.previewSettings = Map.copyOf(previewSettings);
  }

  /** Returns a linking; see the accessors. */
  public static Linking of(Role role, Map<String, Value> previewSettings) {
    return new Linking(role, previewSettings);
  }

  /** Returns the role. */
  public Role role() {
    return role;
  }

  /** Returns the settings that replace those of the block while a grid is previewed. */
  public Map<String, Value> previewSettings() {
    return previewSettings;
  }
}
