package org.phasorplan.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.phasorplan.analysis.Accuracy;
import org.phasorplan.analysis.Examination;
import org.phasorplan.analysis.Simulation;
import org.phasorplan.core.DeviationLimit;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.analysis.Kind;

/** The errors that a simulation has seen, beside those that were predicted. */
record SimulationPart(Examination examination, Simulation simulation) implements Part {
  private static final int DIGITS = 3;

  static final Columns COLUMNS =
      Columns.of(Kind.ANGLE, "angle seen").and(Kind.NUMBER, "magnitude seen");

  /** Under {@link #COLUMNS}; empty for a bus that is not determined. */
  List<String> cells(int bus) {
    return IntStream.range(0, 2)
        .mapToObj(
            variable ->
                simulation.runs() > 0 && accuracy().buses().get(bus)
                    ? Phrases.rounded(simulation.seen(bus, variable), DIGITS)
                    : "")
        .toList();
  }

  private Accuracy accuracy() {
    return examination.accuracy();
  }

  private String label(int bus) {
    return examination.placement().study().network().label(bus);
  }

  private IntStream variables() {
    return IntStream.range(0, simulation.runs() == 0 || accuracy().buses().isEmpty() ? 0 : 2);
  }

  @Override
  public List<Fact> facts() {
    return Facts.all(
        "Simulated",
        variables()
            .mapToObj(
                variable -> {
                  int bus = accuracy().worst(variable);
                  return "the "
                      + DeviationLimit.name(variable)
                      + " of bus "
                      + label(bus)
                      + " erred by "
                      + Phrases.rounded(simulation.seen(bus, variable), DIGITS)
                      + DeviationLimit.unit(variable)
                      + " in "
                      + Phrases.count(simulation.runs(), "run")
                      + ", where "
                      + Phrases.rounded(accuracy().deviation(bus, variable), DIGITS)
                      + " was predicted; chance alone gives about "
                      + Phrases.rounded(100 / Math.sqrt(2.0 * simulation.runs()), 2)
                      + " %";
                })
            .toList());
  }

  @Override
  public void addTo(Map<String, Object> data) {
    Map<String, Object> entry = new LinkedHashMap<>(Map.of("runs", simulation.runs()));
    variables()
        .forEach(
            variable -> {
              Map<String, Object> byBus = new LinkedHashMap<>();
              accuracy().buses().stream()
                  .forEach(bus -> byBus.put(label(bus), simulation.seen(bus, variable)));
              entry.put(
                  "worst" + Phrases.heading(DeviationLimit.name(variable)),
                  accuracy().buses().stream()
                      .mapToDouble(bus -> simulation.seen(bus, variable))
                      .max()
                      .orElseThrow());
              entry.put(DeviationLimit.name(variable), byBus);
            });
    data.put("simulation", entry);
  }

  @Override
  public List<Section> sections() {
    return List.of(
        new Section(
            "Simulation",
            "The root mean square of the errors in "
                + Phrases.count(simulation.runs(), "true power flow")
                + ", beside the predicted standard deviation, in rad and p.u.",
            Columns.of(Kind.BUS, "bus")
                .and(Kind.ANGLE, "angle predicted", "angle seen")
                .and(Kind.NUMBER, "magnitude predicted", "magnitude seen"),
            accuracy().buses().stream()
                .boxed()
                .filter(bus -> simulation.runs() > 0)
                .sorted(Comparator.comparingDouble(bus -> -accuracy().angle(bus)))
                .map(
                    bus ->
                        new Section.Row(
                            Facts.joined(
                                List.of(label(bus)),
                                DoubleStream.of(
                                        accuracy().angle(bus),
                                        simulation.seen(bus, 0),
                                        accuracy().magnitude(bus),
                                        simulation.seen(bus, 1))
                                    .mapToObj(value -> Phrases.rounded(value, DIGITS))
                                    .toList()),
                            diagram -> diagram.emphasising(Pictures.set(List.of(bus)))))
                .toList()));
  }
}
