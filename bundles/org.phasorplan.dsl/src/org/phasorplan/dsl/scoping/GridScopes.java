package org.phasorplan.dsl.scoping;

import com.google.inject.Inject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.impl.SimpleScope;
import org.eclipse.xtext.util.IResourceScopeCache;
import org.phasorplan.model.Bus;
import org.phasorplan.model.GridPackage;
import org.phasorplan.model.Network;
import org.phasorplan.model.NetworkUser;
import org.phasorplan.model.Rule;
import org.phasorplan.model.mapping.Networks;

/**
 * A bus is looked up in the network that its statement is in or on; other names in the file and its
 * imports.
 */
public class GridScopes implements IScopeProvider {
  private final IResourceScopeCache cache;

  @Inject
  public GridScopes(IResourceScopeCache cache) {
    this.cache = cache;
  }

  /** The network whose buses an element refers to, if that is known. */
  public static Optional<Network> networkOf(EObject element) {
    NetworkUser user = EcoreUtil2.getContainerOfType(element, NetworkUser.class);
    Rule rule = EcoreUtil2.getContainerOfType(element, Rule.class);
    Network network =
        user != null
            ? user.getNetwork()
            : rule != null
                ? rule.getNetwork()
                : EcoreUtil2.getContainerOfType(element, Network.class);
    return network == null || network.eIsProxy() ? Optional.empty() : Optional.of(network);
  }

  @Override
  public IScope getScope(EObject context, EReference reference) {
    if (reference.getEReferenceType() == GridPackage.Literals.BUS) {
      return networkOf(context)
          .map(network -> cache.<IScope>get(network, context.eResource(), () -> buses(network)))
          .orElse(IScope.NULLSCOPE);
    }
    return new MapScope(VisibleNames.in(context).of(reference.getEReferenceType()));
  }

  private static IScope buses(Network network) {
    Map<String, Bus> byLabel = new LinkedHashMap<>();
    Networks.allBuses(network).forEach(bus -> byLabel.putIfAbsent(bus.getLabel(), bus));
    return new MapScope(byLabel);
  }

  /** Finds a name in constant time, which a network of thousands of buses needs. */
  private static final class MapScope extends SimpleScope {
    private final Map<String, ? extends EObject> elements;

    MapScope(Map<String, ? extends EObject> elements) {
      super(
          () ->
              elements.entrySet().stream()
                  .map(entry -> EObjectDescription.create(entry.getKey(), entry.getValue()))
                  .iterator());
      this.elements = elements;
    }

    @Override
    protected Iterable<IEObjectDescription> getLocalElementsByName(QualifiedName name) {
      return elements.containsKey(name.getFirstSegment())
          ? List.of(EObjectDescription.create(name, elements.get(name.getFirstSegment())))
          : List.of();
    }
  }
}
