package org.tauscope.ui.internal.session;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.registry.Linking;
import org.tauscope.core.study.Binding;
import org.tauscope.core.study.Model;
import org.tauscope.core.study.Sweep;
import org.tauscope.ui.AnalysisRun;
import org.tauscope.ui.OpenSpec;

/** One analysis of a session: the result that it has, and the work on the next. */
public final class SessionRun implements AnalysisRun {

  private final Session session;
  private final RunJob job;
  private final Source source;
  private List<Sweep> window = List.of();
  private Phase phase = Phase.IDLE;
  private String failure = "";
  private boolean expired;
  private @Nullable Task task;
  private @Nullable TaskResult shown;
  private @Nullable TaskResult complete;

  SessionRun(Session session, Source source) {
    this.session = session;
    this.source = source;
    job = new RunJob(this, "Computing " + source.name(), source instanceof Source.AtPoint);
  }

  @Override
  public OpenSpec spec() {
    return session;
  }

  @Override
  public String kind() {
    return source.kind();
  }

  @Override
  public String label() {
    return source.label();
  }

  @Override
  public Linking.Role role() {
    return source.role();
  }

  @Override
  public String name() {
    return source.name();
  }

  @Override
  public Origin origin() {
    if (source instanceof Source.Block) {
      return Origin.BLOCK;
    }
    return source instanceof Source.Draft ? Origin.DRAFT : Origin.POINT;
  }

  Source source() {
    return source;
  }

  @Override
  public Phase phase() {
    return phase;
  }

  @Override
  public int percent() {
    return job.percent();
  }

  Optional<TaskResult> taskResult() {
    return Optional.ofNullable(shown);
  }

  @Override
  public Optional<Result> result() {
    return taskResult().map(TaskResult::result);
  }

  @Override
  public List<String> summary() {
    return shown == null ? List.of() : shown.words();
  }

  @Override
  public boolean isPreview() {
    return shown != null && shown.preview();
  }

  @Override
  public String caption() {
    return shown == null ? source.name() : source.caption(shown.task().changes());
  }

  @Override
  public void show() {
    session.bringToFront(this);
  }

  @Override
  public void writeToSpec() {
    if (source instanceof Source.Draft draft) {
      session.write(draft);
    }
  }

  @Override
  public List<Sweep> zoomedRanges() {
    return window;
  }

  @Override
  public boolean isOutOfDate() {
    return shown != null && !shown.task().spec().text().equals(session.text().get());
  }

  @Override
  public List<Binding> ownValues(Model model) {
    Set<String> own = shown == null ? Set.of() : source.bound(shown.task().spec());
    return model.parameters().stream().filter(binding -> own.contains(binding.name())).toList();
  }

  private boolean hasFailures() {
    return shown != null && shown.result().hasFailures();
  }

  @Override
  public String state() {
    String subject = caption();
    String earlier = shown == null ? "" : " Shown is the earlier result: " + subject;
    return switch (phase) {
      case RUNNING -> (isPreview() ? "Preview, refining " : "Computing ") + source.name() + "…";
      case CANCELLED -> "Cancelled." + earlier;
      case FAILED ->
          (source instanceof Source.AtPoint ? "No result: " : source.name() + " has no result: ")
              + failure.replaceFirst("\\.?$", ".");
      case IDLE -> settled(subject);
    };
  }

  private String settled(String subject) {
    if (isOutOfDate()) {
      return "Out of date: the spec has changed since this was computed.";
    }
    String caveats =
        (hasFailures() ? " Some values could not be confirmed." : "")
            + (shown != null && shown.uncounted() ? " The roots are converged, not counted." : "");
    return caveats.isEmpty() ? subject : subject + "." + caveats;
  }

  @Override
  public void restart() {
    session.whenValid(this::start);
  }

  @Override
  public void zoom(List<Sweep> ranges) {
    window = List.copyOf(ranges);
    session.validSpec().ifPresent(this::start);
  }

  @Override
  public void cancel() {
    if (phase == Phase.RUNNING) {
      job.want(null);
      end(Phase.CANCELLED);
    }
  }

  /** Starts over on the ranges of the spec. */
  void startOver(Spec spec) {
    window = List.of();
    start(spec);
  }

  /** Catches up with the sliders and the picked point, if they bear on this analysis. */
  void follow() {
    Spec spec = session.validSpec().orElse(null);
    if (spec != null
        && (task == null
            || expired
            || !task.changes().equals(source.relevant(spec, session.parameterChanges())))) {
      start(spec);
    }
  }

  /** Makes the next {@link #follow} compute again if the text has changed. */
  void expire() {
    if (task != null && !task.spec().text().equals(session.text().get())) {
      expired = true;
    }
  }

  private void start(Spec spec) {
    task = new Task(spec, source, source.relevant(spec, session.parameterChanges()), window);
    phase = Phase.RUNNING;
    expired = false;
    job.want(task);
    Sessions.get().changed();
  }

  void arrived(TaskResult outcome) {
    if (phase != Phase.RUNNING) {
      return;
    }
    shown = outcome;
    if (!outcome.preview()) {
      complete = outcome;
      if (isCurrent(outcome.task())) {
        phase = Phase.IDLE;
      }
    }
    Sessions.get().changed();
  }

  void stopped(Task which) {
    if (isCurrent(which)) {
      end(Phase.CANCELLED);
    }
  }

  void failed(Task which, String reason) {
    if (isCurrent(which)) {
      failure = reason;
      // An earlier verdict beside the present sliders would pass for theirs.
      complete = null;
      end(Phase.FAILED);
    }
  }

  @SuppressWarnings("ReferenceEquality") // Running a task again makes an equal but new one.
  private boolean isCurrent(Task which) {
    return phase == Phase.RUNNING && which == task;
  }

  private void end(Phase how) {
    phase = how;
    shown = complete;
    Sessions.get().changed();
  }
}
