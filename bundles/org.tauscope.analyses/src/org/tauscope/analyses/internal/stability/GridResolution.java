package org.tauscope.analyses.internal.stability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.tauscope.core.Numbers;
import org.tauscope.core.analysis.ParameterSpace;
import org.tauscope.core.result.Grid;
import org.tauscope.core.study.LoopChange;
import org.tauscope.core.study.LoopFamily;
import org.tauscope.core.study.Sweep;

/**
 * Finds where the loop changes too fast for the grid of a map or a locus. The expressions are
 * bounded on strips that cover the whole grid; switches and delays are looked at along each strip's
 * middle line. No system is solved.
 */
public final class GridResolution {
  /** A number or a delayed term that turns further within one cell may come back unseen. */
  private static final double MOST_TURN = Math.PI;

  /** The strips along each sweep, at most. */
  private static final int STRIPS = 8;

  /** The cells of a strip at which the turn of the delays is taken, at most. */
  private static final int DELAY_CELLS = 16;

  /** How often a cell is halved to tell two switches from one. */
  private static final int SWITCH_HALVINGS = 30;

  /** The bounds that one strip may take beside a few for each cell. */
  private static final int BUDGET = 2000;

  /**
   * A side of a cell that is too long.
   *
   * @param sweep the sweep that it runs along
   * @param index the index of its start in that sweep
   * @param lane its index in the other sweep; 0 if there is none
   */
  public record Edge(int sweep, int index, int lane) {}

  private final List<Sweep> sweeps;
  private final Grid grid;
  private final LoopFamily family;
  private final List<Edge> coarse = new ArrayList<>();
  private boolean bounded = true;
  private int left;

  /** Examines the grid of a space's sweeps. */
  public GridResolution(ParameterSpace space, Grid grid) {
    this.grid = grid;
    sweeps = space.ranges();
    family = space.loops();
    for (int sweep = 0; sweep < sweeps.size(); sweep++) {
      int cells = sweeps.get(sweep).points() - 1;
      int lanes = sweeps.size() == 1 ? 1 : sweeps.get(1 - sweep).points();
      int strips = cells > 0 ? Math.min(STRIPS, lanes) : 0;
      for (int strip = 0; strip < strips; strip++) {
        Edge first = new Edge(sweep, 0, (int) ((strip + 0.5) * lanes / strips));
        double[] spread = new double[sweeps.size()];
        if (lanes > strips) {
          Sweep other = sweeps.get(1 - sweep);
          spread[1 - sweep] = (other.high() - other.low()) * (0.5 / strips + 0.5 / lanes);
        }
        left = BUDGET + 4 * cells;
        examine(first, cells, spread);
        examineDelays(first, cells);
      }
    }
  }

  /** Returns the sides of cells that were found to be too long. */
  public List<Edge> coarseEdges() {
    return List.copyOf(coarse);
  }

  /** Returns what a result should say of its grid. */
  public Findings findings() {
    List<String> words = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (int sweep = 0; sweep < sweeps.size(); sweep++) {
      int own = sweep;
      Sweep range = sweeps.get(sweep);
      coarse.stream()
          .filter(edge -> edge.sweep == own)
          .min(Comparator.comparingInt(Edge::index))
          .ifPresent(
              first -> {
                names.add(range.parameter());
                words.add(tooCoarse(range, first.index));
              });
    }
    if (!bounded) {
      words.add(Caveats.SAMPLED);
    }
    return new Findings(words, new Facts().put("bounded", bounded).put("coarse", names).toMap());
  }

  private static String tooCoarse(Sweep range, int index) {
    String name = Phrases.symbol(range.parameter());
    return "The grid is too coarse for how fast the system changes with "
        + name
        + ", first between "
        + Numbers.rounded(range.value(index), 6)
        + " and "
        + Numbers.rounded(range.value(index + 1), 6)
        + ". Each point is right, but the verdict may change unseen between two of them; use more"
        + " points, or intervals.";
  }

  /** Halves some cells from an edge on, until their bound is low enough or one is left. */
  private void examine(Edge edge, int cells, double[] spread) {
    double[] from = place(edge, 0);
    double[] to = place(edge, cells);
    double turn = turn(from, to, spread);
    if (turn <= MOST_TURN) {
      return;
    }
    if (cells > 1) {
      examine(edge, cells / 2, spread);
      examine(new Edge(edge.sweep, edge.index + cells / 2, edge.lane), cells - cells / 2, spread);
    } else if (Double.isFinite(turn) || hidesStretch(from, to)) {
      coarse.add(edge);
    }
  }

  /** Returns whether a cell without a bound holds more than one switch or singularity. */
  private boolean hidesStretch(double[] from, double[] to) {
    double[] none = new double[from.length];
    double[] start = from;
    double[] end = to;
    for (int halvings = 0; halvings < SWITCH_HALVINGS && left > 0; halvings++) {
      // Off the middle, where a switch is most likely to lie.
      double[] middle = start.clone();
      for (int i = 0; i < middle.length; i++) {
        middle[i] += 0.4871 * (end[i] - start[i]);
      }
      double before = turn(start, middle, none);
      double after = turn(middle, end, none);
      if (Double.isInfinite(before) == Double.isInfinite(after)) {
        return Math.max(before, after) > MOST_TURN;
      }
      start = Double.isInfinite(before) ? start : middle;
      end = Double.isInfinite(before) ? middle : end;
    }
    return false;
  }

  private double turn(double[] from, double[] to, double[] spread) {
    left--;
    Optional<LoopChange> change = family.change(from, to, spread);
    bounded &= change.isPresent();
    return change.map(LoopChange::turn).orElse(0.0);
  }

  private void examineDelays(Edge first, int cells) {
    int tried = Math.min(DELAY_CELLS, cells);
    for (int k = 0; k < tried; k++) {
      int index = (int) ((long) k * (cells - 1) / Math.max(1, tried - 1));
      Edge edge = new Edge(first.sweep, index, first.lane);
      double frequency = Math.max(frequency(edge, 0), frequency(edge, 1));

      if (frequency >= 0 && phaseTurn(edge, frequency) > MOST_TURN) {
        coarse.add(edge);
      }
    }
  }

  private double phaseTurn(Edge edge, double frequency) {
    LoopPhases from = LoopPhases.of(family.at(place(edge, 0)));
    LoopPhases to = LoopPhases.of(family.at(place(edge, 1)));
    return Math.max(from.delayTurn(to, frequency), from.multiplierTurn(to));
  }

  /** Returns the leading root's frequency some cells on; NaN if there is none. */
  private double frequency(Edge edge, int cells) {
    int index = edge.index + cells;
    return edge.sweep == 0 ? grid.im(index, edge.lane) : grid.im(edge.lane, index);
  }

  private double[] place(Edge edge, int cells) {
    double[] values = new double[sweeps.size()];
    Arrays.setAll(
        values, i -> sweeps.get(i).value(i == edge.sweep ? edge.index + cells : edge.lane));
    return values;
  }
}
