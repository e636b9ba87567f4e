package org.phasorplan.report;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.phasorplan.core.Study;
import org.phasorplan.core.analysis.Question;
import org.phasorplan.core.solver.SolveOptions;

/**
 * A report with what was asked for it.
 *
 * @param study as it was posed, which may differ from the study of the report's placement
 * @since 0.2
 */
public record Answer(Study study, Question question, SolveOptions options, StudyReport report) {
  /** The report's JSON, and all that it takes to ask again. A plug-in's own keys stay. */
  Map<String, Object> data() {
    Map<String, Object> data = new LinkedHashMap<>(report.data());
    data.putIfAbsent("network", study.network().name());
    data.putIfAbsent("arguments", new TreeMap<>(question.arguments()));
    data.putIfAbsent("settings", SettingData.of(study, options));
    data.putIfAbsent("seed", options.seed());
    return data;
  }
}
