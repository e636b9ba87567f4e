package org.phasorplan.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.phasorplan.core.Problem;
import org.phasorplan.io.DeclaredStudy;
import org.phasorplan.io.OutputFile;
import org.phasorplan.io.Source;
import org.phasorplan.report.Dossier;
import org.phasorplan.report.Origin;
import picocli.CommandLine.Option;

/** The files that are written besides the printed result. */
final class ReportOption {
  @Option(
      names = "--report",
      paramLabel = "FILE",
      description =
          "Also write a page (.html), a workbook (.xlsx), the diagram (.svg), a map for a GIS (.geojson) or the run as a model (.xmi). May be repeated.")
  List<String> reports = new ArrayList<>();

  /** Checks the places before any work is done, and returns what writes the files. */
  Consumer<Dossier> writer(Source input, List<DeclaredStudy> studies, Terminal terminal) {
    Map<Path, OutputFile> files = new LinkedHashMap<>();
    for (String name : reports) {
      Path path = Arguments.path(name);
      files.put(path, new OutputFile(path, input));
      Dossier.check(path, studies.stream().map(DeclaredStudy::study).toList());
    }
    return dossier ->
        files.forEach(
            (path, file) ->
                dossier.write(
                    path,
                    file,
                    warning -> terminal.warnNow(Problem.warning(path.toString(), 0, 0, warning))));
  }

  /** Of the inputs as they are before the work, if any output names them. */
  Origin origin(Source input, FormatOption format, Terminal terminal) {
    return new Origin(
        String.valueOf(input.path().getFileName()),
        reports.isEmpty() && !format.isJson() ? Map.of() : Origin.checksums(input.files()),
        terminal.command());
  }
}
