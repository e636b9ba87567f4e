package org.phasorplan.core.solver;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Study;
import org.phasorplan.core.Suggestions;

/** What a solver declares about itself, and the means to create it. */
public final class SolverDescriptor {
  private final String id;
  private final String description;
  private final boolean exact;
  private final Set<Capability> capabilities = EnumSet.noneOf(Capability.class);
  private final List<SolverOption> options;
  private final Supplier<Solver> factory;

  /**
   * @param exact whether it can prove optimality; the answers of any other are at best {@code
   *     feasible}
   */
  public SolverDescriptor(
      String id,
      String description,
      boolean exact,
      Set<Capability> capabilities,
      Supplier<Solver> factory) {
    this(id, description, exact, capabilities, List.of(), factory);
  }

  /** A solver with options of its own. */
  public SolverDescriptor(
      String id,
      String description,
      boolean exact,
      Set<Capability> capabilities,
      List<SolverOption> options,
      Supplier<Solver> factory) {
    this.options = List.copyOf(options);
    if (capabilities.contains(Capability.LINE_OUTAGE)) {
      this.capabilities.add(Capability.LINE_OUTAGE_MESHED);
    }
    this.id = id;
    this.description = description;
    this.exact = exact;
    this.capabilities.addAll(capabilities);
    this.factory = factory;
  }

  public String id() {
    return id;
  }

  public String description() {
    return description;
  }

  public boolean isExact() {
    return exact;
  }

  public List<Capability> capabilities() {
    return List.copyOf(capabilities);
  }

  /**
   * @throws InputException naming whatever the study needs and this solver lacks
   */
  public void checkSupports(Study study) {
    List<String> lacking = new ArrayList<>();
    for (Capability capability : Capability.values()) {
      if (!capabilities.contains(capability) && capability.isNeededBy(study)) {
        lacking.add(capability.description());
      }
    }
    if (!lacking.isEmpty()) {
      throw new InputException(
          "the solver " + id + " does not support " + String.join(", nor ", lacking));
    }
  }

  public List<SolverOption> options() {
    return List.copyOf(options);
  }

  public Optional<SolverOption> option(String key) {
    return options.stream().filter(option -> option.id().equals(key)).findFirst();
  }

  /**
   * @throws InputException if an option is not this solver's, or is out of range
   */
  public void checkOptions(SolveOptions given) {
    List<String> keys = options.stream().map(SolverOption::id).toList();
    given
        .values()
        .forEach(
            (key, value) ->
                option(key)
                    .orElseThrow(
                        () ->
                            new InputException(
                                "the solver "
                                    + id
                                    + " has no option '"
                                    + key
                                    + "' (it has "
                                    + (keys.isEmpty() ? "none" : String.join(", ", keys))
                                    + ")"
                                    + Suggestions.hint(key, keys)))
                    .check(value));
  }

  Solver create() {
    return factory.get();
  }
}
