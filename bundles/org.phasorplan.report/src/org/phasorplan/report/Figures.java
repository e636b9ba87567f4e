package org.phasorplan.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Rule;
import org.phasorplan.core.Study;
import org.phasorplan.core.analysis.Kind;
import org.phasorplan.core.observability.Assessment;

/** The key figures that several reports share. */
final class Figures {

  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");

  private Figures() {}

  /** The PMUs, their cost, and what they observe. */
  static List<Fact> of(Assessment assessment) {
    List<Fact> figures = bought(assessment.placement());
    Study study = assessment.placement().study();
    Network network = study.network();
    int targets = study.targets().cardinality();
    if (targets > 0) {
      boolean isAll =
          IntStream.range(0, network.busCount()).filter(bus -> !network.isStar(bus)).count()
              == targets;
      figures.add(
          new Fact(
              (isAll ? "" : "target ")
                  + "buses observed"
                  + (assessment.failures().isEmpty() ? "" : " while nothing is lost"),
              share(targets - assessment.unobserved().cardinality(), targets)));
    }
    if (!study.secured().isEmpty() && Rule.CONTINGENCIES.stream().anyMatch(study::has)) {
      BitSet safe = study.secured();
      safe.andNot(assessment.unobserved());
      assessment.failures().forEach(failure -> safe.andNot(failure.blinded()));
      figures.add(
          new Fact("buses secured", share(safe.cardinality(), study.secured().cardinality())));
    }
    return figures;
  }

  static List<Fact> bought(Placement placement) {
    List<Fact> figures = new ArrayList<>(List.of(count(placement.count(), "new PMU", "")));
    if (placement.total() > placement.count()) {
      figures.add(count(placement.total() - placement.count(), "PMU", " installed"));
    }
    figures.addAll(cost(placement, "total cost"));
    return figures;
  }

  /** Nothing if it only repeats the number of PMUs. */
  static List<Fact> cost(Placement placement, String label) {
    return placement.cost().compareTo(BigDecimal.valueOf(placement.count())) == 0
        ? List.of()
        : List.of(new Fact(label, Phrases.money(placement.study(), placement.cost()), Kind.MONEY));
  }

  static Fact observed(long observed, int all, String when) {
    return new Fact("buses observed" + when, share(observed, all));
  }

  private static String share(long some, int all) {
    return grouped(Long.toString(some)) + " of " + grouped(Integer.toString(all));
  }

  /**
   * @param rest the words after the noun
   */
  static Fact count(int count, String noun, String rest) {
    return new Fact(
        Phrases.count(count, noun).split(" ", 2)[1] + rest,
        grouped(Integer.toString(count)),
        Kind.COUNT);
  }

  static Fact amount(BigDecimal amount, String label) {
    return new Fact(label, grouped(Phrases.number(amount)), Kind.NUMBER);
  }

  /** With commas between its thousands, if the text is a number. */
  static String grouped(String text) {
    return text.length() > 3 && NUMBER.matcher(text).matches()
        ? Phrases.grouped(new BigDecimal(text))
        : text;
  }
}
