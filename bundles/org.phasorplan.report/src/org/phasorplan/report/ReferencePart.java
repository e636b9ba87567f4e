package org.phasorplan.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.Assessment;
import org.phasorplan.report.diagram.Diagram;
import org.phasorplan.report.diagram.Symbol;

/** The buses whose angle is 0 by definition. The assumptions name them. */
final class ReferencePart implements Part {
  private static final Symbol MARK = new Symbol(Symbol.Shape.STAR, Symbol.BLACK, "angle reference");

  private final Study study;
  private final BitSet references;
  private final BitSet pmus;
  private final BitSet dark;

  ReferencePart(Assessment assessment) {
    study = assessment.placement().study();
    references = study.references();
    pmus = assessment.placement().allPmus();
    dark = assessment.dark();
    dark.and(references);
  }

  /** The end of a note on a study without any PMU. */
  static String offer(Study study) {
    return study.measurements().stream()
            .allMatch(meter -> meter.kind() == Measurement.Kind.ZERO_INJECTION)
        ? ""
        : "; meters give no angle, so to judge them alone, name a bus whose angle is 0 with '--reference BUS', '--reference auto' or 'check reference auto'";
  }

  List<String> notes() {
    if (references.isEmpty()) {
      return List.of();
    }
    List<String> notes = new ArrayList<>();
    Network network = study.network();
    boolean byRules = study.model().usesRules();
    if (byRules) {
      notes.add(
          "the model "
              + study.model().keyword()
              + " follows rules from the reference, and so may call a bus unobserved or a meter critical that is not; the models dc and ac decide by rank, as an estimator does");
    }
    if (!dark.isEmpty()) {
      notes.add(
          "a reference gives only an angle, and "
              + (byRules
                  ? "the rules lead to no voltage meter from "
                  : "no voltage meter gives the magnitude at ")
              + Phrases.allBuses(network, dark)
              + "; the model dc judges the angles alone");
    }
    BitSet adrift = adrift();
    if (!adrift.isEmpty()) {
      notes.add(
          "there is neither a reference nor a PMU in the island of "
              + Phrases.allBuses(network, adrift));
    }
    return notes;
  }

  /** The first bus of each island that has no angle, and a bus to observe. */
  private BitSet adrift() {
    int[] islands = study.network().graph().islands();
    BitSet settled = new BitSet();
    IntStream.concat(references.stream(), pmus.stream()).forEach(bus -> settled.set(islands[bus]));
    BitSet first = new BitSet();
    for (int bus : study.targets().stream().toArray()) {
      first.set(bus, !settled.get(islands[bus]));
      settled.set(islands[bus]);
    }
    return first;
  }

  Diagram marked(Diagram diagram) {
    return references.isEmpty()
        ? diagram
        : diagram.withSymbols(
            bus -> references.get(bus) && !dark.get(bus) ? MARK : diagram.symbol(bus));
  }

  @Override
  public List<Fact> facts() {
    return List.of();
  }

  @Override
  public void addTo(Map<String, Object> data) {
    if (!references.isEmpty()) {
      data.put("references", study.network().labels(references));
    }
  }

  @Override
  public List<Section> sections() {
    return List.of();
  }
}
