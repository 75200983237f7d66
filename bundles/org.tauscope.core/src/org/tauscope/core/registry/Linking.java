package org.tauscope.core.registry;

import java.util.List;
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
     * of the same index in its main figure, or all of them if it is the only one. The first sweep
     * runs across and the second upwards. So it is previewed on coarse grids and computed again on
     * a zoom, and a click picks a point.
     */
    GRID
  }

  private final Role role;
  private final Map<String, Value> previewSettings;
  private final List<String> sweptLabels;

  private Linking(Role role, Map<String, Value> previewSettings, List<String> sweptLabels) {
    this.sweptLabels = List.copyOf(sweptLabels);
    this.role = role;
    this.previewSettings = Map.copyOf(previewSettings);
  }

  /** Returns a linking; see the accessors. */
  public static Linking of(Role role, Map<String, Value> previewSettings) {
    return new Linking(role, previewSettings, List.of());
  }

  /** Returns the linking of a kind that describes a point, but covers a grid when it is swept. */
  public static Linking pointOrGrid(Map<String, Value> previewSettings, List<String> sweptLabels) {
    return new Linking(Role.POINT, previewSettings, sweptLabels);
  }

  /** Returns the role that it has with the fewest sweeps. */
  public Role role() {
    return role;
  }

  /** Returns the role of a request with so many sweeps. */
  public Role role(int sweeps) {
    return sweeps > 0 && !sweptLabels.isEmpty() ? Role.GRID : role;
  }

  /**
   * Returns what a kind of one point is called with one sweep and with two, if it is then a grid.
   */
  public List<String> sweptLabels() {
    return sweptLabels;
  }

  /** Returns the settings that replace those of the block while a grid is previewed. */
  public Map<String, Value> previewSettings() {
    return previewSettings;
  }
}
