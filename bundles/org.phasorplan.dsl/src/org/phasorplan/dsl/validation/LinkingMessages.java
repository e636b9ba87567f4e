package org.phasorplan.dsl.validation;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.diagnostics.DiagnosticMessage;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.linking.impl.IllegalNodeException;
import org.eclipse.xtext.linking.impl.LinkingDiagnosticMessageProvider;
import org.eclipse.xtext.validation.Issue;
import org.phasorplan.core.Suggestions;
import org.phasorplan.dsl.scoping.GridScopes;
import org.phasorplan.dsl.scoping.VisibleNames;
import org.phasorplan.model.Bus;
import org.phasorplan.model.GridPackage;
import org.phasorplan.model.Network;
import org.phasorplan.model.Rule;
import org.phasorplan.model.mapping.Networks;

/**
 * Words an unknown name as an engineer would, and keeps quiet where an earlier error is the cause.
 */
public class LinkingMessages extends LinkingDiagnosticMessageProvider {

  private static final String UNKNOWN_NAME = "UNKNOWN_NAME";

  public static boolean isOwn(Issue issue) {
    return UNKNOWN_NAME.equals(issue.getCode())
        || GridValidator.UNKNOWN_BUS.equals(issue.getCode());
  }

  @Override
  public @Nullable DiagnosticMessage getUnresolvedProxyMessage(ILinkingDiagnosticContext context) {
    String name;
    try {
      name = context.getLinkText();
    } catch (IllegalNodeException e) {
      return null;
    }
    EClass type = context.getReference().getEReferenceType();
    if (type == GridPackage.Literals.BUS) {
      Rule rule = EcoreUtil2.getContainerOfType(context.getContext(), Rule.class);
      if (rule != null && rule.getNetwork() == null) {
        return error(
            "a rule that names a bus by its label must name its network too, as in: rule "
                + rule.getName()
                + " on NETWORK",
            GridValidator.OTHER);
      }
      Optional<Network> network = GridScopes.networkOf(context.getContext());
      if (network.isEmpty()
          || Networks.lineage(network.get()).stream()
              .anyMatch(each -> each.getBase() != null && each.getBase().eIsProxy())) {
        return null;
      }
      List<String> labels = Networks.allBuses(network.get()).stream().map(Bus::getLabel).toList();
      return error(
          "network "
              + network.get().getName()
              + " has no bus '"
              + name
              + "'"
              + (name.equals("ties")
                  ? "; the ends of the ties are written as all ties"
                  : Suggestions.hint(name, labels)),
          GridValidator.UNKNOWN_BUS);
    }
    VisibleNames names = VisibleNames.in(context.getContext());
    String hint = Suggestions.hint(name, names.of(type).keySet());
    return names.isComplete()
        ? error("there is no " + VisibleNames.noun(type) + " '" + name + "'" + hint, UNKNOWN_NAME)
        : null;
  }

  private static DiagnosticMessage error(String message, String code) {
    return new DiagnosticMessage(message, Severity.ERROR, code);
  }
}
