package org.phasorplan.model.xmi;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.phasorplan.core.BusSelectors;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Problem;
import org.phasorplan.core.Rule;
import org.phasorplan.extensions.PluginException;
import org.phasorplan.io.Document;
import org.phasorplan.io.Source;
import org.phasorplan.model.GridFile;
import org.phasorplan.model.Import;
import org.phasorplan.model.RunFile;
import org.phasorplan.model.mapping.Finding;
import org.phasorplan.model.mapping.Origin;
import org.phasorplan.model.mapping.RuleTranslator;
import org.phasorplan.model.mapping.Translation;
import org.xml.sax.InputSource;
import org.xml.sax.SAXParseException;

/**
 * A valid model in an {@code .xmi} file. It refers to no other model, and nothing is fetched for
 * it.
 */
public final class XmiFile {
  private final GridFile root;
  private final Translation translation;

  private final Map<EObject, Integer> lines;

  private XmiFile(GridFile root, Translation translation, Map<EObject, Integer> lines) {
    this.lines = lines;
    this.root = root;
    this.translation = translation;
  }

  static Resource parse(Source source, Map<EObject, Integer> lines) {
    XMIResourceImpl resource =
        new LineRecordingResource(URI.createFileURI(source.path().toString()), lines);
    Origin.attach(resource, source);
    try {
      resource.load(
          new InputSource(new StringReader(source.text())),
          Map.of(
              XMLResource.OPTION_PARSER_FEATURES,
              Map.of("http://apache.org/xml/features/disallow-doctype-decl", true),
              XMLResource.OPTION_DEFER_IDREF_RESOLUTION,
              true));
    } catch (IOException | RuntimeException e) {
      throw failure(source, resource, e);
    }
    return resource;
  }

  /**
   * @throws InputException if the file is faulty
   */
  public static XmiFile load(Source source) {
    Map<EObject, Integer> lines = new IdentityHashMap<>();
    Resource resource = parse(source, lines);
    if (resource.getContents().stream().anyMatch(RunFile.class::isInstance)) {
      throw source.error(
          1, 0, "this file holds answers, and no network; give it as --plan or --baseline");
    }
    if (resource.getContents().size() != 1
        || !(resource.getContents().get(0) instanceof GridFile root)) {
      throw source.error(1, 0, "the root element must be one grid:GridFile");
    }
    root.eAllContents()
        .forEachRemaining(
            element -> source.at(lines.getOrDefault(element, 0), () -> checkComplete(element)));
    Translation translation = Translation.of(root);
    XmiFile file = new XmiFile(root, translation, lines);
    file.report(translation.findings(), source);
    return file;
  }

  void advise(Source source) {
    report(translation.advice(), source);
  }

  private void report(List<Finding> findings, Source source) {
    source.report(
        findings.stream()
            .map(
                finding ->
                    new Problem(
                        finding.severity(),
                        source.path().toString(),
                        lines.getOrDefault(finding.element(), 0),
                        0,
                        finding.message()))
            .toList());
  }

  private static InputException failure(Source source, Resource resource, Exception e) {
    if (!resource.getErrors().isEmpty()) {
      Resource.Diagnostic first = resource.getErrors().get(0);
      Throwable cause =
          first instanceof Throwable thrown && thrown.getCause() instanceof SAXParseException syntax
              ? syntax
              : null;
      String message =
          cause != null
              ? String.valueOf(cause.getMessage())
              : first.getMessage().replaceFirst(" \\([^()]*, -?\\d+, -?\\d+\\)$", "");
      return source.error(
          first.getLine(), first.getColumn(), "this is not a valid model: " + message);
    }
    return source.error(1, 0, "this is not a valid model: " + PluginException.describe(e));
  }

  static void checkComplete(EObject element) {
    if (element instanceof Import) {
      throw new InputException("an .xmi file holds its networks itself, and cannot import");
    }
    for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
      if (feature.isRequired() && !element.eIsSet(feature)) {
        throw new InputException(
            "this " + element.eClass().getName() + " has no '" + feature.getName() + "'");
      }
      if (element.eGet(feature, false) instanceof Double number && !Double.isFinite(number)) {
        throw new InputException("'" + feature.getName() + "' is not a finite number");
      }
    }
    ((InternalEList<EObject>) element.eCrossReferences())
        .basicIterator()
        .forEachRemaining(
            target -> {
              if (target.eIsProxy()) {
                throw new InputException(
                    "this " + element.eClass().getName() + " refers to another file");
              }
            });
  }

  public GridFile root() {
    return root;
  }

  List<Rule> rules(BusSelectors selectors, Source source) {
    return RuleTranslator.translate(
        root.getRules(),
        selectors,
        source,
        element -> new int[] {lines.getOrDefault(element, 0), 0});
  }

  public Document document() {
    return translation
        .document(List.of(), List.of())
        .withLines(translation.lines(element -> lines.getOrDefault(element, 0)));
  }

  /** The XMI of a model that is in no resource yet, and refers to nothing outside itself. */
  public static byte[] toBytes(GridFile root) {
    return save(root);
  }

  static byte[] save(EObject root) {
    Resource resource = new XMIResourceImpl(URI.createURI("model.xmi"));
    resource.getContents().add(root);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      resource.save(
          out,
          Map.of(
              XMLResource.OPTION_ENCODING,
              "UTF-8",
              Resource.OPTION_LINE_DELIMITER,
              "\n",
              XMLResource.OPTION_CONFIGURATION_CACHE,
              true));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (RuntimeException e) {
      throw new InputException("the model cannot be saved as XMI: " + e.getMessage());
    }
    return out.toByteArray();
  }
}
