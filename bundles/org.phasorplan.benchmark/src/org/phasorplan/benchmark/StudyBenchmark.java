package org.phasorplan.benchmark;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phasorplan.core.InputException;
import org.phasorplan.core.LineOutage;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.Model;
import org.phasorplan.core.Network;
import org.phasorplan.core.Study;
import org.phasorplan.core.StudyBuilder;
import org.phasorplan.core.solver.Result;

/** What contingencies and the AC model cost, each against the same study without them. */
final class StudyBenchmark {
  /** The flows and zero injections of the 14 cases of Korres et al. 2015, table 9. */
  private static final int[][] KORRES = {
    {0, 0},
    {160, 0},
    {220, 0},
    {320, 0},
    {400, 0},
    {500, 0},
    {0, 34},
    {0, 70},
    {0, 100},
    {0, 200},
    {50, 50},
    {280, 100},
    {400, 100},
    {400, 200}
  };

  private StudyBenchmark() {}

  static void contingencies(List<Network> networks, PrintStream out) {
    out.println(
        "| case, with zero injections under `dc` | survives | PMUs | time | times the base study |");
    out.println("|---|---|--:|--:|--:|");
    for (Network network : networks) {
      Study base = Study.on(network).autoZeroInjection().model(Model.DC).build();
      Map<String, Study> studies = new LinkedHashMap<>();
      studies.put("nothing", base);
      studies.put("a PMU loss", base.toBuilder().pmuLoss(1).build());
      studies.put("any outage", base.toBuilder().lineOutage(LineOutage.ALL).build());
      studies.put("either", base.toBuilder().pmuLoss(1).lineOutage(LineOutage.ALL).build());
      double baseMillis = 0;
      for (Map.Entry<String, Study> study : studies.entrySet()) {
        Timing<Result> timing = SolverBenchmark.place(study.getValue());
        baseMillis = study.getValue() == base ? timing.millis() : baseMillis;
        out.printf(
            Locale.ROOT,
            "| %s | %s | %s | %s | %.1f |%n",
            network.name(),
            study.getKey(),
            SolverBenchmark.answer(timing.result()),
            timing.text(),
            timing.millis() / baseMillis);
      }
    }
  }

  static void acModel(List<Network> networks, PrintStream out) {
    out.println(
        "| case | flows | zero injections | PMUs, `dc` | PMUs, `ac` | `dc` | `ac` | ratio |");
    out.println("|---|--:|--:|--:|--:|--:|--:|--:|");
    for (Network network : networks) {
      for (int[] counts : KORRES) {
        Random random = new Random(1000L * counts[0] + counts[1]);
        StudyBuilder study = Study.on(network);
        some(IntStream.range(0, network.branchCount()), counts[0], random)
            .forEach(
                branch -> study.measure(Measurement.flow(network.graph().from(branch), branch)));
        some(network.zeroInjectionBuses().stream(), counts[1], random)
            .forEach(bus -> study.measure(Measurement.at(Measurement.Kind.ZERO_INJECTION, bus)));
        Timing<Result> dc = SolverBenchmark.place(study.model(Model.DC).build());
        Timing<Result> ac = SolverBenchmark.place(study.model(Model.AC).build());
        out.printf(
            Locale.ROOT,
            "| %s | %d | %d | %s | %s | %s | %s | %.1f |%n",
            network.name(),
            counts[0],
            counts[1],
            SolverBenchmark.answer(dc.result()),
            SolverBenchmark.answer(ac.result()),
            dc.text(),
            ac.text(),
            ac.millis() / dc.millis());
      }
    }
  }

  private static List<Integer> some(IntStream places, int count, Random random) {
    List<Integer> all = places.boxed().collect(Collectors.toCollection(ArrayList::new));
    if (all.size() < count) {
      throw new InputException("the network is too small for " + count + " meters of a kind");
    }
    Collections.shuffle(all, random);
    return all.subList(0, count);
  }
}
