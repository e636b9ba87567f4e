package org.phasorplan.core.constraint;

import java.util.BitSet;
import java.util.List;
import org.phasorplan.core.BusRow;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Study;
import org.phasorplan.core.analysis.Question;

/**
 * A demand of a plug-in's own, contributed through the {@code org.phasorplan.core.constraints}
 * extension point. Both methods may be called often and from several threads, and must give the
 * same rows for the same arguments. Either may throw an {@link InputException} to refuse the study.
 *
 * @since 0.2
 */
public interface Constraint {
  /**
   * The rows that are known at once.
   *
   * @param arguments the values of the parameters, with the rows of the tables among them
   */
  default List<BusRow> rows(Study study, Question arguments) {
    return List.of();
  }

  /**
   * A separator, for rows that are too many to list. They must be of the kind {@link
   * BusRow#atLeast}, and hold for every plan that meets the constraint.
   *
   * @param equipped the buses at which a plan has a device, new or installed
   * @return some of the rows that the plan violates; none exactly if it violates none
   */
  default List<BusRow> violatedBy(BitSet equipped, Study study, Question arguments) {
    return List.of();
  }
}
