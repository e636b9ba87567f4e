package org.phasorplan.model.mapping;

import static org.phasorplan.model.GridPackage.Literals.BRANCH_END__FROM;
import static org.phasorplan.model.GridPackage.Literals.MEASUREMENT_TABLE__PATH;
import static org.phasorplan.model.GridPackage.Literals.MEASUREMENT__SIGMA;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.phasorplan.core.BusSelectors;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.StudyBuilder;
import org.phasorplan.io.table.MeasurementCsv;
import org.phasorplan.model.BranchEnd;
import org.phasorplan.model.BusMeasurement;
import org.phasorplan.model.FlowMeasurement;
import org.phasorplan.model.MeasurementTable;
import org.phasorplan.model.NetworkUser;

/** Translates measurement statements into a study that is being built. */
final class Measurements {
  private final Network network;
  private final StudyBuilder study;
  private final Findings findings;
  private final Tables tables;

  Measurements(Network network, StudyBuilder study, Findings findings, Tables tables) {
    this.network = network;
    this.study = study;
    this.findings = findings;
    this.tables = tables;
  }

  void addAll(NetworkUser owner) {
    for (org.phasorplan.model.Measurement statement : owner.getMeasurements()) {
      OptionalDouble sigma =
          statement.isSetSigma() ? OptionalDouble.of(statement.getSigma()) : OptionalDouble.empty();
      if (!(sigma.orElse(1) > 0)) {
        findings.at(statement, MEASUREMENT__SIGMA).error("a standard deviation must be positive");
      } else if (statement instanceof BusMeasurement atBuses) {
        Measurement.Kind kind = Measurement.Kind.of(atBuses.getKind().getLiteral());
        BusSelectors named =
            kind.isInjection() ? study.selectors().withSwitchesOpen() : study.selectors();
        Ranges.forEachBus(
            atBuses.getBuses(),
            named,
            findings,
            (place, bus) -> {
              Measurement there = Measurement.at(kind, network, named.network().label(bus));
              add(sigma.isPresent() ? there.withSigma(sigma.getAsDouble()) : there, place);
            });
      } else if (statement instanceof FlowMeasurement flows) {
        flows.getEnds().forEach(end -> addFlow(end, sigma));
      } else if (statement instanceof MeasurementTable table) {
        Findings.Place place = findings.at(table, MEASUREMENT_TABLE__PATH);
        place.attempt(
            () ->
                addChecked(
                    tables.read(
                        table,
                        table.getPath(),
                        table.getEncoding(),
                        table.getLayout(),
                        place,
                        source -> MeasurementCsv.read(source, network)),
                    place));
      }
    }
  }

  private void addFlow(BranchEnd end, OptionalDouble sigma) {
    Findings.Place place = findings.at(end, BRANCH_END__FROM);
    place.attempt(
        () -> {
          int from = network.indexOf(Findings.resolved(end.getFrom()).getLabel());
          int to = network.indexOf(Findings.resolved(end.getTo()).getLabel());
          int branch = network.branchBetween(from, to, Objects.toString(end.getCircuit(), ""));
          add(new Measurement(Measurement.Kind.FLOW, from, branch, sigma), place);
        });
  }

  private void add(Measurement measurement, Findings.Place place) {
    study.doubt(measurement).ifPresent(place::warn);
    study.measure(measurement);
  }

  /** Adds measurements that were checked among themselves where they are declared. */
  void addChecked(List<Measurement> measurements, Findings.Place place) {
    List<String> repeated =
        measurements.stream()
            .filter(study::has)
            .map(measurement -> measurement.describe(network))
            .toList();
    if (!repeated.isEmpty()) {
      place.warn("this repeats " + Phrases.some(repeated));
    }
    measurements.forEach(study::measure);
  }
}
