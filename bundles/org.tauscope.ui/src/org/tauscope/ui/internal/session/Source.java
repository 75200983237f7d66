package org.tauscope.ui.internal.session;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tauscope.core.analysis.AnalysisException;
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
  record Block(String kind, String name) implements Source {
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
  record Draft(String kind, String name, String text, Set<String> swept) implements Source {
    /** Reads the spec with this block at its end. Not for the UI thread. */
    public Spec appendedTo(Spec spec) {
      return Spec.read(spec.text() + "\n" + text);
    }

    @Override
    public AnalysisRequest request(Spec spec, ParameterChanges changes) {
      return new Block(kind, name).request(appendedTo(spec), changes);
    }

    @Override
    public Set<String> bound(Spec spec) {
      return swept;
    }
  }

  /** The system at the present values, with the settings of the spec's first block of the kind. */
  record AtPoint(String kind) implements Source {
    @Override
    public String name() {
      return "the present point";
    }

    @Override
    public AnalysisRequest request(Spec spec, ParameterChanges changes) {
      Study study = spec.study(changes);
      Optional<AnalysisRequest> block =
          study.analyses().stream().filter(request -> request.kind().equals(kind)).findFirst();
      Settings settings = block.map(b -> b.panels().get(0).settings()).orElse(Settings.NONE);
      Panel panel = new Panel(List.of(), study.model(), List.of(), List.of(), settings);
      String solver = block.map(AnalysisRequest::solver).orElse(null);
      return new AnalysisRequest(kind, kind, solver, List.of(panel));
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
