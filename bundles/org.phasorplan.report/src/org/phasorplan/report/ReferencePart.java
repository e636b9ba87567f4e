package org.phasorplan.report;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.phasorplan.core.Measurement;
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
  private final BitSet dark;

  ReferencePart(Assessment assessment) {
    study = assessment.placement().study();
    references = study.references();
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
    return dark.isEmpty()
        ? List.of()
        : List.of(
            "a reference gives only an angle, and no voltage meter gives the magnitude at "
                + Phrases.allBuses(study.network(), dark)
                + "; the model dc judges the angles alone");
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
