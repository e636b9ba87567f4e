package org.phasorplan.io.table;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.phasorplan.core.Network;

/**
 * The ways in which one label gets typed: in any case, with leading zeros, as a float, or in other
 * Unicode.
 */
public final class Spelling {
  private static final Pattern NUMBER =
      Pattern.compile("\\d{1,18}([.,]0+)?|\\d(\\.\\d{1,24}[eE]\\+?|[eE]\\+)\\d{1,2}");

  private static final Pattern ZEROS = Pattern.compile("^0+(?=\\d)");
  private static final Pattern BLANKS = Pattern.compile("\\s+");
  private static final Pattern DASHES = Pattern.compile("[\u2010-\u2015]");
  private static final Pattern STOP = Pattern.compile("(?<=[\\p{L}\\p{N}])[.,;:\\s]{1,3}$");

  /** For each network in use, its labels by their keys; the empty string where two share one. */
  private static final Map<Network, Map<String, String>> LABELS =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final Map<String, String> chosen = new HashMap<>();
  private final Map<String, Integer> uses = new HashMap<>();

  /** The labels that are taken for one without their last sign. */
  private final Set<String> slips = new HashSet<>();

  /** The first spelling stands for all. But if any number has two, all lose their leading zeros. */
  Spelling(List<String> labels) {
    labels.forEach(this::add);
    if (labels.stream().anyMatch(label -> isNumber(label) && !of(label).equals(plain(label)))) {
      chosen.replaceAll((key, label) -> isNumber(key) ? key : label);
    }
  }

  private void add(String label) {
    String key = key(label);
    chosen.putIfAbsent(key, plain(label));
    uses.merge(key, 1, Integer::sum);
  }

  /** Where rows declare what they name, a stray stop after a name would make another one. */
  static Spelling withoutSlips(List<String> labels) {
    Spelling spelling = new Spelling(labels);
    for (String key : List.copyOf(spelling.uses.keySet())) {
      String bare = key(STOP.matcher(key).replaceFirst(""));
      if (!bare.equals(key) && spelling.uses.containsKey(bare)) {
        spelling.slips.add(key);
        spelling.uses.merge(bare, spelling.uses.get(key), Integer::sum);
      }
    }
    return spelling;
  }

  private String ownKey(String label) {
    String key = key(label);
    return slips.contains(key) ? key(STOP.matcher(key).replaceFirst("")) : key;
  }

  String of(String label) {
    return chosen.getOrDefault(ownKey(label), label);
  }

  boolean recurs(String label) {
    return uses.getOrDefault(ownKey(label), 0) > 1;
  }

  boolean has(String label) {
    return uses.containsKey(ownKey(label));
  }

  int count() {
    return uses.size() - slips.size();
  }

  static boolean isNumber(String label) {
    return !label.isEmpty()
        && Character.isDigit(label.charAt(0))
        && NUMBER.matcher(label).matches();
  }

  /** Programs that keep a column as floats write bus 7 as 7.0 or 7.000e+00. */
  static String plain(String label) {
    if (!isNumber(label) || label.chars().allMatch(Character::isDigit)) {
      return label;
    }
    BigDecimal value = new BigDecimal(label.replace(',', '.')).stripTrailingZeros();
    return value.scale() <= 0 ? value.toPlainString() : label;
  }

  static String folded(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
  }

  private static String key(String label) {
    String plain = plain(label);
    return isNumber(plain)
        ? ZEROS.matcher(plain).replaceFirst("")
        : DASHES
            .matcher(BLANKS.matcher(folded(plain)).replaceAll(" "))
            .replaceAll("-")
            .replace('\u2019', '\'');
  }

  /**
   * The network's own label for what was typed, if just one bus is spelled so; else what was typed.
   */
  public static String in(Network network, String typed) {
    if (network.find(typed).isPresent()) {
      return typed;
    }
    String key = key(typed);
    if (isNumber(key) && network.find(key).isPresent()) {
      return key;
    }
    String alike = LABELS.computeIfAbsent(network, Spelling::byKey).getOrDefault(key, "");
    return alike.isEmpty() ? plain(typed) : alike;
  }

  private static Map<String, String> byKey(Network network) {
    Map<String, String> labels = new HashMap<>();
    network
        .declaredBuses()
        .forEach(bus -> labels.merge(key(bus.label()), bus.label(), (one, other) -> ""));
    return labels;
  }

  static Predicate<String> busOf(Network network) {
    return typed -> network.find(in(network, typed)).isPresent();
  }

  /** Whether a cell names a bus, or lists some. */
  static Predicate<String> busesOf(Network network) {
    Predicate<String> isBus = busOf(network);
    return cell -> isBus.test(cell) || Cells.items(cell, isBus).stream().allMatch(isBus);
  }

  /** The name in a cell, with a warning if it is taken for one without its last sign. */
  String name(String typed, Cells row) {
    if (slips.contains(key(typed))) {
      row.warn("'" + typed + "' is taken for '" + of(typed) + "'; if they are two, rename one");
    }
    return of(typed);
  }
}
