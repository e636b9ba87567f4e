package org.phasorplan.dsl.ide;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.phasorplan.core.InputException;
import org.phasorplan.dsl.GridWords;
import org.phasorplan.io.DeclaredStudy;

/**
 * A study that can be run, and its place in the text. A file without studies has a plain one for
 * each network.
 */
public final class StudyText {
  private final DeclaredStudy declared;
  private final String text;
  private final Optional<Span> span;

  StudyText(DeclaredStudy declared, String text, Optional<Span> span) {
    this.declared = declared;
    this.text = text;
    this.span = span;
  }

  public DeclaredStudy declared() {
    return declared;
  }

  /** For a plain study, that of its network. */
  public String name() {
    return span.isPresent() ? declared.study().name() : declared.study().network().name();
  }

  /** Empty for a plain study. */
  public Optional<Span> span() {
    return span;
  }

  /**
   * Writes into the study that these buses get a PMU.
   *
   * @throws InputException if it says so already
   */
  public Edit require(BitSet pmus) {
    BitSet added = (BitSet) pmus.clone();
    added.andNot(declared.study().required());
    added.andNot(declared.study().installed());
    if (added.isEmpty()) {
      throw new InputException("the study has all these PMUs already");
    }
    List<String> labels = declared.study().network().labels(added);
    if (span.isPresent()) {
      return new Block(text, span.get()).appendList("require", labels);
    }
    String empty = "\nstudy Placed on " + GridWords.label(name()) + " {\n}";
    String study =
        new Block(empty, new Span(0, empty.length())).appendList("require", labels).applyTo(empty)
            + "\n";
    return Edit.insert(text.length(), text.contains("\r\n") ? study.replace("\n", "\r\n") : study);
  }
}
