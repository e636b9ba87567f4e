package org.phasorplan.core;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Chooses buses by what they are. No selector chooses a star point. */
public final class BusSelectors {
  private static final Pattern RANGE =
      Pattern.compile("(?i)(kv|generation|load|rating|mva|plant):(.*)");
  private static final Pattern NAME = Pattern.compile("(area|zone|owner|fuel|substation):(.*)");
  private static final Pattern OPERATOR = Pattern.compile("\\s+(?=(?:and|except)\\s)");

  private static final Pattern SPELT_OUT =
      Pattern.compile(
          "(?<=^|\\sand\\s|\\sexcept\\s)(?:(?:kv|generation|load|rating|mva|plant)(?: *[:=] *| +)(?=[-.\\d])|(?:area|zone|owner|fuel|substation)(?: *[:=] *| +)(?=\\S)|(?:all +(?:ties|transformers|lines)|dc-terminal)(?!\\S))");

  private final Network network;
  private final Grouping grouping;

  /**
   * @param grouping the study's substations; without any, those of the network's file count
   * @since 0.2
   */
  public BusSelectors(Network network, Grouping grouping) {
    this.network = network;
    this.grouping = grouping;
  }

  /**
   * @since 0.2
   */
  public Network network() {
    return network;
  }

  /**
   * The same for {@link Network#withSwitchesOpen}.
   *
   * @since 0.2
   */
  public BusSelectors withSwitchesOpen() {
    Network apart = network.withSwitchesOpen();
    Map<Integer, String> named = new HashMap<>();
    grouping
        .named()
        .forEach(
            (bus, name) ->
                network
                    .members(bus)
                    .forEach(
                        member ->
                            apart.find(member.label()).ifPresent(own -> named.put(own, name))));
    return new BusSelectors(apart, new Grouping(grouping.rule(), named));
  }

  /**
   * Starts a study of its network, with its substations.
   *
   * @since 0.2
   */
  public StudyBuilder study() {
    return Study.on(network).set(DeviceSettings.SUBSTATIONS, grouping);
  }

  /** As {@link #item}, for a study that does not group its buses. */
  public static BitSet parse(
      Network network, String item, UnaryOperator<String> spelling, Consumer<String> warn) {
    return new BusSelectors(network, Grouping.NONE).item(item, spelling, warn);
  }

  /**
   * One item of a list: a label, a range of labels or a selector, which {@code and} and {@code
   * except} may narrow, from left to right. A bus's own label wins.
   *
   * @param spelling gives the network's own label for one that was typed
   * @since 0.2
   */
  public BitSet item(String item, UnaryOperator<String> spelling, Consumer<String> warn) {
    if (network.find(item).isPresent()) {
      return network.buses(item);
    }
    if (item.equals("none")) {
      return new BitSet();
    }
    BitSet buses = narrowed(item, text -> term(text, spelling, warn));
    if (buses.isEmpty()) {
      warn.accept("'" + item + "' matches no bus of network " + network.name());
    }
    return buses;
  }

  /**
   * Joins the terms of an item of buses or of circuits.
   *
   * @since 0.2
   */
  public static BitSet narrowed(String item, Function<String, BitSet> term) {
    String[] terms = OPERATOR.split(item);
    BitSet chosen = term.apply(terms[0]);
    for (int i = 1; i < terms.length; i++) {
      String[] words = terms[i].split("\\s+", 2);
      narrow(chosen, words[0].equals("except"), term.apply(words[1]));
    }
    return chosen;
  }

  /**
   * The item with the language's spelling of selectors changed to this class's, as {@code area 6}
   * to {@code area:6}. A bus's own label wins.
   *
   * @since 0.2
   */
  public String withColons(String item) {
    return network.find(item).isPresent()
        ? item
        : SPELT_OUT
            .matcher(item)
            .replaceAll(
                found -> {
                  String word = found.group().replaceAll("[:=]", "").strip();
                  return Matcher.quoteReplacement(
                      network.find(word).isPresent() && found.group().strip().equals(word)
                          ? found.group()
                          : word.equals("dc-terminal")
                              ? "dc-terminals"
                              : word.startsWith("all") ? word.substring(3).strip() : word + ":");
                });
  }

  /** Whether blanks in the item belong to it, and do not part several items. */
  public static boolean isPhrase(String item) {
    return NAME.matcher(item).lookingAt() || OPERATOR.matcher(item).find();
  }

  /**
   * Whether the text chooses buses by what they are, and not by their labels.
   *
   * @since 0.2
   */
  public static boolean isSelector(String text) {
    return RANGE.matcher(text).matches()
        || NAME.matcher(text).matches()
        || text.matches("all|ties|dc-terminals");
  }

  public static void narrow(BitSet buses, boolean except, BitSet others) {
    if (except) {
      buses.andNot(others);
    } else {
      buses.and(others);
    }
  }

  /**
   * An item without {@code and} and {@code except}.
   *
   * @since 0.2
   */
  public BitSet term(String text, UnaryOperator<String> spelling, Consumer<String> warn) {
    if (network.find(text).isPresent()) {
      return network.buses(text);
    }
    Matcher range = RANGE.matcher(text);
    if (range.matches()) {
      String[] ends = range.group(2).split("\\.\\.", 2);
      String last = ends[ends.length - 1];
      if (range.group(2).matches("\\.*")) {
        throw new InputException("'" + text + "' needs a number or a range, as in kv:220..");
      }
      return between(
          range.group(1).toLowerCase(Locale.ROOT),
          ends[0].isEmpty() ? Double.NEGATIVE_INFINITY : Parameter.number(ends[0]).doubleValue(),
          last.isEmpty() ? Double.POSITIVE_INFINITY : Parameter.number(last).doubleValue(),
          warn);
    }
    Matcher name = NAME.matcher(text);
    if (name.matches()) {
      return called(name.group(1), name.group(2), warn);
    }
    return isSelector(text)
        ? named(network, text)
        : LabelRanges.buses(network, text.contains("..") ? text : spelling.apply(text));
  }

  /**
   * As {@link #within}, and also by a unit's {@code rating} or {@code mva}, or by the ratings of a
   * {@code plant}.
   *
   * @throws InputException if the network's file has no such values
   * @since 0.2
   */
  public BitSet between(String quantity, double least, double most, Consumer<String> warn) {
    checkRange(least, most);
    DoublePredicate fits = value -> value >= least && value <= most;
    UnitSelectors units = new UnitSelectors(network, warn);
    return switch (quantity) {
      case "rating" -> units.rated("greatest output", Unit::rating, fits);
      case "mva" -> units.rated("MVA base", Unit::mva, fits);
      case "plant" -> units.plants(substations(), fits);
      default -> within(network, quantity, least, most);
    };
  }

  /**
   * By {@code area}, {@code zone}, {@code owner}, {@code fuel} or {@code substation}.
   *
   * @throws InputException if the network's file has no such values, areas apart
   * @since 0.2
   */
  public BitSet called(String property, String name, Consumer<String> warn) {
    return switch (property) {
      case "area" -> inArea(network, name);
      case "zone" -> having("zone", Bus::zone, name);
      case "owner" -> having("owner", Bus::owner, name);
      case "fuel" -> new UnitSelectors(network, warn).burning(name);
      case "substation" -> inSubstation(name);
      default -> throw new InputException("there is no selector '" + property + "'");
    };
  }

  private BitSet having(String property, Function<Bus, String> value, String name) {
    if (network.declaredBuses().stream().map(value).allMatch(String::isEmpty)) {
      throw lacking(network, "no bus's " + property);
    }
    return where(network, members -> members.stream().map(value).anyMatch(name::equals));
  }

  static InputException lacking(Network network, String what) {
    return new InputException(
        "the file of network "
            + network.name()
            + " gives "
            + what
            + ", so no bus can be chosen by that");
  }

  private Optional<Substations> substations() {
    boolean filed =
        network.declaredBuses().stream()
            .anyMatch(bus -> bus.isInService() && !bus.substation().isEmpty());
    return Optional.of(grouping.equals(Grouping.NONE) && filed ? Grouping.of("file") : grouping)
        .filter(known -> !known.equals(Grouping.NONE))
        .map(known -> new Substations(network, known));
  }

  private BitSet inSubstation(String name) {
    Substations all =
        substations()
            .orElseThrow(
                () ->
                    new InputException(
                        "the file of network "
                            + network.name()
                            + " names no substation, and the study groups no buses; give it substations"));
    int site = all.find(name);
    BitSet buses = new BitSet();
    IntStream.range(0, network.busCount())
        .filter(bus -> all.of(bus) == site && !network.isStar(bus))
        .forEach(buses::set);
    return buses;
  }

  /**
   * By {@code kv}, or by {@code generation} or {@code load} in MW. Both ends belong to the range.
   */
  public static BitSet within(Network network, String quantity, double least, double most) {
    checkRange(least, most);
    return where(
        network,
        members -> {
          double value =
              switch (quantity) {
                case "kv" ->
                    members.stream()
                        .mapToDouble(Bus::baseKv)
                        .filter(kv -> kv > 0)
                        .max()
                        .orElse(Double.NaN);
                case "load" -> members.stream().mapToDouble(bus -> bus.load().active()).sum();
                case "generation" ->
                    members.stream()
                        .flatMap(bus -> bus.generation().stream())
                        .map(Power::active)
                        .reduce(Double::sum)
                        .orElse(Double.NaN);
                default -> throw new InputException("there is no selector '" + quantity + "'");
              };
          return value >= least && value <= most;
        });
  }

  public static BitSet inArea(Network network, String area) {
    return where(network, members -> members.stream().anyMatch(bus -> bus.area().equals(area)));
  }

  /**
   * {@code all}, {@code dc-terminals}, or {@code ties} for the ends of the branches between areas.
   */
  public static BitSet named(Network network, String word) {
    BitSet ends = new BitSet();
    switch (word) {
      case "all" -> ends.or(where(network, members -> true));
      case "dc-terminals" ->
          ends.or(where(network, members -> members.stream().anyMatch(Bus::isDcTerminal)));
      case "ties" ->
          CircuitGroups.ties(network).stream()
              .forEach(
                  branch -> {
                    ends.set(network.graph().from(branch));
                    ends.set(network.graph().to(branch));
                  });
      default -> throw new InputException("there is no selector '" + word + "'");
    }
    return ends;
  }

  private static void checkRange(double least, double most) {
    if (most < least) {
      throw new InputException(
          "the range " + Phrases.number(least) + ".." + Phrases.number(most) + " runs backwards");
    }
  }

  static BitSet where(Network network, Predicate<List<Bus>> test) {
    BitSet buses = new BitSet();
    IntStream.range(0, network.busCount())
        .filter(bus -> !network.isStar(bus) && test.test(network.members(bus)))
        .forEach(buses::set);
    return buses;
  }
}
