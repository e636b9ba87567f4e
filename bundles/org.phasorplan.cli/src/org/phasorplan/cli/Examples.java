package org.phasorplan.cli;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.phasorplan.io.Documents;
import picocli.CommandLine.Model.CommandSpec;

/** The end of a command's help: how it is used, and what it reads. */
final class Examples {
  static final List<String> ALL =
      List.of(
          "place case118.m",
          "place case118.m --zero-injection auto --pmu-loss 1 --report plan.html",
          "check case118.m --as-placed --accuracy",
          "optima case118.m --list 3",
          "spare case118.m --extra 0..3",
          "rollout case118.m --stages 8,8,8",
          "attack case118.m --budget 3",
          "harden case118.m --critical 49,69",
          "convert case118.m case118.grid",
          "info case118.m");

  private Examples() {}

  /** The program's own help has the first of each command. */
  static String of(CommandSpec command) {
    Set<String> seen = new HashSet<>();
    String examples =
        ALL.stream()
            .filter(
                line ->
                    command.parent() == null
                        ? seen.add(line.split(" ")[0])
                        : line.startsWith(command.name() + " "))
            .map(line -> "  phasorplan " + line + "\n")
            .collect(Collectors.joining());
    return examples.isEmpty()
        ? ""
        : "\nExamples:\n"
            + examples
            + "\nFiles that are read:\n  "
            + Documents.extensions().stream()
                .distinct()
                .sorted()
                .map("."::concat)
                .collect(Collectors.joining(" "))
            + "\n";
  }
}
