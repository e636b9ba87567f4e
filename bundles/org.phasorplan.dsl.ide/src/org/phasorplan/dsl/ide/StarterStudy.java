package org.phasorplan.dsl.ide;

import java.io.File;
import java.nio.file.Path;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.dsl.GridWords;
import org.phasorplan.io.Document;

/** The text of a first study of a case file. */
public final class StarterStudy {
  private StarterStudy() {}

  /** How a file is imported from anywhere. */
  public static String importPath(Path file) {
    return file.toAbsolutePath().normalize().toString().replace(File.separatorChar, '/');
  }

  /**
   * @param path what the text imports
   */
  public static String text(Document document, String path) {
    StringBuilder text = new StringBuilder("import " + GridWords.quoted(path) + "\n");
    for (Network network : document.networks()) {
      String on =
          (document.networks().size() == 1 ? "" : document.networks().indexOf(network) + 1)
              + " on "
              + GridWords.label(network.name());
      boolean metered =
          !path.matches("(?i).*\\.(grid|xmi)")
              && document.studies().stream().anyMatch(study -> study.study().network() == network);
      String meters =
          metered ? "    use " + GridWords.label(network.name() + "_meters") + "\n" : "";
      text.append("\n// The fewest PMUs that observe every bus.\nstudy Base")
          .append(on)
          .append(" {\n")
          .append(meters)
          .append("    model topological\n}\n");
      int zero = network.zeroInjectionBuses().cardinality();
      if (zero > 0 && zero < network.busCount()) {
        text.append("\n// With the ")
            .append(Phrases.count(zero, "bus"))
            .append(" without load or generation.\nstudy ZeroInjections")
            .append(on)
            .append(" {\n")
            .append(meters)
            .append("    zero-injection auto\n}\n");
        if (!network.lacksImpedances()) {
          text.append(
                  "\n// The same, with each angle within 0.001 rad if transformers and impedances were exact.\n// For the field, add 'model transformer error 0.2' and 'model impedance error 1', and widen the limit.\nstudy Accurate")
              .append(on)
              .append(" {\n")
              .append(meters)
              .append(
                  "    zero-injection auto\n    model dc\n    max-deviation 0.001\n    time-limit 30\n}\n");
        }
      }
    }
    return text.toString();
  }
}
