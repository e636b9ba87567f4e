package org.phasorplan.cli;

import java.io.BufferedWriter;
import java.io.FilterWriter;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Problem;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.io.Source;

/** Results go to standard output; warnings, errors and progress to standard error. */
final class Terminal implements Progress {
  private static final long QUIET_NANOS = 500_000_000;

  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean interactive;
  private final List<Problem> warnings = new ArrayList<>();
  private final long start = System.nanoTime();
  private UnaryOperator<Source> reading = source -> source;
  private Optional<Source> first = Optional.empty();
  private List<String> command = List.of();
  private volatile Supplier<String> standing = () -> "";
  private volatile boolean hearsCtrlC;
  private volatile boolean working;
  private volatile boolean cancelled;
  private volatile int progressWidth;

  Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
    this.out = out;
    this.err = err;
    this.interactive = interactive;
  }

  /** Holds a warning back until the input has proved usable, so that bad input gets one message. */
  void warn(Problem warning) {
    warnings.add(warning);
  }

  /** For what is found after the result is printed. */
  void warnNow(Problem warning) {
    fail(warning.toString());
  }

  void readWith(UnaryOperator<Source> options) {
    reading = options;
  }

  /** Refuses a column or a sheet that the command names, and that no input has. */
  void checkChoices() {
    first.ifPresent(source -> source.choices().checkUsed());
  }

  /** All sources of a command come from its first, which so knows every input. */
  Source source(Path path) {
    Source source =
        first
            .map(known -> known.other(path))
            .orElseGet(() -> reading.apply(Source.of(path, this::warn)));
    first = first.or(() -> Optional.of(source));
    return source;
  }

  /** Ends the reading of input. */
  void startWork() {
    warnings.stream().distinct().forEach(err::println);
    warnings.clear();
    err.flush();
    working = true;
  }

  void print(String result) {
    print(writer -> writer.write(result));
  }

  /** Stops a long result as soon as nobody reads it. */
  void print(Consumer<PrintWriter> result) {
    startWork();
    eraseProgress();
    PrintWriter buffered =
        new PrintWriter(
            new BufferedWriter(
                new FilterWriter(out) {
                  @Override
                  public void write(char @Nullable [] text, int offset, int length) {
                    Terminal.this.out.write(text, offset, length);
                    if (Terminal.this.out.checkError()) {
                      throw new InputException("standard output cannot be written");
                    }
                  }
                }));
    result.accept(buffered);
    buffered.flush();
  }

  synchronized void fail(String message) {
    eraseProgress();
    err.println(message.replaceAll("\\p{Cc}", " "));
    err.flush();
  }

  /** With blanks, since the console of Windows knows no escape sequences unless it is told to. */
  private void eraseProgress() {
    if (progressWidth > 0) {
      err.print("\r" + " ".repeat(progressWidth) + "\r");
      progressWidth = 0;
      err.flush();
    }
  }

  /** Returns whether there is work whose result is worth waiting for. */
  boolean cancel() {
    cancelled = true;
    return working;
  }

  @Override
  public boolean isCancelled() {
    return cancelled;
  }

  @Override
  public void improved(BigDecimal cost, BigDecimal lowerBound) {
    improved("", cost, lowerBound);
  }

  @Override
  public synchronized void improved(String measure, BigDecimal best, BigDecimal bound) {
    standing = () -> Phrases.standing(measure, best, bound);
    if (interactive && System.nanoTime() - start > QUIET_NANOS) {
      eraseProgress();
      String line = standing.get() + " (Ctrl-C stops, and prints the best)";
      progressWidth = line.length();
      err.print(line);
      err.flush();
    }
  }

  /** Does work that has no time limit, and says once how far it is if it outlasts the patience. */
  <T> T unlimited(Duration patience, Supplier<T> work) {
    standing = () -> "no answer yet";
    Thread reminder =
        new Thread(
            () -> {
              try {
                Thread.sleep(patience.toMillis());
                fail(
                    "phasorplan: still searching after "
                        + patience.toSeconds()
                        + " s ("
                        + standing.get()
                        + "). Ctrl-C stops it and prints the best so far; --time-limit SECONDS sets an end, and for most searches so does --gap PERCENT.");
              } catch (InterruptedException done) {
                // The work has ended in time.
              }
            },
            "PhasorPlan reminder");
    reminder.setDaemon(true);
    reminder.start();
    try {
      return work.get();
    } finally {
      reminder.interrupt();
    }
  }

  void useCommand(List<String> words) {
    command = List.copyOf(words);
  }

  /** The words after the program's name. */
  List<String> command() {
    return command;
  }

  /**
   * Said by the process's own start. A program that runs a command within itself has no such key.
   */
  void listenToCtrlC() {
    hearsCtrlC = true;
  }

  boolean hearsCtrlC() {
    return hearsCtrlC;
  }
}
