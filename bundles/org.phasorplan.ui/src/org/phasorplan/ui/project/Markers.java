package org.phasorplan.ui.project;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.phasorplan.core.Problem;
import org.phasorplan.dsl.ide.Diagnostic;
import org.phasorplan.dsl.ide.Fix;
import org.phasorplan.ui.Ui;

/** Diagnostics as the workspace's problem markers. */
public final class Markers {
  public static final String TYPE = "org.phasorplan.ui.problem";

  private static final String FIXES = "fixes";
  private static final int MAX_MARKERS = 500;
  private static final int MAX_TEXT = 2000;

  private Markers() {}

  public static void replace(IFile file, List<Diagnostic> diagnostics) {
    List<Diagnostic> shown =
        diagnostics.stream()
            .sorted(Comparator.comparing(diagnostic -> !diagnostic.problem().isError()))
            .limit(MAX_MARKERS)
            .toList();
    try {
      file.getWorkspace()
          .run(
              (ICoreRunnable)
                  monitor -> {
                    file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
                    for (Diagnostic diagnostic : shown) {
                      file.createMarker(TYPE, attributes(diagnostic));
                    }
                  },
              null,
              IWorkspace.AVOID_UPDATE,
              null);
    } catch (CoreException e) {
      // A file may be deleted while it is being checked.
      if (file.exists()) {
        Ui.log(e);
      }
    }
  }

  private static Map<String, Object> attributes(Diagnostic diagnostic) {
    Problem problem = diagnostic.problem();
    return Map.of(
        IMarker.MESSAGE,
        shortened(problem.message()),
        IMarker.SEVERITY,
        problem.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
        IMarker.LINE_NUMBER,
        Math.max(1, problem.line()),
        IMarker.CHAR_START,
        diagnostic.span().offset(),
        IMarker.CHAR_END,
        diagnostic.span().end(),
        FIXES,
        shortened(diagnostic.fixes().stream().map(Fix::label).collect(Collectors.joining("\n"))));
  }

  private static String shortened(String text) {
    return text.substring(0, Math.min(MAX_TEXT, text.length()));
  }

  /** The labels of the marker's quick fixes. */
  public static List<String> fixes(IMarker marker) {
    return marker.getAttribute(FIXES, "").lines().toList();
  }
}
