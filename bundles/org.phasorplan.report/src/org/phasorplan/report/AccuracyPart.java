package org.phasorplan.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.phasorplan.analysis.Accuracy;
import org.phasorplan.analysis.Examination;
import org.phasorplan.core.DeviationLimit;
import org.phasorplan.core.ErrorModel;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Placement;
import org.phasorplan.core.analysis.Kind;

/** How well each bus's state is estimated. */
public final class AccuracyPart implements Part {
  /**
   * That of its section.
   *
   * @since 0.2
   */
  public static final String TITLE = "Accuracy";

  private static final int DIGITS = 3;

  private final Network network;
  private final Accuracy accuracy;
  private final int targets;
  private final WorstPart causes;
  private final boolean isIdeal;

  /**
   * @throws InputException if the network lacks the impedances that this needs
   */
  public AccuracyPart(Placement placement) {
    this(Examination.of(placement));
  }

  AccuracyPart(Examination examination) {
    network = examination.placement().study().network();
    accuracy = examination.accuracy();
    causes = new WorstPart(examination, () -> !examination.accuracy().buses().isEmpty());
    isIdeal = !examination.placement().study().hasFieldErrors();
    targets = examination.placement().study().targets().cardinality();
  }

  private String summary(int variable, DoubleSummaryStatistics all) {
    String unit = DeviationLimit.unit(variable);
    return "worst "
        + Phrases.rounded(all.getMax(), DIGITS)
        + unit
        + " at bus "
        + network.label(accuracy.worst(variable))
        + ", mean "
        + Phrases.rounded(all.getAverage(), DIGITS)
        + unit;
  }

  /** Why the placement is of no use although it has the rank. */
  Optional<String> warning() {
    return !accuracy.isIllConditioned()
        ? Optional.empty()
        : Optional.of(
            "too ill-conditioned to use: "
                + (accuracy.useless().isEmpty()
                    ? "the weighted Jacobian's condition number is at least "
                        + String.format(Locale.ROOT, "%.0e", accuracy.condition())
                    : "the standard deviation is above 0.1 rad or p.u. at "
                        + Phrases.allBuses(network, accuracy.useless())));
  }

  @Override
  public List<Fact> facts() {
    if (accuracy.buses().isEmpty()) {
      return List.of(
          new Fact("Accuracy", "none, since the measurements determine no bus's voltage"));
    }
    List<Fact> facts =
        new ArrayList<>(
            List.of(new Fact("Angle sigma", summary(DeviationLimit.ANGLE, accuracy.angles()))));
    if (accuracy.hasMagnitudes()) {
      facts.add(
          new Fact("Magnitude sigma", summary(DeviationLimit.MAGNITUDE, accuracy.magnitudes())));
    }
    int left = targets - accuracy.buses().cardinality();
    if (left > 0) {
      facts.add(
          new Fact(
              "",
              "without the "
                  + Phrases.count(left, "bus")
                  + " that the Jacobian does not determine"));
    }
    facts.addAll(causes.causes());
    warning().ifPresent(text -> facts.add(new Fact("Warning", text)));
    return facts;
  }

  @Override
  public void addTo(Map<String, Object> data) {
    Map<String, Object> entry = new LinkedHashMap<>();
    entry.put("illConditioned", accuracy.isIllConditioned());
    entry.put("condition", accuracy.condition());
    addVariable(entry, "Angle", accuracy::angle);
    if (accuracy.hasMagnitudes()) {
      addVariable(entry, "Magnitude", accuracy::magnitude);
    }
    causes.addCauses(entry);
    data.put("accuracy", entry);
  }

  private void addVariable(Map<String, Object> entry, String name, IntToDoubleFunction deviation) {
    Map<String, Object> byBus = new LinkedHashMap<>();
    accuracy.buses().stream()
        .forEach(bus -> byBus.put(network.label(bus), deviation.applyAsDouble(bus)));
    accuracy.buses().stream()
        .mapToDouble(deviation)
        .max()
        .ifPresent(value -> entry.put("worst" + name, value));
    accuracy.buses().stream()
        .mapToDouble(deviation)
        .average()
        .ifPresent(value -> entry.put("mean" + name, value));
    entry.put(name.toLowerCase(Locale.ROOT), byBus);
  }

  Columns columns() {
    Columns angle = Columns.of(Kind.ANGLE, "angle sigma");
    return accuracy.hasMagnitudes() ? angle.and(Kind.NUMBER, "magnitude sigma") : angle;
  }

  /** One for each column; empty for a bus that is not determined. */
  List<String> cells(int bus) {
    return Stream.<IntToDoubleFunction>of(accuracy::angle, accuracy::magnitude)
        .limit(columns().names().size())
        .map(
            deviation ->
                accuracy.buses().get(bus)
                    ? Phrases.rounded(deviation.applyAsDouble(bus), 2 * DIGITS)
                    : "")
        .toList();
  }

  @Override
  public List<Section> sections() {
    return List.of(
        new Section(
            TITLE,
            "Standard deviations in rad and p.u., the worst angle first."
                + (isIdeal ? " " + Phrases.heading(ErrorModel.IDEAL) + "." : "")
                + warning().map(text -> " The placement is " + text + ".").orElse(""),
            Columns.of(Kind.BUS, "bus").and(columns()),
            accuracy.buses().stream()
                .boxed()
                .sorted(Comparator.comparingDouble(bus -> -accuracy.angle(bus)))
                .map(
                    bus ->
                        new Section.Row(
                            Stream.concat(Stream.of(network.label(bus)), cells(bus).stream())
                                .toList(),
                            diagram -> diagram.emphasising(Pictures.set(List.of(bus)))))
                .toList()));
  }
}
