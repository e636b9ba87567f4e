package org.phasorplan.ui;

import java.util.Optional;

/** Holds the one task whose result is still wanted. */
public final class Latest {
  private Optional<Task<?>> task = Optional.empty();

  /** Abandons the task before. */
  public void start(Task<?> next) {
    startAfter(0, next);
  }

  public void startAfter(long millis, Task<?> next) {
    abandon();
    task = Optional.of(next);
    next.schedule(millis);
  }

  public void abandon() {
    task.ifPresent(Task::abandon);
  }

  /** Stops the task, and still takes its result. */
  public void cancel() {
    task.ifPresent(Task::cancel);
  }
}
