package org.phasorplan.report;

import java.io.Writer;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.analysis.Kind;

/** A report for a terminal, where a long one would scroll its verdict away. */
public final class Screen {
  private static final int FITTING_LINES = 30;
  private static final int KEPT_LINES = 3;

  private Screen() {}

  /**
   * Cuts each long fact to its first lines, and ends with the verdict. Notes get a screenful, and a
   * list that was asked for stays whole.
   */
  public static void write(Report report, Writer out) {
    List<String> lines = report.text().lines().toList();
    if (lines.size() <= FITTING_LINES
        || !(report instanceof StudyReport || report instanceof RunReport)) {
      Format.TEXT.write(report, out);
      return;
    }
    List<StudyReport> answers =
        report instanceof RunReport run ? run.reports() : List.of((StudyReport) report);
    Set<String> whole =
        answers.stream()
            .flatMap(answer -> answer.answer().stream())
            .filter(fact -> fact.kind() == Kind.NOTE)
            .map(Fact::label)
            .collect(Collectors.toSet());
    for (int start = 0, end; start < lines.size(); start = end) {
      end =
          start
              + 1
              + (int)
                  lines.stream().skip(start + 1L).takeWhile(line -> line.startsWith("   ")).count();
      int kept = whole.contains(lines.get(start).split("  ", 2)[0]) ? FITTING_LINES : KEPT_LINES;
      boolean cut = end - start > kept + 1;
      lines
          .subList(start, cut ? start + kept : end)
          .forEach(line -> Format.append(out, line + "\n"));
      if (cut) {
        Format.append(
            out,
            lines.get(start + 1).replaceFirst("\\S.*", "")
                + "... "
                + (end - start - kept)
                + " more lines, which a pipe or a file gets\n");
      }
    }
    report.moreText().forEachOrdered(line -> Format.append(out, Fact.printable(line) + "\n"));
    Format.append(out, "\n");
    answers.stream()
        .map(
            each ->
                (report instanceof RunReport ? RunReport.title(each) : each.headline())
                    + reminder(each))
        .forEach(verdict -> Format.append(out, Fact.printable(verdict) + "\n"));
  }

  private static String reminder(StudyReport report) {
    return report.notes().isEmpty()
        ? ""
        : " (mind the " + Phrases.count(report.notes().size(), "note") + " above)";
  }
}
