package org.phasorplan.cli;

import java.io.Console;
import java.nio.charset.Charset;
import java.util.Optional;

/** What the launch script finds out elsewhere, and a batch file cannot. */
final class WindowsConsole {
  private WindowsConsole() {}

  /** The code page in which the console reads text, if a person reads the output there. */
  static Optional<Charset> charset() {
    return System.getProperty("os.name").startsWith("Windows")
        ? Optional.ofNullable(System.console())
            .filter(WindowsConsole::isTerminal)
            .map(Console::charset)
        : Optional.empty();
  }

  /** Some versions after Java 21 give a console for a pipe too, and have this method to tell. */
  private static boolean isTerminal(Console console) {
    try {
      return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException older) {
      return true;
    }
  }
}
