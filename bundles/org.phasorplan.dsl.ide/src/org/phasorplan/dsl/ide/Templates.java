package org.phasorplan.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.phasorplan.core.analysis.InstalledAnalyses;
import org.phasorplan.dsl.GridWriter;

/** Statements with fields to fill in. Fields with the same text change together. */
final class Templates {
  private static final Pattern FIELD = Pattern.compile("<([^>]*)>");

  /** What each does, and its text. An empty field is where the caret ends. */
  private static final List<List<String>> ALL =
      List.of(
          List.of("a new network", "network <Grid> {|bus <1>, <2>|line <1>-<2> x <0.1>|<>\n}"),
          List.of("a new measurement set", "measurements <Meters> on <NETWORK> {|<>\n}"),
          List.of(
              "a costed plan that survives N-1",
              "study <Secure> on <NETWORK> {|device <Standard> channels <4> cost <10000>|cost per substation <120000>|survive pmu-loss 1|survive line-outage meshed|time-limit <30><>\n}"),
          List.of("a new rule", "rule <Backbone> {|secure kv <345>..|survive pmu-loss <1><>\n}"),
          List.of("a type of device", "device <Standard> channels <4> cost <10000><>"),
          List.of("the cost of some buses", "cost <2.5> at <1><>"));

  private Templates() {}

  static List<Proposal> startingWith(String keyword, String network, Span typed, String newline) {
    return Stream.concat(ALL.stream(), ofAnalyses())
        .filter(template -> template.get(1).startsWith(keyword + " "))
        .map(template -> of(template.get(0), template.get(1), network, typed, newline))
        .toList();
  }

  /** The presets that have numbers to fill in. */
  private static Stream<List<String>> ofAnalyses() {
    return new InstalledAnalyses()
        .all().stream()
            .flatMap(
                analysis ->
                    analysis.presets().stream()
                        .filter(preset -> preset.contains("="))
                        .map(
                            preset ->
                                List.of(
                                    analysis.description(),
                                    preset.replaceAll("\\b\\d+(\\.\\d+)?\\b", "<$0>") + "<>")));
  }

  /** A bar starts an indented line. */
  static Proposal of(String detail, String pattern, String network, Span typed, String newline) {
    String lines = pattern.replace("|", "\n" + GridWriter.INDENT).replace("\n", newline);
    StringBuilder text = new StringBuilder();
    List<Span> fields = new ArrayList<>();
    int caret = 0;
    int end = 0;
    for (MatchResult field : FIELD.matcher(lines).results().toList()) {
      String value = field.group(1).equals("NETWORK") ? network : field.group(1);
      text.append(lines, end, field.start());
      if (value.isEmpty()) {
        caret = text.length();
      } else {
        fields.add(new Span(text.length(), value.length()));
      }
      text.append(value);
      end = field.end();
    }
    String whole = text.append(lines.substring(end)).toString();
    return new Proposal(
        whole.lines().findFirst().orElseThrow().replaceFirst(" \\{$", ""),
        detail,
        "",
        new Edit(typed, whole),
        caret,
        fields);
  }
}
