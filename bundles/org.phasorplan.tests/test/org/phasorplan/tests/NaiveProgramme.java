package org.phasorplan.tests;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.analysis.contract.RandomProgrammes;
import org.phasorplan.analysis.contract.RandomStudies;
import org.phasorplan.core.Branch;
import org.phasorplan.core.Device;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.LineOutage;
import org.phasorplan.core.Model;
import org.phasorplan.core.ProgrammeSettings;
import org.phasorplan.core.Quota;
import org.phasorplan.core.Rule;
import org.phasorplan.core.Setting;
import org.phasorplan.core.Settings;
import org.phasorplan.core.Study;
import org.phasorplan.core.StudyBuilder;

/**
 * Judges plans under rules, quotas, wishes, upgrades and a baseline by the words of the manual, and
 * lists every plan of a tiny study.
 */
public final class NaiveProgramme {
  /** The least comes first. */
  public record Rank(BigDecimal objective, long changes, long lostSori)
      implements Comparable<Rank> {
    public Rank {
      objective = objective.stripTrailingZeros();
    }

    @Override
    public int compareTo(Rank other) {
      return Comparator.comparing(Rank::objective)
          .thenComparingLong(Rank::changes)
          .thenComparingLong(Rank::lostSori)
          .compare(this, other);
    }
  }

  private static final int MAX_PLANS = 6000;

  private final Study study;
  private final NaivePlans naive;
  private final NaiveStates own;
  private final List<NaiveStates> rules = new ArrayList<>();
  private final BitSet targets = new BitSet();

  public NaiveProgramme(Study study) {
    this.study = study;
    naive = new NaivePlans(study);
    StudyBuilder plain = withoutProgramme();
    IntStream.range(0, study.network().busCount())
        .filter(
            bus ->
                study.has(Settings.OBSERVE)
                    ? study.get(Settings.OBSERVE).get(bus)
                    : !study.get(ProgrammeSettings.WANTED).get(bus))
        .forEach(targets::set);
    BitSet secured =
        study.has(Settings.SECURE) ? study.get(Settings.SECURE) : (BitSet) targets.clone();
    if (Stream.of(
            Settings.PMU_LOSS,
            Settings.LINE_OUTAGE,
            Settings.OUTAGES,
            DeviceSettings.SITE_LOSS,
            Settings.MEASUREMENT_LOSS)
        .anyMatch(study::has)) {
      targets.or(secured);
    }
    for (Rule rule : study.rules()) {
      targets.or(rule.get(Settings.OBSERVE));
      targets.or(rule.get(Settings.SECURE));
      StudyBuilder alone = withoutProgramme().reset(Settings.MAX_DEVIATION).reset(Settings.SECURE);
      Rule.OBSERVING.stream()
          .filter(setting -> setting != Settings.SECURE || rule.has(setting))
          .forEach(setting -> copy(rule, setting, alone));
      rules.add(new NaiveStates(alone.build()));
    }
    if (study.has(ProgrammeSettings.WANTED) || study.has(ProgrammeSettings.RULES)) {
      plain.set(Settings.OBSERVE, targets).set(Settings.SECURE, secured);
    }
    own = new NaiveStates(plain.build());
  }

  private static <T> void copy(Rule rule, Setting<T> setting, StudyBuilder study) {
    study.reset(setting);
    if (rule.has(setting)) {
      study.set(setting, rule.get(setting));
    }
  }

  private StudyBuilder withoutProgramme() {
    StudyBuilder plain = study.toBuilder();
    ProgrammeSettings.ALL.forEach(plain::reset);
    return study.usesDevices() ? plain.set(DeviceSettings.PER_BUS, 99) : plain;
  }

  /** Every plan; empty if they are too many. A bus must have room for at most two devices. */
  public Optional<List<List<Device>>> plans() {
    List<Device> offers =
        Stream.concat(
                naive.offers().stream()
                    .filter(
                        device ->
                            study.usesDevices()
                                || device.circuits().size()
                                    == study.network().graph().branchDegree(device.bus())),
                study.get(DeviceSettings.UPGRADES).stream()
                    .filter(device -> !study.forbidden().get(device.bus())))
            .toList();
    List<List<Device>> plans = new ArrayList<>(List.of(List.of()));
    for (Device offer : offers) {
      for (List<Device> smaller : List.copyOf(plans)) {
        List<Device> plan = new ArrayList<>(smaller);
        for (int copies = offer.type().isUpgrade() ? 1 : 2; copies > 0; copies--) {
          plan.add(offer);
          if (naive.hasRoom(plan)) {
            plans.add(List.copyOf(plan));
          }
        }
      }
      if (plans.size() > MAX_PLANS) {
        return Optional.empty();
      }
    }
    return Optional.of(plans);
  }

  public BigDecimal cost(List<Device> plan) {
    BigDecimal cost = naive.cost(plan);
    for (Device upgrade : plan.stream().filter(device -> device.type().isUpgrade()).toList()) {
      BigDecimal price = upgrade.type().cost();
      cost =
          cost.add(price)
              .subtract(price.multiply(study.cost(upgrade.bus())))
              .subtract(
                  study
                      .get(DeviceSettings.CURRENT_COST)
                      .multiply(BigDecimal.valueOf(upgrade.circuits().size())));
    }
    return cost;
  }

  private BitSet dark(List<Device> plan) {
    return naive.unobserved(
        naive.seen(naive.withInstalled(plan), BruteForce.INTACT), BruteForce.INTACT);
  }

  private long changes(List<Device> plan) {
    Function<Device, String> key =
        device ->
            device.bus()
                + (study.usesDevices() ? " " + device.type().name() + device.circuits() : "");
    List<String> left =
        new ArrayList<>(
            study.get(ProgrammeSettings.BASELINE).orElse(plan).stream().map(key).toList());
    long added = plan.stream().filter(device -> !left.remove(key.apply(device))).count();
    return added + left.size();
  }

  public Rank rank(List<Device> plan) {
    long forgone = dark(plan).stream().filter(study.get(ProgrammeSettings.WANTED)::get).count();
    return new Rank(
        cost(plan)
            .add(study.get(ProgrammeSettings.WORTH).multiply(BigDecimal.valueOf(forgone)))
            .add(
                study
                    .get(ProgrammeSettings.CHANGE_COST)
                    .multiply(BigDecimal.valueOf(changes(plan)))),
        changes(plan),
        study.maxSori() ? -naive.sori(plan) : 0);
  }

  private long holding(List<Device> plan, BitSet buses) {
    return naive.withInstalled(plan).stream()
        .mapToInt(Device::bus)
        .distinct()
        .filter(buses::get)
        .count();
  }

  private boolean has(
      List<Device> plan, List<Quota> floors, List<Quota> ceilings, BitSet currents) {
    return floors.stream().allMatch(quota -> holding(plan, quota.buses()) >= quota.count())
        && ceilings.stream().allMatch(quota -> holding(plan, quota.buses()) <= quota.count())
        && currents.stream()
            .allMatch(
                circuit ->
                    naive.withInstalled(plan).stream()
                        .anyMatch(device -> device.circuits().contains(circuit)));
  }

  private boolean hasPurchasesOf(Rule rule, List<Device> plan) {
    return has(
            plan,
            rule.get(ProgrammeSettings.AT_LEAST),
            rule.get(ProgrammeSettings.AT_MOST),
            rule.get(DeviceSettings.MEASURE))
        && holding(plan, rule.get(Settings.REQUIRE)) == rule.get(Settings.REQUIRE).cardinality();
  }

  /**
   * Whether it has the required PMUs and currents and keeps the quotas, of the study and of its
   * rules.
   */
  public boolean hasPurchases(List<Device> plan) {
    return has(
            plan,
            study.get(ProgrammeSettings.AT_LEAST),
            study.get(ProgrammeSettings.AT_MOST),
            study.get(DeviceSettings.MEASURE))
        && study.required().stream()
            .allMatch(bus -> plan.stream().anyMatch(device -> device.bus() == bus))
        && study.rules().stream().allMatch(rule -> hasPurchasesOf(rule, plan));
  }

  public boolean meetsRule(int index, List<Device> plan) {
    return hasPurchasesOf(study.rules().get(index), plan) && rules.get(index).meets(plan);
  }

  public boolean meets(List<Device> plan) {
    return hasPurchases(plan)
        && own.meets(plan)
        && rules.stream().allMatch(rule -> rule.meets(plan));
  }

  /** How many buses count towards the score of a roll-out. */
  public long counted(List<Device> plan) {
    BitSet dark = dark(plan);
    return IntStream.range(0, study.network().busCount())
        .filter(bus -> !study.network().isStar(bus))
        .filter(
            bus ->
                targets.get(bus)
                    ? Stream.concat(Stream.of(own), rules.stream())
                        .allMatch(each -> each.meets(plan, only -> only == bus))
                    : study.get(ProgrammeSettings.WANTED).get(bus) && !dark.get(bus))
        .count();
  }

  /** That of the best among the plans which meets the study. */
  public Optional<Rank> best(List<List<Device>> plans) {
    return plans.stream()
        .filter(this::hasPurchases)
        .map(plan -> Map.entry(rank(plan), plan))
        .sorted(Map.Entry.comparingByKey())
        .filter(entry -> meets(entry.getValue()))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** A study that is small enough for this class, with every older setting at times. */
  public static StudyBuilder study(SplittableRandom random, boolean devices) {
    StudyBuilder measured =
        RandomStudies.measured(
                random,
                3 + random.nextInt(devices ? 2 : 6),
                Model.values()[random.nextInt(Model.values().length)])
            .pmuLoss(random.nextInt(6) / 5)
            .lineOutage(random.nextInt(8) == 0 ? LineOutage.ALL : LineOutage.NONE);
    if (!measured.network().declaredBranches().stream().allMatch(Branch::hasImpedance)) {
      // The oracle could not build an outage that leaves no impedance.
      return study(random, devices);
    }
    Study plain = RandomStudies.constrained(random, RandomStudies.withTargets(random, measured));
    StudyBuilder whole = (devices ? RandomStudies.withDevices(random, plain) : plain).toBuilder();
    if (random.nextInt(3) == 0) {
      RandomStudies.withStates(random, whole);
    }
    if (devices) {
      whole.set(DeviceSettings.PER_BUS, 1 + random.nextInt(4) / 3).clearRequired();
      if (whole.get(DeviceSettings.PER_BUS) > 1) {
        whole.reset(Settings.MAX_DEVIATION);
      }
    }
    if (whole.get(DeviceSettings.CURRENT_COST).signum() > 0
        || !whole.get(DeviceSettings.INSTALLED_DEVICES).isEmpty()) {
      // It does not know which circuits of another state such devices measure.
      whole.reset(Settings.ALSO);
    }
    return RandomProgrammes.of(random, whole.build());
  }
}
