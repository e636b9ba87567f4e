package org.phasorplan.io.table;

import java.util.ArrayList;
import java.util.List;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.Network;
import org.phasorplan.core.Study;
import org.phasorplan.core.StudyBuilder;
import org.phasorplan.io.Source;

/**
 * Reads a table with the columns {@code type} and {@code bus}, and optionally {@code to}, {@code
 * circuit} and {@code sigma}.
 */
public final class MeasurementCsv {
  private MeasurementCsv() {}

  /** The measurements in the table's order. */
  public static List<Measurement> read(Source source, Network network) {
    List<Measurement> measurements = new ArrayList<>();
    StudyBuilder checker = Study.on(network);
    CsvTable.read(source, List.of("type", "bus"), List.of("to", "circuit", "sigma"))
        .forEachRow(
            row -> {
              Measurement measurement = measurement(row, network);
              checker.doubt(measurement).ifPresent(doubt -> source.warn(row.line(), 0, doubt));
              checker.measure(measurement);
              measurements.add(measurement);
            });
    return measurements;
  }

  private static Measurement measurement(CsvTable.Cells row, Network network) {
    Measurement.Kind kind = Measurement.Kind.of(row.text("type").replaceAll("[ _]", "-"));
    int bus = row.bus("bus", network);
    if (kind != Measurement.Kind.FLOW
        && !(row.optional("to") + row.optional("circuit")).isEmpty()) {
      throw new InputException("only a flow has a 'to' or a 'circuit'");
    }
    Measurement measurement =
        kind == Measurement.Kind.FLOW
            ? Measurement.flow(
                bus,
                network.branchBetween(
                    bus,
                    row.bus("to", network),
                    row.optional("circuit").replaceFirst("^(\\d+)[.,]0+$", "$1")))
            : Measurement.at(kind, bus);
    return row.optional("sigma").isEmpty()
        ? measurement
        : measurement.withSigma(row.number("sigma").doubleValue());
  }
}
