package org.phasorplan.report;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.phasorplan.core.Device;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.observability.Contingency;
import org.phasorplan.report.diagram.Diagram;
import org.phasorplan.report.diagram.Stroke;

/** Ways to show one finding in a diagram. */
final class Pictures {

  private Pictures() {}

  static BitSet set(Collection<Integer> buses) {
    BitSet set = new BitSet();
    buses.forEach(set::set);
    return set;
  }

  static UnaryOperator<Diagram> buses(BitSet buses) {
    return diagram -> diagram.emphasising(buses);
  }

  /** The PMUs, the measurement or the branch that are lost, and the buses that this blinds. */
  static UnaryOperator<Diagram> contingency(
      Contingency contingency, List<Device> lost, BitSet blinded) {
    if (contingency instanceof Contingency.PhasorLoss loss) {
      return blinding(
          loss.circuit() == Contingency.PhasorLoss.VOLTAGE
              ? Measurement.at(Measurement.Kind.PMU, loss.bus())
              : Measurement.flow(loss.bus(), loss.circuit()),
          blinded);
    }
    if (contingency instanceof Contingency.MeterLoss loss) {
      return blinding(loss.meter(), blinded);
    }
    return diagram ->
        diagram.after(
            lost,
            contingency instanceof Contingency.Outage outage
                ? List.of(outage.branch())
                : contingency instanceof Contingency.Listed listed
                    ? listed.outage().branches()
                    : List.of(),
            blinded);
  }

  private static UnaryOperator<Diagram> blinding(Measurement lost, BitSet blinded) {
    return diagram ->
        measurements(List.of(lost), blinded).apply(diagram.after(List.of(), List.of(), blinded));
  }

  /** Some buses, and the flow meters among the measurements. */
  static UnaryOperator<Diagram> measurements(List<Measurement> measurements, BitSet buses) {
    Set<Integer> branches =
        measurements.stream().map(Measurement::branch).collect(Collectors.toSet());
    BitSet all = set(measurements.stream().map(Measurement::bus).toList());
    all.or(buses);
    return diagram ->
        diagram
            .emphasising(all)
            .withStrokes(
                branch -> branches.contains(branch) ? Stroke.EMPHASIS : diagram.stroke(branch));
  }
}
