package org.phasorplan.io.matpower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.io.Source;

/** The constant fields of a case file that make up its network. Other statements are skipped. */
final class CaseStruct {
  private static final Set<String> TABLES =
      Set.of("bus", "gen", "branch", "dcline", "storage", "switch");
  private static final Set<String> HARMLESS =
      Set.of("end", "endfunction", "return", "define_constants");

  private final Source source;
  private final MatlabText text;
  private final Map<String, Matrix> tables = new HashMap<>();
  private final List<Integer> skippedLines = new ArrayList<>();
  private List<String> busNames = List.of();
  private int busNamesLine;
  private double baseMva = 100;
  private int baseMvaLine;

  /** What the fields' names start with. Version 1 of the format has plain variables. */
  private String prefix = "mpc.";

  CaseStruct(Source source) {
    this.source = source;
    text = new MatlabText(source);
    while (text.peek() != MatlabText.END) {
      if (text.atStatementEnd()) {
        text.next();
      } else {
        statement();
      }
    }
    if (!skippedLines.isEmpty()) {
      source.warn(
          skippedLines.get(0),
          0,
          "MATLAB code is not run; the tables are read as written, without the "
              + (skippedLines.size() == 1 ? "statement on line " : "statements on lines ")
              + Phrases.some(skippedLines.stream().distinct().map(String::valueOf).toList()));
    }
  }

  private void statement() {
    int line = text.line();
    String target = text.name();
    text.skipBlanks();
    if (target.equals("function")) {
      String result = text.peek() == '[' ? "" : text.name() + ".";
      prefix = tables.isEmpty() ? result : prefix;
    } else if (target.startsWith(prefix) && text.peek(1) != '=' && text.accept('=')) {
      text.skipBlanks();
      if (!assign(target.substring(prefix.length()))) {
        skippedLines.add(line);
      }
    } else if (!HARMLESS.contains(target)) {
      skippedLines.add(line);
    }
    text.skipStatement();
  }

  /** Returns false for a statement that could change the network, but is not a constant. */
  private boolean assign(String field) {
    MatlabText.Mark start = text.mark();
    try {
      if (field.equals("baseMVA")) {
        double value = new Constant(text, false).read();
        expectEnd(field);
        baseMva = value;
        baseMvaLine = text.line();
      } else if (TABLES.contains(field)) {
        if (text.peek() != '[') {
          throw text.error("the " + field + " table must be a matrix of constants");
        }
        Matrix table = Matrix.read(field, text);
        expectEnd(field);
        tables.put(field, table);
      } else if (field.equals("bus_name") && text.peek() == '{') {
        busNamesLine = text.line();
        busNames = strings();
        text.reset(start);
      }
      return true;
    } catch (InputException e) {
      // Code that reworks a table is skipped; a table that was never read cannot be.
      if (!tables.containsKey(field)) {
        throw e;
      }
      text.reset(start);
      return false;
    }
  }

  private void expectEnd(String field) {
    if (!text.atStatementEnd()) {
      throw text.error("'" + text.peek() + "' is unexpected after the value of " + field);
    }
  }

  private List<String> strings() {
    List<String> strings = new ArrayList<>();
    for (text.skipBlanks();
        text.peek() != '}' && text.peek() != MatlabText.END;
        text.skipBlanks()) {
      if (text.atString()) {
        strings.add(text.string().strip());
      } else {
        text.next();
      }
    }
    return strings;
  }

  Matrix required(String table) {
    if (!tables.containsKey(table)) {
      throw source.error(
          Math.max(1, (int) source.text().lines().count()),
          0,
          "the file ends without a table "
              + prefix
              + table
              + "; is it cut off, or not a MATPOWER case?");
    }
    return tables.get(table);
  }

  Matrix optional(String table) {
    return tables.getOrDefault(table, new Matrix(table));
  }

  /** One name for each row of the bus table, or none at all. */
  List<String> busNames() {
    int buses = required("bus").size();
    if (!busNames.isEmpty() && busNames.size() != buses) {
      source.warn(
          busNamesLine,
          0,
          "the names are not used: there are "
              + busNames.size()
              + " for "
              + Phrases.count(buses, "bus"));
      return List.of();
    }
    return busNames;
  }

  void applyBaseMva(Network.Builder network) {
    source.at(baseMvaLine, () -> network.baseMva(baseMva));
  }
}
