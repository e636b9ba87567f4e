package org.phasorplan.io.cdf;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.phasorplan.core.Branch;
import org.phasorplan.core.Bus;
import org.phasorplan.core.Network;
import org.phasorplan.core.Power;
import org.phasorplan.io.Document;
import org.phasorplan.io.NetworkReader;
import org.phasorplan.io.Source;
import org.phasorplan.io.common.Fields;

/**
 * Reads the buses and branches of a file in the IEEE Common Data Format. The counts in its headings
 * are often wrong, and are not used.
 */
public final class CdfReader implements NetworkReader {
  private static final Pattern BUSES =
      Pattern.compile("^[ \\t]*BUS DATA", Pattern.MULTILINE | Pattern.CASE_INSENSITIVE);
  private static final int NAME_END = 17;
  private static final List<String> BUS_FIELDS =
      List.of(
          "area",
          "zone",
          "type",
          "voltage",
          "angle",
          "load MW",
          "load Mvar",
          "generation MW",
          "generation Mvar",
          "base kV",
          "set point",
          "maximum",
          "minimum",
          "G",
          "B");
  private static final int[] BUS_COLUMNS = {
    NAME_END, 20, 23, 26, 33, 40, 49, 58, 67, 75, 83, 90, 98, 106, 114, 122
  };
  private static final List<String> BRANCH_FIELDS =
      List.of(
          "tap bus",
          "Z bus",
          "area",
          "zone",
          "circuit",
          "type",
          "R",
          "X",
          "B",
          "rating 1",
          "rating 2",
          "rating 3",
          "control bus",
          "side",
          "ratio",
          "angle");
  private static final int[] BRANCH_COLUMNS = {
    0, 4, 9, 12, 15, 17, 19, 29, 40, 50, 55, 61, 67, 72, 74, 82, 90
  };

  @Override
  public boolean recognises(Source source) {
    return BUSES.matcher(source.text()).find();
  }

  @Override
  public Document read(Source source) {
    List<String> lines = source.text().replace('\u00A0', ' ').lines().toList();
    int buses = heading(source, lines, "BUS DATA", 0);
    String title =
        lines.subList(0, buses).stream()
            .filter(line -> !line.isBlank())
            .reduce("", (earlier, later) -> later);
    double baseMva = Fields.parse(cut(title, 31, 37)).orElse(0);
    if (!(baseMva > 0)) {
      source.warn(
          Math.max(1, buses),
          0,
          "columns 32 to 37 of the title hold no base power; 100 MVA is taken");
    }
    double base = baseMva > 0 ? baseMva : 100;
    Network.Builder network = Network.builder(source.stem()).baseMva(base);
    int end = section(source, lines, buses, line -> network.add(bus(line, base)));
    section(
        source,
        lines,
        heading(source, lines, "BRANCH DATA", end),
        line -> network.add(branch(line)));
    return Document.of(network.withTransformersBetweenLevels().build());
  }

  private static int heading(Source source, List<String> lines, String start, int from) {
    return IntStream.range(from, lines.size())
        .filter(i -> lines.get(i).strip().toUpperCase(Locale.ROOT).startsWith(start))
        .findFirst()
        .orElseThrow(
            () ->
                source.error(
                    lines.size(),
                    0,
                    "the file ends without '"
                        + start
                        + " FOLLOWS'; is it cut off, or not in the Common Data Format?"));
  }

  /** Returns the index of the line that ends the section. */
  private static int section(
      Source source, List<String> lines, int heading, Consumer<String> visit) {
    for (int i = heading + 1; i < lines.size(); i++) {
      String line = lines.get(i);
      if (line.strip().startsWith("-99")) {
        return i;
      }
      if (!line.isBlank()) {
        source.at(i + 1, () -> visit.accept(line));
      }
    }
    throw source.error(
        lines.size(), 0, "the file ends without the -999 that ends a section; is it cut off?");
  }

  private static String cut(String line, int start, int end) {
    return line.substring(Math.min(start, line.length()), Math.min(end, line.length())).strip();
  }

  /**
   * By the format's columns where they cut no number in two, else by blanks where those part all
   * numbers.
   */
  private static Fields fields(String line, List<String> names, int[] columns) {
    List<String> fixed =
        IntStream.range(0, names.size())
            .mapToObj(i -> cut(line, columns[i], columns[i + 1]))
            .toList();
    List<String> words =
        Arrays.stream(cut(line, columns[0], line.length()).split("\\s+"))
            .limit(names.size())
            .toList();
    boolean aligned =
        fixed.stream().allMatch(field -> field.isEmpty() || Fields.parse(field).isPresent())
            && Arrays.stream(columns)
                .skip(1)
                .allMatch(column -> cut(line, column - 1, column + 1).length() < 2);
    List<String> values =
        !aligned
                && words.size() == names.size()
                && words.stream().allMatch(word -> Fields.parse(word).isPresent())
            ? words
            : fixed;
    return name -> values.get(names.indexOf(name));
  }

  private static String label(Fields fields, String name) {
    fields.number(name);
    return Integer.toString(fields.whole(name, 0));
  }

  private static Bus bus(String line, double baseMva) {
    Fields fields = fields(line, BUS_FIELDS, BUS_COLUMNS);
    Power generation =
        new Power(fields.number("generation MW", 0), fields.number("generation Mvar", 0));
    Bus bus =
        Bus.of(label(name -> cut(line, 0, 5), "bus number"))
            .withName(cut(line, 5, NAME_END))
            .withArea(Integer.toString(fields.whole("area", 1)))
            .withZone(fields.code("zone"))
            .withBaseKv(fields.number("base kV", 0))
            .withVoltage(fields.optional("voltage"), fields.optional("angle"))
            .withLoad(new Power(fields.number("load MW", 0), fields.number("load Mvar", 0)))
            .withShunt(new Power(baseMva * fields.number("G", 0), baseMva * fields.number("B", 0)));
    // Types 2 and 3 hold a voltage, which takes a machine even where it delivers nothing.
    return fields.whole("type", 0) >= 2 || !generation.isZero()
        ? bus.withGeneration(generation)
            .controlled(Bus.Control.ofType(fields.whole("type", 0)), Double.NaN)
        : bus;
  }

  private static Branch branch(String line) {
    Fields fields = fields(line, BRANCH_FIELDS, BRANCH_COLUMNS);
    double ratio = fields.number("ratio", 0);
    double shift = fields.number("angle", 0);
    return new Branch(
        fields.whole("type", 0) == 0 && ratio == 0 && shift == 0
            ? Branch.Kind.LINE
            : Branch.Kind.TRANSFORMER,
        label(fields, "tap bus"),
        label(fields, "Z bus"),
        fields.number("R", 0),
        fields.number("X"),
        fields.number("B", 0),
        ratio == 0 ? 1 : ratio,
        shift,
        "",
        true);
  }
}
