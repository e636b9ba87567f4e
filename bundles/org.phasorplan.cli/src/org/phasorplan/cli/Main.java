package org.phasorplan.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Problem;
import org.phasorplan.core.Suggestions;
import org.phasorplan.core.analysis.InstalledAnalyses;
import org.phasorplan.core.constraint.InstalledConstraints;
import org.phasorplan.core.solver.Solvers;
import org.phasorplan.extensions.PluginException;
import org.phasorplan.report.Origin;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code phasorplan} command. */
public final class Main {
  private static final long FINISH_MILLIS = 5_000;

  private Main() {}

  public static void main(String[] arguments) {
    hasten();
    Optional<Charset> console = WindowsConsole.charset();
    if (console.isPresent()) {
      System.setProperty("phasorplan.screen", "true");
    }
    Charset charset = console.orElse(StandardCharsets.UTF_8);
    Terminal terminal =
        new Terminal(
            writer(FileDescriptor.out, charset),
            writer(FileDescriptor.err, charset),
            console.isPresent() || Boolean.getBoolean("phasorplan.terminal"));
    CountDownLatch finished = new CountDownLatch(1);
    // On Ctrl-C the solver stops, and the best placement so far is still printed.
    Runtime.getRuntime().addShutdownHook(new Thread(() -> cancelAndWait(terminal, finished)));
    terminal.listenToCtrlC();
    int code = run(terminal, arguments);
    finished.countDown();
    System.exit(code);
  }

  /** Reads the plug-ins beside the arguments, and spares the libraries work that never pays. */
  static void hasten() {
    // The task keeps any failure to itself; the command meets it again, and reports it.
    Thread plugins = new Thread(new FutureTask<>(Solvers::installed), "PhasorPlan plug-ins");
    plugins.setDaemon(true);
    plugins.start();
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.setProperty("picocli.disable.closures", "true");
    // Else Guice generates a class for each of Xtext's services, to call it once.
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
  }

  // A plug-in that prints must not spoil the results.
  private static PrintWriter writer(FileDescriptor stream, Charset charset) {
    System.setOut(System.err);
    return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), charset));
  }

  private static void cancelAndWait(Terminal terminal, CountDownLatch finished) {
    try {
      if (terminal.cancel() && !finished.await(FINISH_MILLIS, TimeUnit.MILLISECONDS)) {
        terminal.fail("interrupted");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Runs one command in this process, and returns its exit code. */
  public static int run(PrintWriter out, PrintWriter err, String... arguments) {
    return run(new Terminal(out, err, false), arguments);
  }

  private static int run(Terminal terminal, String... arguments) {
    try {
      return execute(terminal, arguments);
    } catch (ParameterException e) {
      terminal.fail(Problem.error("phasorplan", 0, 0, usageMessage(e)).toString());
      return ExitCode.BAD_INPUT;
    } catch (InputException e) {
      terminal.fail(e.at("phasorplan", 0, 0).getMessage());
      return ExitCode.BAD_INPUT;
    } catch (PluginException e) {
      return fault(terminal, String.valueOf(e.getMessage()), e);
    } catch (RuntimeException | Error e) {
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof OutOfMemoryError) {
          return fault(terminal, "Java ran out of memory; give it more, as in JAVA_OPTS=-Xmx8g", e);
        }
      }
      return fault(terminal, "a fault in PhasorPlan: " + PluginException.describe(e), e);
    }
  }

  private static int fault(Terminal terminal, String message, Throwable cause) {
    terminal.fail("phasorplan: error: " + message);
    if (Boolean.getBoolean("phasorplan.debug")) {
      cause.printStackTrace(System.err);
    }
    return ExitCode.FAULT;
  }

  private static int execute(Terminal terminal, String... arguments) {
    terminal.useCommand(List.of(arguments));
    CommandLine commandLine = Commands.parser(arguments.length == 0 ? "" : arguments[0], terminal);
    List<CommandLine> chosen = commandLine.parseArgs(arguments).asCommandLineList();
    CommandLine last = chosen.get(chosen.size() - 1);
    if (chosen.stream().anyMatch(CommandLine::isVersionHelpRequested)) {
      terminal.print("PhasorPlan " + Origin.version() + "\n");
    } else if (commandLine.getParseResult().hasMatchedOption(Commands.CLASS_PATH)) {
      terminal.print(System.getProperty("java.class.path") + "\n");
    } else if (chosen.stream().anyMatch(CommandLine::isUsageHelpRequested)) {
      terminal.print(
          last.getUsageMessage(CommandLine.Help.Ansi.OFF) + Examples.of(last.getCommandSpec()));
    } else if (last.getCommandSpec().userObject() instanceof Action action) {
      return action.run(terminal);
    } else {
      throw new InputException(
          "a command is missing: "
              + String.join(", ", commandLine.getSubcommands().keySet())
              + "; see --help");
    }
    return ExitCode.ANSWERED;
  }

  private static String usageMessage(ParameterException e) {
    CommandSpec command = e.getCommandLine().getCommandSpec();
    if (e instanceof UnmatchedArgumentException unmatched) {
      String typed = unmatched.getUnmatched().get(0).replaceFirst("^(--[^=]*)=.*", "$1");
      boolean option = typed.startsWith("-");
      String hint =
          new InstalledAnalyses().whyLeftOut(typed)
              + Suggestions.hint(
                  typed, option ? command.optionsMap().keySet() : command.subcommands().keySet());
      String what =
          option
              ? "unknown option"
              : command.subcommands().isEmpty() ? "unexpected argument" : "unknown command";
      return what
          + " '"
          + typed
          + "'"
          + (hint.isEmpty() ? "; see " + command.qualifiedName() + " --help" : hint)
          + new InstalledConstraints().whyLeftOut();
    }
    return String.valueOf(e.getMessage()).lines().findFirst().orElse("");
  }
}
