package org.phasorplan.core.review;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.core.AccuracySettings;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.DeviceType;
import org.phasorplan.core.Grouping;
import org.phasorplan.core.Model;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.ProgrammeSettings;
import org.phasorplan.core.ReportSettings;
import org.phasorplan.core.Setting;
import org.phasorplan.core.Settings;
import org.phasorplan.core.Study;
import org.phasorplan.core.Substations;

/**
 * Finds the settings of a study that cannot mean what they say.
 *
 * @since 0.2
 */
public final class StudyReview {
  private final Study study;

  public StudyReview(Study study) {
    this.study = study;
  }

  /** For the standard deviation of a meter or a device, in per unit. */
  public static Optional<Doubt> ofSigma(double sigma) {
    return sigma < 1
        ? Optional.empty()
        : Optional.of(
            new Doubt(
                Check.SIGMA,
                0,
                "a standard deviation of "
                    + Phrases.number(sigma)
                    + " per unit is as great as what is measured; is that in percent?",
                sigma < 100 ? Phrases.number(Phrases.decimal(sigma).movePointLeft(2)) : ""));
  }

  /** Of a device type by its index in the catalogue, and of a substation by its first bus. */
  public List<Doubt> of(Setting<?> setting) {
    if (!study.has(setting)) {
      return List.of();
    } else if (setting == Settings.MODEL) {
      return missingReactances();
    } else if (setting == Settings.MAX_DEVIATION) {
      return looseLimit(
          study.get(Settings.MAX_DEVIATION), " rad limits nothing; is that in degrees?", "deg");
    } else if (setting == AccuracySettings.MAX_MAGNITUDE_DEVIATION) {
      return looseLimit(
          study.get(AccuracySettings.MAX_MAGNITUDE_DEVIATION),
          " per unit limits nothing; is that in percent?",
          "%");
    } else if (setting == Settings.SECURE && !study.hasOwnContingencies()) {
      return List.of(
          new Doubt(
              Check.IDLE_SECURE,
              0,
              "these buses are secured against nothing, since the study does not say what to survive"));
    } else if (setting == DeviceSettings.SUBSTATIONS) {
      return spreadSubstations();
    }
    return setting == DeviceSettings.DEVICES ? uselessTypes() : List.of();
  }

  private static List<Doubt> looseLimit(BigDecimal limit, String question, String unit) {
    return limit.compareTo(BigDecimal.ONE) < 0
        ? List.of()
        : List.of(
            new Doubt(
                Check.DEVIATION_LIMIT,
                0,
                "a deviation of " + Phrases.number(limit) + question,
                limit.intValue() < 50 ? Phrases.number(limit) + unit : ""));
  }

  private List<Doubt> missingReactances() {
    Network network = study.network();
    boolean dc = study.model() == Model.DC;
    List<String> lacking =
        IntStream.range(0, dc || study.model() == Model.AC ? network.branchCount() : 0)
            .filter(
                branch ->
                    dc
                        ? network.branch(branch).reactance() == 0
                        : !network.branch(branch).hasImpedance())
            .mapToObj(network::branchLabel)
            .toList();
    return lacking.isEmpty()
        ? List.of()
        : List.of(
            new Doubt(
                Check.MISSING_REACTANCE,
                0,
                "the model "
                    + study.model().keyword()
                    + " takes a branch without "
                    + (dc ? "reactance" : "impedance")
                    + " for a short circuit, and there "
                    + (lacking.size() == 1 ? "is " : "are ")
                    + lacking.size()
                    + ": "
                    + Phrases.some(lacking),
                dc ? Model.DC_UNIT.keyword() : ""));
  }

  /** Those of the network's file are the network's doubts. */
  private List<Doubt> spreadSubstations() {
    Grouping.Rule rule = study.get(DeviceSettings.SUBSTATIONS).rule();
    Spread spread = new Spread(study.network(), study.get(ReportSettings.COORDINATES));
    Substations substations = study.hardware().substations();
    Map<Integer, String> found =
        new TreeMap<>(rule == Grouping.Rule.LISTED ? spread.inTheNetwork(substations) : Map.of());
    if (rule != Grouping.Rule.FILE || study.has(ReportSettings.COORDINATES)) {
      found.putAll(spread.onTheMap(substations));
    }
    return found.entrySet().stream()
        .map(each -> new Doubt(Check.SPREAD_SUBSTATION, each.getKey(), each.getValue()))
        .toList();
  }

  /**
   * An upgrade, an installed device or an earlier plan may need a type that is not worth buying.
   */
  private List<Doubt> uselessTypes() {
    List<DeviceType> types = study.get(DeviceSettings.DEVICES);
    List<Doubt> doubts = new ArrayList<>();
    for (int i = 0; i < types.size(); i++) {
      DeviceType type = types.get(i);
      int index = i;
      if (Stream.of(
              study.baseline(),
              study.get(DeviceSettings.INSTALLED_DEVICES),
              study.get(DeviceSettings.UPGRADES))
          .flatMap(List::stream)
          .noneMatch(
              device -> device.type().name().matches(Pattern.quote(type.name()) + "( upgrade)?"))) {
        types.stream()
            .flatMap(other -> better(other, type).stream())
            .findFirst()
            .ifPresent(
                why ->
                    doubts.add(
                        new Doubt(
                            Check.USELESS_DEVICE,
                            index,
                            "the type " + type.name() + " can never be the best: " + why)));
      }
    }
    return doubts;
  }

  /** Why one type beats another in every plan, if it does. */
  private Optional<String> better(DeviceType one, DeviceType other) {
    if (one.sigma().isPresent() != other.sigma().isPresent()
        || one.sigma().orElse(0) > other.sigma().orElse(0)) {
      return Optional.empty();
    }
    int order = one.cost().compareTo(other.cost());
    if (one.channels() >= other.channels()) {
      return order < 0 || order == 0 && one.channels() > other.channels()
          ? Optional.of(
              one.name()
                  + (order < 0
                      ? " costs less, and has as many channels"
                      : " costs the same, and has more channels"))
          : Optional.empty();
    }
    // Whatever counts the devices, or prices them by their bus, may favour a single one.
    if (one.channels() == 0
        || other.channels() == DeviceType.ANY
        || !study.constraints().isEmpty()
        || Stream.of(
                DeviceSettings.PER_BUS,
                Settings.COSTS,
                ProgrammeSettings.AT_MOST,
                ProgrammeSettings.RULES,
                ProgrammeSettings.BASELINE)
            .anyMatch(study::has)) {
      return Optional.empty();
    }
    int copies = (other.channels() + one.channels() - 1) / one.channels();
    return one.cost().multiply(BigDecimal.valueOf(copies)).compareTo(other.cost()) < 0
        ? Optional.of(copies + " of " + one.name() + " cost less, and have as many channels")
        : Optional.empty();
  }
}
