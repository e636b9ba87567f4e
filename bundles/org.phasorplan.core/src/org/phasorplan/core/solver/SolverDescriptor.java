package org.phasorplan.core.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Study;
import org.phasorplan.core.Suggestions;
import org.phasorplan.core.Support;

/** What a solver declares about itself, and the means to create it. */
public final class SolverDescriptor {
  private final String id;
  private final String description;
  private final boolean exact;
  private final Support support;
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
      Support support,
      List<SolverOption> options,
      Supplier<Solver> factory) {
    this.id = id;
    this.description = description;
    this.exact = exact;
    this.support = support;
    this.options = List.copyOf(options);
    this.factory = factory;
  }

  /**
   * @deprecated Give a {@link Support}.
   */
  @Deprecated
  public SolverDescriptor(
      String id,
      String description,
      boolean exact,
      Set<Capability> capabilities,
      Supplier<Solver> factory) {
    this(id, description, exact, capabilities, List.of(), factory);
  }

  /**
   * @deprecated Give a {@link Support}.
   */
  @Deprecated
  public SolverDescriptor(
      String id,
      String description,
      boolean exact,
      Set<Capability> capabilities,
      List<SolverOption> options,
      Supplier<Solver> factory) {
    this(
        id,
        description,
        exact,
        Support.of(String.join(" ", capabilities.stream().map(Capability::keyword).toList())),
        options,
        factory);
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

  public Support support() {
    return support;
  }

  /**
   * @deprecated Use {@link #support}.
   */
  @Deprecated
  public List<Capability> capabilities() {
    return Arrays.stream(Capability.values())
        .filter(capability -> support.keywords().contains(capability.keyword()))
        .toList();
  }

  /**
   * @throws InputException naming whatever the study needs and this solver lacks
   */
  public void checkSupports(Study study) {
    support.check("the solver " + id, study);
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
    if (!exact) {
      given.checkNoGap("the solver " + id);
    }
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
