package org.phasorplan.io.table;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.phasorplan.core.CircuitGroups;
import org.phasorplan.core.Network;
import org.phasorplan.io.Source;

/** Finds the plan in a file, which is JSON, XMI or a table. */
final class PlanEntries {
  private PlanEntries() {}

  private static boolean isJson(Source source) {
    return !source.isContainer() && source.text().matches("(?s)\\s*\\{\\s*\"[^\"]*\"\\s*:.*");
  }

  /**
   * @param study whose answer is taken if the file has several; else the last one is
   */
  static List<PlanEntry> read(Source source, Network network, String study, PlanTable.Use use) {
    if (PlanXmi.isOne(source)) {
      return PlanXmi.entries(source, network, study);
    }
    return !source.isContainer() && source.startsWith("{")
        ? new PlanJson(source, network).entries(study)
        : new PlanTable(source, network, use).entries(study);
  }

  /** Empty if the file may as well be a plain list of buses. */
  static Optional<List<PlanEntry>> ifPlan(Source source, Network network, PlanTable.Use use) {
    return isJson(source) || PlanXmi.isOne(source) || PlanTable.isIn(source, use)
        ? Optional.of(read(source, network, "", use))
        : Optional.empty();
  }

  /** The last of several answers, of the study of this name if there is one. */
  static <T> T last(
      List<T> answers,
      Function<T, String> studyOf,
      Function<T, String> analysisOf,
      String study,
      Source source) {
    List<T> own = answers.stream().filter(answer -> studyOf.apply(answer).equals(study)).toList();
    T last = own.isEmpty() ? answers.get(answers.size() - 1) : own.get(own.size() - 1);
    if (answers.size() > 1) {
      source.warn(
          0,
          0,
          "of "
              + answers.size()
              + " plans in the file, that of "
              + analysisOf.apply(last)
              + " in the study "
              + studyOf.apply(last)
              + " is taken");
    }
    return last;
  }

  /**
   * @param readings of a name: exact ones, and last as a person may have typed it
   */
  static int bus(Network network, List<String> readings) {
    return network.indexOf(
        readings.stream()
            .filter(label -> network.find(label).isPresent())
            .findFirst()
            .orElseGet(() -> Spelling.in(network, readings.get(readings.size() - 1))));
  }

  static int circuit(Network network, int from, int to, List<String> readings) {
    BitSet between = CircuitGroups.between(network, from, to, "");
    return network.branchBetween(
        from,
        to,
        readings.stream()
            .filter(
                name -> between.stream().mapToObj(network::distinctCircuit).anyMatch(name::equals))
            .findFirst()
            .orElseGet(() -> Spelling.plain(readings.get(readings.size() - 1))));
  }
}
