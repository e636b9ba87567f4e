package org.phasorplan.io;

import java.util.List;
import org.phasorplan.core.BusSelectors;
import org.phasorplan.core.Rule;
import org.phasorplan.core.review.Doubt;
import org.phasorplan.core.review.NetworkReview;

/**
 * Reads one file format. Contributed through the {@code org.phasorplan.io.readers} extension point.
 */
public interface NetworkReader {

  /** Whether the content is in this format. It must be quick, and load little. */
  boolean recognises(Source source);

  /**
   * Reads the file, and passes warnings to {@link Source#warn}.
   *
   * @throws InputException with the line and the cause, if the file is faulty
   */
  Document read(Source source);

  /** As {@link #read}, with any further checks that are too slow or too chatty for every run. */
  default void validate(Source source) {
    Document document = read(source);
    LoneBuses.warnOf(document, source);
    document
        .networks()
        .forEach(
            network ->
                Doubt.summaries(new NetworkReview(network).all())
                    .forEach(doubt -> source.warn(0, 0, doubt)));
  }

  /**
   * The rules that the file declares, for the selectors' network.
   *
   * @throws InputException if the file is faulty, or its format has no rules
   * @since 0.2
   */
  default List<Rule> rules(Source source, BusSelectors selectors) {
    throw source.error(1, 0, "the file has no rules; those stand in a .grid file");
  }
}
