package org.phasorplan.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.phasorplan.core.BusSelectors;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.Network;
import org.phasorplan.core.Problem;
import org.phasorplan.core.StudyBuilder;
import org.phasorplan.io.table.MeasurementCsv;
import picocli.CommandLine.Option;

/** What is measured already. Each option replaces the measurements of its kind in the file. */
final class MeasurementOptions {

  @Option(
      names = "--zero-injection",
      paramLabel = "none|auto|LIST",
      description = "Zero-injection buses; auto takes those without load or generation.")
  List<String> zeroInjections = new ArrayList<>();

  @Option(
      names = "--flows",
      paramLabel = "1-2,2-3:CIRCUIT",
      description = "Flow meters, each at the end named first.")
  List<String> flows = new ArrayList<>();

  @Option(
      names = "--injections",
      paramLabel = "LIST",
      description = "Injection meters. A LIST is buses separated by commas, or @file.")
  List<String> injections = new ArrayList<>();

  @Option(names = "--voltages", paramLabel = "LIST", description = "Voltage magnitude meters.")
  List<String> voltages = new ArrayList<>();

  @Option(
      names = "--measurements",
      paramLabel = "FILE.csv",
      description = "A table with the columns type, bus, and optionally to, circuit, sigma.")
  @Nullable
  String measurements;

  @Option(
      names = "--installed",
      paramLabel = "LIST",
      description = "Buses that have a PMU already.")
  List<String> installed = new ArrayList<>();

  void override(StudyBuilder study, BusList lists, Terminal terminal) {
    Network network = study.network();
    Map.of(
            Measurement.Kind.FLOW,
            flows,
            Measurement.Kind.INJECTION,
            injections,
            Measurement.Kind.ZERO_INJECTION,
            zeroInjections,
            Measurement.Kind.VOLTAGE,
            voltages,
            Measurement.Kind.PMU,
            installed)
        .forEach(
            (kind, values) -> {
              if (!values.isEmpty()) {
                study.clear(kind);
              }
            });
    Arguments.ifGiven(
        "--measurements",
        measurements,
        value -> {
          List<Measurement> table =
              MeasurementCsv.read(terminal.source(Arguments.path(value)), network);
          table.stream().map(Measurement::kind).distinct().forEach(study::clear);
          table.forEach(study::measure);
        });
    BusList.Step<Measurement> add =
        (measurement, warn) -> {
          study.doubt(measurement).ifPresent(warn);
          study.measure(measurement);
        };
    BusSelectors open = study.selectors().withSwitchesOpen();
    Network apart = open.network();
    BusList members = new BusList(open, terminal);
    Function<Measurement.Kind, BusList.Step<Integer>> addAt =
        kind ->
            (bus, warn) ->
                add.accept(
                    Measurement.at(
                        kind, network, (kind.isInjection() ? apart : network).label(bus)),
                    warn);
    lists.forEachFlow("--flows", flows, add);
    members.forEachBus("--injections", injections, addAt.apply(Measurement.Kind.INJECTION));
    lists.forEachBus("--voltages", voltages, addAt.apply(Measurement.Kind.VOLTAGE));
    lists.forEachBus("--installed", installed, addAt.apply(Measurement.Kind.PMU));
    if (zeroInjections.contains("none")) {
      study.clear(Measurement.Kind.ZERO_INJECTION);
    }
    members.forEachBus(
        "--zero-injection",
        zeroInjections.stream()
            .filter(value -> !value.equals("auto") && !value.equals("none"))
            .toList(),
        addAt.apply(Measurement.Kind.ZERO_INJECTION));
    if (zeroInjections.contains("auto")) {
      study
          .autoZeroInjectionDoubt()
          .ifPresent(doubt -> terminal.warn(Problem.warning("--zero-injection", 0, 0, doubt)));
      study.autoZeroInjection();
    }
  }
}
