package org.phasorplan.analysis.contract;

import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.phasorplan.core.AccuracySettings;
import org.phasorplan.core.Branch;
import org.phasorplan.core.Bus;
import org.phasorplan.core.Model;
import org.phasorplan.core.Network;
import org.phasorplan.core.Power;
import org.phasorplan.core.Settings;
import org.phasorplan.core.Study;
import org.phasorplan.core.StudyBuilder;

/**
 * Small random studies with errors in the field and limits on the deviation, on networks that have
 * a power flow.
 */
final class RandomErrors {
  private RandomErrors() {}

  static StudyBuilder study(SplittableRandom random, Model model) {
    int buses = random.nextInt(3, 9);
    Network.Builder network = Network.builder("loaded");
    for (int bus = 0; bus < buses; bus++) {
      Bus plain = Bus.of("b" + bus);
      network.add(
          bus == 0
              ? plain.controlled(Bus.Control.SLACK, 1)
              : bus % 3 == 0 ? plain : plain.withLoad(new Power(random.nextInt(1, 12), 2)));
    }
    for (int i = 1; i < buses + buses / 3; i++) {
      int to = i < buses ? i : random.nextInt(1, buses);
      network.add(Branch.line("b" + random.nextInt(to), "b" + to, random.nextInt(1, 4) / 20.0));
    }
    StudyBuilder study =
        Study.on(network.build())
            .model(model)
            .autoZeroInjection()
            .pmuLoss(random.nextInt(3) / 2)
            .parse(AccuracySettings.TRANSFORMER_ERROR, "0." + random.nextInt(4));
    Stream.of(
            Settings.MAX_DEVIATION,
            AccuracySettings.MAX_MAGNITUDE_DEVIATION,
            AccuracySettings.SIGMA)
        .filter(setting -> random.nextInt(3) > 0)
        .forEach(setting -> study.parse(setting, "0.00" + random.nextInt(1, 4)));
    Stream.of(AccuracySettings.IMPEDANCE_ERROR, AccuracySettings.PSEUDO_LOADS)
        .filter(setting -> random.nextBoolean())
        .forEach(setting -> study.parse(setting, "5"));
    return study;
  }
}
