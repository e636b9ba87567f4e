package org.phasorplan.analysis.contract;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.LongStream;
import org.phasorplan.analysis.contract.SolverContract.Breach;
import org.phasorplan.core.BusRow;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Study;
import org.phasorplan.core.analysis.Question;
import org.phasorplan.core.constraint.ConstraintDescriptor;

/**
 * Tries a constraint on every placement of small random networks. Its rows must accept just the
 * placements that its author means, and no separated row may cut one of those off.
 *
 * @since 0.2
 */
public final class ConstraintContract {
  private static final int STUDIES = 30;
  private static final int MAX_BUSES = 8;

  /**
   * What the constraint means, said in the simplest way and without any row.
   *
   * @since 0.2
   */
  public interface Meaning {
    boolean allows(BitSet equipped, Study study, Question arguments);
  }

  private final ConstraintDescriptor constraint;
  private final BiFunction<Study, SplittableRandom, Question> arguments;
  private final Meaning meaning;

  /**
   * @param arguments draws some for a study
   */
  public ConstraintContract(
      ConstraintDescriptor constraint,
      BiFunction<Study, SplittableRandom, Question> arguments,
      Meaning meaning) {
    this.constraint = constraint;
    this.arguments = arguments;
    this.meaning = meaning;
  }

  /** None if the constraint keeps the contract. */
  public List<Breach> breaches() {
    return Trials.breaches(STUDIES, this::trial);
  }

  private Optional<String> trial(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Study plain =
        Study.on(RandomStudies.network(random, 3 + random.nextInt(MAX_BUSES - 2), false)).build();
    Question drawn = arguments.apply(plain, random);
    Study study = plain.toBuilder().impose(constraint.bind(drawn, plain.network())).build();
    if (!study.constraintRows().equals(study.toBuilder().build().constraintRows())) {
      return Optional.of("it gives other rows for the same arguments");
    }
    List<BitSet> all =
        LongStream.range(0, 1L << plain.network().busCount())
            .mapToObj(subset -> BitSet.valueOf(new long[] {subset}))
            .toList();
    Set<BusRow> rows = new LinkedHashSet<>(study.constraintRows());
    all.forEach(equipped -> rows.addAll(study.separatedRows(equipped)));
    for (BitSet equipped : all) {
      String placement =
          "PMUs at "
              + (equipped.isEmpty() ? "no bus" : Phrases.allBuses(plain.network(), equipped));
      if (meaning.allows(equipped, study, drawn)) {
        Optional<BusRow> wrong = rows.stream().filter(row -> !row.holdsFor(equipped)).findFirst();
        if (wrong.isPresent()) {
          return Optional.of(
              "the row '"
                  + wrong.get().reason()
                  + "' refuses "
                  + placement
                  + ", which are allowed");
        }
      } else if (study.separatedRows(equipped).isEmpty()
          && study.constraintRows().stream().allMatch(row -> row.holdsFor(equipped))) {
        return Optional.of("no row refuses " + placement + ", which are not allowed");
      }
    }
    return Optional.empty();
  }
}
