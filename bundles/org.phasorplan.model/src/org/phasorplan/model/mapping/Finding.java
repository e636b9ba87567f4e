package org.phasorplan.model.mapping;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.phasorplan.core.Problem;
import org.phasorplan.core.review.Doubt;

/**
 * A problem at one value of a model element.
 *
 * @param index the position in a list feature, else -1
 * @param doubt what a review found, if that is where it comes from
 */
public record Finding(
    Problem.Severity severity,
    Kind kind,
    String message,
    EObject element,
    EStructuralFeature feature,
    int index,
    Optional<Doubt> doubt) {

  /** One that is no review's. */
  public Finding(
      Problem.Severity severity,
      Kind kind,
      String message,
      EObject element,
      EStructuralFeature feature,
      int index) {
    this(severity, kind, message, element, feature, index, Optional.empty());
  }

  /** What can be done about it. */
  public enum Kind {
    /** The study's installed PMUs do not meet it. */
    UNOBSERVED,
    OTHER
  }
}
