package org.phasorplan.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phasorplan.analysis.Accuracy;
import org.phasorplan.analysis.Examination;
import org.phasorplan.core.Device;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Plan;

/** Two answers in one table: their figures, and then the buses at which their devices differ. */
public final class SideBySide {
  /** What a row about one bus starts with. */
  public static final String BUS = "Bus ";

  private SideBySide() {}

  /** The rows without a header. It takes as long as the two plans' accuracy. */
  public static List<List<String>> of(StudyReport first, StudyReport second) {
    List<List<String>> rows = new ArrayList<>();
    BiConsumer<String, Function<StudyReport, String>> row =
        (label, value) -> rows.add(List.of(label, "", value.apply(first), value.apply(second)));
    row.accept("Answer", StudyReport::headline);
    row.accept("Cost", report -> Phrases.number(report.assessment().placement().cost()));
    row.accept("New PMUs", report -> Integer.toString(report.assessment().placement().count()));
    row.accept("Meets its study", report -> report.assessment().meetsStudy() ? "yes" : "no");
    row.accept("Worst angle (rad)", SideBySide::worstAngle);
    row.accept("SORI", report -> String.valueOf(report.assessment().placement().sori()));
    Map<String, String> left = devices(first);
    Map<String, String> right = devices(second);
    List<String> differing =
        Stream.concat(left.keySet().stream(), right.keySet().stream())
            .distinct()
            .filter(bus -> !Objects.equals(left.get(bus), right.get(bus)))
            .toList();
    rows.add(List.of("Buses that differ", Integer.toString(differing.size()), "", ""));
    for (String bus : differing) {
      Network network =
          (left.containsKey(bus) ? first : second).assessment().placement().study().network();
      rows.add(
          List.of(
              BUS + bus,
              network.bus(network.indexOf(bus)).name(),
              left.getOrDefault(bus, ""),
              right.getOrDefault(bus, "")));
    }
    return rows;
  }

  private static String worstAngle(StudyReport report) {
    Placement placement = report.assessment().placement();
    if (placement.allPmus().isEmpty() || !placement.study().allowsAccuracy()) {
      return "not known";
    }
    Accuracy accuracy = new Examination(report.assessment()).accuracy();
    return accuracy.isComplete()
        ? Phrases.rounded(accuracy.angles().getMax(), 3)
            + (placement.study().hasFieldErrors() ? "" : ", ideal")
        : "not every bus is determined";
  }

  private static Map<String, String> devices(StudyReport report) {
    Plan plan = report.assessment().placement().plan();
    Network network = plan.study().network();
    Map<String, String> devices = new LinkedHashMap<>();
    BitSet installed = plan.equipment().installed();
    for (int number : plan.all().stream().toArray()) {
      Device device = plan.equipment().device(number);
      String currents =
          device.circuits().size() == network.graph().branchDegree(device.bus())
              ? ""
              : device.circuits().isEmpty()
                  ? ", no current"
                  : device.circuits().stream()
                      .map(circuit -> OrderPart.current(network, device, circuit))
                      .collect(Collectors.joining(", ", ", only the currents to ", ""));
      devices.merge(
          network.label(device.bus()),
          (installed.get(number) ? "installed " : "") + device.type().name() + currents,
          (one, other) -> one + "; " + other);
    }
    return devices;
  }
}
