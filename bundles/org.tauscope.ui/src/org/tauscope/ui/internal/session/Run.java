package org.tauscope.ui.internal.session;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.study.Binding;
import org.tauscope.core.study.Model;
import org.tauscope.core.study.Sweep;

/** One analysis of a session: the result that it has, and the work on the next. */
public final class Run {
  /** How the latest task stands. */
  public enum Phase {
    /** No work is under way. */
    IDLE,
    /** The task is being computed. */
    RUNNING,
    /** The user stopped it. */
    CANCELLED,
    /** It ended without a result. */
    FAILED
  }

  private final Session session;
  private final RunJob job;
  private final Source source;
  private List<Sweep> window = List.of();
  private Phase phase = Phase.IDLE;
  private String failure = "";
  private boolean expired;
  private @Nullable Task task;
  private @Nullable Outcome shown;
  private @Nullable Outcome complete;

  Run(Session session, Source source) {
    this.session = session;
    this.source = source;
    job = new RunJob(this, "Computing " + source.name(), source instanceof Source.AtPoint);
  }

  /** Returns the session that it belongs to. */
  public Session session() {
    return session;
  }

  /** Returns what it computes. */
  public Source source() {
    return source;
  }

  /** Returns how the latest task stands. */
  public Phase phase() {
    return phase;
  }

  /** Returns the share of the work that is done, from 0 to 100. */
  public int percent() {
    return job.percent();
  }

  /** Returns the newest result, which may be a preview. */
  public Optional<Outcome> outcome() {
    return Optional.ofNullable(shown);
  }

  /** Returns the ranges that the user has zoomed to; empty for those of the spec. */
  public List<Sweep> window() {
    return window;
  }

  /** Returns whether the spec has changed since the result was computed. */
  public boolean isOutOfDate() {
    return shown != null && !shown.task().spec().text().equals(session.text().get());
  }

  /** Returns the values that the analysis's own clauses give a model of its result. */
  public List<Binding> ownValues(Model model) {
    Set<String> own = shown == null ? Set.of() : source.bound(shown.task().spec());
    return model.parameters().stream().filter(binding -> own.contains(binding.name())).toList();
  }

  /** Returns whether a part of the result could not be confirmed. */
  public boolean hasFailures() {
    return shown != null && shown.result().hasFailures();
  }

  /** Says what the result belongs to, and anything that limits its worth. */
  public String state() {
    String subject = shown == null ? source.name() : source.caption(shown.task().tuning());
    String earlier = shown == null ? "" : " Shown is the earlier result: " + subject;
    return switch (phase) {
      case RUNNING ->
          (shown != null && shown.preview() ? "Preview, refining " : "Computing ")
              + source.name()
              + "…";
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
    return hasFailures() ? subject + ". Some values could not be confirmed." : subject;
  }

  /** Computes the analysis again on the present text, or tells the user about an error in it. */
  public void restart() {
    session.whenValid(this::start);
  }

  /** Computes the analysis over other ranges of its sweeps; none restores those of the spec. */
  public void zoom(List<Sweep> ranges) {
    window = List.copyOf(ranges);
    session.validSpec().ifPresent(this::start);
  }

  /** Stops the work at once. A cancelled run has no verdict, so its preview goes too. */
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
            || !task.tuning().equals(source.relevant(spec, session.tuning())))) {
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
    task = new Task(spec, source, source.relevant(spec, session.tuning()), window);
    phase = Phase.RUNNING;
    expired = false;
    job.want(task);
    Sessions.get().changed();
  }

  void arrived(Outcome outcome) {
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
