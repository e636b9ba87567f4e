package org.phasorplan.dsl.ide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.EObjectAtOffsetHelper;
import org.phasorplan.dsl.GridText;
import org.phasorplan.dsl.scoping.GridScopes;
import org.phasorplan.dsl.scoping.Imports;
import org.phasorplan.model.GridFile;
import org.phasorplan.model.GridPackage;
import org.phasorplan.model.Import;
import org.phasorplan.model.LabelRange;
import org.phasorplan.model.MeasurementSet;
import org.phasorplan.model.Named;
import org.phasorplan.model.Rule;
import org.phasorplan.model.mapping.Networks;

/** Collects every name of a file, so that hovers and jumps need no access to the model. */
final class Links {
  final List<Link> links = new ArrayList<>();
  final List<Mention> mentions = new ArrayList<>();
  private final String text;
  private final Map<Resource, Path> files = new HashMap<>();
  private final EObjectAtOffsetHelper helper = GridText.service(EObjectAtOffsetHelper.class);

  private Links(String text) {
    this.text = text;
  }

  /** In the text's order. */
  static Links of(GridFile file, String text) {
    Links collector = new Links(text);
    INode root = NodeModelUtils.getNode(file);
    if (root != null) {
      root.getAsTreeIterable().forEach(collector::visit);
    }
    for (org.phasorplan.model.Network network : file.getNetworks()) {
      collector.declare(nameSpan(network), network);
      LabelRange last = null;
      for (org.phasorplan.model.Bus bus : network.getBuses()) {
        if (bus.getDeclaration() != last) {
          last = bus.getDeclaration();
          collector.declare(Span.of(NodeModelUtils.getNode(last).getFirstChild()), bus);
        }
      }
    }
    Stream.<List<? extends Named>>of(file.getMeasurementSets(), file.getRules(), file.getStudies())
        .<Named>flatMap(List::stream)
        .forEach(named -> collector.mention(nameSpan(named), named, true));
    file.getImports().forEach(collector::addImport);
    collector.mentions.sort(Comparator.comparingInt(mention -> mention.span().offset()));
    collector.links.sort(Comparator.comparingInt(link -> link.span().offset()));
    return collector;
  }

  static Span nameSpan(Named element) {
    return NodeModelUtils.findNodesForFeature(element, GridPackage.Literals.NAMED__NAME).stream()
        .map(Span::of)
        .findFirst()
        .orElseGet(() -> new Span(NodeModelUtils.getNode(element).getOffset(), 0));
  }

  private void visit(INode node) {
    if (node.getGrammarElement() instanceof CrossReference reference
        && node.getSemanticElement() != null) {
      EObject owner = node.getSemanticElement();
      EReference feature = GrammarUtil.getReference(reference, owner.eClass());
      Object target =
          feature == null
              ? null
              : feature.isMany() ? helper.getCrossReferencedElement(node) : owner.eGet(feature);
      if (target instanceof EObject element && !element.eIsProxy()) {
        mention(Span.of(node), element, false);
        add(
            Span.of(node),
            element,
            element instanceof org.phasorplan.model.Bus
                ? GridScopes.networkOf(owner)
                : Optional.empty());
      }
    }
  }

  private void addImport(Import statement) {
    Resource imported = Imports.resolve(statement).root().eResource();
    if (imported != null) {
      for (INode alias :
          NodeModelUtils.findNodesForFeature(statement, GridPackage.Literals.IMPORT__ALIAS)) {
        Imports.resolve(statement).root().getNetworks().stream()
            .limit(1)
            .forEach(network -> mention(Span.of(alias), network, true));
      }
      NodeModelUtils.findNodesForFeature(statement, GridPackage.Literals.IMPORT__PATH)
          .forEach(
              node ->
                  links.add(
                      new Link(
                          Span.of(node), file(imported), Optional.empty(), Optional.empty(), "")));
    }
  }

  private Path file(Resource resource) {
    return files.computeIfAbsent(resource, key -> Path.of(key.getURI().toFileString()).normalize());
  }

  private void declare(Span span, EObject element) {
    add(span, element, Optional.empty());
    mention(span, element, true);
  }

  private void mention(Span span, EObject element, boolean declares) {
    Path file = file(element.eResource());
    Mention.Referent referent =
        element instanceof org.phasorplan.model.Bus bus
            ? new Mention.Referent(
                Mention.Kind.BUS,
                file,
                Objects.toString(((Named) bus.eContainer()).getName(), ""),
                bus.getLabel())
            : new Mention.Referent(
                element instanceof org.phasorplan.model.Network
                    ? Mention.Kind.NETWORK
                    : element instanceof MeasurementSet
                        ? Mention.Kind.MEASUREMENTS
                        : element instanceof Rule ? Mention.Kind.RULE : Mention.Kind.STUDY,
                file,
                "",
                Objects.toString(((Named) element).getName(), ""));
    String word = span.in(text);
    if (!word.isEmpty()) {
      mentions.add(
          new Mention(
              span,
              referent,
              referent.kind() != Mention.Kind.NETWORK
                  ? referent.name()
                  : word.startsWith("\"")
                      ? (String)
                          GridText.service(IValueConverterService.class)
                              .toValue(word, "Label", null)
                      : word,
              declares));
    }
  }

  /**
   * @param user the network in which an inherited bus is named
   */
  private void add(Span span, EObject element, Optional<org.phasorplan.model.Network> user) {
    EObject declaration =
        element instanceof org.phasorplan.model.Bus bus ? bus.getDeclaration() : element;
    INode node = declaration == null ? null : NodeModelUtils.getNode(declaration);
    Optional<Span> target =
        node == null
            ? Optional.empty()
            : Optional.of(declaration instanceof Named named ? nameSpan(named) : Span.of(node));
    org.phasorplan.model.Network network =
        user.isPresent()
            ? user.get()
            : EcoreUtil2.getContainerOfType(element, org.phasorplan.model.Network.class);
    links.add(
        new Link(
            span,
            file(element.eResource()),
            target,
            network == null ? Optional.empty() : Networks.studied(network),
            element instanceof org.phasorplan.model.Bus bus ? bus.getLabel() : ""));
  }
}
