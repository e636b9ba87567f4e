package org.phasorplan.ui.editor;

import java.util.Comparator;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.phasorplan.core.InputException;
import org.phasorplan.ui.project.Markers;

/** The quick fixes of the Problems view, which work on closed files too. */
public final class MarkerFixes implements IMarkerResolutionGenerator2 {
  @Override
  public boolean hasResolutions(IMarker marker) {
    return !Markers.fixes(marker).isEmpty();
  }

  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    return Markers.fixes(marker).stream().map(Resolution::new).toArray(IMarkerResolution[]::new);
  }

  private record Resolution(String label) implements IMarkerResolution {
    @Override
    public String getLabel() {
      return label;
    }

    @Override
    public void run(IMarker marker) {
      String message = marker.getAttribute(IMarker.MESSAGE, "");
      int offset = marker.getAttribute(IMarker.CHAR_START, 0);
      GridEditor.open((IFile) marker.getResource())
          .ifPresent(
              editor ->
                  editor.change(
                      label,
                      (model, text, progress) ->
                          model.analyse(text).diagnostics().stream()
                              .filter(diagnostic -> diagnostic.problem().message().equals(message))
                              .sorted(
                                  Comparator.comparingInt(
                                      diagnostic -> Math.abs(diagnostic.span().offset() - offset)))
                              .flatMap(diagnostic -> diagnostic.fixes().stream())
                              .filter(fix -> fix.label().equals(label))
                              .findFirst()
                              .orElseThrow(
                                  () -> new InputException("the problem is no longer there"))
                              .edit()
                              .apply(progress)));
    }
  }
}
