package org.phasorplan.core.observability;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.phasorplan.core.BusRow;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.Graph;
import org.phasorplan.core.Network;
import org.phasorplan.core.Plan;
import org.phasorplan.core.ProgrammeSettings;
import org.phasorplan.core.Quota;
import org.phasorplan.core.Study;

/**
 * Demands devices at so many of some buses, and the currents that rules want measured. Its rows
 * have no buses to observe.
 *
 * @since 0.2
 */
public final class Holdings implements Requirement {
  private record Floor(Quota quota, String words) {}

  private final Study study;
  private final Network network;
  private final BitSet installed;
  private final List<Floor> floors = new ArrayList<>();
  private final Map<Integer, BlindSpot> currents = new TreeMap<>();

  /** Those of the study and of its rules, but for its own currents, which are no lazy rows. */
  public Holdings(Study study) {
    this.study = study;
    network = study.network();
    installed = study.installed();
    addFloors(study, "");
    study.constraintRows().stream()
        .filter(row -> !row.isCeiling())
        .map(this::floor)
        .forEach(floors::add);
    study.ruleStudies().forEach(this::addRule);
  }

  /** All of one rule's study. */
  public static Holdings ofRule(Study rule) {
    Holdings holdings = new Holdings(rule);
    holdings.addCurrents(rule);
    return holdings;
  }

  private void addRule(Study rule) {
    addFloors(rule, " of the rule " + rule.name());
    addCurrents(rule);
  }

  private Floor floor(BusRow row) {
    return new Floor(row.quota(), "the demand for " + Lack.of(row, network));
  }

  private void addFloors(Study owner, String whose) {
    for (Quota quota : owner.get(ProgrammeSettings.AT_LEAST)) {
      floors.add(new Floor(quota, "the demand" + whose + " for " + Lack.floor(quota, network)));
    }
  }

  private void addCurrents(Study rule) {
    Graph graph = network.graph();
    for (int circuit : IntList.of(rule.get(DeviceSettings.MEASURE))) {
      currents.putIfAbsent(
          circuit,
          row(
              1,
              IntStream.of(graph.from(circuit), graph.to(circuit)).sorted().toArray(),
              bus -> false,
              circuit,
              "the demand of the rule "
                  + rule.name()
                  + " for the current of "
                  + network.branchLabel(circuit)));
    }
  }

  private BlindSpot row(
      int demand, int[] observers, IntPredicate stands, int circuit, String words) {
    return new BlindSpot(
        new int[0],
        demand,
        new Sight(
            network.graph(),
            observers,
            stands,
            (own, end) -> own == circuit,
            "",
            Occasion.ALWAYS,
            false,
            words));
  }

  /** Whatever a plan does at the buses that hold a device now, the others must make up the rest. */
  private List<BlindSpot> beyond(List<Floor> some, BitSet holding) {
    List<BlindSpot> rows = new ArrayList<>();
    for (Floor floor : some) {
      Quota rest = floor.quota.beyond(holding);
      if (rest.count() > 0) {
        rows.add(row(rest.count(), IntList.of(rest.buses()), bus -> true, -1, floor.words));
      }
    }
    return rows;
  }

  /** The rows that are known before any plan is tried. */
  public List<BlindSpot> known() {
    List<BlindSpot> rows = beyond(floors, installed);
    rows.addAll(currents.values());
    return rows;
  }

  @Override
  public List<BlindSpot> violatedBy(Plan plan) {
    if (floors.isEmpty() && currents.isEmpty() && study.constraints().isEmpty()) {
      return List.of();
    }
    BitSet holding = plan.buses();
    holding.or(installed);
    List<BlindSpot> rows = beyond(floors, holding);
    rows.addAll(beyond(study.separatedRows(holding).stream().map(this::floor).toList(), holding));
    BitSet measured = currents.isEmpty() ? new BitSet() : plan.measured();
    currents.forEach(
        (circuit, row) -> {
          if (!measured.get(circuit)) {
            rows.add(row);
          }
        });
    return rows;
  }
}
