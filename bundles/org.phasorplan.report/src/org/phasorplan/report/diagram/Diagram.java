package org.phasorplan.report.diagram;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.core.Graph;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.Network;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.Assessment;

/** What to draw of a study: a symbol for each bus, a stroke for each branch, and the meters. */
public final class Diagram {
  private final Study study;
  private final List<Symbol> symbols;
  private final List<Stroke> strokes;
  private final BitSet emphasised;

  private Diagram(Study study, List<Symbol> symbols, List<Stroke> strokes, BitSet emphasised) {
    this.study = study;
    this.symbols = symbols;
    this.strokes = strokes;
    this.emphasised = emphasised;
  }

  /** Buses by how they are observed, and the branches whose current a PMU measures. */
  public static Diagram of(Assessment assessment) {
    Study study = assessment.placement().study();
    Graph graph = study.network().graph();
    BitSet pmus = assessment.placement().allPmus();
    return new Diagram(
        study,
        IntStream.range(0, graph.busCount())
            .mapToObj(bus -> Symbol.of(assessment.observed(bus)))
            .toList(),
        IntStream.range(0, graph.branchCount())
            .mapToObj(
                branch ->
                    pmus.get(graph.from(branch)) || pmus.get(graph.to(branch))
                        ? Stroke.PMU_CURRENT
                        : Stroke.BRANCH)
            .toList(),
        new BitSet());
  }

  /** A copy in which the buses are drawn otherwise. */
  public Diagram withSymbols(IntFunction<Symbol> symbol) {
    return new Diagram(
        study, IntStream.range(0, symbols.size()).mapToObj(symbol).toList(), strokes, emphasised);
  }

  /** A copy in which the branches are drawn otherwise. */
  public Diagram withStrokes(IntFunction<Stroke> stroke) {
    return new Diagram(
        study, symbols, IntStream.range(0, strokes.size()).mapToObj(stroke).toList(), emphasised);
  }

  /** A copy in which these buses stand out. */
  public Diagram emphasising(BitSet buses) {
    return new Diagram(study, symbols, strokes, (BitSet) buses.clone());
  }

  public Study study() {
    return study;
  }

  public Network network() {
    return study.network();
  }

  public Symbol symbol(int bus) {
    return symbols.get(bus);
  }

  public Stroke stroke(int branch) {
    return strokes.get(branch);
  }

  public BitSet emphasised() {
    return (BitSet) emphasised.clone();
  }

  /** The bus's label and name, and what its symbol means. */
  public String tip(int bus) {
    String name = network().bus(bus).name();
    return "Bus "
        + network().label(bus)
        + (name.isEmpty() ? "" : " " + name)
        + ": "
        + symbol(bus).meaning();
  }

  static Optional<Symbol> meter(Measurement measurement) {
    return switch (measurement.kind()) {
      case FLOW -> Optional.of(Symbol.FLOW);
      case INJECTION -> Optional.of(Symbol.INJECTION);
      case ZERO_INJECTION -> Optional.of(Symbol.ZERO_INJECTION);
      case VOLTAGE -> Optional.of(Symbol.VOLTAGE);
      case PMU -> Optional.empty();
    };
  }

  /** The symbols that occur, those of buses first. */
  List<Symbol> legendSymbols() {
    Stream<Symbol> meters =
        study.measurements().stream().flatMap(measurement -> meter(measurement).stream());
    return Stream.of(
            symbols.stream()
                .distinct()
                .sorted(
                    Comparator.comparing((Symbol symbol) -> symbol.shape() != Symbol.Shape.SQUARE)
                        .thenComparing(Symbol::meaning)),
            meters.distinct().sorted(Comparator.comparing(Symbol::meaning)),
            Stream.of(Symbol.EMPHASIS).filter(symbol -> !emphasised.isEmpty()))
        .flatMap(group -> group)
        .toList();
  }

  List<Stroke> legendStrokes() {
    return strokes.stream().distinct().filter(stroke -> !stroke.equals(Stroke.BRANCH)).toList();
  }
}
