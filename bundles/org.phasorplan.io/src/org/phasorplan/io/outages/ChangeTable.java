package org.phasorplan.io.outages;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.phasorplan.core.InputException;
import org.phasorplan.io.Source;

/**
 * Reads the text of a change table of MATPOWER: one matrix, and the statements that name its
 * constants.
 */
public final class ChangeTable {
  private static final Pattern MATRIX =
      Pattern.compile("(?m)^[ \\t]*(\\w+)[ \\t]*=[ \\t]*(?:\\.\\.\\.\\s*)?\\[");
  private static final Pattern HEADING =
      Pattern.compile(
          "\\s*(function\\b.*|define_constants(\\(\\))?|end|return|[^=]*=\\s*idx_\\w+(\\(\\))?|)[\\s;]*");
  private static final Pattern CONSTANT =
      Pattern.compile("\\s*(\\w+)\\s*=\\s*([-+\\d.eE/*]+)[\\s;]*");

  private final Changes changes;
  private final Map<String, String> constants = new HashMap<>();
  private String variable = "";
  private int begunAt;
  private boolean inside;

  private ChangeTable(Changes changes) {
    this.changes = changes;
  }

  public static boolean recognises(Source source) {
    return MATRIX.matcher(source.text()).find();
  }

  public static void read(Source source, OutageList list) {
    ChangeTable table = new ChangeTable(new Changes(source, list));
    List<String> lines = source.text().lines().map(line -> line.replaceFirst("%.*", "")).toList();
    StringBuilder statement = new StringBuilder();
    for (int i = 0; i < lines.size(); i++) {
      int dots = lines.get(i).indexOf("...");
      statement.append(dots < 0 ? lines.get(i) : lines.get(i).substring(0, dots) + " ");
      if (dots < 0 || i == lines.size() - 1) {
        int line = i + 1;
        source.at(line, () -> table.take(statement.toString(), line));
        statement.setLength(0);
      }
    }
    if (table.inside) {
      throw source.error(table.begunAt, 0, "the matrix has no end; is the file cut off?");
    }
  }

  private void take(String statement, int line) {
    String rest = statement;
    Matcher start = MATRIX.matcher(statement);
    if (!inside
        && start.find()
        && (begunAt == 0 || statement.substring(start.end()).strip().startsWith(variable))) {
      variable = start.group(1);
      begunAt = line;
      inside = true;
      rest = statement.substring(start.end());
    }
    String[] parts = inside ? rest.split("\\];?", 2) : new String[] {"", rest};
    for (String row : parts[0].split(";")) {
      if (!row.isBlank() && !row.strip().equals(variable)) {
        changes.take(
            Stream.of(row.strip().split("[\\s,]+"))
                .map(cell -> constants.getOrDefault(cell, cell))
                .toList(),
            line);
      }
    }
    inside = parts.length == 1;
    Matcher constant = CONSTANT.matcher(inside ? "" : parts[1]);
    if (constant.matches()) {
      constants.put(constant.group(1), constant.group(2));
    } else if (!inside && !HEADING.matcher(parts[1]).matches()) {
      throw new InputException(
          "this statement is not understood; a change table is one matrix of "
              + Changes.COLUMNS
              + " columns");
    }
  }
}
