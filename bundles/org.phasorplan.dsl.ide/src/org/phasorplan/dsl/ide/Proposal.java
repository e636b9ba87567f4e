package org.phasorplan.dsl.ide;

import java.util.Locale;
import java.util.stream.Stream;

/**
 * Something that can be written at the caret.
 *
 * @param detail a few words about it, or the empty string
 * @param alias another text by which the user may look for it
 * @param caret where the caret goes, within the edit's replacement
 */
public record Proposal(String label, String detail, String alias, Edit edit, int caret) {
  /** Whether the typed text starts its label or its alias. */
  public boolean fits(String typed) {
    String wanted = typed.replace("\"", "").toLowerCase(Locale.ROOT);
    return Stream.of(label.replace("\"", ""), alias)
        .anyMatch(name -> name.toLowerCase(Locale.ROOT).startsWith(wanted));
  }
}
