package org.phasorplan.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.phasorplan.core.InputException;

/** Reads the values of options, and names the option when one is bad. */
final class Arguments {
  private Arguments() {}

  static void at(String option, Runnable step) {
    try {
      step.run();
    } catch (InputException e) {
      throw e.at(option, 0, 0);
    }
  }

  /** Passes the option's value on, if it was given. */
  static <T> void ifGiven(String option, @Nullable T value, Consumer<T> step) {
    if (value != null) {
      at(option, () -> step.accept(value));
    }
  }

  static Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new InputException(text, 0, 0, "this is not a file name that the system accepts");
    }
  }
}
