package org.phasorplan.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.INode;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Plan;
import org.phasorplan.dsl.GridWords;

/** The statements that declare the devices of a plan as installed. */
final class Installation {
  private Installation() {}

  /** The study's {@code require} statements, in their order. */
  static List<Span> requirements(INode study) {
    List<Span> spans = new ArrayList<>();
    int start = -1;
    for (INode child : ((ICompositeNode) study).getChildren()) {
      if (child.getGrammarElement() instanceof Keyword keyword
          && keyword.getValue().equals("require")) {
        start = child.getOffset();
        spans.add(Span.of(child));
      } else if (child instanceof ICompositeNode
          && Optional.ofNullable(GrammarUtil.containingAssignment(child.getGrammarElement()))
              .filter(assigned -> assigned.getFeature().equals("required"))
              .isPresent()) {
        spans.set(spans.size() - 1, new Span(start, child.getEndOffset() - start));
      }
    }
    return spans;
  }

  /** A statement for each device, with the currents that it measures. */
  static List<String> ofDevices(Plan plan) {
    Network network = plan.study().network();
    return plan.devices().stream()
        .map(
            device ->
                "installed at "
                    + GridWords.label(network.label(device.bus()))
                    + (device.circuits().isEmpty()
                        ? ""
                        : device.circuits().stream()
                            .map(circuit -> end(network, device.bus(), circuit))
                            .collect(Collectors.joining(", ", " measures ", "")))
                    + device.type().sigma().stream()
                        .mapToObj(sigma -> " sigma " + Phrases.number(sigma))
                        .collect(Collectors.joining()))
        .toList();
  }

  private static String end(Network network, int bus, int circuit) {
    return GridWords.label(network.label(bus))
        + "-"
        + GridWords.label(network.label(network.graph().farEnd(circuit, bus)))
        + (network.graph().hasParallel(circuit)
            ? " circuit " + GridWords.label(network.circuit(circuit))
            : "");
  }
}
