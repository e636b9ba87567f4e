package org.example.wires;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phasorplan.core.Branch;
import org.phasorplan.core.Bus;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Network;
import org.phasorplan.core.Parameter;
import org.phasorplan.io.Document;
import org.phasorplan.io.NetworkReader;
import org.phasorplan.io.Source;

/** Reads a made-up format: a heading, and then a line with its reactance in each row. */
public final class WiresReader implements NetworkReader {
  private static final String HEADING = "format wires";
  private static final Pattern ROW = Pattern.compile("(\\S+) -> (\\S+) (\\S+)");

  @Override
  public boolean recognises(Source source) {
    return source.text().startsWith(HEADING);
  }

  @Override
  public Document read(Source source) {
    List<String> rows = source.text().lines().map(String::strip).toList();
    if (!rows.get(0).equals(HEADING)) {
      throw source.error(1, 0, "the file must begin with '" + HEADING + "'");
    }
    Network.Builder network = Network.builder(source.stem());
    for (int i = 1; i < rows.size(); i++) {
      String row = rows.get(i);
      if (!row.isEmpty()) {
        // Whatever is refused in there gets this line.
        source.at(i + 1, () -> add(row, network));
      }
    }
    return Document.of(network.build());
  }

  private static void add(String row, Network.Builder network) {
    Matcher line = ROW.matcher(row);
    if (!line.matches()) {
      throw new InputException("a row must read FROM -> TO REACTANCE");
    }
    for (String end : List.of(line.group(1), line.group(2))) {
      if (!network.has(end)) {
        // The format has no loads, so no bus may pass for a zero injection.
        network.add(Bus.of(end).withUnknownInjection());
      }
    }
    network.add(
        Branch.line(line.group(1), line.group(2), Parameter.number(line.group(3)).doubleValue()));
  }
}
