package org.phasorplan.analysis.standard;

import java.math.BigDecimal;
import java.util.Optional;
import org.phasorplan.analysis.why.Reasons;
import org.phasorplan.core.Parameter;
import org.phasorplan.core.Study;
import org.phasorplan.core.analysis.Analysis;
import org.phasorplan.core.analysis.Inquiry;
import org.phasorplan.core.analysis.Outcome;
import org.phasorplan.core.analysis.Question;

/** The analysis {@code why}. */
public final class Why implements Analysis {
  private static BigDecimal percent(Question question) {
    return question
        .one(
            "prices",
            text -> {
              BigDecimal percent = Parameter.number(text.replaceFirst("\\s*%$", ""));
              Reasons.check(percent);
              return percent;
            })
        .orElse(BigDecimal.ZERO);
  }

  @Override
  public void check(Study study, Question question) {
    percent(question);
  }

  @Override
  public Outcome run(Inquiry inquiry) {
    Question question = inquiry.question();
    return Reasons.of(
        inquiry.study(),
        Optional.of(inquiry.placement().plan()).filter(plan -> question.namesPlan()),
        percent(question),
        inquiry.options(),
        inquiry.progress());
  }
}
