package org.phasorplan.core.analysis;

import org.phasorplan.core.InputException;
import org.phasorplan.core.Parameter;
import org.phasorplan.core.Study;

/** Holds a question against what its analysis declares. */
final class QuestionCheck {
  private QuestionCheck() {}

  static void check(AnalysisDescriptor analysis, Study study, Question question) {
    analysis.declared().check(study.network(), question);
    for (Parameter parameter : analysis.parameters()) {
      for (String other : analysis.excludedBy(parameter)) {
        if (question.has(parameter.id()) && question.has(other)) {
          throw new InputException(parameter.id() + " and " + other + " exclude each other");
        }
      }
    }
    if (question.has(Question.AS_PLACED) && question.has(Question.PMUS)) {
      throw new InputException("as-placed and a list of PMUs exclude each other");
    }
    if (question.has(Question.PLAN)
        && (question.has(Question.AS_PLACED) || question.has(Question.PMUS))) {
      throw new InputException("a plan names its own PMUs, and excludes as-placed and a list");
    }
    question.all(Question.PMUS, label -> checkPmu(study, study.network().indexOf(label)));
  }

  /** A bus alone does not say which circuits a device with too few channels measures. */
  private static int checkPmu(Study study, int bus) {
    study.network().checkHoldsPmu(bus);
    if (study.usesDevices() && study.hardware().equipping(bus).size() > 1) {
      throw new InputException(
          "no one device can measure the "
              + study.hardware().circuits(bus).size()
              + " circuits at bus "
              + study.network().label(bus)
              + "; name the currents in a plan");
    }
    return bus;
  }
}
