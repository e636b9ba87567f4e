package org.phasorplan.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.analysis.Kind;
import org.phasorplan.core.solver.Status;

/**
 * How far the search behind an answer has come.
 *
 * @param measure what it improves, such as {@code cost}
 * @param kind that of the two numbers
 * @since 0.2
 */
public record Standing(
    Status status, String measure, Kind kind, BigDecimal best, BigDecimal bound) {
  /** A cost is never less than 0, so such a bound says nothing. */
  public boolean hasBound() {
    return status == Status.OPTIMAL || bound.signum() != 0;
  }

  /** In percent of the greater number, rounded up. */
  public Optional<BigDecimal> gap() {
    BigDecimal greater = best.max(bound);
    return !hasBound()
        ? Optional.empty()
        : Optional.of(
            greater.signum() == 0
                ? BigDecimal.ZERO
                : best.subtract(bound)
                    .abs()
                    .movePointRight(2)
                    .divide(greater, new MathContext(2, RoundingMode.UP)));
  }

  /** As a key figure. */
  Fact figure() {
    return gap()
        .map(
            gap ->
                new Fact(
                    status == Status.OPTIMAL
                        ? "gap: proven best"
                        : "gap to the bound on the " + measure,
                    Phrases.number(gap) + " %",
                    Kind.NUMBER))
        .orElse(new Fact("on the " + measure + " is known, so the gap is not", "No bound"));
  }

  /** Nothing for an optimum. */
  List<Fact> facts() {
    return status == Status.OPTIMAL
        ? List.of()
        : List.of(
            new Fact(
                "Gap",
                gap()
                    .map(gap -> Phrases.number(gap) + " %")
                    .orElse("not known, since there is no bound")));
  }
}
