package org.tauscope.ui.tests.driver;

import static org.junit.jupiter.api.Assertions.fail;

import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/**
 * Reaches the UI thread from a test's own thread. This package is all that drives widgets; tests
 * use the page objects built on it.
 */
public final class Driver {
  private static final long PATIENCE_NANOS =
      TimeUnit.SECONDS.toNanos(Integer.getInteger("tauscope.patience", 90));
  private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

  private Driver() {}

  /** An action on the UI thread. */
  public interface Step {
    void run() throws Exception;
  }

  public static Display display() {
    return PlatformUI.getWorkbench().getDisplay();
  }

  /** Computes a value on the UI thread. */
  public static <T> T call(Callable<T> query) {
    FutureTask<T> task = new FutureTask<>(query);
    if (Display.getCurrent() == null) {
      display().asyncExec(task);
    } else {
      task.run();
    }
    try {
      return task.get(PATIENCE_NANOS, TimeUnit.NANOSECONDS);
    } catch (ExecutionException e) {
      throw new AssertionError(e.getCause().toString(), e.getCause());
    } catch (InterruptedException | TimeoutException e) {
      throw new AssertionError("The UI thread does not answer", e);
    }
  }

  /** Runs an action on the UI thread and waits for its end. */
  public static void run(Step step) {
    call(
        () -> {
          step.run();
          return null;
        });
  }

  /** Starts an action that may open a modal dialog; returns once it has ended or is in one. */
  public static void start(Runnable action) {
    display().asyncExec(action);
    run(() -> {});
  }

  /** Waits until a condition holds on the UI thread. */
  public static void await(String what, Callable<Boolean> condition) {
    await(what, condition, Boolean::booleanValue);
  }

  /** Waits until a value read on the UI thread is acceptable, and returns it. */
  public static <T> T await(String what, Callable<T> query, Predicate<T> acceptable) {
    return poll(what, () -> call(query), acceptable);
  }

  /** Waits until a value read on the test's own thread is acceptable, and returns it. */
  public static <T> T poll(String what, Supplier<T> query, Predicate<T> acceptable) {
    long end = System.nanoTime() + PATIENCE_NANOS;
    T value = query.get();
    while (!acceptable.test(value)) {
      // On the UI thread nothing can change while it waits.
      if (System.nanoTime() - end > 0 || Display.getCurrent() != null) {
        fail("Waited in vain for " + what + "; last seen: " + value);
      }
      LockSupport.parkNanos(POLL_NANOS);
      value = query.get();
    }
    return value;
  }

  /** Waits until something exists, and returns it. */
  public static <T> T find(String what, Callable<Optional<T>> query) {
    return await(what, query, Optional::isPresent).orElseThrow();
  }
}
