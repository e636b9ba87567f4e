package org.phasorplan.dsl.ide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.GrammarUtil;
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
import org.phasorplan.model.Named;
import org.phasorplan.model.mapping.Networks;

/** Collects every name of a file, so that hovers and jumps need no access to the model. */
final class Links {
  private final List<Link> links = new ArrayList<>();
  private final Map<Resource, Path> files = new HashMap<>();
  private final EObjectAtOffsetHelper helper = GridText.service(EObjectAtOffsetHelper.class);

  private Links() {}

  /** In the text's order. */
  static List<Link> of(GridFile file) {
    Links collector = new Links();
    INode root = NodeModelUtils.getNode(file);
    if (root != null) {
      root.getAsTreeIterable().forEach(collector::visit);
    }
    for (org.phasorplan.model.Network network : file.getNetworks()) {
      collector.add(nameSpan(network), network);
      LabelRange last = null;
      for (org.phasorplan.model.Bus bus : network.getBuses()) {
        if (bus.getDeclaration() != last) {
          last = bus.getDeclaration();
          collector.add(Span.of(NodeModelUtils.getNode(last).getFirstChild()), bus);
        }
      }
    }
    file.getImports().forEach(collector::addImport);
    collector.links.sort(Comparator.comparingInt(link -> link.span().offset()));
    return collector.links;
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

  private void add(Span span, EObject element) {
    add(span, element, Optional.empty());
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
