package org.phasorplan.report;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One answer, in the forms that the formats are made from. */
public interface Report {

  /** For a person: the answer first, then what was assumed. */
  String text();

  /** Lines after the text, made one at a time since there may be very many. */
  default Stream<String> moreText() {
    return Stream.empty();
  }

  /** For CSV: the header, then the rows, likewise. */
  default Stream<List<String>> rows() {
    return table().stream();
  }

  /**
   * For JSON: strings, numbers, booleans, and lists and maps of those. A supplier is asked when its
   * turn comes, and may give a stream. An empty optional is null.
   */
  Map<String, Object> data();

  /** The main table: the header, then the rows. */
  List<List<String>> table();
}
