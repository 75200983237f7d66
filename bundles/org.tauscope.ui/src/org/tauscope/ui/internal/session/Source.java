package org.tauscope.ui.internal.session;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.analysis.AnalysisException;
import org.tauscope.core.registry.Linking;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.study.Panel;
import org.tauscope.core.study.Settings;
import org.tauscope.core.study.Study;

/** Where the request of a run comes from. Immutable. */
public sealed interface Source {
  /** Returns the kind of analysis. */
  String kind();

  /** Returns the name that the user knows it by, unique in its session. */
  String name();

  /** Returns how many sweeps it has. */
  int sweeps();

  /** Returns how it joins the linked views. */
  default Linking.Role role() {
    return AnalysisKinds.role(kind(), sweeps());
  }

  /** Returns whether the two take each other's place in a view. */
  default boolean isLike(Source other) {
    return kind().equals(other.kind()) && role() == other.role();
  }

  /** Returns what menus and tabs call it. */
  default String label() {
    return AnalysisKinds.label(kind(), sweeps());
  }

  /** Compiles the request. Not for the UI thread. */
  AnalysisRequest request(Spec spec, ParameterChanges changes);

  /** Returns the parameters that the analysis sets itself, so that no slider bears on them. */
  Set<String> bound(Spec spec);

  /** Leaves out of the changes what makes no difference to this analysis. */
  default ParameterChanges relevant(Spec spec, ParameterChanges changes) {
    return changes.without(bound(spec)::contains);
  }

  /** Says what a result belongs to. */
  default String caption(ParameterChanges changes) {
    return changes.values().isEmpty() ? name() : name() + ", with " + changes.describe();
  }

  /** A block of the spec. */
  record Block(String kind, String name, int sweeps) implements Source {
    @Override
    public AnalysisRequest request(Spec spec, ParameterChanges changes) {
      return spec.study(changes).analyses().stream()
          .filter(request -> request.name().equals(name) && request.kind().equals(kind))
          .findFirst()
          .orElseThrow(() -> new AnalysisException("the spec no longer has the block " + name));
    }

    @Override
    public Set<String> bound(Spec spec) {
      return spec.bound(name);
    }
  }

  /**
   * A block that a dialog has made, and that is not in the spec.
   *
   * @param text the whole block, with line feeds
   * @param swept the parameters that it sweeps or varies
   */
  record Draft(String kind, String name, int sweeps, String text, Set<String> swept)
      implements Source {
    /** Reads the spec with this block at its end. Not for the UI thread. */
    public Spec appendedTo(Spec spec) {
      return Spec.read(spec.text() + "\n" + text);
    }

    @Override
    public AnalysisRequest request(Spec spec, ParameterChanges changes) {
      return block().request(appendedTo(spec), changes);
    }

    Block block() {
      return new Block(kind, name, sweeps);
    }

    @Override
    public Set<String> bound(Spec spec) {
      return swept;
    }
  }

  /**
   * The system at the present values.
   *
   * @param grid the analysis of this kind whose settings it takes, so that it shows what a picked
   *     cell stands for; if null, it takes those of the spec's first block of the kind
   */
  record AtPoint(String kind, @Nullable Source grid) implements Source {
    @Override
    public String name() {
      return "the present point";
    }

    @Override
    public int sweeps() {
      return 0;
    }

    @Override
    public AnalysisRequest request(Spec spec, ParameterChanges changes) {
      Study study = spec.study(changes);
      Optional<AnalysisRequest> block =
          grid != null
              ? Optional.of(grid.request(spec, changes))
              : study.analyses().stream()
                  .filter(request -> request.kind().equals(kind))
                  .min(Comparator.comparing(request -> request.panels().get(0).sweeps().size()));
      Panel panel =
          block
              .map(settings -> PointPanel.of(study.model(), settings))
              .orElseGet(() -> PointPanel.of(study.model(), Settings.NONE));
      return new AnalysisRequest(
          kind, kind, block.map(AnalysisRequest::solver).orElse(null), List.of(panel));
    }

    @Override
    public Set<String> bound(Spec spec) {
      return Set.of();
    }

    @Override
    public String caption(ParameterChanges changes) {
      return changes.values().isEmpty() ? "At the values of the spec" : "At " + changes.describe();
    }
  }
}
