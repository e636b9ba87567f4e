package org.phasorplan.model.xmi;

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
}
