package org.phasorplan.dsl.ide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.phasorplan.core.AccuracySettings;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.Model;
import org.phasorplan.core.Parameter;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Quota;
import org.phasorplan.core.ReportSettings;
import org.phasorplan.core.Setting;
import org.phasorplan.core.Settings;
import org.phasorplan.core.Study;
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
  static final String DEVICE = "device";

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
                Form.label(PRICE),
                "The same at every bus.",
                Parameter.Form.NUMBER,
                List.of()));
        fields.add(
            new Field(
                DEVICE,
                Form.label(DEVICE),
                "The types that can be bought. One without a number of channels measures any number of currents.",
                Parameter.Form.WORD,
                List.of()));
      }
      fields.add(
          new Field(
              setting.statement(),
              Form.label(setting.statement()),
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
    return new Field(keyword, Form.label(keyword), KeywordHelp.of(keyword), form, choices);
  }

  public Field {
    choices = List.copyOf(choices);
  }

  public boolean isCatalogue() {
    return keywords.equals(DEVICE);
  }

  /**
   * What its value comes to in a study, such as {@code 90 buses}; empty if that says nothing new.
   */
  public String outcome(Study study) {
    for (Setting<?> setting : Settings.ALL) {
      if (setting.statement().equals(keywords) && study.has(setting)) {
        return outcome(setting, study.get(setting), study);
      }
    }
    return keywords.equals(ZERO_INJECTION)
            && !study.buses(Measurement.Kind.ZERO_INJECTION).isEmpty()
        ? Phrases.count(study.buses(Measurement.Kind.ZERO_INJECTION).cardinality(), "bus")
        : "";
  }

  private String outcome(Setting<?> setting, @Nullable Object value, Study study) {
    if (value instanceof BitSet chosen) {
      return Phrases.count(chosen.cardinality(), form == Parameter.Form.BUSES ? "bus" : "circuit");
    }
    if (value instanceof List<?> list && form == Parameter.Form.QUOTAS) {
      return "of "
          + list.stream()
              .map(quota -> Phrases.count(((Quota) quota).buses().cardinality(), "bus"))
              .collect(Collectors.joining(", "));
    }
    if (setting == DeviceSettings.SUBSTATIONS) {
      return Phrases.count(study.hardware().substations().all().size(), "substation");
    }
    Object rows = value instanceof Optional<?> maybe && maybe.isPresent() ? maybe.get() : value;
    int count =
        rows instanceof List<?> list
            ? list.size()
            : rows instanceof Map<?, ?> map ? map.size() : -1;
    return count < 0 ? "" : count + " in all";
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
                    Pattern.quote(field.keywords).replace("measurement ", "measurement\\E[ -]\\Q")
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
    boolean bare =
        !takesFile() && !keywords.equals(ReportSettings.CURRENCY.statement())
            || value.matches("[A-Z]+") && !takesFile()
            || value.startsWith("\"")
            || choices.contains(value);
    return form == Parameter.Form.FLAG
        ? keywords
        : keywords + " " + (bare ? value : GridWords.quoted(value));
  }
}
