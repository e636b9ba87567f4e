package org.phasorplan.report;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.phasorplan.analysis.Examination;
import org.phasorplan.core.Bill;
import org.phasorplan.core.Branch;
import org.phasorplan.core.Bus;
import org.phasorplan.core.Device;
import org.phasorplan.core.Geography;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Power;
import org.phasorplan.core.ReportSettings;
import org.phasorplan.core.Study;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.model.GridFactory;
import org.phasorplan.model.Run;
import org.phasorplan.model.RunCurrent;
import org.phasorplan.model.RunDevice;
import org.phasorplan.model.RunFact;
import org.phasorplan.model.RunPlan;
import org.phasorplan.model.RunSite;

/**
 * Answers as instances of the metamodel.
 *
 * @since 0.2
 */
public final class RunModels {
  private static final GridFactory FACTORY = GridFactory.eINSTANCE;

  private RunModels() {}

  /**
   * It takes as long as the plan's accuracy.
   *
   * @param source the file that declares the study
   */
  public static Run of(Answer answer, String source) {
    Run run = of(answer.report());
    run.setSource(source);
    run.setDate(OffsetDateTime.now().truncatedTo(ChronoUnit.MILLIS).toString());
    run.setVersion(Origin.version());
    run.setSolver(answer.options().solver());
    run.setSeed(answer.options().seed());
    run.setNetworkChecksum(checksum(answer.study().network()));
    new TreeMap<>(answer.question().arguments())
        .forEach(
            (name, values) ->
                run.getSettings()
                    .add(fact(answer.question().analysis() + " " + name, Json.text(values))));
    settings(answer.study(), answer.options())
        .forEach((name, value) -> run.getSettings().add(fact(name, value)));
    return run;
  }

  /**
   * The labels of the reference buses with which it was checked, as {@link References} takes them.
   */
  public static List<String> references(Run run) {
    return run.getSettings().stream()
        .filter(fact -> fact.getName().equals("check reference"))
        .flatMap(fact -> texts(fact.getValue()).stream())
        .toList();
  }

  private static List<String> texts(String json) {
    try {
      return JsonParser.parseString(json).getAsJsonArray().asList().stream()
          .map(JsonElement::getAsString)
          .toList();
    } catch (JsonParseException | IllegalStateException | UnsupportedOperationException e) {
      throw new InputException("the run has " + json + " in place of a list of buses");
    }
  }

  /** Each setting's value in JSON. */
  public static Map<String, String> settings(Study study, SolveOptions options) {
    Map<String, String> settings = new LinkedHashMap<>();
    SettingData.of(study, options).forEach((name, value) -> settings.put(name, Json.text(value)));
    // The plan has those of its sites, and the others change no answer.
    settings.remove(ReportSettings.COORDINATES.id());
    return settings;
  }

  /** All that the report itself knows. */
  static Run of(StudyReport report) {
    Study study = report.assessment().placement().study();
    Run run = FACTORY.createRun();
    run.setStudy(RunReport.name(report));
    run.setAnalysis(report.analysis());
    run.setHeadline(report.headline());
    run.setYes(report.isYes());
    run.setNetwork(study.network().name());
    run.setCurrency(study.get(ReportSettings.CURRENCY));
    report
        .standing()
        .ifPresent(
            standing -> {
              run.setStatus(standing.status().keyword());
              run.setMeasure(standing.measure());
              run.setBest(plain(standing.best()));
              run.setBound(standing.hasBound() ? plain(standing.bound()) : null);
            });
    run.getNotes().addAll(report.notes());
    report.figures().forEach(figure -> run.getFigures().add(fact(figure.label(), figure.value())));
    report
        .assumptions()
        .forEach(fact -> run.getAssumptions().add(fact(fact.label(), fact.value())));
    if (report.subject().isPresent()) {
      run.setPlan(plan(report));
      run.getPlan().setMeetsStudy(report.assessment().meetsStudy());
      new Examination(report.assessment()).anyWorstAngle().ifPresent(run::setWorstAngle);
    }
    run.setFieldErrors(study.hasFieldErrors());
    return run;
  }

  private static RunFact fact(String name, String value) {
    RunFact fact = FACTORY.createRunFact();
    fact.setName(name);
    fact.setValue(value);
    return fact;
  }

  /** EMF would write an exponent. */
  private static BigDecimal plain(BigDecimal number) {
    return new BigDecimal(Phrases.number(number));
  }

  /** It has no device if the answer has no plan. */
  public static RunPlan plan(StudyReport report) {
    Placement placement = report.placed().orElseGet(() -> report.assessment().placement());
    Study study = placement.study();
    Geography geography = new Geography(study);
    RunPlan plan = FACTORY.createRunPlan();
    plan.setCost(plain(placement.cost()));
    plan.setSori(placement.sori());
    BitSet sites = new BitSet();
    for (Purchase purchase : Purchase.of(report)) {
      int bus = purchase.device().bus();
      RunDevice device = device(study, geography, purchase.device());
      device.setNumber(purchase.number());
      device.setStage(purchase.stage());
      device.setCost(plain(Bill.price(study.hardware(), purchase.device())));
      plan.getDevices().add(device);
      if (!sites.get(geography.substations().of(bus))) {
        sites.set(geography.substations().of(bus));
        plan.getSites().add(site(study, geography, purchase));
      }
    }
    study
        .hardware()
        .installed()
        .forEach(device -> plan.getInstalled().add(device(study, geography, device)));
    return plan;
  }

  private static RunSite site(Study study, Geography geography, Purchase first) {
    int bus = first.device().bus();
    RunSite site = FACTORY.createRunSite();
    site.setName(geography.substations().name(bus));
    site.setCost(plain(study.hardware().siteCost(bus)));
    site.setStage(first.stage());
    geography
        .location(bus)
        .ifPresent(
            location -> {
              site.setLatitude(location.latitude());
              site.setLongitude(location.longitude());
            });
    return site;
  }

  private static RunDevice device(Study study, Geography geography, Device device) {
    Network network = study.network();
    RunDevice made = FACTORY.createRunDevice();
    made.setBus(network.label(device.bus()));
    made.setBusName(network.bus(device.bus()).name());
    made.setType(device.type().name());
    made.setSubstation(geography.substations().name(device.bus()));
    made.setEveryCurrent(device.circuits().size() == network.graph().branchDegree(device.bus()));
    for (int circuit : device.circuits()) {
      RunCurrent current = FACTORY.createRunCurrent();
      current.setTo(network.label(network.graph().farEnd(circuit, device.bus())));
      current.setCircuit(
          network.graph().hasParallel(circuit) ? network.distinctCircuit(circuit) : null);
      made.getCurrents().add(current);
    }
    return made;
  }

  /** Whether the two stand at the same bus, are of one type, and measure the same circuits. */
  public static boolean isSame(RunDevice kept, Network network, Device device) {
    return kept.getBus().equals(network.label(device.bus()))
        && kept.getType().equals(device.type().name())
        && currents(kept)
            .equals(
                Phrases.all(
                    device.circuits().stream()
                        .map(circuit -> OrderPart.current(network, device, circuit))
                        .toList()));
  }

  /** For people, in the run's currency. */
  public static String money(Run run, BigDecimal amount) {
    return (Phrases.grouped(amount) + " " + Objects.toString(run.getCurrency(), "")).strip();
  }

  /** Such as {@code 4, 7 (circuit 2)}. */
  public static String currents(RunDevice device) {
    return device.getCurrents().stream()
        .map(
            current ->
                current.getTo()
                    + (current.getCircuit() == null
                        ? ""
                        : " (circuit " + current.getCircuit() + ")"))
        .collect(Collectors.joining(", "));
  }

  /** Of all in a network that an answer can rest on. A name or a coordinate is not among that. */
  public static String checksum(Network network) {
    StringBuilder text = new StringBuilder();
    for (Bus bus : network.declaredBuses()) {
      text.append(
          List.of(
              bus.label(),
              bus.isInService(),
              bus.isStar(),
              bus.isPassive(),
              bus.baseKv(),
              bus.load().active(),
              bus.load().reactive(),
              bus.generation().map(Power::active).orElse(0.0)));
    }
    for (Branch branch : network.declaredBranches()) {
      text.append(
          List.of(
              branch.from(),
              branch.to(),
              branch.circuit(),
              branch.inService(),
              branch.resistance(),
              branch.reactance(),
              branch.charging(),
              branch.ratio(),
              branch.shift()));
    }
    return Origin.checksum(text.toString().getBytes(StandardCharsets.UTF_8));
  }
}
