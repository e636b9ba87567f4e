package org.phasorplan.analysis;

import java.util.List;
import java.util.Optional;
import org.phasorplan.core.analysis.Outcome;

/**
 * The outcome of {@code check}.
 *
 * @param explained the buses to say of why they are observed, or are not
 * @param simulation present if one was asked for (since 0.2)
 */
public record Checked(
    Examination examination,
    List<Integer> explained,
    boolean withAccuracy,
    Optional<Simulation> simulation)
    implements Outcome {
  public Checked {
    explained = List.copyOf(explained);
  }

  public Checked(Examination examination, List<Integer> explained, boolean withAccuracy) {
    this(examination, explained, withAccuracy, Optional.empty());
  }
}
