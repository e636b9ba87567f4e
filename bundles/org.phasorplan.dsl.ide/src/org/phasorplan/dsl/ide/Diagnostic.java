package org.phasorplan.dsl.ide;

import java.util.List;
import org.phasorplan.core.Problem;

/** An error or a warning, with the ways to mend it. */
public record Diagnostic(Problem problem, Span span, List<Fix> fixes) {
  public Diagnostic {
    fixes = List.copyOf(fixes);
  }
}
