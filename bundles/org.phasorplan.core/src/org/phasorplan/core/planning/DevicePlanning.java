package org.phasorplan.core.planning;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.phasorplan.core.Ceilings;
import org.phasorplan.core.Device;
import org.phasorplan.core.ProgrammeSettings;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.BlindSpot;
import org.phasorplan.core.observability.Observability;
import org.phasorplan.core.observability.Requirement;
import org.phasorplan.core.solver.Solution;
import org.phasorplan.core.solver.SolveContext;
import org.phasorplan.cover.Program;
import org.phasorplan.extensions.Proof;

/**
 * A study that is no plain cover of buses on its board: to be solved, or to be exported as a
 * program.
 */
public final class DevicePlanning {
  private final Formulation formulation;
  final StudyCheck check;
  private final Cheapest cheapest;
  private final Crew crew;

  /**
   * The whole program over the rows that are known, and what a unit of weight costs without {@code
   * max-sori}.
   */
  public record Export(Program program, IntFunction<String> meaning, BigDecimal unit) {
    public Export {
      program = program.copy();
    }

    @Override
    public Program program() {
      return program.copy();
    }
  }

  public DevicePlanning(Study study, SolveContext context) {
    this(study, Requirement.NONE, 1, context, Thresholds.USUAL);
  }

  DevicePlanning(
      Study study, Requirement further, int demand, SolveContext context, Thresholds thresholds) {
    Offers offers = new Offers(study, demand);
    formulation = new Formulation(offers, new Weights(offers), thresholds);
    Observability observability = Observability.forRepairs(study);
    check = new StudyCheck(study, observability.then(further));
    Outlay outlay = new Outlay(formulation);
    cheapest = new Cheapest(check, outlay, context);
    List<BlindSpot> first = observability.knownSpots().ofSingleBuses();
    first.addAll(outlay.first);
    crew = new Crew(cheapest.board, first, cheapest.engine(thresholds));
    cheapest.leastCost = () -> formulation.weights.money(crew.leastCost());
  }

  static boolean isNeededFor(Study study) {
    return study.usesDevices()
        || study.hasObjective()
        || study.has(ProgrammeSettings.BASELINE)
        || Ceilings.stated(study).findAny().isPresent();
  }

  /**
   * Takes over what another search has found.
   *
   * @param rows they must hold in this study
   * @param least an objective that no plan of this study can beat
   */
  void learn(List<BlindSpot> rows, BigDecimal least, Proof proof) {
    check.learn(rows);
    cheapest.board.raise(formulation.weights.atLeast(least), proof);
  }

  public Solution solve() {
    return solve(
        formulation.offers.fixed().filter(Offers.Fixed::kept).map(Offers.Fixed::device).toList(),
        true);
  }

  /** See {@link Crew#placeDevices}. */
  Solution solve(List<Device> start, boolean provesChanges) {
    crew.placeDevices(formulation, start, provesChanges);
    return cheapest.solution();
  }

  /** Before any search, which is the whole study if it has no flows or injections. */
  public static Export export(Study study) {
    Offers offers = new Offers(study, 1);
    return export(
        new Formulation(offers, new Weights(offers), Thresholds.USUAL),
        new Observability(study).knownSpots().ofSingleBuses());
  }

  public Export export() {
    return export(formulation, cheapest.board.rowsFrom(0));
  }

  private static Export export(Formulation formulation, List<BlindSpot> spots) {
    Study study = formulation.offers.study;
    Demands demands = new Demands(formulation.offers);
    demands.add(spots);

    BitSet split = formulation.offers.tellsDevicesApart() ? study.candidates() : new BitSet();
    Encoding model = formulation.whole(demands, new MatchingRows(study), split);
    return new Export(model.program, model.last()::meaning, formulation.weights.costAtLeast(1));
  }
}
