package org.phasorplan.dsl.ide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.phasorplan.core.AccuracySettings;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.Model;
import org.phasorplan.core.Parameter;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Setting;
import org.phasorplan.core.Settings;
import org.phasorplan.core.solver.RunOption;
import org.phasorplan.core.solver.SolverDescriptor;
import org.phasorplan.core.solver.Solvers;
import org.phasorplan.dsl.GridWords;
import org.phasorplan.dsl.GridWriter;

/**
 * A setting as a form shows it.
 *
 * @param keywords the statement before its value
 * @param choices the values, if they are few
 */
public record Field(
    String keywords, String label, String help, Parameter.Form form, List<String> choices) {
  private static final String ZERO_INJECTION = "zero-injection";
  private static final String PRICE = "cost";
  private static final String EVERYWHERE = " at all";
  private static final String DEVICE = "device";

  /** Where the keywords alone would say too little. */
  private static final Map<String, String> LABELS =
      Map.of(
          "costs",
          "Costs by bus",
          "also",
          "Other states",
          "observe",
          "Buses to observe",
          "secure",
          "Buses to secure",
          "measure",
          "Currents to measure",
          "max-sori",
          "Greatest redundancy",
          "devices",
          "Catalogue",
          "observe wanted",
          "Wanted buses",
          "use rules",
          "Rules",
          "model sigma",
          "Device noise");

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
      if (setting == DeviceSettings.CHANNELS) {
        fields.add(
            new Field(
                PRICE,
                "Price of a PMU",
                "The same at every bus.",
                Parameter.Form.NUMBER,
                List.of()));
        fields.add(
            new Field(
                DEVICE,
                "Device types",
                "In place of one price, such as: Relay channels 1 cost 6000; Standard channels 4 cost 10000",
                Parameter.Form.WORD,
                List.of()));
      }
      boolean table =
          choices.isEmpty()
              && (setting.parameter().form() == Parameter.Form.FILE
                  || setting.parameter().form() == Parameter.Form.FILES);
      fields.add(
          new Field(
              setting.statement(),
              LABELS.getOrDefault(
                      setting.statement(), heading(setting.statement().replace("model ", "")))
                  + (table ? " (file)" : ""),
              setting.parameter().description()
                  + (setting.parameter().form() == Parameter.Form.QUOTAS
                      ? " Such as: 1 of area 2; 3 of kv 345.."
                      : ""),
              setting.parameter().form(),
              choices));
    }
    fields.add(
        own(
            "solver",
            Parameter.Form.WORD,
            Solvers.installed().all().stream().map(SolverDescriptor::id).toList()));
    Arrays.stream(RunOption.values())
        .map(RunOption::parameter)
        .forEach(option -> fields.add(own(option.id(), option.form(), List.of())));
    return fields;
  }

  private static Field own(String keyword, Parameter.Form form, List<String> choices) {
    return new Field(keyword, heading(keyword), KeywordHelp.of(keyword), form, choices);
  }

  private static String heading(String keywords) {
    return Phrases.heading(keywords.replace('-', ' ')).replace("pmu", "PMU");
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
                            : field.keywords.equals(PRICE)
                                ? " \\S+" + EVERYWHERE
                                : "(?![\\w-]).*")))
        .max(Comparator.comparingInt(field -> field.keywords.length()));
  }

  String valueIn(String statement) {
    return form == Parameter.Form.FLAG
        ? SET
        : statement
            .substring(
                keywords.length(),
                statement.length() - (keywords.equals(PRICE) ? EVERYWHERE.length() : 0))
            .strip();
  }

  /** What stands between the values of two statements. */
  String separator() {
    return keywords.equals(DEVICE) || form == Parameter.Form.QUOTAS ? "; " : ", ";
  }

  /** What is wrong with the form of a value, if anything. */
  public Optional<String> fault(String value) {
    boolean fits =
        value.isEmpty()
            || switch (form) {
              case COUNT -> value.matches("\\d+");
              case NUMBER -> value.matches("(\\d+(\\.\\d+)?|\\.\\d+)([eE][-+]?\\d+)?" + unit());
              default ->
                  form != Parameter.Form.WORD
                      || choices.isEmpty()
                      || choices.contains(value)
                      || keywords.equals("solver");
            };
    return fits
        ? Optional.empty()
        : Optional.of(
            label
                + " must be "
                + (form == Parameter.Form.WORD
                    ? "one of " + String.join(", ", choices)
                    : form == Parameter.Form.COUNT ? "a whole number" : "a number")
                + ", not '"
                + value
                + "'.");
  }

  private String unit() {
    return keywords.equals(Settings.MAX_DEVIATION.statement())
        ? " ?(deg|rad)?"
        : AccuracySettings.ALL.stream().anyMatch(setting -> setting.statement().equals(keywords))
            ? " ?%?"
            : "";
  }

  String statement(String value, String newline) {
    if (keywords.equals(PRICE) || keywords.equals(DEVICE) || form == Parameter.Form.QUOTAS) {
      return keywords
          + " "
          + value.replaceAll(
              "\\s*;\\s*(?=([^\"]*\"[^\"]*\")*[^\"]*$)",
              newline + GridWriter.INDENT + keywords + " ")
          + (keywords.equals(PRICE) ? EVERYWHERE : "");
    }
    boolean bare = !takesFile() || value.startsWith("\"") || choices.contains(value);
    return form == Parameter.Form.FLAG
        ? keywords
        : keywords + " " + (bare ? value : GridWords.quoted(value));
  }
}
