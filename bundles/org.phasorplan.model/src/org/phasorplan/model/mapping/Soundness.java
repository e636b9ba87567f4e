package org.phasorplan.model.mapping;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.phasorplan.core.Problem;
import org.phasorplan.model.Named;

/**
 * The invariant of the metamodel's generated validator. By it EMF's Diagnostician finds in any
 * model what the editor finds in a text.
 */
public final class Soundness {
  private static final String SOURCE = "org.phasorplan.model";

  private Soundness() {}

  /** Checks the outermost element that the Diagnostician meets, with all that it contains. */
  public static boolean validate(
      EObject element,
      @Nullable DiagnosticChain diagnostics,
      @Nullable Map<Object, Object> context) {
    if (context != null) {
      if (context.get(Soundness.class) instanceof EObject checked
          && checked != element
          && EcoreUtil.isAncestor(checked, element)) {
        return true;
      }
      context.put(Soundness.class, element);
    }
    List<Finding> findings = findings(element);
    for (Finding finding : diagnostics == null ? List.<Finding>of() : findings) {
      Objects.requireNonNull(diagnostics)
          .add(
              new BasicDiagnostic(
                  finding.severity() == Problem.Severity.ERROR
                      ? Diagnostic.ERROR
                      : Diagnostic.WARNING,
                  SOURCE,
                  0,
                  finding.message(),
                  new Object[] {finding.element(), finding.feature()}));
    }
    return findings.isEmpty();
  }

  private static List<Finding> findings(EObject element) {
    List<EObject> parts =
        new ArrayList<>(element instanceof Named ? List.of(element) : element.eContents());
    for (int i = 0; i < parts.size(); i++) {
      parts.get(i).eCrossReferences().stream()
          .filter(used -> used instanceof Named && !used.eIsProxy() && !parts.contains(used))
          .toList()
          .forEach(parts::add);
    }
    // EMF's own constraints tell of a value that is missing.
    for (Iterator<EObject> all = EcoreUtil.getAllContents(parts); all.hasNext(); ) {
      EObject each = all.next();
      if (each.eClass().getEAllStructuralFeatures().stream()
          .anyMatch(feature -> feature.isRequired() && !each.eIsSet(feature))) {
        return List.of();
      }
    }
    Translation translation = Translation.of(parts);
    return Stream.concat(translation.findings().stream(), translation.advice().stream())
        .filter(finding -> EcoreUtil.isAncestor(element, finding.element()))
        .toList();
  }
}
