package org.phasorplan.report;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.phasorplan.core.Geography;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Study;
import org.phasorplan.io.OutputFile;
import org.phasorplan.io.Source;
import org.phasorplan.model.xmi.RunXmi;
import org.phasorplan.report.diagram.Svg;

/**
 * Some answers, in each form in which they are handed on.
 *
 * @param ofRun whether they are those of a file's studies, which get a summary
 * @since 0.2
 */
public record Dossier(Origin origin, List<Answer> answers, boolean ofRun) {
  private static final List<String> EXTENSIONS =
      List.of("html", "htm", "xlsx", "svg", "geojson", "xmi");

  public Dossier {
    answers = List.copyOf(answers);
  }

  /**
   * For a check before any work is done.
   *
   * @throws InputException if answers about these studies cannot be written to such a file
   */
  public static void check(Path path, List<Study> studies) {
    if (!EXTENSIONS.contains(Source.extension(path))) {
      throw new InputException(
          path.toString(), 0, 0, "the report must end in .html, .xlsx, .svg, .geojson or .xmi");
    }
    if (Source.extension(path).equals("geojson")
        && studies.stream().noneMatch(study -> new Geography(study).isKnown())) {
      throw new InputException(
          path.toString(),
          0,
          0,
          "GeoJSON needs geographic coordinates, and no bus has a latitude and a longitude"
              + (studies.stream()
                      .flatMap(study -> study.network().declaredBuses().stream())
                      .anyMatch(bus -> bus.position().isPresent())
                  ? ", but only an x and a y in an unknown system"
                  : "")
              + "; give them as columns of the table of substations, or with --coordinates FILE or 'use coordinates' in a study");
    }
  }

  private List<StudyReport> reports() {
    return answers.stream().map(Answer::report).toList();
  }

  /**
   * In the form that the path's extension names.
   *
   * @param file that of the path
   */
  public void write(Path path, OutputFile file, Consumer<String> warn) {
    check(path, answers.stream().map(Answer::study).toList());
    List<Fact> provenance = origin.facts(LocalDate.now(), Origin.version());
    switch (Source.extension(path)) {
      case "xlsx" -> file.write(WorkbookFile.of(origin.source(), provenance, reports(), ofRun));
      case "geojson" -> file.print(out -> Json.write(GeoJson.of(reports(), warn), out));
      case "xmi" ->
          file.write(
              RunXmi.toBytes(
                  answers.stream().map(answer -> RunModels.of(answer, origin.source())).toList()));
      case "svg" -> {
        StudyReport last = answers.get(answers.size() - 1).report();
        if (answers.size() > 1) {
          warn.accept(
              "of "
                  + answers.size()
                  + " answers, the diagram is that of "
                  + last.analysis()
                  + " in the study "
                  + RunReport.name(last));
        }
        file.write(Svg.of(last.diagram(), RunReport.title(last)));
      }
      default ->
          file.print(out -> HtmlPage.write(origin.source(), provenance, reports(), ofRun, out));
    }
  }

  /** Its JSON has all that it takes to ask again. */
  public Report reproducible() {
    Report plain = ofRun ? new RunReport(reports()) : answers.get(0).report();
    return new Report() {
      @Override
      public String text() {
        return Format.TEXT.render(plain);
      }

      @Override
      public List<List<String>> table() {
        return plain.rows().toList();
      }

      @Override
      public Map<String, Object> data() {
        Map<String, Object> data = new LinkedHashMap<>();
        if (ofRun) {
          data.put(
              "results",
              answers.stream()
                  .map(answer -> RunReport.result(answer.report(), answer.data()))
                  .toList());
        } else {
          data.putAll(answers.get(0).data());
        }
        origin.addTo(data);
        return data;
      }
    };
  }
}
