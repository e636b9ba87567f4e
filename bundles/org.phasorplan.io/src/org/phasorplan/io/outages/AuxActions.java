package org.phasorplan.io.outages;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.phasorplan.core.InputException;
import org.phasorplan.io.common.Fields;

/** The actions of PowerWorld's contingencies, such as {@code BRANCH 1 2 1 OPEN}. */
final class AuxActions {
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");
  private static final Pattern VERB =
      Pattern.compile("(?i)(OPEN|CLOSE)(CBS)?|(SET|CHANGE|MOVE)_\\w+|BYPASS|INSERVICE");

  private final OutageList list;
  private final BusNames buses;

  AuxActions(OutageList list) {
    this.list = list;
    buses = new BusNames(list);
  }

  void take(String name, String action, Consumer<String> warn) {
    List<MatchResult> found = WORD.matcher(action).results().toList();
    List<String> words =
        found.stream().map(word -> word.group(word.group(1) == null ? 0 : 1).strip()).toList();
    int at =
        IntStream.range(1, found.size())
            .filter(i -> VERB.matcher(found.get(i).group()).matches())
            .findFirst()
            .orElse(0);
    if (at < 2
        ? !action.strip().equalsIgnoreCase("SOLVEPOWERFLOW")
        : !take(
            name,
            words.get(0).toUpperCase(Locale.ROOT),
            words.subList(1, at),
            words.subList(at, words.size()),
            warn)) {
      throw new InputException("PowerWorld's action '" + action.strip() + "' is not supported");
    }
  }

  /** Returns whether it is understood. */
  private boolean take(
      String name, String object, List<String> keys, List<String> rest, Consumer<String> warn) {
    String verb = rest.get(0).toUpperCase(Locale.ROOT);
    boolean opens = verb.startsWith("OPEN");
    switch (object) {
      case "BRANCH", "MSLINE", "SERIESCAP" -> {
        if (keys.size() != 3) {
          return false;
        } else if (opens) {
          list.open(name, buses.label(keys.get(0)), buses.label(keys.get(1)), keys.get(2));
        } else if (verb.startsWith("CLOSE")) {
          list.close(buses.label(keys.get(0)), buses.label(keys.get(1)), keys.get(2));
        } else {
          warn.accept(
              "changes of impedances and limits are not modelled, so the branch keeps its own");
        }
      }
      case "3WXFORMER" -> {
        if (keys.size() != 4 || !opens) {
          return false;
        }
        List<String> ends = keys.subList(0, 3).stream().map(buses::label).toList();
        list.openWindings(name, ends, keys.get(3), ends);
      }
      case "BUS" -> {
        if (opens) {
          list.switchOff(name, buses.label(keys.get(0)));
        }
        return opens;
      }
      case "GEN", "LOAD", "DCLINE" -> {
        boolean nothing =
            opens
                || rest.size() > 1
                    && (Fields.parse(rest.get(1)).orElse(1) == 0
                        || String.join(" ", rest).matches("(?i).*(PERCENT|%|SETPOINT|_VOLT).*"));
        List<String> places =
            verb.startsWith("MOVE") && rest.size() > 1
                ? rest.subList(1, 2)
                : nothing
                    ? List.of()
                    : keys.subList(0, object.equals("DCLINE") ? Math.min(2, keys.size()) : 1);
        places.stream()
            .filter(bus -> !list.inject(name, buses.label(bus)))
            .forEach(
                bus ->
                    warn.accept(
                        "the network has no bus '"
                            + bus
                            + "', so this change of power is left out"));
      }
      default -> {
        return object.matches("SHUNT|LINESHUNT|AREA") || object.equals("INJECTIONGROUP") && opens;
      }
    }
    return true;
  }
}
