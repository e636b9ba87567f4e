package org.phasorplan.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phasorplan.analysis.Examination;
import org.phasorplan.core.AccuracySettings;
import org.phasorplan.core.DeviationLimit;
import org.phasorplan.core.ErrorModel;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Study;
import org.phasorplan.core.analysis.Kind;
import org.phasorplan.core.observability.Assessment;

/** The least certain estimates of a plan, and where their errors come from. */
final class WorstPart implements Part {
  private static final int DIGITS = 3;

  private final Examination examination;
  private final Study study;
  private final BooleanSupplier isShown;

  /**
   * @param isShown whether the answer gives a deviation; it is asked late, since that may take long
   */
  WorstPart(Examination examination, BooleanSupplier isShown) {
    this.examination = examination;
    this.isShown = isShown;
    study = examination.placement().study();
  }

  private IntStream variables() {
    return IntStream.range(
        0,
        !isShown.getAsBoolean()
            ? 0
            : study.hasFieldErrors() || study.has(AccuracySettings.MAX_MAGNITUDE_DEVIATION)
                ? 2
                : 1);
  }

  private double deviation(int variable) {
    return examination.accuracy().deviation(examination.accuracy().worst(variable), variable);
  }

  private String rounded(int variable) {
    return Phrases.rounded(deviation(variable), DIGITS) + DeviationLimit.unit(variable);
  }

  private static Kind kind(int variable) {
    return variable == DeviationLimit.ANGLE ? Kind.ANGLE : Kind.NUMBER;
  }

  private Map<String, Double> shares(int variable) {
    Map<String, Double> shares = new LinkedHashMap<>();
    examination
        .accuracy()
        .shares(examination.accuracy().worst(variable), variable)
        .forEach((source, share) -> shares.put(source.keyword(), share));
    return shares;
  }

  @Override
  public List<Fact> facts() {
    return Facts.joined(
        variables()
            .mapToObj(
                variable ->
                    new Fact(
                        "Worst " + DeviationLimit.name(variable),
                        "a standard deviation of " + rounded(variable),
                        kind(variable)))
            .toList(),
        causes());
  }

  List<Fact> causes() {
    return Facts.all(
        "Variance from",
        variables()
            .filter(variable -> study.hasFieldErrors())
            .mapToObj(
                variable ->
                    shares(variable).entrySet().stream()
                            .map(
                                share ->
                                    share.getKey()
                                        + " "
                                        + Math.round(100 * share.getValue())
                                        + " %")
                            .collect(Collectors.joining(", "))
                        + ", for the "
                        + DeviationLimit.name(variable)
                        + " of bus "
                        + study.network().label(examination.accuracy().worst(variable)))
            .toList());
  }

  List<Fact> figures() {
    return variables()
        .mapToObj(
            variable ->
                new Fact(
                    "worst "
                        + (study.hasFieldErrors() ? "" : "ideal ")
                        + "standard deviation of "
                        + (variable == DeviationLimit.ANGLE ? "an angle" : "a magnitude"),
                    rounded(variable),
                    kind(variable)))
        .toList();
  }

  List<String> notes() {
    return Facts.joined(
        ofStates(),
        !study.hasFieldErrors() && (study.limitsDeviation() || isShown.getAsBoolean())
            ? List.of(ErrorModel.IDEAL)
            : List.of());
  }

  /** Under a limit, another state may be nearer to it than the figures say. */
  List<String> ofStates() {
    List<String> notes = new ArrayList<>();
    for (Assessment state :
        study.limitsDeviation() && isShown.getAsBoolean()
            ? examination.assessment().states()
            : List.<Assessment>of()) {
      WorstPart there = new WorstPart(new Examination(state), isShown);
      if (there.examination.worstAngle().isPresent()) {
        notes.add(
            "the figures are the main network's; in the state "
                + there.study.network().name()
                + " the worst deviation is "
                + variables().mapToObj(there::rounded).collect(Collectors.joining(" and ")));
      }
    }
    return notes;
  }

  @Override
  public void addTo(Map<String, Object> data) {
    variables()
        .forEach(
            variable ->
                data.put(
                    "worst" + Phrases.heading(DeviationLimit.name(variable)), deviation(variable)));
    addCauses(data);
  }

  void addCauses(Map<String, Object> data) {
    variables()
        .forEach(
            variable -> {
              data.put("errors", study.hasFieldErrors() ? "field" : "ideal");
              if (!study.hasFieldErrors()) {
                data.put("caveat", ErrorModel.IDEAL);
              } else {
                Map<String, Object> shares =
                    new LinkedHashMap<>(
                        Map.of(
                            "bus", study.network().label(examination.accuracy().worst(variable))));
                shares.putAll(shares(variable));
                data.put(DeviationLimit.name(variable) + "Shares", shares);
              }
            });
  }

  @Override
  public List<Section> sections() {
    return List.of();
  }
}
