package org.phasorplan.ui.results;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.phasorplan.core.Network;
import org.phasorplan.report.Fact;
import org.phasorplan.report.Frame;
import org.phasorplan.report.StudyReport;
import org.phasorplan.report.diagram.Diagram;

/** A report, with what is slow to derive from it done ahead, off the UI thread. */
public record Shown(
    StudyReport report, List<Fact> facts, List<List<String>> table, Diagram diagram) {
  static Shown of(StudyReport report) {
    return new Shown(report, report.answer(), report.table(), report.diagram());
  }

  /** Which of the report's frames the picture is drawn from. */
  OptionalInt frameOf(Diagram picture) {
    List<Frame> frames = report.frames();
    return IntStream.range(0, frames.size())
        .filter(frame -> frames.get(frame).diagram().isDrawnFrom(picture))
        .findFirst();
  }

  public Network network() {
    return diagram.network();
  }
}
