package org.phasorplan.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.phasorplan.core.Problem;
import org.phasorplan.core.ReservedNames;
import org.phasorplan.core.analysis.AnalysisDescriptor;
import org.phasorplan.core.analysis.InstalledAnalyses;
import org.phasorplan.core.constraint.InstalledConstraints;
import org.phasorplan.extensions.Extensions;
import org.phasorplan.extensions.PluginException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The commands: one for each installed analysis, and our others. */
final class Commands {
  static final String CLASS_PATH = "--class-path";

  private final InstalledAnalyses installed;
  private final ReservedNames reserved;

  Commands(InstalledAnalyses installed, ReservedNames reserved) {
    this.installed = installed;
    this.reserved = reserved;
  }

  private Map<String, Supplier<Action>> all(Terminal terminal) {
    Map<String, Supplier<Action>> others = new LinkedHashMap<>();
    others.put("run", RunCommand::new);
    others.put("info", InfoCommand::new);
    others.put("validate", ValidateCommand::new);
    others.put("convert", ConvertCommand::new);
    others.put("solvers", SolversCommand::new);
    others.put("new", NewCommand::new);
    others.put("ide", IdeCommand::new);
    others.put("lsp", LspCommand::new);
    others.put("completion", CompletionCommand::new);
    Map<String, Supplier<Action>> all = new LinkedHashMap<>();

    Stream.of(Extensions.problems(), installed.problems(), new InstalledConstraints().problems())
        .flatMap(List::stream)
        .forEach(problem -> terminal.warn(Problem.warning("phasorplan", 0, 0, problem)));
    for (AnalysisDescriptor analysis : installed.all()) {
      if (others.containsKey(analysis.id()) && reserved.commands().contains(analysis.id())) {
        terminal.warn(
            Problem.warning(
                "phasorplan",
                0,
                0,
                "the analysis " + analysis.id() + " gets no command, since that name is taken"));
      } else {
        all.put(analysis.id(), () -> new AnalysisCommand(analysis, reserved));
      }
    }
    others.forEach(all::putIfAbsent);
    return all;
  }

  /** Reading a command's options is most of the start-up, so only the one that is named is read. */
  static CommandLine parser(String named, Terminal terminal) {
    CommandSpec root = CommandSpec.create().name("phasorplan").mixinStandardHelpOptions(true);
    root.addOption(
        OptionSpec.builder(CLASS_PATH)
            .description("Print the jars to compile a plug-in against.")
            .build());
    root.usageMessage()
        .description("Finds proven minimum PMU placements.")
        .synopsisSubcommandLabel("COMMAND");
    CommandLine parser = new CommandLine(root);
    // The first annotations are the slow ones, and another thread is still reading the plug-ins.
    CommandSpec.forAnnotatedObject(new InputOptions());
    new Commands(new InstalledAnalyses(), ReservedNames.RELEASED).addTo(parser, named, terminal);
    // "@file" is a list of buses, not of arguments.
    return parser.setExpandAtFiles(false).setUsageHelpWidth(100);
  }

  void addTo(CommandLine parser, String named, Terminal terminal) {
    Map<String, Supplier<Action>> all = all(terminal);
    all.forEach(
        (name, action) -> {
          try {
            if (name.equals(named) || !all.containsKey(named)) {
              parser.addSubcommand(name, command(action.get()));
            }
          } catch (CommandLine.InitializationException e) {
            String fault = "the analysis " + name + " has a parameter whose option is taken";
            if (name.equals(named)) {
              throw new PluginException(fault + ": " + e.getMessage(), e);
            }
            terminal.warn(Problem.warning("phasorplan", 0, 0, fault));
          }
        });
  }

  private static CommandLine command(Action action) {
    CommandLine command = new CommandLine(action);
    action.addTo(command.getCommandSpec());
    command
        .getCommandSpec()
        .mixinStandardHelpOptions(true)
        .usageMessage()
        .sortOptions(false)
        .abbreviateSynopsis(true);
    return command;
  }
}
