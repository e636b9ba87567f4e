package org.phasorplan.core.constraint;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.ReservedNames;
import org.phasorplan.core.Suggestions;
import org.phasorplan.core.analysis.Parameters;
import org.phasorplan.extensions.Extension;
import org.phasorplan.extensions.Extensions;

/**
 * The constraints of all plug-ins.
 *
 * @since 0.2
 */
public final class InstalledConstraints {
  private static final String POINT = "org.phasorplan.core.constraints";

  private final Map<String, ConstraintDescriptor> byId = new LinkedHashMap<>();
  private final List<String> problems = new ArrayList<>();

  public InstalledConstraints() {
    Set<String> taken = new HashSet<>(ReservedNames.RELEASED.options());
    for (Extension extension : Extensions.of(POINT)) {
      try {
        ConstraintDescriptor constraint = new ConstraintDescriptor(extension);
        taken.addAll(
            constraint.options().stream()
                .map(option -> Parameters.checkId(option.id(), taken.contains(option.id())))
                .toList());
        byId.put(constraint.id(), constraint);
      } catch (InputException e) {
        problems.add(
            "the constraint '"
                + extension.attribute("id")
                + "' of plug-in "
                + extension.contributor()
                + " is left out: "
                + e.problem().message());
      }
    }
  }

  public List<ConstraintDescriptor> all() {
    return List.copyOf(byId.values());
  }

  /**
   * @throws InputException if no such constraint is installed
   */
  public ConstraintDescriptor get(String id) {
    if (!byId.containsKey(id)) {
      throw new InputException(
          "unknown constraint '"
              + id
              + "' (installed: "
              + (byId.isEmpty() ? "none" : String.join(", ", byId.keySet()))
              + ")"
              + Suggestions.hint(id, byId.keySet())
              + whyLeftOut());
    }
    return byId.get(id);
  }

  /** One message for each constraint that was left out. */
  public List<String> problems() {
    return List.copyOf(problems);
  }

  /** For a message: each constraint and each whole plug-in that was left out. */
  public String whyLeftOut() {
    return Phrases.appended(problems) + Phrases.appended(Extensions.problems());
  }
}
