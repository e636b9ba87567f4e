package org.phasorplan.report;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.analysis.Examination;
import org.phasorplan.analysis.Spares;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Placement;
import org.phasorplan.core.analysis.Kind;
import org.phasorplan.core.analysis.Outcome;
import org.phasorplan.core.analysis.Question;
import org.phasorplan.core.observability.Assessment;
import org.phasorplan.core.solver.Status;
import org.phasorplan.extensions.Proof;
import org.phasorplan.report.diagram.Chart;
import org.phasorplan.report.diagram.Diagram;

/** The answer of {@code spare}: the placement of least exposure, and what each further PMU buys. */
public final class SpareReport implements StudyReport {
  private final PlaceReport cheapest;
  private final Optional<Proof> proof;
  private final List<Spares.Point> curve;
  private final Optional<Spares.Point> last;
  private final Examination shown;
  private final List<String> open;

  public SpareReport(Spares spares) {
    cheapest = new PlaceReport(spares.cheapest());
    proof = spares.proof();
    open = spares.notes();
    curve = spares.curve();
    last = curve.stream().reduce((earlier, later) -> later);
    shown =
        last.map(point -> new Examination(point.assessment()))
            .orElseGet(() -> Examination.of(spares.cheapest()));
  }

  @Override
  public String analysis() {
    return "spare";
  }

  @Override
  public Assessment assessment() {
    return shown.assessment();
  }

  @Override
  public boolean isYes() {
    return last.isPresent();
  }

  private static String status(Spares.Point point) {
    return (point.proven() ? Status.OPTIMAL : Status.FEASIBLE).keyword();
  }

  private static String verdict(Spares.Point point) {
    return Phrases.count(point.assessment().placement().count(), "PMU")
        + " ("
        + point.extra()
        + " spare), exposure "
        + point.exposure()
        + ", "
        + status(point)
        + (point.proven() ? "" : " with the bound " + point.bound());
  }

  @Override
  public String headline() {
    return last.map(SpareReport::verdict)
        .orElse(
            cheapest.isYes()
                ? "unknown: the search stopped before any spare was placed"
                : cheapest.headline());
  }

  @Override
  public List<Fact> answer() {
    if (!isYes()) {
      return cheapest.answer();
    }
    Placement placement = assessment().placement();
    List<Fact> facts = Facts.of(placement);
    facts.addAll(
        Facts.all(
            "Curve",
            curve.size() == 1 ? List.of() : curve.stream().map(SpareReport::verdict).toList()));
    facts.addAll(
        Facts.all(
            "Losses",
            WeakSpots.losses(shown).rows().stream()
                .map(Section.Row::cells)
                .filter(cells -> !cells.get(1).equals("0"))
                .map(cells -> "the " + cells.get(0) + " blinds " + cells.get(2))
                .toList()));
    Network network = placement.study().network();
    facts.addAll(
        Facts.all(
            "Redundancy",
            IntStream.range(0, network.busCount())
                .filter(bus -> !network.isStar(bus))
                .boxed()
                .collect(
                    Collectors.groupingBy(
                        placement::boi,
                        TreeMap::new,
                        Collectors.mapping(network::label, Collectors.toList())))
                .entrySet()
                .stream()
                .map(entry -> "BOI " + entry.getKey() + ": " + Phrases.all(entry.getValue()))
                .toList()));
    facts.add(cheapest.solverFact());
    facts.addAll(Facts.proof(proof));
    facts.addAll(Facts.notes(notes()));
    return facts;
  }

  @Override
  public List<Fact> figures() {
    return last.map(
            point ->
                Facts.joined(
                    Figures.bought(assessment().placement()),
                    List.of(
                        Figures.count(point.extra(), "PMU", " above the minimum"),
                        Figures.amount(BigDecimal.valueOf(point.exposure()), "exposure")),
                    point.proven()
                        ? List.<Fact>of()
                        : List.of(
                            Figures.amount(
                                BigDecimal.valueOf(point.bound()), "lower bound on the exposure"))))
        .orElseGet(cheapest::figures);
  }

  @Override
  public List<String> notes() {
    return Facts.joined(cheapest.notesOn(shown), open).stream().distinct().toList();
  }

  @Override
  public Optional<Standing> standing() {
    return last.map(
        point ->
            new Standing(
                point.proven() ? Status.OPTIMAL : Status.FEASIBLE,
                "exposure",
                Kind.COUNT,
                BigDecimal.valueOf(point.exposure()),
                BigDecimal.valueOf(point.bound())));
  }

  @Override
  public List<Section> keyTables() {
    return !isYes() ? cheapest.keyTables() : curve.size() == 1 ? List.of() : List.of(points());
  }

  @Override
  public List<Fact> particulars() {
    return Facts.joined(
        List.of(Facts.sori(assessment().placement()), cheapest.solverFact()), Facts.proof(proof));
  }

  @Override
  public Map<String, Object> data() {
    Placement placement = assessment().placement();
    Map<String, Object> data = cheapest.dataOf(placement, notes());
    data.put("proof", Facts.keyword(proof));
    if (placement.study().usesDevices()) {
      OrderPart.addPlan(data, placement);
    }
    data.put(
        "status",
        last.map(SpareReport::status)
            .orElse((cheapest.isYes() ? Status.UNKNOWN : cheapest.result().status()).keyword()));
    last.ifPresent(
        point -> {
          data.putAll(data(point));
          Facts.addLosses(data, placement, shown.losses());
          data.put("curve", curve.stream().map(SpareReport::data).toList());
        });
    return data;
  }

  private static Map<String, Object> data(Spares.Point point) {
    Placement placement = point.assessment().placement();
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("extra", point.extra());
    data.put("status", status(point));
    data.put("count", placement.count());
    data.put("exposure", point.exposure());
    data.put("exposureBound", point.bound());
    data.put("pmus", placement.study().network().labels(placement.pmus()));
    return data;
  }

  @Override
  public List<Section> sections() {
    if (!isYes()) {
      return cheapest.sections();
    }
    Section losses = WeakSpots.losses(shown);
    return Facts.joined(
        curve.size() == 1 ? List.of(losses, points()) : List.of(points(), losses),
        OrderPart.sectionsIfDevices(assessment().placement()));
  }

  @Override
  public Stream<List<String>> rows() {
    Placement placement = assessment().placement();
    return (placement.study().usesDevices()
            ? new OrderPart(placement.plan()).order().table()
            : table())
        .stream();
  }

  private Section points() {
    Section points =
        new Section(
            "Exposure",
            "The sum, over the PMUs, of the buses that the loss of that one blinds.",
            Columns.of(Kind.COUNT, "spares", "PMUs", "exposure", "bound").and(Kind.TEXT, "status"),
            curve.stream()
                .map(
                    point ->
                        new Section.Row(
                            Stream.of(
                                    point.extra(),
                                    point.assessment().placement().count(),
                                    point.exposure(),
                                    point.bound(),
                                    status(point))
                                .map(String::valueOf)
                                .toList(),
                            diagram -> Diagram.of(point.assessment())))
                .toList());
    return curve.size() == 1
        ? points
        : points.charted(
            new Chart(
                "PMUs",
                "Exposure",
                false,
                List.of(
                    new Chart.Series(
                        "",
                        curve.stream()
                            .map(
                                point ->
                                    new Chart.Point(
                                        "",
                                        point.assessment().placement().count(),
                                        point.exposure()))
                            .toList()))));
  }

  /**
   * Its registration.
   *
   * @since 0.2
   */
  public static final class Presenting implements Presenter {
    @Override
    public StudyReport present(Question question, Outcome outcome) {
      return new SpareReport((Spares) outcome);
    }
  }
}
