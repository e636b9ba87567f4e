package org.phasorplan.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Study;

/** Facts that several reports share. */
final class Facts {
  private static final int MAX_LISTED = 20;

  private Facts() {}

  static List<Fact> of(Placement placement) {
    Study study = placement.study();
    List<Fact> facts = new ArrayList<>();
    facts.add(new Fact("New PMUs", list(study.network(), placement.pmus())));
    if (!study.installed().isEmpty()) {
      facts.add(new Fact("Installed", list(study.network(), study.installed())));
    }
    facts.add(new Fact("Cost", Phrases.number(placement.cost())));
    facts.add(new Fact("SORI", Integer.toString(placement.sori())));
    return facts;
  }

  static String list(Network network, BitSet buses) {
    return buses.isEmpty() ? "none" : String.join(", ", network.labels(buses));
  }

  /** One fact for each of the first few values, under one label. */
  static List<Fact> several(String label, List<String> values) {
    List<Fact> facts = new ArrayList<>();
    values.stream()
        .limit(MAX_LISTED)
        .forEach(value -> facts.add(new Fact(facts.isEmpty() ? label : "", value)));
    if (values.size() > MAX_LISTED) {
      facts.add(new Fact("", "and " + (values.size() - MAX_LISTED) + " more, which JSON lists"));
    }
    return facts;
  }
}
