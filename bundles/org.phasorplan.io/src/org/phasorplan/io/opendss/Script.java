package org.phasorplan.io.opendss;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.core.Bus;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Position;
import org.phasorplan.io.Source;
import org.phasorplan.io.common.Fields;

/** Follows a script and its includes, and keeps the elements and coordinates that they leave. */
final class Script {
  private static final int MAX_DEPTH = 50;
  private static final int MAX_INCLUDES = 20_000;
  private static final List<String> COMMANDS =
      List.of(
          "new",
          "edit",
          "more",
          "select",
          "enable",
          "disable",
          "compile",
          "redirect",
          "open",
          "close",
          "clear",
          "clearall",
          "buscoords",
          "batchedit",
          "latlongcoords",
          "setbusxy",
          "set",
          "remove",
          "reduce",
          "var");
  private static final Set<String> OTHER_COMMANDS = Set.of("c", "r", "s", "re", "res", "se");

  final Map<String, Element> elements = new LinkedHashMap<>();
  final Map<String, UnaryOperator<Bus>> positions = new HashMap<>();
  final Set<Path> included = new LinkedHashSet<>();
  double frequency = 60;
  private final List<Path> reading = new ArrayList<>();
  private Optional<Element> active = Optional.empty();
  private final Map<String, String> variables = new HashMap<>();
  private final Switching switching = new Switching(this);
  private boolean allowsDuplicates;
  private int includes;

  /** What paths are relative to. A compiled file's folder stays so after it. */
  private Path folder = Path.of("");

  void read(Source source) {
    reading.add(Includes.identity(source.path()));
    folder = source.path().resolveSibling("");
    boolean inComment = false;
    int number = 0;
    for (Iterator<String> lines = source.text().replace('\u00A0', ' ').lines().iterator();
        lines.hasNext(); ) {
      String line = lines.next().strip();
      int here = ++number;
      inComment |= line.startsWith("/*");
      List<Argument> words =
          inComment ? List.of() : Argument.split(line).stream().map(this::substituted).toList();
      if (!words.isEmpty()) {
        source.at(here, () -> run(words, source, here));
      }
      inComment &= !line.contains("*/");
    }
    reading.remove(reading.size() - 1);
  }

  /** A variable's name ends at a dot or a caret, as in {@code @bus.1.2}. */
  private Argument substituted(Argument word) {
    if (!word.value().startsWith("@")) {
      return word;
    }
    String name = word.value().split("[.^]", 2)[0];
    String value = variables.getOrDefault(name.toLowerCase(Locale.ROOT), name);
    return new Argument(
        word.name(), value + word.value().substring(name.length()).replaceFirst("^\\^", ""));
  }

  /** Carries out what was asked of switches before they were defined. */
  void finish() {
    switching.finish();
  }

  private void setOption(Argument option) {
    if (option.name().startsWith("defaultb")) {
      frequency = Argument.number(option.value());
    } else if (option.name().startsWith("allowdup")) {
      allowsDuplicates = option.value().matches("(?i)[yt].*");
    }
  }

  private void change(Element element, List<Argument> words) {
    switching.follow(element, element.set(words, this::find));
  }

  private void run(List<Argument> words, Source source, int line) {
    Argument first = words.get(0);
    List<Argument> rest = words.subList(1, words.size());
    if (!first.name().isEmpty()) {
      assign(first, rest);
      return;
    }
    String word = first.value().toLowerCase(Locale.ROOT);
    String command =
        word.equals("~")
            ? "more"
            : word.isEmpty() || OTHER_COMMANDS.contains(word)
                ? ""
                : COMMANDS.contains(word)
                    ? word
                    : COMMANDS.stream()
                        .filter(full -> full.startsWith(word))
                        .findFirst()
                        .orElse("");
    if (rest.isEmpty()
        && command.matches(
            "new|edit|select|enable|disable|compile|redirect|open|close|buscoords|batchedit|latlongcoords")) {
      throw new InputException("'" + first.value() + "' names nothing");
    }
    if (command.isEmpty()
        && rest.stream().anyMatch(argument -> argument.name().matches("bus1|buses"))) {
      throw new InputException(
          "'" + first.value() + "' is no command that defines an element; is 'New' meant?");
    }
    switch (command) {
      case "new" -> edit(create(rest.get(0).value(), source, line), rest);
      case "edit" -> edit(find(rest.get(0).value()), rest);
      case "select" -> active = Optional.of(find(rest.get(0).value()));
      case "var" -> rest.forEach(variable -> variables.put(variable.name(), variable.value()));
      case "more" -> active.ifPresent(element -> change(element, rest));
      case "enable", "disable" ->
          matching(rest.get(0).value())
              .forEach(element -> element.set("enabled", command.equals("enable") ? "yes" : "no"));
      case "batchedit" -> batch(rest.get(0).value()).forEach(element -> edit(element, rest));
      case "open", "close" -> operate(find(rest.get(0).value()), rest, command.equals("open"));
      case "compile", "redirect" -> include(rest.get(0).value(), source, command.equals("compile"));
      case "buscoords", "latlongcoords" ->
          readPositions(rest.get(0).value(), source, line, command.equals("latlongcoords"));
      case "setbusxy" -> place(rest, false);
      case "clear", "clearall" -> elements.clear();
      case "set" -> rest.forEach(this::setOption);
      case "remove", "reduce" ->
          source.warn(
              line,
              0,
              "'"
                  + first.value()
                  + "' is not carried out, so the network keeps what it would take away");
      default -> {}
    }
  }

  /** As {@code Line.a.enabled=no}, or a property of the element before. */
  private void assign(Argument first, List<Argument> rest) {
    int dot = first.name().lastIndexOf('.');
    if (dot > 0) {
      active = Optional.of(find(first.name().substring(0, dot)));
    }
    active.ifPresent(
        element ->
            change(
                element,
                Stream.concat(
                        Stream.of(new Argument(first.name().substring(dot + 1), first.value())),
                        rest.stream())
                    .toList()));
  }

  private void edit(Element element, List<Argument> words) {
    active = Optional.of(element);
    change(element, words.subList(1, words.size()));
  }

  /** Without a class, it is that of the element before. */
  private String key(String reference) {
    String key = reference.toLowerCase(Locale.ROOT);
    return key.startsWith("circuit.")
        ? "vsource.source"
        : key.contains(".") ? key : active.map(element -> element.type).orElse("") + "." + key;
  }

  private Element create(String reference, Source source, int line) {
    String key = key(reference);
    boolean circuit = reference.toLowerCase(Locale.ROOT).startsWith("circuit.");
    if (circuit && elements.containsKey(key)) {
      elements.clear();
    }
    if (elements.containsKey(key) && allowsDuplicates) {
      // No name has a line end, so the earlier one stays, out of the reach of later commands.
      elements.put(key + "\n" + elements.size(), elements.remove(key));
    } else if (elements.containsKey(key) && elements.get(key).has("bus1")) {
      source.warn(
          line, 0, reference + " is defined again, which changes it and adds no second one");
    }
    Element element =
        elements.computeIfAbsent(
            key,
            known ->
                new Element(
                    key.substring(0, key.indexOf('.')),
                    key.substring(key.indexOf('.') + 1),
                    source,
                    line));
    if (circuit) {
      element.set("bus1", "sourcebus");
    }
    return element;
  }

  private Element find(String type, String name) {
    return find(type + "." + name);
  }

  boolean has(String reference) {
    return elements.containsKey(key(reference));
  }

  Element find(String reference) {
    if (!elements.containsKey(key(reference))) {
      throw new InputException(reference + " is not defined");
    }
    return elements.get(key(reference));
  }

  private List<Element> matching(String reference) {
    return reference.endsWith(".*")
        ? batch(reference.replaceFirst("\\*$", ".*"))
        : List.of(find(reference));
  }

  private List<Element> batch(String reference) {
    String key = key(reference);
    String type = key.substring(0, key.indexOf('.'));
    try {
      Pattern names =
          Pattern.compile(
              reference.substring(reference.indexOf('.') + 1), Pattern.CASE_INSENSITIVE);
      return elements.values().stream()
          .filter(
              element ->
                  element.type.equals(type) && names.matcher(new Impatient(element.name)).find())
          .toList();
    } catch (PatternSyntaxException e) {
      throw new InputException("'" + reference + "' is not a class and a regular expression");
    }
  }

  /** Ends a regular expression that would backtrack for ever. */
  private static final class Impatient implements CharSequence {
    private final String text;
    private int looks;

    Impatient(String text) {
      this.text = text;
    }

    @Override
    public char charAt(int index) {
      if (++looks > 1_000_000) {
        throw new InputException("the regular expression takes too long");
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }

  /** One open conductor of several leaves the single line closed. */
  private static void operate(Element element, List<Argument> words, boolean open) {
    int terminal = words.size() > 1 ? (int) Argument.number(words.get(1).value()) : 1;
    int conductor = words.size() > 2 ? (int) Argument.number(words.get(2).value()) : 0;
    List<Integer> conductors =
        IntStream.rangeClosed(1, element.phases(1).size())
            .filter(each -> conductor == 0 || conductor == each)
            .boxed()
            .toList();
    element.operate(terminal, conductors, open);
  }

  private void include(String name, Source from, boolean compile) {
    Path file =
        Includes.find(folder, name)
            .orElseThrow(() -> new InputException("there is no file '" + name + "' to include"));
    if (reading.contains(Includes.identity(file))) {
      throw new InputException("the includes are circular: '" + name + "' is being read already");
    }
    if (reading.size() > MAX_DEPTH || ++includes > MAX_INCLUDES) {
      throw new InputException(
          "includes may be nested "
              + MAX_DEPTH
              + " deep, and there may be "
              + MAX_INCLUDES
              + " in all");
    }
    Path before = folder;
    included.add(file);
    read(from.other(file));
    if (!compile) {
      folder = before;
    }
  }

  private void readPositions(String name, Source from, int line, boolean latitudeFirst) {
    Optional<Path> file = Includes.find(folder, name);
    file.ifPresent(included::add);
    file.ifPresentOrElse(
        found ->
            from.other(found)
                .text()
                .lines()
                .forEach(row -> place(Argument.split(row), latitudeFirst)),
        () ->
            from.warn(line, 0, "there is no file '" + name + "', so its coordinates are missing"));
  }

  private void place(List<Argument> words, boolean latitudeFirst) {
    double[] numbers =
        words.stream()
            .skip(1)
            .limit(2)
            .flatMapToDouble(word -> Fields.parse(word.value()).stream())
            .toArray();
    if (numbers.length == 2) {
      Position position =
          new Position(numbers[latitudeFirst ? 1 : 0], numbers[latitudeFirst ? 0 : 1]);
      positions.put(
          words.get(0).value().toLowerCase(Locale.ROOT),
          bus -> latitudeFirst ? bus.withGeographicPosition(position) : bus.withPosition(position));
    }
  }
}
