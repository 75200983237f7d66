package org.tauscope.ui;

import java.util.List;
import java.util.Optional;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.registry.Linking;
import org.tauscope.core.study.Binding;
import org.tauscope.core.study.Model;
import org.tauscope.core.study.Sweep;

/**
 * One analysis of an open spec: the result that it has, and the work on the next.
 *
 * <p>Plug-ins do not implement this interface, and it may gain methods.
 */
public interface AnalysisRun {
  /** Where its request comes from. */
  enum Origin {
    /** A block of the spec. */
    BLOCK,
    /** A block that a dialog has made, and that is not in the spec. */
    DRAFT,
    /** The present point. */
    POINT
  }

  /** How its latest request stands. */
  enum Phase {
    /** No work is under way. */
    IDLE,
    /** It is being computed. */
    RUNNING,
    /** The user stopped it. */
    CANCELLED,
    /** It ended without a result. */
    FAILED
  }

  /** Returns the spec that it belongs to. */
  OpenSpec spec();

  /** Returns the kind of analysis, as specs name it. */
  String kind();

  /** Returns the name of that kind in menus. */
  String label();

  /** Returns how it joins the linked views, which can depend on its sweeps. */
  Linking.Role role();

  /** Returns the name of its block, or "the present point". */
  String name();

  /** Returns where its request comes from. */
  Origin origin();

  /** Returns how its latest request stands. */
  Phase phase();

  /** Returns the share of the work that is done, from 0 to 100. */
  int percent();

  /** Says what the result belongs to: its name, and the values that differ from the spec. */
  String caption();

  /** Says the same, or what limits the worth of the result; see {@link ResultView#showState}. */
  String state();

  /** Returns the newest result. */
  Optional<Result> result();

  /** Returns that result's summary, which was made in the background; empty for a preview. */
  List<String> summary();

  /** Returns whether that result has a coarser grid than was asked for. */
  boolean isPreview();

  /** Returns whether the text has changed since that result was computed. */
  boolean isOutOfDate();

  /**
   * Returns a model's values of the parameters that the block's own clauses set. {@link
   * OpenSpec#pick} takes them to go to a point of the result.
   */
  List<Binding> ownValues(Model model);

  /** Computes the analysis over other ranges of its sweeps; none restores those of the spec. */
  void zoom(List<Sweep> ranges);

  /** Returns the ranges of the last {@link #zoom}; empty for those of the spec. */
  List<Sweep> zoomedRanges();

  /** Makes the views of its kind show this run. */
  void show();

  /** Computes the analysis again on the present text, or tells the user about an error in it. */
  void restart();

  /** Stops the work at once. A cancelled run has no verdict, so its preview goes too. */
  void cancel();

  /** Appends a draft to the spec, and runs it from there. Other runs ignore the call. */
  void writeToSpec();
}
