package org.phasorplan.analysis.standard;

import org.phasorplan.analysis.Comparison;
import org.phasorplan.core.Parameter;
import org.phasorplan.core.Study;
import org.phasorplan.core.analysis.Analysis;
import org.phasorplan.core.analysis.Inquiry;
import org.phasorplan.core.analysis.Outcome;
import org.phasorplan.core.analysis.Question;

/** The analysis {@code compare}. */
public final class Compare implements Analysis {
  @Override
  public Outcome run(Inquiry inquiry) {
    return new Comparison(
        inquiry.study(), inquiry.options(), seeds(inquiry.question()), inquiry.progress());
  }

  @Override
  public void check(Study study, Question question) {
    seeds(question);
  }

  private static int seeds(Question question) {
    return question.one("seeds", text -> Comparison.checkSeeds(Parameter.count(text))).orElse(1);
  }
}
