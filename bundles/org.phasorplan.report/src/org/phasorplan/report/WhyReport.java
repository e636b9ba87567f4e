package org.phasorplan.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.analysis.why.Reasons;
import org.phasorplan.core.Device;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Study;
import org.phasorplan.core.Substations;
import org.phasorplan.core.analysis.Kind;
import org.phasorplan.core.analysis.Outcome;
import org.phasorplan.core.analysis.Question;
import org.phasorplan.core.observability.Assessment;
import org.phasorplan.core.observability.Lack;
import org.phasorplan.core.solver.Result;
import org.phasorplan.core.solver.Solvers;
import org.phasorplan.extensions.Proof;

/**
 * The answer of {@code why}.
 *
 * @since 0.2
 */
public final class WhyReport implements StudyReport {
  private final Reasons reasons;
  private final Assessment plan;
  private final Study study;
  private final Substations substations;

  public WhyReport(Reasons reasons) {
    this.reasons = reasons;
    plan = reasons.plan();
    study = plan.placement().study();
    substations = study.hardware().substations();
  }

  @Override
  public String analysis() {
    return "why";
  }

  @Override
  public Assessment assessment() {
    return plan;
  }

  @Override
  public boolean isYes() {
    return plan.meetsStudy();
  }

  @Override
  public String headline() {
    long idle =
        reasons.devices().stream()
            .filter(each -> each.needs().filter(List::isEmpty).isPresent())
            .count();
    return "the reasons for "
        + Phrases.count(plan.placement().count(), study.installed().isEmpty() ? "PMU" : "new PMU")
        + (study.usesDevices() || study.hasCosts()
            ? " for " + Phrases.money(study, plan.placement().cost())
            : "")
        + (idle == 0
            ? ""
            : "; "
                + idle
                + (idle == 1 ? " of them is" : " of them are each")
                + " needed for nothing")
        + (reasons.isProven() ? "; every figure is proven" : "; not every figure is proven");
  }

  private Alternative alternative(Result result) {
    return new Alternative(Optional.of(result), plan);
  }

  @Override
  public List<String> notes() {
    return Facts.joined(
        reasons.notes(),
        study.hasObjective()
            ? List.of(
                "the tables give the objective, which is the cost with what is forgone and what the changes cost")
            : List.of(),
        reasons.isProven()
            ? List.of()
            : List.of(
                "where a figure is not proven, the true one lies between its bound and it; a longer time limit narrows that"));
  }

  private String money(String cell) {
    return cell.isEmpty() ? cell : Phrases.money(study, new BigDecimal(cell));
  }

  private BigDecimal seconds() {
    return BigDecimal.valueOf(reasons.time().toNanos() / 1000, 6);
  }

  private Optional<Proof> proof() {
    return reasons.results().flatMap(result -> result.proof().stream()).reduce(Proof::and);
  }

  @Override
  public List<Fact> particulars() {
    List<String> cheapest = alternative(reasons.cheapest()).cells();
    return Facts.joined(
        List.of(
            Fact.money(study.hasObjective() ? "Objective" : "Cost", study, plan.objective()),
            new Fact(
                "Cheapest plan",
                (cheapest.get(0).isEmpty()
                        ? ""
                        : money(cheapest.get(0))
                            + ", with the bound "
                            + money(cheapest.get(1))
                            + ": ")
                    + cheapest.get(3)),
            Facts.solver(Solvers.DEFAULT, seconds())),
        Facts.proof(proof()));
  }

  @Override
  public List<Fact> answer() {
    return Facts.joined(particulars(), Facts.notes(notes()));
  }

  @Override
  public List<Fact> figures() {
    return Facts.joined(Figures.bought(plan.placement()), new RulesPart(plan).figures());
  }

  @Override
  public String text() {
    List<List<Fact>> groups = new ArrayList<>();
    groups.add(
        Facts.all(
            "Needed for",
            devices().rows().stream()
                .map(Section.Row::cells)
                .map(
                    cells ->
                        cells.get(0)
                            + ". "
                            + cells.get(2)
                            + " at bus "
                            + cells.get(3)
                            + ": "
                            + cells.get(4))
                .toList()));
    groups.add(
        Facts.all(
            "Instead of",
            reasons.sites().stream()
                .map(site -> substations.name(site.site()) + ": " + instead(site))
                .toList()));
    groups.addAll(List.of(answer(), assumptions()));
    return Fact.layOut(
        headline(),
        Stream.of(clauses(), sites(), prices())
            .filter(section -> !section.rows().isEmpty())
            .map(
                section ->
                    "\n"
                        + Fact.columns(
                            section.readable().stream()
                                .map(
                                    row ->
                                        row.subList(
                                            0,
                                            row.size()
                                                - (section.columns().contains("instead") ? 1 : 0)))
                                .toList()))
            .collect(Collectors.joining()),
        groups);
  }

  @Override
  public List<Section> keyTables() {
    return sections();
  }

  @Override
  public List<Section> sections() {
    return Stream.of(devices(), sites(), clauses(), prices())
        .filter(section -> !section.rows().isEmpty())
        .toList();
  }

  @Override
  public Stream<List<String>> rows() {
    return devices().table().stream();
  }

  private Section devices() {
    List<Section.Row> rows = new ArrayList<>();
    for (Reasons.OfDevice each : reasons.devices()) {
      Device device = each.device();
      List<Lack> needs = each.needs().orElse(List.of());
      rows.add(
          new Section.Row(
              List.of(
                  Integer.toString(rows.size() + 1),
                  substations.name(device.bus()),
                  device.type().name(),
                  study.network().label(device.bus()),
                  each.needs().isEmpty()
                      ? "not looked at in time"
                      : needs.isEmpty() ? "nothing" : Lack.describe(needs)),
              diagram ->
                  diagram.after(
                      List.of(device),
                      List.of(),
                      Pictures.set(
                          needs.stream().flatMap(lack -> lack.buses().stream()).toList()))));
    }
    return new Section(
        "Why each device",
        "What the plan gives only with this device. The numbers are those of the order.",
        Columns.of(Kind.COUNT, "device")
            .and(Kind.TEXT, "substation", "type")
            .and(Kind.BUS, "bus")
            .and(Kind.TEXT, "needed for"),
        rows);
  }

  private String instead(Reasons.OfSite site) {
    Alternative other = new Alternative(site.without(), plan);
    return other
        .changes()
        .map(
            changes -> {
              List<Device> elsewhere =
                  changes.dropped().stream()
                      .filter(device -> substations.of(device.bus()) != substations.of(site.site()))
                      .toList();
              return list(changes.added())
                  + (elsewhere.isEmpty() ? "" : ", and it does without " + list(elsewhere));
            })
        .orElseGet(() -> other.reasons().stream().findFirst().orElse("not known"));
  }

  private String list(List<Device> devices) {
    return devices.isEmpty()
        ? "nothing"
        : devices.stream()
            .map(device -> ObjectivePart.describe(study, device))
            .collect(Collectors.joining("; "));
  }

  private Section sites() {
    return new Section(
        "Why each site",
        "The cheapest plan that has no new device in this substation, and what it buys instead.",
        Columns.of(Kind.TEXT, "without the site")
            .and(Alternative.columns(study))
            .and(Kind.TEXT, "instead"),
        reasons.sites().stream()
            .map(
                site -> {
                  Alternative other = new Alternative(site.without(), plan);
                  return new Section.Row(
                      Facts.joined(
                          List.of(substations.name(site.site())),
                          other.cells(),
                          List.of(instead(site))),
                      other.picture());
                })
            .toList());
  }

  private Section clauses() {
    return new Section(
        "What each demand costs",
        "The cheapest plan without this rule, or this demand outside a rule.",
        Columns.of(Kind.TEXT, "without the demand").and(Alternative.columns(study)),
        reasons.clauses().stream()
            .map(
                each ->
                    new Section.Row(
                        Facts.joined(
                            List.of((each.clause().isRule() ? "rule " : "") + each.clause().name()),
                            alternative(each.without()).cells()),
                        alternative(each.without()).picture()))
            .toList());
  }

  private Section prices() {
    return new Section(
        "Other prices",
        "This plan beside the cheapest, if one kind of thing costs more or less.",
        Columns.of(Kind.TEXT, "prices")
            .and(Kind.MONEY, "this plan", "best", "bound", "difference")
            .and(Kind.TEXT, "status"),
        reasons.prices().stream()
            .map(
                each -> {
                  Alternative other = new Alternative(Optional.of(each.best()), each.plan());
                  return new Section.Row(
                      Facts.joined(
                          List.of(
                              each.item()
                                  + " "
                                  + Phrases.number(each.percent().abs())
                                  + (each.percent().signum() > 0 ? " % dearer" : " % cheaper"),
                              Phrases.number(each.plan().objective())),
                          other.cells()),
                      other.picture());
                })
            .toList());
  }

  @Override
  public Map<String, Object> data() {
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("proven", reasons.isProven());
    data.put("meetsStudy", isYes());
    data.put("pmus", study.network().labels(plan.placement().pmus()));
    data.put("count", plan.placement().count());
    data.put("cost", plan.placement().cost());
    if (study.hasObjective()) {
      data.put("objective", plan.objective());
    }
    data.put("cheapest", alternative(reasons.cheapest()).addTo(new LinkedHashMap<>(), "cost"));
    data.put(
        "devices", IntStream.range(0, reasons.devices().size()).mapToObj(this::device).toList());
    data.put("sites", reasons.sites().stream().map(this::site).toList());
    data.put(
        "rules",
        reasons.clauses().stream()
            .map(
                each ->
                    alternative(each.without()).addTo(entry("name", each.clause().name()), "cost"))
            .toList());
    if (!reasons.prices().isEmpty()) {
      data.put("prices", reasons.prices().stream().map(WhyReport::price).toList());
    }
    OrderPart.addPlan(data, plan.placement());
    data.put("model", study.model().keyword());
    data.put("seconds", seconds());
    data.put("proof", Facts.keyword(proof()));
    data.put("notes", notes());
    return data;
  }

  private static Map<String, Object> entry(String key, Object value) {
    return new LinkedHashMap<>(Map.of(key, value));
  }

  private Map<String, Object> device(int index) {
    Reasons.OfDevice each = reasons.devices().get(index);
    Map<String, Object> data = entry("bus", study.network().label(each.device().bus()));
    data.put("device", index + 1);
    data.put("type", each.device().type().name());
    each.needs().ifPresent(needs -> data.put("needs", RulesPart.data(study.network(), needs)));
    return data;
  }

  private Map<String, Object> site(Reasons.OfSite site) {
    Alternative other = new Alternative(site.without(), plan);
    Map<String, Object> data =
        other.addTo(entry("substation", substations.name(site.site())), "cost");
    other
        .changes()
        .ifPresent(
            changes -> {
              data.put("dropped", OrderPart.data(study, changes.dropped()));
              data.put("added", OrderPart.data(study, changes.added()));
            });
    return data;
  }

  private static Map<String, Object> price(Reasons.OfPrice price) {
    Map<String, Object> data = entry("item", price.item());
    data.put("percent", price.percent());
    data.put("cost", price.plan().placement().cost());
    if (price.plan().placement().study().hasObjective()) {
      data.put("planObjective", price.plan().objective());
    }
    return new Alternative(Optional.of(price.best()), price.plan()).addTo(data, "best");
  }

  /**
   * Its registration.
   *
   * @since 0.2
   */
  public static final class Presenting implements Presenter {
    @Override
    public StudyReport present(Question question, Outcome outcome) {
      return new WhyReport((Reasons) outcome);
    }
  }
}
