package org.tauscope.core.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Hands numbered tasks to threads as they fall idle. The calling thread is one of them. */
final class ParallelRun {
  private final int tasks;
  private final Supplier<IntConsumer> workers;
  private final RunContext context;
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicReference<@Nullable Throwable> fault = new AtomicReference<>();
  private int done;

  ParallelRun(int tasks, Supplier<IntConsumer> workers, RunContext context) {
    this.tasks = tasks;
    this.workers = workers;
    this.context = context;
  }

  void run() {
    List<Thread> others = new ArrayList<>();
    for (int i = 1; i < Math.min(context.threads(), tasks); i++) {
      Thread thread = new Thread(this::work, "tauscope-worker-" + i);
      thread.setDaemon(true);
      thread.start();
      others.add(thread);
    }
    work();
    others.forEach(this::await);
    Throwable first = fault.get();
    if (first instanceof Error error) {
      throw error;
    }
    if (first instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private void work() {
    try {
      IntConsumer worker = workers.get();
      for (int task = next.getAndIncrement();
          task < tasks && fault.get() == null;
          task = next.getAndIncrement()) {
        context.cancellation().check();
        worker.accept(task);
        finished();
      }
    } catch (RuntimeException | Error e) {
      fault.compareAndSet(null, e);
    }
  }

  private synchronized void finished() {
    done++;
    context.progress().report((double) done / tasks);
  }

  private void await(Thread thread) {
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      fault.compareAndSet(null, new CancellationException());
    }
  }
}
