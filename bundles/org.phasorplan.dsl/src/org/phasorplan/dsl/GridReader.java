package org.phasorplan.dsl;

import java.util.regex.Pattern;
import org.phasorplan.io.Document;
import org.phasorplan.io.NetworkReader;
import org.phasorplan.io.Source;

/** Reads {@code .grid} files. Recognising one does not load Xtext. */
public final class GridReader implements NetworkReader {
  /** The id of this reader's extension. */
  public static final String ID = "grid";

  private static final Pattern START =
      Pattern.compile(
          "(?:\\s++|//[^\\n]*+|/\\*.*?\\*/)*+(import\\s+\"|(network|measurements|study)\\s)",
          Pattern.DOTALL);

  @Override
  public boolean recognises(Source source) {
    return START.matcher(source.text()).lookingAt();
  }

  @Override
  public Document read(Source source) {
    GridText text = GridText.read(source);
    source.report(text.problems());
    Document document = text.document();
    if (document.networks().isEmpty()) {
      throw source.error(1, 0, "the file declares no network, and imports none");
    }
    if (document.studies().isEmpty() && !text.root().getMeasurementSets().isEmpty()) {
      source.warn(
          0, 0, "the measurements are not used, since the file declares no study that uses them");
    }
    return document;
  }

  @Override
  public void validate(Source source) {
    GridText text = GridText.read(source);
    source.report(text.issues(true).stream().map(text::problem).toList());
  }
}
