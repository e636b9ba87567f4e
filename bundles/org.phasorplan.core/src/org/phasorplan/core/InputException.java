package org.phasorplan.core;

import java.util.ArrayList;
import java.util.List;

/** Bad input, with a message for the person who wrote it. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final ArrayList<Problem> problems;

  /** An error that a caller who knows its place completes with {@link #at}. */
  public InputException(String message) {
    this("", 0, 0, message);
  }

  public InputException(String source, int line, int column, String message) {
    this(List.of(Problem.error(source, line, column, message)));
  }

  /**
   * @param problems everything that was found, with at least one error
   */
  public InputException(List<Problem> problems) {
    this.problems = new ArrayList<>(problems);
  }

  /** The first error. */
  public Problem problem() {
    return problems.stream().filter(Problem::isError).findFirst().orElseThrow();
  }

  public List<Problem> problems() {
    return List.copyOf(problems);
  }

  /** This error at the given place, unless it has a place already. */
  public InputException at(String source, int line, int column) {
    return problem().source().isEmpty()
        ? new InputException(source, line, column, problem().message())
        : this;
  }

  @Override
  public String getMessage() {
    return problem().toString();
  }
}
