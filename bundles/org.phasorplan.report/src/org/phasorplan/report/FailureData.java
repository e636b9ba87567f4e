package org.phasorplan.report;

import java.util.LinkedHashMap;
import java.util.Map;
import org.phasorplan.core.Network;
import org.phasorplan.core.observability.Assessment;
import org.phasorplan.core.observability.Contingency;
import org.phasorplan.core.observability.Failure;

/** The JSON of what a placement does not survive. */
final class FailureData {
  private FailureData() {}

  static Map<String, Object> of(Assessment assessment) {
    Network network = assessment.placement().study().network();
    Map<String, Object> data = new LinkedHashMap<>();
    data.put(
        "failures", assessment.failures().stream().map(failure -> of(failure, network)).toList());
    if (assessment.deviations().isPresent()) {
      data.put("tooUncertain", network.labels(assessment.tooUncertain()));
    }
    return data;
  }

  static Map<String, Object> ofState(Assessment state) {
    Network network = state.placement().study().network();
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("name", network.name());
    data.put("meetsStudy", state.meetsStudy());
    data.put("unobserved", network.labels(state.unobserved()));
    data.putAll(of(state));
    return data;
  }

  private static Map<String, Object> of(Failure failure, Network network) {
    Map<String, Object> data = new LinkedHashMap<>();
    if (failure.contingency() instanceof Contingency.Outage outage) {
      data.put("kind", "line-outage");
      data.put("from", network.label(network.graph().from(outage.branch())));
      data.put("to", network.label(network.graph().to(outage.branch())));
      data.put("circuit", network.circuit(outage.branch()));
    } else if (failure.contingency() instanceof Contingency.Listed listed) {
      data.put("kind", "outage");
      data.put("name", listed.outage().name());
      data.put("branches", listed.outage().branches().stream().map(network::branchLabel).toList());
    } else if (failure.contingency() instanceof Contingency.SiteLoss loss) {
      data.put("kind", "site-loss");
      data.put("substations", loss.substations());
    } else if (failure.contingency() instanceof Contingency.PhasorLoss loss) {
      data.put("kind", "measurement-loss");
      data.put("phasor", loss.phasor(network));
    } else if (failure.contingency() instanceof Contingency.MeterLoss loss) {
      data.put("kind", "measurement-loss");
      data.put("meter", loss.meter().describe(network));
    } else if (failure.contingency() instanceof Contingency.PmuLoss loss) {
      data.put("kind", "pmu-loss");
      data.put("pmus", loss.pmus().stream().map(network::label).toList());
    }
    data.put("unobserved", network.labels(failure.blinded()));
    return data;
  }
}
