package org.phasorplan.io.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.phasorplan.core.Branch;
import org.phasorplan.core.Bus;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Network;
import org.phasorplan.io.Document;
import org.phasorplan.io.NetworkReader;
import org.phasorplan.io.Source;

/**
 * Reads a table of branches as a network. Its buses come in the order in which they are first
 * named.
 */
public final class BranchListReader implements NetworkReader {
  private static final Pattern HEADER =
      Pattern.compile(
          "(?im)^(?=.*(^|[,;\\t])\\W*from\\W*([,;\\t]|$))(?=.*(^|[,;\\t])\\W*to\\W*([,;\\t]|$))");
  private static final int HEADER_WITHIN = 4000;

  @Override
  public boolean recognises(Source source) {
    return HEADER
        .matcher(source.text())
        .region(0, Math.min(HEADER_WITHIN, source.text().length()))
        .find();
  }

  @Override
  public Document read(Source source) {
    Network.Builder network = Network.builder(source.stem());
    Set<String> declared = new HashSet<>();
    CsvTable.read(
            source,
            List.of("from", "to"),
            List.of("r", "x", "b", "ratio", "shift", "circuit", "status"))
        .forEachRow(
            row -> {
              List<String> ends = List.of(row.label("from"), row.label("to"));
              if (ends.get(0).matches("(?i)(grand |sub)?totals?:?|sum:?")
                  && ends.stream().noneMatch(declared::contains)) {
                throw new InputException(
                    "'"
                        + ends.get(0)
                        + "' looks like a row of sums, and not a branch; remove the row");
              }
              ends.stream().filter(declared::add).forEach(label -> network.add(Bus.of(label)));
              double ratio = number(row, "ratio");
              double shift = number(row, "shift");
              network.add(
                  new Branch(
                      ratio == 0 && shift == 0 ? Branch.Kind.LINE : Branch.Kind.TRANSFORMER,
                      ends.get(0),
                      ends.get(1),
                      number(row, "r"),
                      number(row, "x"),
                      number(row, "b"),
                      ratio == 0 ? 1 : ratio,
                      shift,
                      row.optional("circuit").isEmpty() ? "" : row.label("circuit"),
                      isInService(row.optional("status"))));
            });
    if (declared.isEmpty()) {
      throw source.error(1, 0, "the table has no rows");
    }
    return Document.of(network.build())
        .withNotes(
            List.of(
                "a branch list has no loads, so name the zero injections rather than use auto"));
  }

  private static double number(CsvTable.Cells row, String column) {
    return row.optional(column).isEmpty() ? 0 : row.number(column).doubleValue();
  }

  private static boolean isInService(String status) {
    if (status.matches("(?i)|1([.,]0+)?|true|yes|on|in|closed")) {
      return true;
    }
    if (status.matches("(?i)0([.,]0+)?|false|no|off|out|open")) {
      return false;
    }
    throw new InputException("the status '" + status + "' is neither 1 nor 0");
  }
}
