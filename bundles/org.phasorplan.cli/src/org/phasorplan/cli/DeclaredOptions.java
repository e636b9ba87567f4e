package org.phasorplan.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.phasorplan.core.Parameter;
import org.phasorplan.core.analysis.Question;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The options that follow from declared parameters, and what the user has given for them. */
final class DeclaredOptions {

  /** By the id, since the first hash of a record takes as long as a small study. */
  private final Map<String, OptionSpec> options = new LinkedHashMap<>();

  DeclaredOptions(List<Parameter> parameters) {
    this(parameters, false);
  }

  /**
   * @param leading whether the help lists these before all others
   */
  DeclaredOptions(List<Parameter> parameters, boolean leading) {

    for (Parameter parameter : parameters) {
      OptionSpec.Builder option =
          OptionSpec.builder(parameter.option())
              .order(leading ? -2 : -1)
              .description(parameter.description().replace("%", "%%"));
      if (parameter.form() != Parameter.Form.FLAG) {
        option
            .paramLabel(parameter.label().isEmpty() ? parameter.form().name() : parameter.label())
            .type(parameter.form() == Parameter.Form.COUNT ? Integer.class : String.class);
      }
      if (parameter.form().isList()) {
        option.type(List.class).auxiliaryTypes(String.class);
      }
      if (parameter.form() == Parameter.Form.WORDS) {
        option.splitRegex(",");
      }
      options.put(parameter.id(), option.build());
    }
  }

  void addTo(CommandSpec command) {
    options.values().forEach(command::addOption);
  }

  /** Empty if the option is not given. A flag has the one value {@code true}. */
  List<String> values(Parameter parameter) {
    Object value = options.get(parameter.id()).getValue();
    return value instanceof List<?> list
        ? list.stream().map(String::valueOf).toList()
        : value == null || Boolean.FALSE.equals(value) ? List.of() : List.of(value.toString());
  }

  /** The values as a {@link Question} has them: buses by their labels, and none for a flag. */
  List<String> arguments(Parameter parameter, BusList lists) {
    return switch (parameter.form()) {
      case BUSES -> lists.labels(parameter.option(), values(parameter));
      case FLAG -> List.of();
      default -> values(parameter);
    };
  }
}
