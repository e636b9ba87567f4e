package org.phasorplan.analysis.why;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.core.Baseline;
import org.phasorplan.core.Bill;
import org.phasorplan.core.Clause;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Plan;
import org.phasorplan.core.ProgrammeSettings;
import org.phasorplan.core.Study;
import org.phasorplan.core.StudyBuilder;
import org.phasorplan.core.Substations;
import org.phasorplan.core.analysis.Outcome;
import org.phasorplan.core.analysis.Placed;
import org.phasorplan.core.observability.Assessment;
import org.phasorplan.core.planning.Limits;
import org.phasorplan.core.planning.Replanning;
import org.phasorplan.core.planning.Start;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.core.solver.Result;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.cover.Budget;

/** Runs the searches behind {@link Reasons}, one after another within the time limit. */
final class Reasoning {
  /** The shares of the time for the first search, and of the rest for the devices. */
  private static final double FIRST_SHARE = 0.25;

  private static final double DEVICE_SHARE = 0.25;

  private final Study study;
  private final SolveOptions options;
  private final Progress progress;
  private final Limits limits;
  private int searches;
  private int begun;

  Reasoning(Study study, SolveOptions options, Progress progress) {
    this.study = study;
    this.options = options;
    this.progress = progress;
    limits = new Limits(options, progress);
  }

  Outcome run(Optional<Plan> given, BigDecimal percent) {
    Start first = Start.of(study, limits, FIRST_SHARE, options.gap(), Optional.empty());
    Optional<Assessment> explained =
        given.map(Placement::of).map(Assessment::of).or(first.result::best);
    if (explained.isEmpty()) {
      return new Placed(first.result);
    }
    Plan plan = explained.get().placement().plan();
    List<Reasons.OfDevice> devices = devices(explained.get());
    Replanning again = new Replanning(first, plan, limits);
    BitSet paid = new Bill(plan).paying();
    List<Clause> clauses = Clause.of(study);
    List<PriceChange> priced =
        Stream.of(PriceChange.values())
            .filter(each -> percent.signum() > 0 && each.isPaidIn(study))
            .toList();
    searches = paid.cardinality() + clauses.size() + 2 * priced.size();
    List<Reasons.OfClause> ofClauses = new ArrayList<>();
    for (Clause clause : clauses) {
      ofClauses.add(
          new Reasons.OfClause(
              clause,
              search(
                  again,
                  Clause.without(study, List.of(clause)),
                  Replanning.Change.FEWER_DEMANDS,
                  "without " + clause.name())));
    }
    List<Reasons.OfSite> sites = new ArrayList<>();
    paid.stream().forEach(site -> sites.add(withoutSite(again, plan, site)));
    List<Reasons.OfPrice> prices = new ArrayList<>();
    for (PriceChange change : priced) {
      prices.add(repriced(again, plan, change, percent));
      prices.add(repriced(again, plan, change, percent.negate()));
    }
    List<String> notes = new ArrayList<>();
    explained.get().faults().stream()
        .limit(1)
        .forEach(fault -> notes.add("the plan does not meet its study: it " + fault));
    notes.addAll(study.notes());
    notes.addAll(limits.troubles());
    return new Reasons(
        first.result, explained.get(), devices, sites, ofClauses, prices, notes, limits.elapsed());
  }

  private List<Reasons.OfDevice> devices(Assessment whole) {
    Needs needs = new Needs(whole);
    Budget time = limits.budget.share(DEVICE_SHARE);
    Substations substations = study.hardware().substations();
    return whole.placement().plan().devices().stream()
        .sorted(Comparator.comparingInt(device -> substations.of(device.bus())))
        .map(
            device ->
                new Reasons.OfDevice(
                    device, time.isSpent() ? Optional.empty() : Optional.of(needs.of(device))))
        .toList();
  }

  /** Unless the study has a baseline of its own, what takes the site's place changes little. */
  private Reasons.OfSite withoutSite(Replanning again, Plan plan, int site) {
    Substations substations = study.hardware().substations();
    BitSet buses = new BitSet();
    IntStream.range(0, study.network().busCount())
        .filter(bus -> substations.of(bus) == site)
        .forEach(buses::set);
    if (buses.intersects(study.required())) {
      begun++;
      return new Reasons.OfSite(site, Optional.empty());
    }
    StudyBuilder without = study.toBuilder();
    buses.stream().forEach(without::forbid);
    if (!study.has(ProgrammeSettings.BASELINE)) {
      without.set(ProgrammeSettings.BASELINE, Optional.of(plan.devices()));
    }
    return new Reasons.OfSite(
        site,
        Optional.of(
            search(
                again,
                without.build(),
                Replanning.Change.TIGHTER,
                "without " + substations.name(site))));
  }

  private Reasons.OfPrice repriced(
      Replanning again, Plan plan, PriceChange change, BigDecimal percent) {
    Study changed = change.of(study, percent);
    boolean dearer = percent.signum() > 0;
    Plan same =
        changed.usesDevices()
            ? Plan.of(changed, Baseline.resolved(changed, plan.devices()))
            : plan.in(changed);
    return new Reasons.OfPrice(
        change.item(),
        percent,
        Assessment.of(Placement.of(same)),
        search(
            again,
            changed,
            dearer ? Replanning.Change.TIGHTER : Replanning.Change.LOWER_PRICES,
            (dearer ? "dearer " : "cheaper ") + change.item()));
  }

  private Result search(Replanning again, Study changed, Replanning.Change change, String what) {
    double share = 1.0 / (searches - begun++);
    String measure = begun + " of " + searches + ", " + what;
    return again.place(
        changed.maxSori() ? changed.toBuilder().maxSori(false).build() : changed,
        change,
        share,
        new Progress() {
          @Override
          public boolean isCancelled() {
            return progress.isCancelled();
          }

          @Override
          public void improved(BigDecimal cost, BigDecimal lowerBound) {
            progress.improved(measure, cost, lowerBound);
          }
        });
  }
}
