package org.phasorplan.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Placement;
import org.phasorplan.core.analysis.Kind;
import org.phasorplan.core.observability.Assessment;

/** The key figures that several reports share. */
final class Figures {

  private Figures() {}

  /** The PMUs, their cost, and what they observe. */
  static List<Fact> of(Assessment assessment) {
    List<Fact> figures = bought(assessment.placement());
    Network network = assessment.placement().study().network();
    BitSet dark = assessment.dark();
    int[] buses =
        IntStream.range(0, network.busCount()).filter(bus -> !network.isStar(bus)).toArray();
    figures.add(
        observed(
            Arrays.stream(buses).filter(bus -> !dark.get(bus)).count(),
            buses.length,
            assessment.failures().isEmpty() ? "" : " while nothing is lost"));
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
        : List.of(new Fact(label, grouped(Phrases.number(placement.cost())), Kind.MONEY));
  }

  static Fact observed(long observed, int all, String when) {
    return new Fact(
        "buses observed" + when,
        grouped(Long.toString(observed)) + " of " + grouped(Integer.toString(all)));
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

  /** The difference as a share of the greater, rounded up. */
  static Fact gap(BigDecimal less, BigDecimal greater, String label) {
    return new Fact(
        label,
        (greater.signum() == 0
                ? "0"
                : Phrases.number(
                    greater.subtract(less).movePointRight(2).divide(greater, 1, RoundingMode.UP)))
            + " %");
  }

  /** A number with commas between its thousands. */
  static String grouped(String number) {
    return number.replaceAll("(?<!\\.\\d{0,40})(?<=\\d)(?=(\\d{3})+(?!\\d))", ",");
  }
}
