package org.phasorplan.io.outages;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Phrases;
import org.phasorplan.io.Source;

/** Reads the contingencies of a PowerWorld auxiliary file, in its older or its concise form. */
public final class AuxFile {
  private static final Pattern START =
      Pattern.compile(
          "(?im)^[ \\t]*(DATA\\s*\\w*\\s*\\(\\s*Contingency\\w*\\s*,|Contingency(Element)?\\s*\\(\\s*\\w+\\s*[,)](?![^\\n]*,\\s*to))");
  private static final Pattern VALUE =
      Pattern.compile("\"((?:[^\"]++|\"\")*+)\"|(//.*)|([^\\s,]+)");
  private static final Pattern HEADING =
      Pattern.compile(
          "(?is)\\s*(?:DATA\\s*\\w*\\s*\\(\\s*(\\w+)\\s*,\\s*\\[([^\\]]*)\\].*|(\\w+)[^(]*(?:\\(([^)]*)\\).*)?)");

  private record Action(
      String contingency, String text, String condition, String status, int line) {}

  private final Source source;
  private final Set<String> names = new LinkedHashSet<>();
  private final Set<String> blocks = new HashSet<>();
  private final Set<String> skipped = new LinkedHashSet<>();
  private final List<Action> actions = new ArrayList<>();
  private final StringBuilder heading = new StringBuilder();
  private final List<String> values = new ArrayList<>();

  /** That of the open block; the empty string between blocks. */
  private String type = "";

  private List<String> fields = List.of();
  private String subdata = "";
  private String current = "";

  private AuxFile(Source source) {
    this.source = source;
  }

  public static boolean recognises(Source source) {
    return source.extension().equals("aux") || START.matcher(source.text()).find();
  }

  public static void read(Source source, OutageList list) {
    AuxFile file = new AuxFile(source);
    List<String> lines = source.text().lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      int line = i + 1;
      source.at(line, () -> file.take(lines.get(line - 1).strip(), line));
    }
    if (!file.type.isEmpty() || !file.heading.toString().isBlank()) {
      throw source.error(lines.size(), 0, "the file ends inside a block; is it cut off?");
    }
    file.addTo(list);
  }

  private void take(String text, int line) {
    if (type.isEmpty()) {
      String[] parts = text.replaceFirst("//.*", "").split("\\{", 2);
      heading.append(parts[0]).append(' ');
      if (parts.length > 1) {
        open(line);
        take(parts[1].strip(), line);
      }
    } else if (text.regionMatches(true, 0, "<SUBDATA", 0, "<SUBDATA".length())) {
      subdata = text.toLowerCase(Locale.ROOT);
    } else if (text.toUpperCase(Locale.ROOT).startsWith("</SUBDATA")) {
      subdata = "";
    } else if (subdata.isEmpty()
        && (text.startsWith("}") || text.endsWith("}") && !text.contains("//"))) {
      addValues(text.startsWith("}") ? "" : text.substring(0, text.length() - 1), line);
      if (!values.isEmpty()) {
        throw new InputException(
            "the last record has "
                + Phrases.count(values.size(), "value")
                + " for "
                + Phrases.count(fields.size(), "field"));
      }
      type = "";
    } else if (subdata.isEmpty()) {
      addValues(text, line);
    } else if (subdata.contains("ctgelement")
        && type.matches("contingency(block)?")
        && !values(text).isEmpty()) {
      List<String> parts =
          new ArrayList<>(
              text.startsWith("\"") ? values(text) : List.of(text.replaceFirst("//.*", "")));
      parts.addAll(List.of("", ""));
      actions.add(new Action(current, parts.get(0), parts.get(1), parts.get(2), line));
    }
  }

  private void open(int line) {
    Matcher parts = HEADING.matcher(heading);
    if (!parts.matches()) {
      throw new InputException("this block has no heading such as 'Contingency (Name)'");
    }
    int first = parts.group(1) == null ? 3 : 1;
    type = parts.group(first).toLowerCase(Locale.ROOT);
    fields =
        Stream.of(Objects.toString(parts.group(first + 1), "").toLowerCase(Locale.ROOT).split(","))
            .map(String::strip)
            .toList();
    heading.setLength(0);
    if (type.matches("script|globalcontingencyactions\\w*|remedialaction\\w*")) {
      source.warn(line, 0, "scripts, global actions and remedial actions are not carried out");
    }
  }

  private static List<String> values(String text) {
    return VALUE
        .matcher(text)
        .results()
        .filter(value -> value.group(2) == null)
        .map(value -> value.group(value.group(1) == null ? 3 : 1).strip())
        .toList();
  }

  /** A record may take several lines. */
  private void addValues(String text, int line) {
    if (!type.matches("contingency(block)?(element)?")) {
      return;
    }
    values.addAll(values(text));
    if (values.size() > fields.size()) {
      throw new InputException(
          "the record has "
              + values.size()
              + " values for "
              + Phrases.count(fields.size(), "field"));
    }
    if (values.size() < fields.size()) {
      return;
    }
    current = field("ctglabel|name|contingency|ctgblockname|contingencyblock");
    if (current.isEmpty()) {
      throw new InputException("the record names no contingency");
    }
    if (type.contains("block")) {
      current = block(current);
      blocks.add(current);
    } else {
      names.add(current);
    }
    if (type.endsWith("element")) {
      String whole = field("whoami|objectaction");
      actions.add(
          new Action(
              current,
              whole.isEmpty() ? field("object") + " " + field("action") : whole,
              field("filtername|criteria"),
              field("actionstatus|criteriastatus"),
              line));
    } else if (field("ctgskip|skip").equalsIgnoreCase("YES")) {
      skipped.add(current);
    }
    values.clear();
  }

  /** No contingency has a line end in its name. */
  private static String block(String name) {
    return "\n" + name;
  }

  private String field(String synonyms) {
    return IntStream.range(0, fields.size())
        .filter(i -> fields.get(i).matches(synonyms))
        .mapToObj(values::get)
        .findFirst()
        .orElse("");
  }

  private void addTo(OutageList list) {
    names.stream().filter(name -> !skipped.contains(name)).forEach(list::begin);
    if (!skipped.isEmpty()) {
      source.warn(
          0,
          0,
          "these contingencies are marked to be skipped, and are left out: "
              + Phrases.some(List.copyOf(skipped)));
    }
    actions.removeIf(
        action -> skipped.contains(action.contingency) || action.status.equalsIgnoreCase("NEVER"));
    actions.stream()
        .filter(action -> !action.condition.isEmpty() && !action.status.equalsIgnoreCase("ALWAYS"))
        .limit(1)
        .forEach(
            action ->
                source.warn(
                    action.line,
                    0,
                    "conditions such as '"
                        + action.condition
                        + "' are not evaluated, so their actions are always taken"));
    AuxActions carrier = new AuxActions(list);
    Map<String, List<Action>> byOwner =
        actions.stream().collect(Collectors.groupingBy(Action::contingency));
    for (Action action : actions) {
      String block =
          block(action.text.replaceFirst("(?i)^CONTINGENCYBLOCK\\s+'?(.*?)'?\\s*$", "$1"));
      List<Action> steps =
          blocks.contains(action.contingency)
              ? List.of()
              : blocks.contains(block) ? byOwner.getOrDefault(block, List.of()) : List.of(action);
      steps.forEach(
          step ->
              source.at(
                  step.line,
                  () ->
                      carrier.take(
                          action.contingency,
                          step.text,
                          doubt -> source.warn(step.line, 0, doubt))));
    }
  }
}
