package org.phasorplan.report;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.phasorplan.analysis.Examination;
import org.phasorplan.analysis.Optima;
import org.phasorplan.analysis.OptimaSelection;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.analysis.Kind;
import org.phasorplan.core.analysis.Outcome;
import org.phasorplan.core.analysis.Question;
import org.phasorplan.core.observability.Assessment;
import org.phasorplan.core.solver.Status;
import org.phasorplan.report.diagram.Diagram;

/**
 * The answer of {@code optima}: how many optimal placements there are, and which buses they share.
 */
public final class OptimaReport implements StudyReport {

  private final Optima optima;
  private final Network network;
  private final PlaceReport one;
  private final Examination shown;
  private final Assessment assessment;
  private final OptimaSelection.Wish wish;
  private final OptimaChoice choice;
  private final OptimaGroups groups;
  private final OptimaClasses classes;

  public OptimaReport(OptimaSelection selection) {
    optima = selection.optima();
    wish = selection.wish();
    choice = new OptimaChoice(selection);
    groups = new OptimaGroups(optima);
    classes = new OptimaClasses(optima);
    network = optima.result().study().network();
    one = new PlaceReport(optima.result());
    shown = selection.shown();
    assessment = shown.assessment();
  }

  /** Without any list of placements. */
  public OptimaReport(Optima optima) {
    this(new OptimaSelection(optima));
  }

  public Optima optima() {
    return optima;
  }

  @Override
  public String analysis() {
    return "optima";
  }

  /** The best of a ranking, or else the first optimum. */
  @Override
  public Assessment assessment() {
    return assessment;
  }

  @Override
  public boolean isYes() {
    return one.isYes();
  }

  private static String rounded(BigInteger count) {
    return count.bitLength() < 40
        ? count.toString()
        : String.format(Locale.ROOT, "about %.2e", new BigDecimal(count)).replace("e+", " x 10^");
  }

  @Override
  public String headline() {
    if (optima.result().status() != Status.OPTIMAL) {
      return one.headline() + (isYes() ? ", so no optima are counted" : "");
    }
    BigInteger all = optima.narrowing().map(Optima.Narrowing::all).orElse(optima.atLeast());
    String count = rounded(all) + " optimal placement" + (all.equals(BigInteger.ONE) ? "" : "s");
    return (optima.isProven() ? "" : "at least ")
        + (optima.narrowing().isPresent()
            ? "narrowed to " + rounded(optima.atLeast()) + " of the "
            : "")
        + count
        + (assessment.placement().study().hasCosts()
            ? " of cost "
                + Phrases.money(assessment.placement().study(), assessment.placement().cost())
            : " of " + Phrases.count(assessment.placement().count(), "PMU"))
        + (assessment.placement().study().maxSori()
            ? " with SORI " + assessment.placement().sori()
            : "")
        + (optima.isProven() ? "" : ": the count is not proven");
  }

  @Override
  public List<Fact> answer() {
    if (optima.result().status() != Status.OPTIMAL) {
      return one.answer();
    }
    List<Fact> facts = counted();
    classes
        .classes()
        .forEach(
            (name, buses) ->
                facts.add(
                    new Fact(
                        Phrases.heading(name),
                        buses.isEmpty()
                            ? "none"
                            : buses.cardinality()
                                + " ("
                                + Phrases.all(network.labels(buses))
                                + ")")));
    facts.addAll(groups.facts());
    facts.addAll(choice.facts());
    facts.add(one.solverFact());
    facts.addAll(Facts.proof(optima.result().proof()));
    facts.addAll(Facts.notes(notes()));
    return facts;
  }

  private String kind() {
    return "cheapest placements" + (optima.result().study().maxSori() ? " of greatest SORI" : "");
  }

  private List<Fact> counted() {
    List<Fact> facts = new ArrayList<>();
    optima
        .narrowing()
        .ifPresent(
            narrowing -> {
              facts.add(
                  new Fact(
                      "Narrowed",
                      "all that follows counts only the optima that agree with these choices"));
              facts.add(new Fact("Must have", Facts.list(network, narrowing.buses(true))));
              facts.add(new Fact("Cannot have", Facts.list(network, narrowing.buses(false))));
            });
    facts.add(
        new Fact(
            "Optima",
            optima.isProven()
                ? optima.atLeast().toString()
                : "at least "
                    + optima.atLeast()
                    + optima.atMost().map(most -> ", and at most " + most).orElse("")));
    return facts;
  }

  @Override
  public List<Fact> figures() {
    if (optima.result().status() != Status.OPTIMAL) {
      return one.figures();
    }
    String sure = optima.isProven() ? "" : ", at least";
    return Facts.joined(
        Figures.bought(assessment.placement()),
        List.of(
            new Fact(kind() + sure, rounded(optima.atLeast())),
            Figures.count(optima.primary().cardinality(), "bus", " in all of them" + sure),
            Figures.count(optima.uncertain().cardinality(), "bus", " in some" + sure)));
  }

  @Override
  public Optional<Standing> standing() {
    return one.standing();
  }

  @Override
  public List<Section> keyTables() {
    return optima.result().status() == Status.OPTIMAL
        ? List.of(
            Sites.buses(
                "Primary buses",
                "All the "
                    + kind()
                    + " have a PMU at these."
                    + (optima.result().study().maxSori()
                        ? " One that is as cheap, but of less SORI, may lack some."
                        : "")
                    + " The sites below are one whole placement.",
                assessment.placement().study(),
                optima.primary()))
        : one.keyTables();
  }

  @Override
  public List<Fact> particulars() {
    return optima.result().status() == Status.OPTIMAL
        ? Facts.joined(
            counted(),
            choice.facts(),
            List.of(Facts.sori(assessment.placement()), one.solverFact()),
            Facts.proof(optima.result().proof()))
        : one.particulars();
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>(one.notesOn(shown));
    if (optima.result().study().dependsOnModel()
        && optima.atLeast().compareTo(BigInteger.ONE) > 0
        && !wish.comparesAccuracy()) {
      notes.add(
          "accuracy was not checked for the other optima; to compare some, use 'sample' with 'rank-by accuracy'");
    }
    return notes;
  }

  @Override
  public Stream<String> moreText() {
    return choice.lines();
  }

  @Override
  public Map<String, Object> data() {
    Map<String, Object> data = one.dataOf(assessment.placement(), notes());
    optima
        .narrowing()
        .ifPresent(
            narrowing -> {
              data.put("narrowedFrom", narrowing.all().toString());
              data.put("mustHave", network.labels(narrowing.buses(true)));
              data.put("cannotHave", network.labels(narrowing.buses(false)));
            });
    if (optima.isProven()) {
      data.put("optima", optima.atLeast().toString());
    } else if (isYes()) {
      data.put("status", Status.FEASIBLE.keyword());
      data.put("optimaAtLeast", optima.atLeast().toString());
      optima.atMost().ifPresent(most -> data.put("optimaAtMost", most.toString()));
    } else if (optima.result().status() == Status.INFEASIBLE) {
      data.put("optima", "0");
    }
    classes
        .classes()
        .forEach((name, buses) -> data.put(name, isYes() ? network.labels(buses) : List.of()));
    Map<String, Object> shares = new LinkedHashMap<>();
    optima.uncertain().stream()
        .forEach(
            bus -> optima.share(bus).ifPresent(share -> shares.put(network.label(bus), share)));
    data.put("share", shares);
    data.put("groups", groups.data());
    choice.addTo(data);
    return data;
  }

  @Override
  public Stream<List<String>> rows() {
    return wish.isForSome() ? choice.rows() : table().stream();
  }

  @Override
  public List<Section> sections() {
    return isYes()
        ? Stream.concat(Stream.of(groups()), choice.sections().stream()).toList()
        : one.sections();
  }

  @Override
  public List<List<String>> table() {
    return classes.table(assessment);
  }

  @Override
  public Diagram diagram() {
    return isYes() ? classes.diagram(assessment) : one.diagram();
  }

  /** One row for each of the optima's groups, in their order. */
  public Section groups() {
    return groups.section();
  }

  @Override
  public List<Kind> tableKinds() {
    return List.of(Kind.BUS, Kind.TEXT, Kind.TEXT, Kind.NUMBER, Kind.COUNT, Kind.TEXT);
  }

  @Override
  public String drawnState() {
    return "Under the one optimum whose PMUs the Placement table lists.";
  }

  @Override
  public boolean allowsWhatIf() {
    return false;
  }

  /**
   * Its registration.
   *
   * @since 0.2
   */
  public static final class Presenting implements Presenter {
    @Override
    public StudyReport present(Question question, Outcome outcome) {
      return new OptimaReport((OptimaSelection) outcome);
    }
  }
}
