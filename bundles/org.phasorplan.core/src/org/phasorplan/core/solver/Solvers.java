package org.phasorplan.core.solver;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.ReservedNames;
import org.phasorplan.core.Suggestions;
import org.phasorplan.core.Support;
import org.phasorplan.extensions.Extension;
import org.phasorplan.extensions.Extensions;

/** The installed solvers. Listing them loads none. */
public final class Solvers {
  /** The id of the solver that is used unless another is named. */
  public static final String DEFAULT = "exact";

  private static final String POINT = "org.phasorplan.core.solvers";

  private final Map<String, SolverDescriptor> byId = new LinkedHashMap<>();
  private final List<String> problems = new ArrayList<>();

  Solvers(List<Extension> declared, ReservedNames reserved) {
    for (Extension extension : ReservedNames.withoutYielding(declared, reserved.solvers())) {
      try {
        add(extension);
      } catch (InputException e) {
        problems.add(
            "a solver of plug-in "
                + extension.contributor()
                + " is left out: "
                + e.problem().message());
      }
    }
    problems.addAll(Extensions.problems());
  }

  public static Solvers installed() {
    return new Solvers(Extensions.of(POINT), ReservedNames.RELEASED);
  }

  private void add(Extension extension) {
    String id = extension.attribute("id");
    if (id.isBlank() || byId.containsKey(id)) {
      throw new InputException(id.isBlank() ? "it has no id" : "the id '" + id + "' is taken");
    }
    boolean exact = Boolean.parseBoolean(extension.attribute("exact"));
    byId.put(
        id,
        new SolverDescriptor(
            id,
            extension.attribute("description"),
            exact,
            Support.of(extension.attribute("supports")),
            extension.children().stream().map(SolverOption::of).toList(),
            () -> extension.create(Solver.class)));
  }

  public List<SolverDescriptor> all() {
    return List.copyOf(byId.values());
  }

  /**
   * @throws InputException if no such solver is installed
   */
  public SolverDescriptor get(String id) {
    if (!byId.containsKey(id)) {
      throw new InputException(
          "unknown solver '"
              + id
              + "' (installed: "
              + String.join(", ", byId.keySet())
              + ")"
              + Suggestions.hint(id, byId.keySet())
              + Phrases.appended(problems));
    }
    return byId.get(id);
  }

  /** One message for each plug-in or solver that was left out. */
  public List<String> problems() {
    return List.copyOf(problems);
  }
}
