package org.phasorplan.core;

import java.io.Serializable;

/**
 * A message about the input.
 *
 * @param source the file or option, or empty if there is none
 * @param line counted from 1, or 0 if unknown
 * @param column counted from 1, or 0 if unknown
 */
public record Problem(Severity severity, String source, int line, int column, String message)
    implements Serializable {

  /** An error stops the work; a warning does not. */
  public enum Severity {
    ERROR,
    WARNING
  }

  public static Problem error(String source, int line, int column, String message) {
    return new Problem(Severity.ERROR, source, line, column, message);
  }

  public static Problem warning(String source, int line, int column, String message) {
    return new Problem(Severity.WARNING, source, line, column, message);
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** As {@code file:line:column}, without the parts that are unknown. */
  public String place() {
    return source + (line > 0 ? ":" + line + ":" + Math.max(1, column) : "");
  }

  /** As {@code file:line:column: severity: message}. */
  @Override
  public String toString() {
    return (source.isEmpty() ? "" : place() + ": ")
        + (isError() ? "error: " : "warning: ")
        + message;
  }
}
