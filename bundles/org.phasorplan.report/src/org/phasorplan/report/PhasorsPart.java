package org.phasorplan.report;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.phasorplan.analysis.Examination;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.analysis.Kind;
import org.phasorplan.core.observability.Contingency;
import org.phasorplan.core.observability.Failure;
import org.phasorplan.report.diagram.Diagram;
import org.phasorplan.report.diagram.Stroke;
import org.phasorplan.report.diagram.Symbol;

/** The phasors in which an estimator cannot detect an error. */
final class PhasorsPart implements Part {
  private static final Stroke CRITICAL = new Stroke(Symbol.PURPLE, 3, false, "critical current");

  private final Network network;
  private final int total;
  private final List<Failure> critical;

  PhasorsPart(Examination examination) {
    network = examination.placement().study().network();
    total =
        examination.placement().plan().allDevices().stream()
            .mapToInt(device -> 1 + device.circuits().size())
            .sum();
    critical =
        examination.criticalPhasors().stream()
            .sorted(
                Comparator.comparingInt((Failure failure) -> loss(failure).bus())
                    .thenComparingInt(failure -> loss(failure).circuit()))
            .toList();
  }

  private static Contingency.PhasorLoss loss(Failure failure) {
    return (Contingency.PhasorLoss) failure.contingency();
  }

  private List<String> names() {
    return critical.stream().map(failure -> loss(failure).phasor(network)).toList();
  }

  @Override
  public List<Fact> facts() {
    return total == 0
        ? List.of()
        : List.of(
            new Fact(
                "Critical phasors",
                (critical.isEmpty() ? "none" : critical.size())
                    + " of "
                    + total
                    + (critical.isEmpty() ? "" : ": " + Phrases.all(names()))));
  }

  @Override
  public void addTo(Map<String, Object> data) {
    data.put("criticalPhasors", names());
  }

  Diagram marked(Diagram diagram) {
    BitSet voltages = new BitSet();
    BitSet currents = new BitSet();
    critical.stream()
        .map(PhasorsPart::loss)
        .forEach(
            loss -> {
              if (loss.circuit() == Contingency.PhasorLoss.VOLTAGE) {
                voltages.set(loss.bus());
              } else {
                currents.set(loss.circuit());
              }
            });
    return diagram
        .withStrokes(branch -> currents.get(branch) ? CRITICAL : diagram.stroke(branch))
        .withSymbols(
            bus -> {
              Symbol symbol = diagram.symbol(bus);
              return voltages.get(bus)
                  ? new Symbol(
                      symbol.shape(), Symbol.PURPLE, symbol.meaning() + " with a critical voltage")
                  : symbol;
            });
  }

  @Override
  public List<Section> sections() {
    return List.of(
        new Section(
            "Critical phasors",
            "Without any one of these a bus is unobserved, so an estimator cannot detect an error in it. A current's measured end comes first.",
            Columns.of(Kind.TEXT, "phasor").and(Kind.BUS, "blinds"),
            critical.stream()
                .map(
                    failure ->
                        new Section.Row(
                            List.of(
                                loss(failure).phasor(network),
                                Phrases.all(network.labels(failure.blinded()))),
                            Pictures.contingency(
                                failure.contingency(), List.of(), failure.blinded())))
                .toList()));
  }
}
