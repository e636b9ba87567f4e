package org.phasorplan.model.xmi;

import java.util.List;
import org.phasorplan.core.BusSelectors;
import org.phasorplan.core.Rule;
import org.phasorplan.io.Document;
import org.phasorplan.io.NetworkReader;
import org.phasorplan.io.Source;

/** Reads {@code .xmi} files of the PhasorPlan metamodel. */
public final class XmiReader implements NetworkReader {

  @Override
  public boolean recognises(Source source) {
    return source.text().stripLeading().startsWith("<")
        && source.text().contains("urn:phasorplan:grid:");
  }

  @Override
  public Document read(Source source) {
    return XmiFile.load(source).document();
  }

  @Override
  public List<Rule> rules(Source source, BusSelectors selectors) {
    return XmiFile.load(source).rules(selectors, source);
  }

  @Override
  public void validate(Source source) {
    XmiFile.load(source).advise(source);
  }
}
