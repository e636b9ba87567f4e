package org.phasorplan.io.powsybl;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.phasorplan.io.Document;
import org.phasorplan.io.Source;

/** The way into the bridge. */
public interface Importer {
  /**
   * @param files the contents by name, all of which end as PowSyBl expects of their format
   */
  Document read(Source source, Map<String, byte[]> files, List<Path> dependencies);
}
