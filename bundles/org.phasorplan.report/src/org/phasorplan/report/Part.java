package org.phasorplan.report;

import java.util.List;
import java.util.Map;

/** One topic of a report, in each of the report's forms. */
interface Part {
  List<Fact> facts();

  void addTo(Map<String, Object> data);

  List<Section> sections();
}
