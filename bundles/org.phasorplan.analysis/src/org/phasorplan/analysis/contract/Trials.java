package org.phasorplan.analysis.contract;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.phasorplan.core.InputException;
import org.phasorplan.extensions.PluginException;

/** Runs the seeded trials of a contract. A refusal and a failure are breaches too. */
final class Trials {
  private Trials() {}

  static List<SolverContract.Breach> breaches(int count, IntFunction<Optional<String>> trial) {
    List<SolverContract.Breach> breaches = new ArrayList<>();
    for (int seed = 0; seed < count; seed++) {
      int own = seed;
      breach(() -> trial.apply(own))
          .ifPresent(what -> breaches.add(new SolverContract.Breach(own, what)));
    }
    return breaches;
  }

  static Optional<String> breach(Supplier<Optional<String>> trial) {
    try {
      return trial.get();
    } catch (InputException e) {
      return Optional.of("it refuses a study that it claims: " + e.problem().message());
    } catch (PluginException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }
}
