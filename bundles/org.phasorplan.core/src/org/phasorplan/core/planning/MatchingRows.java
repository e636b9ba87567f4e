package org.phasorplan.core.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.phasorplan.core.Equipment;
import org.phasorplan.core.Graph;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.Model;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.Probe;
import org.phasorplan.cover.Program;

/**
 * Rows that bound many blind spots at once: each bus that must be observed is seen, or has a flow
 * or an injection to itself.
 *
 * <p><b>Argument:</b> the Jacobian's columns of the determined buses are independent, so they can
 * be matched with equations that hold them, and the rules of the other models use an equation for
 * one bus. Under {@code ac} a voltage meter is half an equation, so there the rows are left out.
 * Under {@code propagation} an equation gives a bus only once its others are known. So of two
 * buses, at most one comes from an equation that holds both.
 */
final class MatchingRows {
  private final DeviceProgram model;
  private final Study study;
  private final boolean ordered;
  private final Map<Integer, Program.Constraint> rows = new TreeMap<>();

  /**
   * For two buses in order, the variables that give the first by an equation which holds the
   * second.
   */
  private final Map<List<Integer>, List<Integer>> givenBeside = new LinkedHashMap<>();

  private MatchingRows(DeviceProgram model, Study study) {
    this.model = model;
    this.study = study;
    ordered = study.model() == Model.PROPAGATION;
  }

  static boolean holdIn(Study study) {
    return study.dependsOnModel()
        && (study.model() != Model.AC || study.buses(Measurement.Kind.VOLTAGE).isEmpty());
  }

  /** Gives each equation's buses, and the index from which on it can give them. */
  static void forEachEquation(Study study, ObjIntConsumer<int[]> visit) {
    Graph graph = study.network().graph();
    for (Measurement meter : study.measurements()) {
      if (meter.kind() == Measurement.Kind.FLOW) {
        visit.accept(new int[] {graph.from(meter.branch()), graph.to(meter.branch())}, 0);
      } else if (meter.kind().isInjection()) {
        visit.accept(graph.reach(meter.bus()), study.model() == Model.PROPAGATION ? 1 : 0);
      }
    }
  }

  static void addTo(DeviceProgram model, Study study) {
    if (holdIn(study)) {
      new MatchingRows(model, study).add();
    }
  }

  private void add() {
    Probe probe = new Probe(study);
    Equipment installed = Equipment.of(study, List.of());
    study.targets().stream()
        .filter(bus -> installed.seeing(bus).length == 0)
        .forEach(bus -> rows.put(bus, model.demand(probe.alone(bus), 1)));
    forEachEquation(study, this::addEquation);
    givenBeside.forEach(
        (pair, shares) -> {
          List<Integer> others =
              givenBeside.getOrDefault(List.of(pair.get(1), pair.get(0)), List.of());
          if (pair.get(0) < pair.get(1) && !others.isEmpty()) {
            Program.Constraint atMostOne = model.program.atLeast(-1);
            Stream.concat(shares.stream(), others.stream())
                .forEach(share -> atMostOne.plus(-1, share));
          }
        });
  }

  /** It can give any of its buses from the {@code first} on. */
  private void addEquation(int[] buses, int first) {
    int[] given = Arrays.stream(buses).skip(first).filter(rows::containsKey).toArray();
    if (given.length == 0) {
      return;
    }
    Program.Constraint once = model.program.atLeast(-1);
    for (int bus : given) {
      int share = model.helper(bus, ordered);
      once.plus(-1, share);
      rows.get(bus).plus(1, share);
      Arrays.stream(buses)
          .filter(other -> ordered && other != bus)
          .forEach(
              other ->
                  givenBeside
                      .computeIfAbsent(List.of(bus, other), pair -> new ArrayList<>())
                      .add(share));
    }
  }
}
