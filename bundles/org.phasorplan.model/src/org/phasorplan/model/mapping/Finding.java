package org.phasorplan.model.mapping;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.phasorplan.core.Problem;

/**
 * A problem at one value of a model element.
 *
 * @param index the position in a list feature, else -1
 */
public record Finding(
    Problem.Severity severity,
    Kind kind,
    String message,
    EObject element,
    EStructuralFeature feature,
    int index) {

  /** What can be done about it. */
  public enum Kind {

    /** The study's installed PMUs do not meet it. */
    UNOBSERVED,
    OTHER
  }
}
