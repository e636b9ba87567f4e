package org.phasorplan.dsl;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.phasorplan.core.BusSelectors;
import org.phasorplan.core.Rule;
import org.phasorplan.dsl.scoping.VisibleNames;
import org.phasorplan.io.Document;
import org.phasorplan.io.NetworkReader;
import org.phasorplan.io.Source;
import org.phasorplan.model.mapping.RuleTranslator;

/** Reads {@code .grid} files. Recognising one does not load Xtext. */
@NonNullByDefault
public final class GridReader implements NetworkReader {
  /** The id of this reader's extension. */
  public static final String ID = "grid";

  private static final Pattern START =
      Pattern.compile(
          "(?:\\s++|//[^\\n]*+|/\\*.*?\\*/)*+(import\\s+\"|(network|measurements|rule|study)\\s)",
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
      throw source.error(
          1,
          0,
          "the file declares no network, and imports none"
              + (text.root().getRules().isEmpty()
                  ? ""
                  : "; a study takes its rules with --rules, or by importing it"));
    }
    if (document.studies().isEmpty() && !text.root().getMeasurementSets().isEmpty()) {
      source.warn(
          0, 0, "the measurements are not used, since the file declares no study that uses them");
    }
    return document;
  }

  @Override
  public List<Rule> rules(Source source, BusSelectors selectors) {
    GridText text = GridText.read(source);
    source.report(text.problems());
    return RuleTranslator.translate(
        VisibleNames.in(text.root()).rules().values(),
        selectors,
        source,
        element ->
            Optional.ofNullable(NodeModelUtils.getNode(element))
                .map(node -> NodeModelUtils.getLineAndColumn(node, node.getOffset()))
                .map(place -> new int[] {place.getLine(), place.getColumn()})
                .orElse(new int[2]));
  }

  @Override
  public void validate(Source source) {
    GridText text = GridText.read(source);
    source.report(text.review().stream().map(text::problem).toList());
  }
}
