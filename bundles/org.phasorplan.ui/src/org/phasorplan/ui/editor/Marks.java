package org.phasorplan.ui.editor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.phasorplan.dsl.ide.Folds;
import org.phasorplan.dsl.ide.Mention;
import org.phasorplan.dsl.ide.Span;

/** The editor's folds and its marks of occurrences. */
final class Marks {
  static final String OCCURRENCE = "org.phasorplan.ui.occurrence";

  private Marks() {}

  /** A fold that is still there keeps its state. */
  static void fold(@Nullable IAnnotationModel model, String text) {
    Set<Position> wanted = new HashSet<>();
    for (Span fold : Folds.of(text)) {
      int start = Span.lineStart(text, fold.offset());
      wanted.add(
          new Position(start, Math.min(text.length(), Span.lineEnd(text, fold.end()) + 1) - start));
    }
    replace(model, ProjectionAnnotation.TYPE, wanted, ProjectionAnnotation::new);
  }

  static void occurrences(@Nullable IAnnotationModel model, List<Mention> mentions) {
    replace(
        model,
        OCCURRENCE,
        mentions.stream()
            .map(mention -> new Position(mention.span().offset(), mention.span().length()))
            .collect(Collectors.toCollection(HashSet::new)),
        () -> new Annotation(OCCURRENCE, false, ""));
  }

  private static void replace(
      @Nullable IAnnotationModel model,
      String type,
      Set<Position> wanted,
      Supplier<Annotation> maker) {
    if (model != null && model instanceof IAnnotationModelExtension batch) {
      List<Annotation> gone = new ArrayList<>();
      model
          .getAnnotationIterator()
          .forEachRemaining(
              old -> {
                if (type.equals(old.getType()) && !wanted.remove(model.getPosition(old))) {
                  gone.add(old);
                }
              });
      Map<Annotation, Position> added = new IdentityHashMap<>();
      wanted.forEach(position -> added.put(maker.get(), position));
      if (!gone.isEmpty() || !added.isEmpty()) {
        batch.replaceAnnotations(gone.toArray(Annotation[]::new), added);
      }
    }
  }
}
