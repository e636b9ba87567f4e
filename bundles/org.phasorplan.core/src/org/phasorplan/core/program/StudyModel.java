package org.phasorplan.core.program;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.phasorplan.core.Ceilings;
import org.phasorplan.core.Equipment;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Quota;
import org.phasorplan.core.Study;
import org.phasorplan.core.Support;
import org.phasorplan.core.planning.Assortment;
import org.phasorplan.core.solver.Solution;
import org.phasorplan.cover.Row;

/**
 * A study as a program in zeros and ones: choose the lightest set of <i>columns</i> that meets all
 * rows and keeps all limits. A solver that uses it says {@code supports="model"}, and serves
 * devices, prices, contingencies and rules without knowing of them. It is not thread-safe.
 *
 * @since 0.2
 */
public final class StudyModel {
  /**
   * At most so many of the groups may have a chosen column.
   *
   * @since 0.2
   */
  public record Limit(int most, List<List<Integer>> groups) {
    public Limit {
      groups = List.copyOf(groups.stream().map(List::copyOf).toList());
    }

    @Override
    public List<List<Integer>> groups() {
      return List.copyOf(groups);
    }

    /** The groups with a chosen column. */
    public List<List<Integer>> taken(BitSet chosen) {
      return groups.stream().filter(group -> group.stream().anyMatch(chosen::get)).toList();
    }
  }

  /**
   * A weight that is paid once if any of the columns is chosen.
   *
   * @since 0.2
   */
  public record Charge(long weight, List<Integer> columns) {
    public Charge {
      columns = List.copyOf(columns);
    }
  }

  private final Study study;
  private final Assortment assortment;
  private final Rows rows;

  /** The number of each column's device. */
  private final int[] devices;

  private final long[] weights;
  private final Map<Integer, List<Integer>> byBus = new TreeMap<>();
  private final Map<Integer, List<Limit>> limitsByBus = new TreeMap<>();
  private final Map<Integer, Charge> chargesBySite = new TreeMap<>();

  private StudyModel(Study study) {
    this.study = study;
    assortment = new Assortment(study);
    Equipment equipment = assortment.equipment();
    devices =
        IntStream.range(0, assortment.size())
            .filter(device -> study.hardware().room(equipment.bus(device)) > 0)
            .toArray();
    weights =
        Arrays.stream(devices)
            .mapToLong(device -> assortment.weight(equipment.device(device)))
            .toArray();
    IntStream.range(0, size())
        .forEach(
            column -> byBus.computeIfAbsent(bus(column), key -> new ArrayList<>()).add(column));
    rows = new Rows(study, equipment, devices);
    byBus.forEach(
        (bus, columns) -> {
          if (columns.size() > study.hardware().room(bus)) {
            addLimit(
                bus,
                new Limit(study.hardware().room(bus), columns.stream().map(List::of).toList()));
          }
        });
    for (Quota ceiling : new Ceilings(study).all()) {
      Limit limit =
          new Limit(
              ceiling.count(),
              ceiling.buses().stream()
                  .mapToObj(this::at)
                  .filter(group -> !group.isEmpty())
                  .toList());
      ceiling.buses().stream().forEach(bus -> addLimit(bus, limit));
    }
    for (List<Integer> site : study.hardware().substations().all()) {
      long weight = assortment.weight(study.hardware().siteCost(site.get(0)));
      if (weight > 0) {
        chargesBySite.put(
            site.get(0),
            new Charge(weight, site.stream().flatMap(bus -> at(bus).stream()).toList()));
      }
    }
  }

  /**
   * @throws InputException if the study has wishes or a baseline
   */
  public static StudyModel of(Study study) {
    Support.of("model").check("the model for solvers", study);
    return new StudyModel(study);
  }

  private int bus(int column) {
    return assortment.equipment().bus(devices[column]);
  }

  private List<Integer> at(int bus) {
    return byBus.getOrDefault(bus, List.of());
  }

  private void addLimit(int bus, Limit limit) {
    limitsByBus.computeIfAbsent(bus, key -> new ArrayList<>()).add(limit);
  }

  /** The columns are numbered from 0 to below this. */
  public int size() {
    return devices.length;
  }

  /**
   * It is positive. The lightest plan is the cheapest and, under {@code max-sori}, of greatest SORI
   * among those.
   */
  public long weight(int column) {
    return weights[column];
  }

  /** With the charges. */
  public long weight(BitSet chosen) {
    return chosen.stream().mapToLong(this::weight).sum()
        + charges().stream()
            .filter(charge -> charge.columns.stream().anyMatch(chosen::get))
            .mapToLong(Charge::weight)
            .sum();
  }

  /** What choosing the column too would add to the weight of the others. */
  public long addedWeight(BitSet chosen, int column) {
    int site = study.hardware().substations().of(bus(column));
    return weights[column]
        + (chargesBySite.containsKey(site)
                && chargesBySite.get(site).columns.stream().noneMatch(chosen::get)
            ? chargesBySite.get(site).weight
            : 0);
  }

  public List<Charge> charges() {
    return List.copyOf(chargesBySite.values());
  }

  public List<Limit> limits() {
    return limitsByBus.values().stream().flatMap(List::stream).distinct().toList();
  }

  /** Those that the column counts in. */
  public List<Limit> limits(int column) {
    return List.copyOf(limitsByBus.getOrDefault(bus(column), List.of()));
  }

  /**
   * Some of the rows that these columns violate; none exactly if they meet the study but for its
   * limits. The rows are too many to list, so a solver asks again until there is none.
   */
  public List<Row> violatedBy(BitSet chosen) {
    return rows.violatedBy(chosen, plan(chosen));
  }

  /**
   * Whether its lightest solution is a cheapest plan. Else the rows only lead to a plan, as under a
   * limit on the deviation, and no bound follows from them.
   */
  public boolean isExact() {
    return assortment.isComplete();
  }

  private Plan plan(BitSet chosen) {
    return Plan.of(
        assortment.equipment(),
        chosen.stream()
            .map(column -> devices[column])
            .collect(BitSet::new, BitSet::set, BitSet::or));
  }

  /** The answer for these columns. */
  public Solution solution(BitSet chosen) {
    return study.usesDevices() ? Solution.of(plan(chosen)) : Solution.of(plan(chosen).buses());
  }

  /**
   * The same with a weight that no solution can beat, which counts only if the model {@link
   * #isExact}.
   */
  public Solution solution(BitSet chosen, long bound) {
    Solution bounded =
        solution(chosen)
            .withLowerBound(isExact() ? assortment.costAtLeast(bound) : BigDecimal.ZERO);
    return isExact() && bound >= weight(chosen) ? bounded.proven() : bounded;
  }
}
