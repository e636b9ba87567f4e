package org.phasorplan.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Placement;
import org.phasorplan.core.observability.Assessment;

/** The key figures that several reports share. */
final class Figures {
  private static final int DIGITS = 3;

  private Figures() {}

  /** The PMUs, their cost, and what they observe. */
  static List<Fact> of(Assessment assessment) {
    List<Fact> figures = bought(assessment.placement());
    Network network = assessment.placement().study().network();
    BitSet dark = assessment.dark();
    int[] buses =
        IntStream.range(0, network.busCount()).filter(bus -> !network.isStar(bus)).toArray();
    figures.add(observed(Arrays.stream(buses).filter(bus -> !dark.get(bus)).count(), buses.length));
    return figures;
  }

  static List<Fact> bought(Placement placement) {
    List<Fact> figures = new ArrayList<>(List.of(count(placement.count(), "new PMU", "")));
    if (placement.total() > placement.count()) {
      figures.add(count(placement.total() - placement.count(), "PMU", " installed"));
    }
    if (placement.cost().compareTo(BigDecimal.valueOf(placement.count())) != 0) {
      figures.add(amount(placement.cost(), "total cost"));
    }
    return figures;
  }

  static Fact observed(long observed, int all) {
    return new Fact(
        "buses observed",
        grouped(Long.toString(observed)) + " of " + grouped(Integer.toString(all)));
  }

  /**
   * @param rest the words after the noun
   */
  static Fact count(int count, String noun, String rest) {
    return new Fact(
        Phrases.count(count, noun).split(" ", 2)[1] + rest, grouped(Integer.toString(count)));
  }

  static Fact amount(BigDecimal amount, String label) {
    return new Fact(label, grouped(Phrases.number(amount)));
  }

  static List<Fact> worstAngle(OptionalDouble angle) {
    return angle.stream()
        .mapToObj(
            value ->
                new Fact(
                    "worst standard deviation of an angle",
                    Phrases.rounded(value, DIGITS) + " rad"))
        .toList();
  }

  /** A number with commas between its thousands. */
  static String grouped(String number) {
    return number.replaceAll("(?<!\\.\\d{0,40})(?<=\\d)(?=(\\d{3})+(?!\\d))", ",");
  }
}
