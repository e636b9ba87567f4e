package org.phasorplan.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phasorplan.core.Phrases;
import org.phasorplan.model.Run;
import org.phasorplan.model.RunDevice;
import org.phasorplan.model.RunFact;
import org.phasorplan.model.RunPlan;

/** Two answers in one table: their figures, and then the buses at which their devices differ. */
public final class SideBySide {
  /** What a row about one bus starts with. */
  public static final String BUS = "Bus ";

  private SideBySide() {}

  /** The rows without a header. It takes as long as the two plans' accuracy. */
  public static List<List<String>> of(StudyReport first, StudyReport second) {
    return of(withPlan(first), withPlan(second));
  }

  private static Run withPlan(StudyReport report) {
    Run run = RunModels.of(report);
    if (run.getPlan() == null) {
      run.setPlan(RunModels.plan(report));
    }
    return run;
  }

  /**
   * The same for two runs, with the settings in which they differ.
   *
   * @since 0.2
   */
  public static List<List<String>> of(Run first, Run second) {
    List<List<String>> rows = new ArrayList<>();
    BiConsumer<String, Function<Run, String>> row =
        (label, value) -> rows.add(List.of(label, "", value.apply(first), value.apply(second)));
    BiConsumer<String, BiFunction<Run, RunPlan, Object>> ofPlan =
        (label, value) ->
            row.accept(
                label,
                run -> run.getPlan() == null ? "" : value.apply(run, run.getPlan()).toString());
    row.accept("Answer", Run::getHeadline);
    ofPlan.accept("Cost", (run, plan) -> RunModels.money(run, plan.getCost()));
    ofPlan.accept("New PMUs", (run, plan) -> plan.getDevices().size());
    ofPlan.accept("Sites", (run, plan) -> plan.getSites().size());
    ofPlan.accept("Meets its study", (run, plan) -> plan.isMeetsStudy() ? "yes" : "no");
    ofPlan.accept(
        "Worst angle (rad)",
        (run, plan) ->
            run.isSetWorstAngle()
                ? Phrases.rounded(run.getWorstAngle(), 3) + (run.isFieldErrors() ? "" : ", ideal")
                : "not known, or not every bus is determined");
    ofPlan.accept("SORI", (run, plan) -> plan.getSori());
    if (!Objects.equals(first.getNetworkChecksum(), second.getNetworkChecksum())) {
      rows.add(List.of("Network", "differs", first.getNetwork(), second.getNetwork()));
    }
    differing(assumptions(first), assumptions(second))
        .forEach(label -> row.accept(label, run -> assumptions(run).getOrDefault(label, "")));
    Map<String, String> names = new HashMap<>();
    Map<String, String> left = devices(first, names);
    Map<String, String> right = devices(second, names);
    List<String> buses = differing(left, right);
    rows.add(List.of("Buses that differ", Integer.toString(buses.size()), "", ""));
    buses.forEach(
        bus ->
            rows.add(
                List.of(
                    BUS + bus,
                    names.get(bus),
                    left.getOrDefault(bus, ""),
                    right.getOrDefault(bus, ""))));
    return rows;
  }

  private static List<String> differing(Map<String, String> left, Map<String, String> right) {
    return Stream.concat(left.keySet().stream(), right.keySet().stream())
        .distinct()
        .filter(key -> !Objects.equals(left.get(key), right.get(key)))
        .toList();
  }

  /** One without a label continues the one before. */
  private static Map<String, String> assumptions(Run run) {
    Map<String, String> all = new LinkedHashMap<>();
    String label = "";
    for (RunFact fact : run.getAssumptions()) {
      label = fact.getName().isEmpty() ? label : fact.getName();
      all.merge(label, fact.getValue(), (one, next) -> one + "; " + next);
    }
    all.keySet().removeAll(Set.of("Study", "Network"));
    return all;
  }

  private static Map<String, String> devices(Run run, Map<String, String> names) {
    Map<String, String> devices = new LinkedHashMap<>();
    RunPlan plan = run.getPlan();
    for (RunDevice device :
        plan == null
            ? List.<RunDevice>of()
            : Facts.joined(plan.getDevices(), plan.getInstalled())) {
      names.putIfAbsent(device.getBus(), Objects.toString(device.getBusName(), ""));
      devices.merge(
          device.getBus(),
          (device.getNumber() == 0 ? "installed PMU" : device.getType())
              + (device.isEveryCurrent()
                  ? ""
                  : device.getCurrents().isEmpty()
                      ? ", no current"
                      : ", only the currents to " + RunModels.currents(device)),
          (one, other) ->
              Stream.of((one + "; " + other).split("; "))
                  .sorted()
                  .collect(Collectors.joining("; ")));
    }
    return devices;
  }
}
