package org.phasorplan.model.mapping;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Problem;
import org.phasorplan.core.review.Doubt;
import org.phasorplan.extensions.PluginException;

/** Collects the findings of one file. */
final class Findings {
  /** Thrown on meeting a reference that is reported elsewhere, to skip what depends on it. */
  static final class Unresolved extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final List<Finding> findings = new ArrayList<>();
  private int failures;

  /** One value of one element. */
  final class Place {
    private final EObject element;
    private final EStructuralFeature feature;
    private final int index;

    private Place(EObject element, EStructuralFeature feature, int index) {
      this.element = element;
      this.feature = feature;
      this.index = index;
    }

    void warn(String message) {
      warn(Finding.Kind.OTHER, message);
    }

    void error(String message) {
      failures++;
      findings.add(
          new Finding(
              Problem.Severity.ERROR, Finding.Kind.OTHER, message, element, feature, index));
    }

    void warn(Finding.Kind kind, String message) {
      findings.add(new Finding(Problem.Severity.WARNING, kind, message, element, feature, index));
    }

    void doubt(Doubt doubt) {
      findings.add(
          new Finding(
              Problem.Severity.WARNING,
              Finding.Kind.OTHER,
              doubt.check().tagged(doubt.message()),
              element,
              feature,
              index,
              Optional.of(doubt)));
    }

    /** Runs a step, and records here what it refuses. */
    void attempt(Runnable step) {
      try {
        step.run();
      } catch (InputException e) {
        error(
            e.problem().source().startsWith("--")
                ? e.problem().source().substring(2) + ": " + e.problem().message()
                : nested(e.problem()));
      } catch (PluginException e) {
        error(String.valueOf(e.getMessage()));
      } catch (Unresolved e) {
        failures++;
      }
    }
  }

  Place at(EObject element, EStructuralFeature feature) {
    return at(element, feature, -1);
  }

  Place at(EObject element, EStructuralFeature feature, int index) {
    return new Place(element, feature, index);
  }

  /** The number of errors and unresolved references so far. */
  int failures() {
    return failures;
  }

  List<Finding> all() {
    // Each study that follows a rule finds its faults.
    return findings.stream().distinct().toList();
  }

  static String nested(Problem problem) {
    return problem.source().isEmpty()
        ? problem.message()
        : "in " + problem.place() + ": " + problem.message();
  }

  static <T extends EObject> T resolved(@Nullable T element) {
    if (element == null || element.eIsProxy()) {
      throw new Unresolved();
    }
    return element;
  }
}
