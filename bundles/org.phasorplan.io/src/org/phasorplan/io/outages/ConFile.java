package org.phasorplan.io.outages;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.phasorplan.core.InputException;
import org.phasorplan.io.Source;

/** Reads the contingency description of PSS/E, a {@code .con} file. */
public final class ConFile {
  private static final Pattern START =
      Pattern.compile(
          "(?im)^[ \\t]*(CONTINGENCY|(SINGLE|DOUBLE)[ \\t]+\\w+[ \\t]+(IN|FROM))([ \\t]+[^,;\\n]*$|[ \\t]+['\"]|$)");
  private static final Pattern WORD =
      Pattern.compile("'([^']*)'|\"([^\"]*)\"|([/!#].*)|([^\\s,/!]+)");

  // Commands are matched with their words joined by tabs, since a name in quotes may hold blanks.
  private static final String OPEN = "(?:OPEN|TRIP|DISCONNECT|REMOVE|SET\tSTATUS\tOPEN)\t";
  private static final String BUS = "\t(?:BUS\t)?([^\t]+)";
  private static final String CIRCUIT = "(?:\t(?:CKT|CIRCUITS?|CIRCUT)\t([^\t]+))?";
  private static final String BETWEEN =
      "(?:(?:LINE|BRANCH|TRANSFORMER|MSLINE)\t)?FROM"
          + BUS
          + "\tTO"
          + BUS
          + "(?:\tTO"
          + BUS
          + ")?"
          + CIRCUIT;
  private static final Pattern BRANCH = command(OPEN + BETWEEN);
  private static final Pattern CLOSING = command("(?:CLOSE|RECONNECT)\t" + BETWEEN);
  private static final Pattern WINDING =
      command(OPEN + "THREEWINDING\tAT" + BUS + "\tTO" + BUS + "\tTO" + BUS + CIRCUIT);
  private static final Pattern WHOLE_BUS = command(OPEN + "BUS\t([^\t]+)");
  private static final String SOURCE = "(?:MACHINE|UNIT|GENERATOR|LOAD)";
  private static final String POWER = "(?:LOAD|GENERATION|GEN)";
  private static final String CHANGE = "(?:SET|CHANGE|ALTER|MODIFY|INCREASE|RAISE|DECREASE|REDUCE)";

  /**
   * These bring load or generation to the bus of their first group. A share of nothing is nothing.
   */
  private static final List<Pattern> INJECTIONS =
      List.of(
          command("(?:ADD|CLOSE|RECONNECT)\t" + SOURCE + "\t(?:[^\t]+\t)?(?:TO|AT|FROM)" + BUS),
          command("MOVE\t.*" + POWER + "\tFROM\t.*\tTO" + BUS + "(?:\tDISPATCH)?"),
          command(
              CHANGE
                  + "\tBUS\t([^\t]+)\t"
                  + POWER
                  + "(?!.*(?:PERCENT|%)|\t(?:TO|BY)\t0(?:\\.0*)?(?:\t|M|$)).*"));

  /** These switch no branch. */
  private static final Pattern OTHER =
      command(
          "(?:(?:REMOVE|ADD|OPEN|CLOSE|TRIP|DISCONNECT)\t(?:"
              + SOURCE
              + "|SHUNT|SWSHUNT)"
              + "|"
              + CHANGE
              + "\t(?:BUS\t[^\t]+\t(?:"
              + POWER
              + "|SHUNT)|TWOTERMDC|VSCDC|DCLINE)"
              + "|MOVE\t.*\t(?:"
              + POWER
              + "|SHUNT)|BLOCK\t(?:TWOTERMDC|MULTITERMDC|VSCDC|DCLINE|FACTS))(?:\t.*)?");

  private static final Pattern SHARE =
      command("(?:SUBSYSTEM|SYSTEM|PARTICIPATING)\t.*|BUS\t([^\t]+).*");
  private static final Pattern MODE = command("BUSNUMBERS|BUSNAMES|BRANCHNAMES|ECHO(?:\t.*)?");

  /** Blocks beside the contingencies, which sort them or say where power is made up. */
  private static final Pattern BLOCK = command("CATEGORY(?:\t.*)?|SKIP|DEFAULT\tDISPATCH(?:\t.*)?");

  private final Source source;
  private final OutageList list;
  private String name = "";
  private int begunAt;
  private final BusNames buses;
  private boolean dispatching;
  private boolean inBlock;

  private ConFile(Source source, OutageList list) {
    this.source = source;
    this.list = list;
    buses = new BusNames(list);
  }

  private static Pattern command(String words) {
    return Pattern.compile(words, Pattern.CASE_INSENSITIVE);
  }

  public static boolean recognises(Source source) {
    return source.extension().equals("con")
        || !source.text().lines().findFirst().orElse("").matches("(?i).*[,;\t]\\s*\"?to.*")
            && START.matcher(source.text()).find();
  }

  public static void read(Source source, OutageList list) {
    new ConFile(source, list).read();
  }

  private void read() {
    List<String> lines = source.text().replace('\u00a0', ' ').lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      List<String> words =
          WORD.matcher(lines.get(i))
              .results()
              .filter(word -> word.group(3) == null)
              .map(
                  word ->
                      word.group(word.group(1) != null ? 1 : word.group(2) != null ? 2 : 4).strip())
              .toList();
      int line = i + 1;
      if (!words.isEmpty() && !words.get(0).equalsIgnoreCase("COM")) {
        source.at(line, () -> take(words, line));
      }
    }
    if (!name.isEmpty()) {
      throw source.error(
          begunAt, 0, "the contingency " + name + " has no END; is the file cut off?");
    }
  }

  private void take(List<String> words, int line) {
    String command = String.join("\t", words);
    String first = words.get(0).toUpperCase(Locale.ROOT);
    Matcher share = SHARE.matcher(command);
    if (command.equalsIgnoreCase("END")) {
      name = dispatching ? name : "";
      dispatching = false;
      inBlock = false;
    } else if (first.equals("CONTINGENCY")) {
      inBlock = false;
      begin(String.join(" ", words.subList(1, words.size())), line);
    } else if (first.equals("SINGLE") || first.equals("DOUBLE")) {
      throw new InputException(
          "contingencies that are made from a subsystem are not supported; list them, or use line-outage all");
    } else if (name.isEmpty()
        && (inBlock && !BRANCH.matcher(command).matches() || BLOCK.matcher(command).matches())) {
      inBlock = true;
    } else if (dispatching && share.matches()) {
      Stream.ofNullable(share.group(1)).forEach(bus -> inject(bus, line));
    } else if (!MODE.matcher(command).matches()
        && !first.equals("CATEGORY")
        && (name.isEmpty() || dispatching || !changesPower(command, line) && !switches(command))) {
      throw new InputException(
          "'"
              + String.join(" ", words)
              + "' is not understood"
              + (name.isEmpty() ? " outside a contingency" : ""));
    }
  }

  private boolean changesPower(String command, int line) {
    Optional<Matcher> injection =
        INJECTIONS.stream()
            .map(pattern -> pattern.matcher(command))
            .filter(Matcher::matches)
            .findFirst();
    injection.ifPresent(found -> inject(found.group(1), line));
    boolean changes = injection.isPresent() || OTHER.matcher(command).matches();
    dispatching = changes && command.toUpperCase(Locale.ROOT).endsWith("\tDISPATCH");
    return changes;
  }

  private void inject(String bus, int line) {
    if (!list.inject(name, buses.label(bus))) {
      source.warn(
          line, 0, "the network has no bus '" + bus + "', so this change of power is left out");
    }
  }

  private void begin(String given, int line) {
    if (!name.isEmpty()) {
      throw new InputException("the contingency " + name + " of line " + begunAt + " has no END");
    }
    begunAt = line;
    name = given;
    if (given.isEmpty() || !list.begin(given)) {
      name = (given + " of line " + line).strip();
      list.begin(name);
    }
  }

  private boolean switches(String command) {
    Matcher bus = WHOLE_BUS.matcher(command);
    if (bus.matches()) {
      list.switchOff(name, buses.label(bus.group(1)));
      return true;
    }
    Matcher winding = WINDING.matcher(command);
    Matcher closing = CLOSING.matcher(command);
    Matcher branch =
        winding.matches() ? winding : closing.matches() ? closing : BRANCH.matcher(command);
    if (!branch.matches()) {
      return false;
    }
    String circuit = Objects.toString(branch.group(4), "1");
    List<String> ends =
        Stream.of(1, 2, 3)
            .flatMap(end -> Stream.ofNullable(branch.group(end)))
            .map(buses::label)
            .toList();
    boolean threeWindings = ends.size() == 3 && !ends.get(2).equals("0");
    if (branch == closing && !threeWindings) {
      list.close(ends.get(0), ends.get(1), circuit);
    } else if (!threeWindings) {
      list.open(name, ends.get(0), ends.get(1), circuit);
    } else if (branch != closing) {
      list.openWindings(name, ends, circuit, branch == winding ? ends.subList(0, 1) : ends);
    }
    return branch != closing || !threeWindings;
  }
}
