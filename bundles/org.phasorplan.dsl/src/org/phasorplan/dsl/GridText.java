package org.phasorplan.dsl;

import com.google.inject.Injector;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.formatting2.FormatterPreferenceKeys;
import org.eclipse.xtext.formatting2.FormatterRequest;
import org.eclipse.xtext.formatting2.IFormatter2;
import org.eclipse.xtext.formatting2.regionaccess.ITextRegionAccess;
import org.eclipse.xtext.formatting2.regionaccess.TextRegionAccessBuilder;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.preferences.MapBasedPreferenceValues;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.phasorplan.core.Problem;
import org.phasorplan.dsl.scoping.Imports;
import org.phasorplan.dsl.scoping.VisibleNames;
import org.phasorplan.dsl.syntax.Recovery;
import org.phasorplan.dsl.syntax.Syntax;
import org.phasorplan.dsl.validation.GridValidator;
import org.phasorplan.dsl.validation.LinkingMessages;
import org.phasorplan.io.Document;
import org.phasorplan.io.FileStamps;
import org.phasorplan.io.Reading;
import org.phasorplan.io.Source;
import org.phasorplan.model.GridFactory;
import org.phasorplan.model.GridFile;
import org.phasorplan.model.Network;
import org.phasorplan.model.mapping.Origin;
import org.phasorplan.model.mapping.Translation;

/**
 * The text of one {@code .grid} file, parsed and linked. It can follow edits, and is not
 * thread-safe.
 */
public final class GridText {
  private static final Injector LANGUAGE =
      new GridStandaloneSetup().createInjectorAndDoEMFRegistration();

  private final Path path;
  private Source origin;
  private XtextResource resource;
  private String text;

  /**
   * So many of the origin's files were named before this text was read, the text itself among them.
   */
  private int earlier;

  private GridText(Source origin, String text, ResourceSet resources) {
    this.origin = origin;
    path = origin.path();
    earlier = origin.files().size();
    this.text = text;
    resource = load(resources);
  }

  /**
   * @param path where the text is or would be stored, which is what its imports are relative to
   */
  public static GridText parse(Path path, String text) {
    return new GridText(Source.of(path, warning -> {}), text, newResourceSet());
  }

  public static GridText read(Source source) {
    return read(source, newResourceSet());
  }

  /** Reads a file that shares its imports with the others in {@code resources}. */
  public static GridText read(Source source, ResourceSet resources) {
    return new GridText(source, source.text(), resources);
  }

  /** One of the language's Xtext services. */
  public static <T> T service(Class<T> type) {
    return LANGUAGE.getInstance(type);
  }

  private static ResourceSet newResourceSet() {
    return service(XtextResourceSet.class);
  }

  private XtextResource load(ResourceSet resources) {
    XtextResource loaded = service(XtextResource.class);
    loaded.setURI(URI.createFileURI(path.toString()));
    resources.getResources().add(loaded);
    Origin.attach(loaded, origin);
    try {
      loaded.load(
          new LazyStringInputStream(text, "UTF-8"), Map.of(XtextResource.OPTION_ENCODING, "UTF-8"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return loaded;
  }

  /** Follows an edit. Imported files are read again only if one has changed on disk. */
  public void update(String edited) {
    boolean stale = dependencies().isStale();
    if (stale || !edited.equals(text)) {
      text = edited;
      if (stale) {
        origin = Source.of(path, warning -> {});
        earlier = 1;
      }
      ResourceSet resources = stale ? newResourceSet() : resource.getResourceSet();
      resources.getResources().remove(resource);
      resource = load(resources);
    }
  }

  private Imports imports() {
    return Imports.of(resource.getResourceSet());
  }

  /** The other files that were read or looked for, as they were then. */
  public FileStamps dependencies() {
    return imports().stamps();
  }

  /**
   * What was made of the tables that the text names.
   *
   * @since 0.2
   */
  public List<Reading> readings() {
    return origin.readings();
  }

  public Path path() {
    return path;
  }

  public String text() {
    return text;
  }

  /** The model, which is incomplete where the text has errors. */
  public GridFile root() {
    return !resource.getContents().isEmpty()
            && resource.getContents().get(0) instanceof GridFile file
        ? file
        : GridFactory.eINSTANCE.createGridFile();
  }

  public boolean hasSyntaxErrors() {
    return resource.getParseResult().hasSyntaxErrors();
  }

  /**
   * The errors and warnings, in the text's order. While there are syntax errors, only those are
   * given, one for each faulty statement. Refused ranges of new buses hide all else too.
   *
   * @param thorough whether to check what each study observes, too
   */
  public List<Issue> issues(boolean thorough) {
    if (hasSyntaxErrors()) {
      return service(Syntax.class).recover(text).errors();
    }
    // Loading an import validates it, and Xtext's validator cannot be entered from within itself.
    root().getImports().forEach(Imports::resolve);
    List<Issue> issues =
        new ArrayList<>(
            service(IResourceValidator.class)
                .validate(
                    resource,
                    thorough ? CheckMode.ALL : CheckMode.NORMAL_AND_FAST,
                    CancelIndicator.NullImpl));
    issues.sort(Comparator.comparing(issue -> Objects.requireNonNullElse(issue.getOffset(), 0)));
    translation().ifPresent(translation -> translation.tables().forEach(imports()::watch));
    // A table or a state may name further files.
    origin.files().stream().skip(earlier).forEach(imports()::watch);
    List<Issue> badRanges =
        issues.stream().filter(issue -> GridValidator.BAD_RANGE.equals(issue.getCode())).toList();
    return badRanges.isEmpty() ? issues : badRanges;
  }

  /**
   * As the thorough {@link #issues}, but beside syntax errors it gives those of the other
   * statements. To find them it drops the faulty statements from its {@link #text}, in which every
   * offset stays as it is.
   *
   * @since 0.2
   */
  public List<Issue> review() {
    if (!hasSyntaxErrors()) {
      return issues(true);
    }
    Recovery recovery = service(Syntax.class).recover(text);
    update(recovery.mended());
    return recovery.with(hasSyntaxErrors() ? List.of() : issues(false), LinkingMessages::isOwn);
  }

  /** What stands in the way of running the file, and what is doubtful in it. */
  public List<Problem> problems() {
    return issues(false).stream().map(this::problem).toList();
  }

  public Problem problem(Issue issue) {
    Problem.Severity severity =
        issue.getSeverity() == Severity.ERROR ? Problem.Severity.ERROR : Problem.Severity.WARNING;
    return new Problem(
        severity,
        path.toString(),
        Objects.requireNonNullElse(issue.getLineNumber(), 0),
        Objects.requireNonNullElse(issue.getColumn(), 0),
        issue.getMessage());
  }

  /** Empty while the text has syntax errors. */
  public Optional<Translation> translation() {
    return hasSyntaxErrors() || resource.getContents().isEmpty()
        ? Optional.empty()
        : Optional.of(service(GridValidator.class).translation(root()));
  }

  /** The networks and studies that have no errors. */
  public Document document() {
    return translation()
        .map(
            translation -> {
              List<Network> imported =
                  VisibleNames.in(root()).networks().values().stream()
                      .filter(network -> network.eResource() != resource)
                      .distinct()
                      .toList();
              return translation
                  .document(imported, dependencies().files())
                  .withLines(
                      translation.lines(element -> NodeModelUtils.getNode(element).getStartLine()));
            })
        .orElse(new Document(List.of(), List.of(), dependencies().files()));
  }

  /** The text in the standard layout; unchanged while it has syntax errors. */
  public String formatted() {
    if (hasSyntaxErrors() || resource.getContents().isEmpty() || root().eContents().isEmpty()) {
      return text;
    }
    ITextRegionAccess regions =
        service(TextRegionAccessBuilder.class).forNodeModel(resource).create();
    FormatterRequest request = service(FormatterRequest.class);
    request.setTextRegionAccess(regions);
    request.setPreferences(
        new MapBasedPreferenceValues(
            Map.of(
                FormatterPreferenceKeys.indentation.getId(),
                GridWriter.INDENT,
                FormatterPreferenceKeys.lineSeparator.getId(),
                text.contains("\r\n") ? "\r\n" : "\n")));
    return regions.getRewriter().renderToString(service(IFormatter2.class).format(request));
  }
}
