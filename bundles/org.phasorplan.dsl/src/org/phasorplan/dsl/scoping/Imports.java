package org.phasorplan.dsl.scoping;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.xtext.resource.XtextResource;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Problem;
import org.phasorplan.io.Document;
import org.phasorplan.io.Documents;
import org.phasorplan.io.FileStamps;
import org.phasorplan.io.Source;
import org.phasorplan.model.GridFactory;
import org.phasorplan.model.GridFile;
import org.phasorplan.model.Import;
import org.phasorplan.model.mapping.Origin;
import org.phasorplan.model.mapping.Standalone;
import org.phasorplan.model.mapping.Translation;
import org.phasorplan.model.xmi.XmiFile;

/**
 * Loads and validates imported files, each once for a resource set, and notices when one has
 * changed.
 */
public final class Imports extends AdapterImpl {
  private static final int MAX_DEPTH = 50;

  /**
   * An imported file.
   *
   * @param root an empty model if the file has an error
   * @param problems its warnings, or its first error
   */
  public record Imported(GridFile root, List<Problem> problems) {
    public Imported {
      problems = List.copyOf(problems);
    }

    public boolean failed() {
      return problems.stream().anyMatch(Problem::isError);
    }

    private static Imported failure(Problem error) {
      return new Imported(GridFactory.eINSTANCE.createGridFile(), List.of(error));
    }
  }

  private final Map<List<Object>, Imported> loaded = new HashMap<>();
  private FileStamps stamps = FileStamps.NONE;
  private final List<Path> loading = new ArrayList<>();

  private Imports() {}

  public static Imports of(ResourceSet resources) {
    for (Adapter adapter : resources.eAdapters()) {
      if (adapter instanceof Imports imports) {
        return imports;
      }
    }
    Imports imports = new Imports();
    resources.eAdapters().add(imports);
    return imports;
  }

  /** The file that the statement imports. */
  public static Imported resolve(Import statement) {
    try {
      return of(statement.eResource().getResourceSet())
          .load(
              statement, Translation.resolve(statement, Objects.toString(statement.getPath(), "")));
    } catch (InputException e) {
      return Imported.failure(e.problem());
    }
  }

  /** Every file that was read or looked for. */
  public FileStamps stamps() {
    return stamps;
  }

  /** Counts the file among those that were read. */
  public void watch(Path file) {
    stamps = stamps.with(file);
  }

  private static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      return file.toAbsolutePath().normalize();
    }
  }

  private Imported load(Import statement, Path file) {
    Path identity = identity(file);
    String encoding = Objects.toString(statement.getEncoding(), "");
    List<Object> key = List.of(identity, encoding, Origin.choices(statement.getLayout()));
    if (loaded.containsKey(key)) {
      return loaded.get(key);
    }
    int depth = loading.size();
    loading.add(
        identity(
            Path.of(Objects.toString(statement.eResource().getURI().toFileString(), "untitled"))));
    try {
      if (loading.contains(identity)) {
        Stream<Path> circle =
            Stream.concat(loading.stream().skip(loading.indexOf(identity)), Stream.of(identity));
        throw new InputException(
            "the imports are circular: "
                + circle
                    .map(path -> String.valueOf(path.getFileName()))
                    .collect(Collectors.joining(" imports ")));
      }
      if (depth >= MAX_DEPTH) {
        throw new InputException("imports are nested more than " + MAX_DEPTH + " deep");
      }
      watch(file);
      Imported imported = read(file, encoding, statement);
      loaded.put(key, imported);
      return imported;
    } finally {
      loading.remove(depth);
    }
  }

  private Imported read(Path file, String encoding, Import statement) {
    List<Problem> warnings = new ArrayList<>();
    try {
      Resource importer = statement.eResource();
      TextLoader loader =
          ((XtextResource) importer).getResourceServiceProvider().get(TextLoader.class);
      GridFile root =
          Origin.read(
              statement,
              file,
              encoding,
              statement.getLayout(),
              warnings::add,
              source ->
                  loader
                      .load(source, importer.getResourceSet(), this::watch)
                      .orElseGet(() -> readModel(source, this::watch)));
      return new Imported(root, warnings);
    } catch (InputException e) {
      return Imported.failure(e.problem());
    }
  }

  /** The model of a file in any other format than the language's. */
  public static GridFile readModel(Source source, Consumer<Path> dependencies) {
    if (Documents.format(source).equals("xmi")) {
      return XmiFile.load(source).root();
    }
    Document document = Documents.open(source);
    document.dependencies().forEach(dependencies);
    GridFile root = Standalone.of(document);
    new ResourceImpl(URI.createFileURI(source.path().toString())).getContents().add(root);
    return root;
  }
}
