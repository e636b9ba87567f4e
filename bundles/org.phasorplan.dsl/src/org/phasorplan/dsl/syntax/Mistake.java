package org.phasorplan.dsl.syntax;

import java.util.List;

/** A syntax error, with what may mend it. */
record Mistake(int offset, int length, String message, List<Repair> repairs) {
  static Mistake at(Lexeme token, String message, Repair... repairs) {
    return new Mistake(token.offset(), token.text().length(), message, List.of(repairs));
  }

  /** Marks what the repair replaces. */
  static Mistake mendedBy(Repair repair, String message) {
    return new Mistake(repair.offset(), repair.length(), message, List.of(repair));
  }
}
