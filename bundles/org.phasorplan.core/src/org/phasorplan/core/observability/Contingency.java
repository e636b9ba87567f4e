package org.phasorplan.core.observability;

import java.util.List;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.NamedOutage;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;

/** An event that a placement may have to survive. */
public sealed interface Contingency {

  /** Such as {@code the outage of 4-7}. */
  String describe(Network network);

  /** The loss of the PMUs at these buses, ascending, all at once. */
  record PmuLoss(List<Integer> pmus) implements Contingency {
    public PmuLoss {
      pmus = List.copyOf(pmus);
    }

    @Override
    public String describe(Network network) {
      return "the loss of the PMU"
          + (pmus.size() == 1 ? "" : "s")
          + " at "
          + Phrases.all(pmus.stream().map(network::label).toList());
    }
  }

  /** The outage of one branch, with any flow meter on it. */
  record Outage(int branch) implements Contingency {
    @Override
    public String describe(Network network) {
      return "the outage of " + network.branchLabel(branch);
    }
  }

  /** One of the study's listed outages. */
  record Listed(NamedOutage outage) implements Contingency {
    @Override
    public String describe(Network network) {
      return "the contingency "
          + outage.name()
          + " ("
          + Phrases.all(outage.branches().stream().map(network::branchLabel).toList())
          + ")";
    }
  }

  /**
   * The loss of one phasor of a device at a bus.
   *
   * @param circuit that of a current, or {@link #VOLTAGE}
   * @since 0.2
   */
  record PhasorLoss(int bus, int circuit) implements Contingency {
    public static final int VOLTAGE = -1;

    /** Such as {@code voltage 2} or {@code current 2-1}, with the measured end first. */
    public String phasor(Network network) {
      return circuit == VOLTAGE
          ? "voltage " + network.label(bus)
          : "current" + Measurement.flow(bus, circuit).describe(network).substring("flow".length());
    }

    @Override
    public String describe(Network network) {
      return "the loss of the phasor of the " + phasor(network);
    }
  }

  /**
   * The loss of one flow, injection or voltage meter.
   *
   * @since 0.2
   */
  record MeterLoss(Measurement meter) implements Contingency {
    @Override
    public String describe(Network network) {
      return "the loss of the meter of the " + meter.describe(network);
    }
  }

  /** The loss of all devices in the substations of these names. */
  record SiteLoss(List<String> substations) implements Contingency {
    public SiteLoss {
      substations = List.copyOf(substations);
    }

    @Override
    public String describe(Network network) {
      return "the loss of the substation"
          + (substations.size() == 1 ? " " : "s ")
          + Phrases.all(substations);
    }
  }
}
