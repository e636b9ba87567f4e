package org.phasorplan.report;

import java.util.List;
import java.util.Map;

/** One answer, in the forms that the formats are made from. */
public interface Report {

  /** For a person: the answer first, then what was assumed. */
  String text();

  /** For JSON: strings, numbers, booleans, and lists and maps of those. */
  Map<String, Object> data();

  /** For CSV: the header, then the rows. */
  List<List<String>> table();
}
