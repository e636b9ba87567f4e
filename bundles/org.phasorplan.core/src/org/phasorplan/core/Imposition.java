package org.phasorplan.core;

import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.phasorplan.core.analysis.Question;
import org.phasorplan.extensions.PluginException;

/**
 * A plug-in's constraint with its arguments, as a study holds it. It checks each row that the
 * plug-in gives, and names the plug-in if that fails.
 *
 * @since 0.2
 */
public final class Imposition {
  /** Its word in an extension's {@code supports} attribute. */
  public static final Need NEED =
      new Need("constraints", "constraints from plug-ins", study -> !study.constraints().isEmpty());

  private final String id;
  private final Question given;
  private final Function<Study, List<BusRow>> rows;
  private final BiFunction<Study, BitSet, List<BusRow>> separator;

  /**
   * @param given its id with its arguments
   */
  public Imposition(
      Question given,
      Function<Study, List<BusRow>> rows,
      BiFunction<Study, BitSet, List<BusRow>> separator) {
    id = given.analysis();
    this.given = given;
    this.rows = rows;
    this.separator = separator;
  }

  public String id() {
    return id;
  }

  public Question given() {
    return given;
  }

  /** Only what buying less cannot break, for the early stages of a roll-out. */
  public Imposition ceilings() {
    return new Imposition(
        given,
        study -> rows.apply(study).stream().filter(BusRow::isCeiling).toList(),
        (study, equipped) -> List.of());
  }

  List<BusRow> rows(Study study) {
    return checked(study, () -> rows.apply(study));
  }

  List<BusRow> violatedBy(Study study, BitSet equipped) {
    List<BusRow> violated = checked(study, () -> separator.apply(study, (BitSet) equipped.clone()));
    for (BusRow row : violated) {
      if (row.isCeiling() || row.holdsFor(equipped)) {
        throw new PluginException(
            "the constraint "
                + id
                + " separated a row "
                + (row.isCeiling()
                    ? "of the kind at-most, which it must give at once"
                    : "that the plan does not violate"));
      }
    }
    return violated;
  }

  private List<BusRow> checked(Study study, Supplier<List<BusRow>> call) {
    List<BusRow> given;
    try {
      given = List.copyOf(call.get());
    } catch (InputException refusal) {
      throw new InputException(
          "the constraint " + id + " refuses the study: " + refusal.problem().message());
    } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError e) {
      throw e instanceof PluginException named
          ? named
          : new PluginException(
              "the constraint " + id + " failed: " + PluginException.describe(e), e);
    }
    if (given.stream().anyMatch(row -> row.quota().buses().length() > study.network().busCount())) {
      throw new PluginException(
          "the constraint " + id + " gave a row with a bus that does not exist");
    }
    return given.stream()
        .map(
            row ->
                new BusRow(
                    row.isCeiling(),
                    row.quota(),
                    row.reason().isBlank() ? id : id + ": " + row.reason()))
        .toList();
  }
}
