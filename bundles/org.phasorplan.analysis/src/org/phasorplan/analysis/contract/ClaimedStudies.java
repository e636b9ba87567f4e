package org.phasorplan.analysis.contract;

import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.phasorplan.core.AccuracySettings;
import org.phasorplan.core.BusRow;
import org.phasorplan.core.Imposition;
import org.phasorplan.core.LineOutage;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.Model;
import org.phasorplan.core.Network;
import org.phasorplan.core.ProgrammeSettings;
import org.phasorplan.core.Setting;
import org.phasorplan.core.Settings;
import org.phasorplan.core.Study;
import org.phasorplan.core.StudyBuilder;
import org.phasorplan.core.Support;
import org.phasorplan.core.analysis.Question;

/** Small random studies that ask for no more than a plug-in has declared. */
final class ClaimedStudies {
  private static final int MAX_BUSES = 12;

  private ClaimedStudies() {}

  static Study of(Support support, int seed) {
    SplittableRandom random = new SplittableRandom(seed);

    Model model = Model.values()[random.nextInt(Model.values().length)];
    Study study =
        RandomStudies.constrained(
            random,
            RandomStudies.withContingencies(
                random, RandomStudies.measured(random, 3 + random.nextInt(MAX_BUSES - 2), model)));
    StudyBuilder fitting =
        RandomStudies.withTargets(
            random, (seed % 3 == 0 ? RandomStudies.withDevices(random, study) : study).toBuilder());
    RandomStudies.withStates(new SplittableRandom(~seed), fitting);
    List<String> claimed = support.keywords();
    if (seed % 2 != 0 && claimed.containsAll(List.of("at-least", "at-most", "rules"))) {
      fitting = RandomProgrammes.of(new SplittableRandom(-seed), fitting.build());
    }
    if (seed % 8 == 6
        && claimed.contains(model.keyword())
        && claimed.containsAll(AccuracySettings.ALL.stream().map(Setting::id).toList())) {
      fitting = RandomErrors.study(new SplittableRandom(-seed), model);
    }
    if (!claimed.contains(model.keyword()) || random.nextBoolean()) {
      Stream.of(Measurement.Kind.FLOW, Measurement.Kind.INJECTION, Measurement.Kind.ZERO_INJECTION)
          .forEach(fitting::clear);
    }
    if (!claimed.contains("installed")) {
      fitting.clear(Measurement.Kind.PMU);
    }
    Settings.ALL.stream()
        .filter(
            setting ->
                setting != Settings.MODEL
                    && !claimed.contains(
                        setting == Settings.FORBID_ZERO_INJECTION
                            ? Settings.FORBID.id()
                            : setting.id()))
        .forEach(fitting::reset);
    if (!claimed.contains("wanted") || !claimed.contains("baseline")) {
      fitting.reset(ProgrammeSettings.WORTH).reset(ProgrammeSettings.CHANGE_COST);
    }
    if (seed % 5 == 4 && claimed.contains(Imposition.NEED.keyword())) {
      fitting.impose(constraint(new SplittableRandom(seed), fitting.network()));
    }
    if (claimed.contains("line-outage-meshed")
        && !claimed.contains("line-outage")
        && study.lineOutage() != LineOutage.NONE) {
      fitting.lineOutage(LineOutage.MESHED);
    }
    return support.lacking(fitting.build()).isEmpty()
        ? fitting.build()
        : fitting.reset(ProgrammeSettings.RULES).build();
  }

  /** With a ceiling and a floor at once, and a floor that is only separated. */
  private static Imposition constraint(SplittableRandom random, Network network) {
    BitSet[] buses =
        Stream.generate(() -> RandomStudies.pmus(random, network, 0.5))
            .limit(3)
            .toArray(BitSet[]::new);
    List<BusRow> rows =
        List.of(
                BusRow.atMost((buses[0].cardinality() + 1) / 2, buses[0], ""),
                BusRow.atLeast(buses[1].cardinality() / 3, buses[1], ""))
            .subList(random.nextInt(2), 2);
    BusRow lazy = BusRow.atLeast(buses[2].cardinality() / 2, buses[2], "");
    return new Imposition(
        Question.of("random"),
        study -> rows,
        (study, equipped) -> lazy.holdsFor(equipped) ? List.of() : List.of(lazy));
  }
}
