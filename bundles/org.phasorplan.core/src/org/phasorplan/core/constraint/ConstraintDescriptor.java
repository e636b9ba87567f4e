package org.phasorplan.core.constraint;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.phasorplan.core.Imposition;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Network;
import org.phasorplan.core.Parameter;
import org.phasorplan.core.analysis.Parameters;
import org.phasorplan.core.analysis.Question;
import org.phasorplan.extensions.Extension;

/**
 * What a constraint declares about itself. Reading this loads none of its code.
 *
 * @since 0.2
 */
public final class ConstraintDescriptor {
  private final Extension extension;
  private final Parameters parameters;

  ConstraintDescriptor(Extension extension) {
    this.extension = extension;
    parameters = new Parameters(extension, List.of(), Set.of());
  }

  public String id() {
    return extension.attribute("id");
  }

  public String description() {
    return extension.attribute("description");
  }

  public Parameters declared() {
    return parameters;
  }

  /**
   * The command line's options, one for each parameter in its order, or a flag if it has none. The
   * first has the constraint's own name.
   */
  public List<Parameter> options() {
    List<Parameter> options = new ArrayList<>();
    for (Parameter parameter : parameters.all()) {
      options.add(
          options.isEmpty()
              ? new Parameter(
                  id(),
                  parameter.form(),
                  parameter.label(),
                  description() + " " + parameter.description())
              : new Parameter(
                  id() + "-" + parameter.id(),
                  parameter.form(),
                  parameter.label(),
                  parameter.description()));
    }
    return options.isEmpty()
        ? List.of(new Parameter(id(), Parameter.Form.FLAG, "", description()))
        : options;
  }

  /**
   * For {@link StudyBuilder#impose}.
   *
   * @param arguments with the rows of its tables
   * @throws InputException if an argument is unknown or wrong
   * @throws PluginException if the class cannot be loaded
   */
  public Imposition bind(Question arguments, Network network) {
    parameters.check(network, arguments);
    for (Parameter parameter : parameters.all()) {
      if (parameter.form() == Parameter.Form.COUNT
          && arguments.all(parameter.id(), Parameter::count).stream()
              .anyMatch(count -> count < 0)) {
        throw new InputException("the parameter " + parameter.id() + " must not be negative");
      }
    }
    Constraint constraint = extension.create(Constraint.class);
    return new Imposition(
        arguments,
        study -> constraint.rows(study, arguments),
        (study, equipped) -> constraint.violatedBy(equipped, study, arguments));
  }
}
