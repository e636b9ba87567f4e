package org.phasorplan.report;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The terms that results use, in plain words. */
public final class Glossary {
  private static final List<Fact> TERMS =
      List.of(
          new Fact(
              "PMU",
              "a phasor measurement unit, which measures the voltage of its bus and the currents of the branches there"),
          new Fact("Observed", "a bus whose voltage follows from what is measured"),
          new Fact("Target", "a bus that the study asks to be observed"),
          new Fact(
              "Secured",
              "a bus that must stay observed in each of the study's contingencies, and does"),
          new Fact(
              "Gap", "the difference between an answer and its bound, as a share of the greater"),
          new Fact(
              "Standard deviation",
              "the usual error of an estimate, also called sigma; 0.001 rad is 0.057 degrees"),
          new Fact("Contingency", "the loss of a PMU, a branch or a substation"),
          new Fact("Infeasible", "no placement can meet all that is asked"),
          new Fact("Optimal", "proven to be the best"),
          new Fact("Feasible", "meets all that is asked, but is not proven to be the best"),
          new Fact(
              "BOI",
              "the bus observability index, which is the number of PMUs that see a bus directly"),
          new Fact(
              "SORI",
              "the system observability redundancy index, which is the sum over all buses of the PMUs that see each directly"),
          new Fact("Bound", "what no answer can beat, as far as the search has proven"),
          new Fact("Exposure", "the buses that the loss of one PMU blinds, summed over the PMUs"),
          new Fact("Primary", "a bus that has a PMU in every optimal placement"),
          new Fact("Uncertain", "a bus that has a PMU in some optimal placements"),
          new Fact("Trivial", "a bus that has a PMU in no optimal placement"),
          new Fact(
              "Zero injection",
              "a bus with neither load nor generation, whose currents add up to zero"));

  private Glossary() {}

  /** Those that occur in the text. */
  public static List<Fact> in(String text) {
    return TERMS.stream()
        .filter(
            term ->
                Pattern.compile("\\b" + term.label() + "s?\\b", Pattern.CASE_INSENSITIVE)
                    .matcher(text)
                    .find())
        .toList();
  }

  /** The same with a line for each. */
  public static String lines(String text) {
    return in(text).stream()
        .filter(term -> !term.label().equals("PMU"))
        .map(term -> term.label() + ": " + term.value())
        .collect(Collectors.joining("\n"));
  }
}
