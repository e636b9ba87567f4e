package org.phasorplan.model.mapping;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.phasorplan.io.Source;
import org.phasorplan.model.Layout;

/** Opens the tables that a model names, and remembers which files those were. */
final class Tables {
  private final Set<Path> opened = new LinkedHashSet<>();

  <T> T read(
      EObject element,
      String path,
      @Nullable String encoding,
      @Nullable Layout layout,
      Findings.Place place,
      Function<Source, T> reader) {
    Path file = Translation.resolve(element, path);
    opened.add(file);
    return Origin.read(
        element, file, encoding, layout, warning -> place.warn(Findings.nested(warning)), reader);
  }

  List<Path> opened() {
    return List.copyOf(opened);
  }
}
