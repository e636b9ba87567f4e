package org.phasorplan.dsl.ide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.phasorplan.core.Model;
import org.phasorplan.core.Parameter;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Setting;
import org.phasorplan.core.Settings;
import org.phasorplan.core.solver.SolverDescriptor;
import org.phasorplan.core.solver.Solvers;
import org.phasorplan.dsl.GridWords;

/**
 * A setting as a form shows it.
 *
 * @param keywords the statement before its value
 * @param choices the values, if they are few
 */
public record Field(
    String keywords, String label, String help, Parameter.Form form, List<String> choices) {
  static final String ZERO_INJECTION = "zero-injection";

  /** A flag has this value, or the empty string. */
  public static final String SET = "yes";

  /** Loads the solvers' declarations. */
  public static List<Field> all() {
    List<Field> fields = new ArrayList<>();
    fields.add(own(ZERO_INJECTION, Parameter.Form.WORD, List.of("auto", "none")));
    for (Setting<?> setting : Settings.ALL) {
      List<String> choices =
          setting == Settings.MODEL
              ? Arrays.stream(Model.values()).map(Model::keyword).toList()
              : setting == Settings.LINE_OUTAGE
                  ? List.of("meshed", "all")
                  : Stream.of("file", "transformers").filter(setting::isWord).toList();
      fields.add(
          new Field(
              setting.statement(),
              heading(setting.statement()),
              setting.parameter().description(),
              setting.parameter().form(),
              choices));
    }
    fields.add(
        own(
            "solver",
            Parameter.Form.WORD,
            Solvers.installed().all().stream().map(SolverDescriptor::id).toList()));
    fields.add(own("time-limit", Parameter.Form.NUMBER, List.of()));
    fields.add(own("gap", Parameter.Form.NUMBER, List.of()));
    return fields;
  }

  private static Field own(String keyword, Parameter.Form form, List<String> choices) {
    return new Field(keyword, heading(keyword), KeywordHelp.of(keyword), form, choices);
  }

  private static String heading(String keywords) {
    return Phrases.heading(keywords.replace('-', ' '))
        .replace("pmu", "PMU")
        .replace("sori", "SORI");
  }

  public Field {
    choices = List.copyOf(choices);
  }

  public boolean takesFile() {
    return form == Parameter.Form.FILE || form == Parameter.Form.FILES;
  }

  /**
   * The field that a statement sets. Of {@code forbid} and {@code forbid current}, the longer
   * counts.
   */
  static Optional<Field> of(String statement, List<Field> fields) {
    return fields.stream()
        .filter(
            field ->
                statement.matches(
                    Pattern.quote(field.keywords)
                        + (field.keywords.equals(ZERO_INJECTION)
                            ? " (auto|none)"
                            : "(?![\\w-]).*")))
        .max(Comparator.comparingInt(field -> field.keywords.length()));
  }

  String valueIn(String statement) {
    return form == Parameter.Form.FLAG ? SET : statement.substring(keywords.length()).strip();
  }

  String statement(String value) {
    boolean bare = !takesFile() || value.startsWith("\"") || choices.contains(value);
    return form == Parameter.Form.FLAG
        ? keywords
        : keywords + " " + (bare ? value : GridWords.quoted(value));
  }
}
