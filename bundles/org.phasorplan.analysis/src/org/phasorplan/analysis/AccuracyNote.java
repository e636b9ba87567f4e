package org.phasorplan.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.core.DeviationLimit;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.Observability;

/**
 * What a user must know before trusting a placement that leans on flows or injections. These give
 * the rank, but a long chain of them can multiply the meters' errors beyond all use.
 */
public final class AccuracyNote {

  private AccuracyNote() {}

  /** Gives the worst deviation if that is useless, and says what was not checked. */
  public static List<String> of(Placement placement) {
    return of(placement, () -> new Accuracy(placement));
  }

  static List<String> of(Placement placement, Supplier<Accuracy> accuracy) {
    Study study = placement.study();
    Optional<String> intact =
        !leans(placement)
            ? Optional.empty()
            : study.allowsAccuracy()
                ? useless(placement, accuracy.get())
                : Optional.of(
                    "accuracy was not checked, since that needs impedances, and "
                        + study.network().describeLackOfImpedances()
                        + "; give impedances, or use the model dc-unit");
    return Stream.concat(intact.stream(), contingencies(study).stream()).toList();
  }

  /**
   * Whether some bus that must be observed is seen by no PMU, in a study with flows or injections.
   */
  static boolean leans(Placement placement) {
    return placement.study().dependsOnModel()
        && !placement.allPmus().isEmpty()
        && placement.study().targets().stream().anyMatch(bus -> placement.boi(bus) == 0);
  }

  /** Says that only the intact grid is checked, if the study has contingencies or other states. */
  public static Optional<String> contingencies(Study study) {
    List<String> unchecked = new ArrayList<>();
    if (study.dependsOnModel() && study.hasContingencies()) {
      unchecked.add(
          "accuracy was not checked after a loss or an outage, when buses may lean on flows or injections; to check one, leave that PMU or branch out, and use 'check' with 'accuracy'");
    }
    if (!study.limitsDeviation()
        && study.states().stream().anyMatch(state -> state.study().dependsOnModel())) {
      unchecked.add("accuracy was not checked in the other states; max-deviation holds in each");
    }
    return unchecked.stream().reduce((first, second) -> first + "; " + second);
  }

  /** The same for a placement whose accuracy is at hand. */
  public static Optional<String> useless(Placement placement, Accuracy accuracy) {
    Network network = placement.study().network();
    BitSet undetermined = new BitSet();
    if (!accuracy.isComplete()) {
      IntStream.range(0, network.busCount())
          .filter(bus -> !network.isStar(bus))
          .forEach(undetermined::set);
      undetermined.andNot(accuracy.buses());
      undetermined.andNot(new Observability(placement.study()).unobserved(placement.plan()));
      undetermined.and(placement.study().targets());
    }
    if (!undetermined.isEmpty()) {
      return Optional.of(
          "the estimates are useless at "
              + Phrases.allBuses(network, undetermined)
              + ", which the model counts as observed, but the Jacobian does not determine; the model ac avoids that");
    }
    if (accuracy.useless().isEmpty()) {
      return Optional.of(
              "the estimates may be useless, since the weighted Jacobian's condition number is at least "
                  + String.format(Locale.ROOT, "%.0e", accuracy.condition()))
          .filter(note -> accuracy.isIllConditioned());
    }
    boolean angle =
        !accuracy.hasMagnitudes() || accuracy.angles().getMax() >= accuracy.magnitudes().getMax();
    int variable = angle ? DeviationLimit.ANGLE : DeviationLimit.MAGNITUDE;
    int worst = accuracy.worst(variable);
    return Optional.of(
        "the estimates are useless at "
            + Phrases.count(accuracy.useless().cardinality(), "bus")
            + ": the worst standard deviation is "
            + Phrases.rounded(accuracy.deviation(worst, variable), 3)
            + DeviationLimit.unit(variable)
            + ", at bus "
            + network.label(worst)
            + "; 'check' with 'accuracy' gives each, and a limit such as '--max-deviation 0.01', or 'max-deviation 0.01' in the study, places PMUs that mend it");
  }
}
