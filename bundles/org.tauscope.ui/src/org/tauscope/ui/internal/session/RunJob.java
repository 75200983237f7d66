package org.tauscope.ui.internal.session;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.Cancellation;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.analysis.AnalysisException;
import org.tauscope.core.analysis.Progress;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.registry.Registry;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.ui.internal.Ui;

/**
 * Computes the newest task of one run in the background, coarse first and then fine.
 *
 * <p>A newer task ends the work on an older one. Only the first stage may go on for a moment, or a
 * slider that moves faster than the previews arrive would never see one.
 */
final class RunJob extends Job {
  private static final long FIRST_STAGE_GRACE_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

  /** The rest before refining, which leaves the cores to the drawing of the preview. */
  private static final long SETTLE_MILLIS = 200;

  private static final int TICKS = 100;

  private final SessionRun run;
  private final PreviewGrids previews = new PreviewGrids();
  private final Semaphore newTask = new Semaphore(0);
  private volatile @Nullable Task wanted;
  private volatile int percent;
  private @Nullable Task taken;

  RunJob(SessionRun run, String name, boolean quiet) {
    super(name);
    this.run = run;
    setSystem(quiet);
    setPriority(INTERACTIVE);
  }

  /** Replaces the task; null drops it. */
  void want(@Nullable Task task) {
    wanted = task;
    percent = 0;
    newTask.release();
    if (task != null) {
      schedule();
    }
  }

  int percent() {
    return percent;
  }

  @Override
  public boolean belongsTo(Object family) {
    return SessionRun.class.equals(family);
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Running a task again makes an equal but new one.
  protected IStatus run(IProgressMonitor monitor) {
    newTask.drainPermits();
    Task task = wanted;
    if (task == null || task == taken) {
      return Status.OK_STATUS;
    }
    taken = task;
    try {
      compute(task, monitor);
    } catch (CancellationException | InterruptedException e) {
      Ui.later(() -> run.stopped(task));
      return Status.CANCEL_STATUS;
    } catch (AnalysisException | InvalidSystemException e) {
      Ui.later(() -> run.failed(task, Ui.reason(e)));
    } catch (OutOfMemoryError e) {
      Ui.later(() -> run.failed(task, "there is not enough memory; ask for fewer points"));
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      Ui.log(getName() + " broke off", e);
      Ui.later(() -> run.failed(task, "an internal fault occurred (" + Ui.reason(e) + ")"));
    }
    return Status.OK_STATUS;
  }

  private void compute(Task task, IProgressMonitor monitor) throws InterruptedException {
    monitor.beginTask("", TICKS);
    long graceEnd = System.nanoTime() + FIRST_STAGE_GRACE_NANOS;
    Cancellation strict = () -> monitor.isCanceled() || isStale(task);
    Cancellation cancellation =
        () ->
            monitor.isCanceled()
                || wanted == null
                || (isStale(task) && System.nanoTime() - graceEnd > 0);
    AnalysisRequest full = task.request();
    AnalysisRequest stage = previews.first(full);
    while (!stage.equals(full)) {
      // Where points are slow, a preview is long enough to show progress.
      double part = PreviewGrids.points(stage) / PreviewGrids.points(full);
      Result coarse = solve(stage, share -> report(part * share, monitor), cancellation);
      TaskResult preview = TaskResult.ofPreview(task, coarse);
      Ui.later(() -> run.arrived(preview));
      if (newTask.tryAcquire(SETTLE_MILLIS, TimeUnit.MILLISECONDS)) {
        strict.check();
      }
      cancellation = strict;
      stage = previews.after(stage, full);
    }
    Result result = solve(full, share -> report(share, monitor), cancellation);
    TaskResult outcome = TaskResult.ofFinished(task, result);
    Ui.later(() -> run.arrived(outcome));
  }

  private Result solve(AnalysisRequest request, Progress progress, Cancellation cancellation) {
    cancellation.check();
    int threads = Runtime.getRuntime().availableProcessors();
    long start = System.nanoTime();
    Result result =
        new RunContext(Registry.installed(), threads, progress, cancellation).run(request);
    previews.record(request, System.nanoTime() - start);
    cancellation.check();
    return result;
  }

  @SuppressWarnings("ReferenceEquality") // As above.
  private boolean isStale(Task task) {
    return wanted != task;
  }

  private synchronized void report(double share, IProgressMonitor monitor) {
    int now = (int) (share * TICKS);
    if (now > percent) {
      monitor.worked(now - percent);
      percent = now;
      Sessions.get().changed();
    }
  }
}
