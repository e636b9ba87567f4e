package org.phasorplan.cli;

import java.util.List;
import org.phasorplan.core.Imposition;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Parameter;
import org.phasorplan.core.StudyBuilder;
import org.phasorplan.core.TableChoices;
import org.phasorplan.core.analysis.Question;
import org.phasorplan.core.constraint.ConstraintDescriptor;
import org.phasorplan.core.constraint.InstalledConstraints;
import org.phasorplan.io.table.ParameterTables;
import picocli.CommandLine.Model.CommandSpec;

/** The options of the plug-ins' constraints. Each replaces that argument in the file. */
final class ConstraintOptions {
  private final List<ConstraintDescriptor> installed = new InstalledConstraints().all();
  private final List<Parameter> all =
      installed.stream().flatMap(each -> each.options().stream()).toList();
  private final DeclaredOptions options = new DeclaredOptions(all);

  /** An option of ours that is newer than the reserved ones gives way. */
  void addTo(CommandSpec command) {
    all.stream()
        .filter(option -> command.optionsMap().containsKey(option.option()))
        .forEach(option -> command.remove(command.findOption(option.option())));
    options.addTo(command);
  }

  void override(StudyBuilder study, Terminal terminal) {
    for (ConstraintDescriptor constraint : installed) {
      if (constraint.options().stream().anyMatch(option -> !options.values(option).isEmpty())) {
        Question arguments = arguments(constraint, study, new BusList(study.selectors(), terminal));
        constraint.declared().files(arguments).forEach(terminal::source);
        try {
          study.impose(
              constraint.bind(
                  ParameterTables.readInto(
                      arguments, constraint.declared(), study.network(), terminal::source),
                  study.network()));
        } catch (InputException e) {
          throw e.problem().source().startsWith("--")
              ? new InputException("--" + constraint.id(), 0, 0, e.problem().message())
              : e;
        }
      }
    }
  }

  private Question arguments(ConstraintDescriptor constraint, StudyBuilder study, BusList lists) {
    Question arguments =
        study.imposed(constraint.id()).map(Imposition::given).orElse(Question.of(constraint.id()));
    List<Parameter> parameters = constraint.declared().all();
    for (int i = 0; i < parameters.size(); i++) {
      Parameter option = constraint.options().get(i);
      if (!options.values(option).isEmpty()) {
        String id = parameters.get(i).id();
        arguments = arguments.with(id, options.arguments(option, lists));
        // The file's choice of columns was for another table.
        arguments =
            arguments.choices().containsKey(id)
                ? arguments.withChoices(id, TableChoices.NONE)
                : arguments;
      }
    }
    return arguments;
  }
}
