package org.phasorplan.ui;

import java.math.BigDecimal;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.Job;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.extensions.PluginException;

/** Work off the UI thread, with progress and Cancel, whose result goes back to the UI thread. */
public final class Task<T> extends Job {
  /** The family of all the workbench's jobs. */
  public static final String FAMILY = Ui.PLUGIN;

  /**
   * May throw an {@link InputException} or a {@link PluginException}, whose message is for the
   * user.
   */
  public interface Work<T> {
    T run(IProgressMonitor monitor) throws CoreException;
  }

  private final Work<T> work;
  private final Consumer<T> done;
  private Consumer<String> refused = Ui::refuse;
  private volatile boolean interruptible;
  private volatile boolean abandoned;

  public Task(String name, Work<T> work, Consumer<T> done) {
    super(name);
    this.work = work;
    this.done = done;
  }

  /** Takes the message of a failure in place of a dialog. */
  public Task<T> onRefusal(Consumer<String> listener) {
    refused = listener;
    return this;
  }

  /** For computations that end when their thread is interrupted. Work on files must not be. */
  public Task<T> interruptible() {
    interruptible = true;
    return this;
  }

  public Task<T> start() {
    schedule();
    return this;
  }

  /** Cancels the work, and drops its result. */
  public void abandon() {
    abandoned = true;
    cancel();
  }

  public boolean isAbandoned() {
    return abandoned;
  }

  /** Hears how far a search has come. */
  public interface Listener {
    void improved(String measure, BigDecimal best, BigDecimal bound);
  }

  public static Progress progress(IProgressMonitor monitor) {
    return progress(monitor, (measure, best, bound) -> {});
  }

  public static Progress progress(IProgressMonitor monitor, Listener listener) {
    return new Progress() {
      @Override
      public boolean isCancelled() {
        return monitor.isCanceled();
      }

      @Override
      public void improved(BigDecimal cost, BigDecimal lowerBound) {
        improved("", cost, lowerBound);
      }

      @Override
      public void improved(String measure, BigDecimal best, BigDecimal bound) {
        monitor.subTask(Phrases.standing(measure, best, bound));
        listener.improved(measure, best, bound);
      }
    };
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    monitor.beginTask(getName(), IProgressMonitor.UNKNOWN);
    try {
      T result = work.run(monitor);
      deliver(() -> done.accept(result));
    } catch (InputException | PluginException | CoreException e) {
      boolean logged = e instanceof PluginException && e.getCause() != null;
      if (logged) {
        ILog.of(Task.class).error(String.valueOf(e.getMessage()), e.getCause());
      }
      deliver(
          () ->
              refused.accept(
                  e instanceof InputException input && input.problem().source().isEmpty()
                      ? input.problem().message()
                      : e.getMessage() + (logged ? " (the Error Log has the stack trace)" : "")));
    } catch (OutOfMemoryError e) {
      deliver(
          () -> refused.accept("Java ran out of memory; start with more, as in JAVA_OPTS=-Xmx8g"));
    } catch (CancellationException | OperationCanceledException e) {
      return org.eclipse.core.runtime.Status.CANCEL_STATUS;
    } finally {
      Thread.interrupted();
    }
    return org.eclipse.core.runtime.Status.OK_STATUS;
  }

  private void deliver(Runnable step) {
    Ui.later(
        () -> {
          if (!abandoned) {
            step.run();
          }
        });
  }

  @Override
  protected void canceling() {
    Thread thread = getThread();
    if (interruptible && thread != null) {
      thread.interrupt();
    }
  }

  @Override
  public boolean belongsTo(Object family) {
    return FAMILY.equals(family);
  }
}
