package org.phasorplan.model.mapping;

import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.jdt.annotation.Nullable;
import org.phasorplan.core.Problem;
import org.phasorplan.core.TableChoices;
import org.phasorplan.io.Source;
import org.phasorplan.model.Layout;

/**
 * The source of a model's file. Whatever the model names is opened through it, and so has its
 * encoding and is recorded.
 *
 * @since 0.2
 */
public final class Origin extends AdapterImpl {
  private final Source source;

  private Origin(Source source) {
    this.source = source;
  }

  public static void attach(Resource resource, Source source) {
    resource.eAdapters().add(new Origin(source));
  }

  /**
   * Reads a file that the model names.
   *
   * @param encoding the statement's own, which wins
   * @param layout likewise; what it names must be there
   */
  public static <T> T read(
      EObject owner,
      Path file,
      @Nullable String encoding,
      @Nullable Layout layout,
      Consumer<Problem> warnings,
      Function<Source, T> reader) {
    return Stream.ofNullable(owner.eResource())
        .flatMap(resource -> resource.eAdapters().stream())
        .filter(Origin.class::isInstance)
        .findFirst()
        .map(origin -> ((Origin) origin).source.other(file, warnings))
        .orElseGet(() -> Source.of(file, warnings))
        .withEncoding(Objects.toString(encoding, ""))
        .readWith(choices(layout), reader);
  }

  public static TableChoices choices(@Nullable Layout layout) {
    return layout == null
        ? TableChoices.NONE
        : new TableChoices(
            Objects.toString(layout.getColumns(), ""), Objects.toString(layout.getSheets(), ""));
  }
}
