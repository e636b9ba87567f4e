package org.phasorplan.io.table;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.phasorplan.core.Branch;
import org.phasorplan.core.Bus;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Network;
import org.phasorplan.io.Source;

/** Adds the rows of a table of branches to a network. */
final class BranchTable {
  private static final String UNIT = "(in)?(pu|perunit|ohms?|percent|pct)?";
  private static final Pattern NOT_PER_UNIT =
      Pattern.compile("ohm|\u03c9|siemens|[(\\[ ][m\u03bcu]?s[)\\]]?$|/ ?(km|mi)");
  private static final Column R = Column.of("r", "((br|line|series)?(r|resistance)r?)" + UNIT);
  private static final Column X = Column.of("x", "((br|line|series)?(x|reactance)x?)" + UNIT);
  private static final Column B =
      Column.of("b", "((br|line|total)*(b|charging|susceptance)b?)(pu)?");
  private static final Column HALF_B =
      Column.of("b/2", "(b2|12b|half(line)?(charging|b)(susceptance|admittance)?)(pu)?");
  private static final Column RATIO =
      Column.of("ratio", "(tap|turns?|transformer|offnominal)*(ratio|tap|setting)(pu)?");
  private static final Column SHIFT = Column.of("shift", "(phase)?(shift|angle)(deg|degrees?)?");
  private static final Column OUT =
      Column.of("out-of-service", "outofservice|outage|open|disabled");

  static final Schema SCHEMA =
      new Schema(
          "branches",
          "branch|line",
          List.of(Column.FROM, Column.TO),
          List.of(R, X, B, HALF_B, RATIO, SHIFT, Column.CIRCUIT, Column.STATUS, OUT),
          List.of(Column.FROM, Column.TO));

  private final Network.Builder network;
  private final Spelling spelling;
  private final Set<String> respelled = new HashSet<>();
  private final Set<String> titles = new HashSet<>();
  private int count;
  private String gap = "";

  /**
   * @param spelling of all the labels that the file has
   */
  BranchTable(Network.Builder network, Spelling spelling) {
    this.network = network;
    this.spelling = spelling;
  }

  /**
   * The label of the bus in this cell, with a warning the first time that it is spelled otherwise.
   */
  String label(Cells row, Column column) {
    String typed = Spelling.plain(row.text(column));
    String label = spelling.of(typed);
    if (!label.equals(typed)
        && respelled.add(Spelling.isNumber(typed) ? "any number" : typed)
        && !Normalizer.normalize(label, Normalizer.Form.NFC)
            .equals(Normalizer.normalize(typed, Normalizer.Form.NFC))) {
      row.warn("'" + typed + "' is taken for the bus '" + label + "'; if they are two, rename one");
    }
    return label;
  }

  /** Adds the buses of a row's ends that are not there yet, and returns their labels. */
  List<String> ends(Cells row) {
    List<String> ends = List.of(label(row, Column.FROM), label(row, Column.TO));
    ends.stream()
        .distinct()
        .filter(label -> !network.has(label))
        .forEach(label -> network.add(Bus.of(label).withUnknownInjection()));
    return ends;
  }

  static boolean hasReactance(Table table) {
    return table.has(X);
  }

  static boolean isInService(Cells row) {
    return row.isOn(Column.STATUS) && (row.optional(OUT).isEmpty() || !row.isOn(OUT));
  }

  /**
   * Buses that are not there yet come in the order in which they are first named.
   *
   * @param kind that of the table; a line with a ratio is a transformer
   */
  void add(Cells row, Branch.Kind kind) {
    List<String> ends = ends(row);
    String from = ends.get(0);
    String to = ends.get(1);
    if (from.equals(to) && !row.text(Column.FROM).equals(row.text(Column.TO))) {
      throw new InputException(
          "'"
              + row.text(Column.FROM)
              + "' and '"
              + row.text(Column.TO)
              + "' differ in spelling alone, but a branch joins them; rename one");
    }
    if (from.equals(to)) {
      row.warn("the branch from '" + from + "' to itself is left out");
    } else if (count > 0 && !spelling.recurs(from) && !spelling.recurs(to)) {
      row.warn(
          "nothing else names '"
              + from
              + "' or '"
              + to
              + "', so they are an island; if this row is no branch, remove it");
    }
    count++;
    if (kind == Branch.Kind.SWITCH) {
      network.add(Branch.switchBetween(from, to, isInService(row)));
      return;
    }
    double ratio = row.typed(RATIO).endsWith("%") ? row.fraction(RATIO) : row.small(RATIO);
    double shift = row.small(SHIFT);
    network.add(
        new Branch(
            ratio != 0 || shift != 0 ? Branch.Kind.TRANSFORMER : kind,
            from,
            to,
            perUnit(row, R),
            perUnit(row, X),
            perUnit(row, B) + 2 * perUnit(row, HALF_B),
            ratio == 0 ? 1 : ratio,
            Spelling.folded(row.title(SHIFT)).contains("rad") ? Math.toDegrees(shift) : shift,
            Spelling.plain(row.optional(Column.CIRCUIT)),
            isInService(row)));
  }

  private double perUnit(Cells row, Column column) {
    if (gap.isEmpty()
        && titles.add(row.title(column))
        && NOT_PER_UNIT.matcher(Spelling.folded(row.title(column))).find()) {
      gap = "the column '" + row.title(column) + "' is not in per unit";
      row.warn(gap + ", so all impedances are left out");
    }
    return row.fraction(column);
  }

  Network build(Source source) {
    if (count == 0) {
      throw source.error(1, 0, "the table has no rows");
    }
    return (gap.isEmpty() ? network : network.withoutImpedances(gap)).build();
  }
}
