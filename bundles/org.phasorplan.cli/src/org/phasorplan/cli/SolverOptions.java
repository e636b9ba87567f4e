package org.phasorplan.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.phasorplan.core.InputException;
import org.phasorplan.core.solver.RunOption;
import org.phasorplan.core.solver.SolveOptions;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** How to solve. Each option replaces its counterpart in the file. */
final class SolverOptions {
  @Option(
      names = "--solver",
      paramLabel = "ID",
      description = "One of those that 'solvers' lists; the default is exact.")
  @Nullable
  String solver;

  private final DeclaredOptions common =
      new DeclaredOptions(Arrays.stream(RunOption.values()).map(RunOption::parameter).toList());

  @Option(
      names = "--option",
      paramLabel = "NAME=NUMBER",
      description = "One of the solver's own options, which 'solvers' lists.")
  List<String> own = new ArrayList<>();

  void addTo(CommandSpec command) {
    command.addMixin("solver", CommandSpec.forAnnotatedObject(this));
    common.addTo(command);
  }

  /** The time limit and the seed alone. */
  void addClockTo(CommandSpec command) {
    common.addTo(command);
    command.remove(command.findOption(RunOption.GAP.parameter().option()));
  }

  private static SolveOptions with(String assignment, SolveOptions options) {
    Matcher parts =
        Pattern.compile("([^=]+)=\\s*(-?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)\\s*")
            .matcher(assignment);
    if (!parts.matches()) {
      throw new InputException(
          "--option", 0, 0, "'" + assignment + "' is not a name and a number, such as starts=50");
    }
    return options.withOption(parts.group(1).strip(), Double.parseDouble(parts.group(2)));
  }

  static SolveOptions with(RunOption option, DeclaredOptions given, SolveOptions declared) {
    AtomicReference<SolveOptions> options = new AtomicReference<>(declared);
    given
        .values(option.parameter())
        .forEach(
            text ->
                Arguments.ifGiven(
                    option.parameter().option(),
                    text,
                    value -> options.set(option.set(options.get(), value))));
    return options.get();
  }

  SolveOptions override(SolveOptions declared) {
    AtomicReference<SolveOptions> options = new AtomicReference<>(declared);
    Arguments.ifGiven("--solver", solver, value -> options.set(options.get().withSolver(value)));
    for (RunOption option : RunOption.values()) {
      options.set(with(option, common, options.get()));
    }
    own.forEach(assignment -> options.set(with(assignment, options.get())));
    return options.get();
  }
}
