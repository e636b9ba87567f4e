package org.example.datalink;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.phasorplan.core.BusRow;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Study;
import org.phasorplan.core.analysis.Question;
import org.phasorplan.core.constraint.Constraint;

/** No two devices may depend on the same data link, so that a link's failure silences only one. */
public final class DatalinkConstraint implements Constraint {
  @Override
  public List<BusRow> rows(Study study, Question arguments) {
    if (!arguments.has("links")) {
      throw new InputException("it needs the table links");
    }
    // A row counts buses, and two devices at one bus would share its links.
    if (study.hardware().perBus() > 1) {
      throw new InputException("it needs one device at a bus at most; set per-bus to 1");
    }
    Map<String, BitSet> users = new TreeMap<>();
    for (Map<String, String> row : arguments.rows("links")) {
      if (!row.get("link").isEmpty()) {
        users
            .computeIfAbsent(row.get("link"), link -> new BitSet())
            .set(study.network().indexOf(row.get("bus")));
      }
    }
    return users.entrySet().stream()
        .map(link -> BusRow.atMost(1, link.getValue(), "the link " + link.getKey()))
        .toList();
  }
}
