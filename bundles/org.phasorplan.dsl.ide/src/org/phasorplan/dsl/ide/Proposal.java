package org.phasorplan.dsl.ide;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Something that can be written at the caret.
 *
 * @param detail a few words about it, or the empty string
 * @param alias another text by which the user may look for it
 * @param caret where the caret goes, within the edit's replacement
 * @param fields the stretches of the replacement to fill in; those with the same text change
 *     together
 */
public record Proposal(
    String label, String detail, String alias, Edit edit, int caret, List<Span> fields) {
  public Proposal {
    fields = List.copyOf(fields);
  }

  public Proposal(String label, String detail, String alias, Edit edit, int caret) {
    this(label, detail, alias, edit, caret, List.of());
  }

  /** Whether the typed text starts its label or its alias. */
  public boolean fits(String typed) {
    String wanted = typed.replace("\"", "").toLowerCase(Locale.ROOT);
    return Stream.of(label.replace("\"", ""), alias)
        .anyMatch(name -> name.toLowerCase(Locale.ROOT).startsWith(wanted));
  }
}
