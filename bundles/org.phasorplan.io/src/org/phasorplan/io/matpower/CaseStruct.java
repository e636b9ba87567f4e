package org.phasorplan.io.matpower;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.io.Source;

/**
 * The fields of a case file that make up its network. Simple statements are carried out, and the
 * others skipped.
 */
final class CaseStruct implements CaseTables {
  private static final Set<String> FIELDS =
      Set.of(
          "baseMVA", "bus", "gen", "branch", "dcline", "storage", "switch", "busdc", "dcbus",
          "convdc", "dcconv", "buslink");
  private static final Set<String> BLOCKS = Set.of("if", "for", "parfor", "while", "switch", "try");
  private static final Set<String> HARMLESS =
      Set.of(
          "else",
          "elseif",
          "case",
          "otherwise",
          "catch",
          "define_constants",
          "disp",
          "fprintf",
          "warning",
          "error",
          "clc",
          "format");
  private static final Pattern STRUCT =
      Pattern.compile("^[ \\t]*(\\w+\\.)bus[ \\t]*=", Pattern.MULTILINE);

  private final Source source;
  private final MatlabText text;
  private final Workspace workspace = new Workspace();
  private final List<Integer> skippedLines = new ArrayList<>();
  private final List<Integer> appliedLines = new ArrayList<>();
  private final Map<String, List<String>> texts = new HashMap<>();
  private final Map<String, OtherTable> others = new LinkedHashMap<>();
  private final Map<String, Integer> textLines = new HashMap<>();
  private int baseMvaLine;
  private int depth;

  /** What the fields' names start with. Version 1 of the format has plain variables. */
  private final String prefix;

  CaseStruct(Source source) {
    this.source = source;
    text = new MatlabText(source);
    Matcher struct = STRUCT.matcher(source.text());
    prefix =
        struct.find()
            ? struct.group(1)
            : Pattern.compile("(?m)^[ \\t]*bus[ \\t]*=").matcher(source.text()).find()
                ? ""
                : "mpc.";
    for (boolean running = true; running && text.peek() != MatlabText.END; ) {
      if (text.atStatementEnd()) {
        text.next();
      } else {
        running = statement();
      }
    }
    if (!skippedLines.isEmpty()) {
      source.warn(
          skippedLines.get(0),
          0,
          "MATLAB code is not run, and the network may differ without the "
              + statements(skippedLines));
    }
  }

  private static String statements(List<Integer> lines) {
    List<String> distinct = lines.stream().distinct().map(String::valueOf).toList();
    return (distinct.size() == 1 ? "statement on line " : "statements on lines ")
        + Phrases.some(distinct);
  }

  List<String> notes() {
    return appliedLines.isEmpty()
        ? List.of()
        : List.of("the tables were changed by the " + statements(appliedLines));
  }

  private boolean matters(String name) {
    return (name + ".").equals(prefix)
        || name.startsWith(prefix) && FIELDS.contains(name.substring(prefix.length()));
  }

  /** Returns false once nothing further is run. */
  private boolean statement() {
    int line = text.line();
    MatlabText.Mark start = text.mark();
    String target = text.name();
    text.skipBlanks();
    boolean whole = text.peek() == '=' && text.peek(1) != '=';
    if (target.equals("function") || target.equals("return")) {
      if (depth == 0 && workspace.matrices.containsKey(prefix + "bus")) {
        return false;
      }
    } else if (!whole
        && (BLOCKS.contains(target) || target.matches("end(if|for|while|function)?"))) {
      depth = Math.max(0, depth + (BLOCKS.contains(target) ? 1 : -1));
    } else if (target.isEmpty()) {
      String all = text.statementFrom(start);
      // The functions idx_bus and its like define the columns' usual names.
      Arrays.stream(
              all.contains("idx_")
                  ? new String[0]
                  : all.replaceFirst("(?s)=.*", "").split("[^\\w.]+"))
          .forEach(name -> skip(name, line));
    } else if (whole
        || text.peek() == '(' && text.statementFrom(start).matches("(?s).*\\)\\s*=[^=].*")
        || text.peek() == '{') {
      assign(target, whole, line);
    } else if (!HARMLESS.contains(target)) {
      skippedLines.add(line);
    }
    text.skipStatement();
    return true;
  }

  private void skip(String target, int line) {
    if (matters(target)) {
      skippedLines.add(line);
    } else {
      workspace.forget(target);
    }
  }

  private void assign(String target, boolean whole, int line) {
    MatlabText.Mark start = text.mark();
    boolean first =
        matters(target)
            && !(target + ".").equals(prefix)
            && whole
            && !workspace.matrices.containsKey(target)
            && !workspace.numbers.containsKey(target);
    if (depth > 0) {
      skip(target, line);
    }
    try {
      if (depth > 0 && !first) {
        return;
      }
      if (whole) {
        text.expect('=');
        assignWhole(target);
      } else if (workspace.matrices.containsKey(target)) {
        workspace.assignPart(target, text);
      } else {
        skip(target, line);
        return;
      }
      if (matters(target) && !first) {
        appliedLines.add(line);
      }
    } catch (InputException e) {
      // Code that reworks a table is skipped; a table that was never read cannot be.
      if (first) {
        throw e;
      }
      text.reset(start);
      if (workspace.matrices.containsKey(prefix + "bus") || !matters(target)) {
        skip(target, line);
      }
    }
  }

  private void assignWhole(String target) {
    text.skipBlanks();
    String name = target.startsWith(prefix) ? target.substring(prefix.length()) : target;
    MatlabText.Mark start = text.mark();
    if (name.matches("bus_name|genfuel") && text.peek() == '{') {
      textLines.put(name, text.line());
      texts.put(name, strings());
      text.reset(start);
      return;
    }
    if (!prefix.isEmpty() && target.startsWith(prefix) && !matters(target)) {
      if (text.peek() == '[' && !MatpowerCase.isIgnored(name)) {
        int line = text.line();
        Matrix table = Matrix.read(name, text, workspace);
        others.put(name, new OtherTable(table, columnNames(line)));
      }
      return;
    }
    Optional<Matrix> matrix =
        text.peek() == '['
            ? Optional.of(Matrix.read(name, text, workspace))
            : Matrix.named(text, workspace).map(other -> other.as(name));
    if (matrix.isEmpty() && matters(target) && !name.equals("baseMVA")) {
      throw text.error("the " + name + " table must be a matrix of constants");
    }
    double number =
        matrix.isPresent()
            ? matrix.get().size() == 1 && matrix.get().width() == 1
                ? matrix.get().get(0, 0)
                : Double.NaN
            : new Constant(text, workspace, false).read();
    if (!text.atStatementEnd()) {
      throw text.error("'" + text.peek() + "' is unexpected after the value of " + name);
    }
    workspace.forget(target);
    matrix.ifPresent(value -> workspace.matrices.put(target, value));
    if (matrix.isEmpty() || name.equals("baseMVA")) {
      workspace.numbers.put(target, number);
    }
    baseMvaLine = name.equals("baseMVA") ? text.line() : baseMvaLine;
  }

  /** PowerModels names a table's columns in a comment on the line above. */
  private List<String> columnNames(int line) {
    return source.text().lines().skip(Math.max(0, line - 2)).findFirst().stream()
        .filter(comment -> comment.strip().startsWith("%"))
        .flatMap(
            comment ->
                Arrays.stream(
                    comment.replaceFirst("^\\s*%+(column_names%)?", "").strip().split("[\\s,]+")))
        .toList();
  }

  @Override
  public List<OtherTable> others() {
    return List.copyOf(others.values());
  }

  @Override
  public boolean has(String table) {
    return workspace.matrices.containsKey(prefix + table);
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

  @Override
  public Matrix required(String table) {
    if (!workspace.matrices.containsKey(prefix + table)) {
      throw source.error(
          Math.max(1, (int) source.text().lines().count()),
          0,
          "the file ends without a table "
              + prefix
              + table
              + "; is it cut off, or not a MATPOWER case?");
    }
    return optional(table);
  }

  @Override
  public Matrix optional(String table) {
    return workspace.matrices.getOrDefault(prefix + table, new Matrix(table));
  }

  @Override
  public List<String> texts(String field, String table) {
    List<String> given = texts.getOrDefault(field, List.of());
    int rows = (table.equals("bus") ? required(table) : optional(table)).size();
    if (!given.isEmpty() && given.size() != rows) {
      source.warn(
          textLines.get(field),
          0,
          (table.equals("bus") ? "the names" : "the fuels")
              + " are not used: there are "
              + given.size()
              + " for "
              + Phrases.count(rows, table.equals("bus") ? "bus" : "generator"));
      return List.of();
    }
    return given;
  }

  @Override
  public void applyBaseMva(Network.Builder network) {
    source.at(
        baseMvaLine,
        () -> network.baseMva(workspace.numbers.getOrDefault(prefix + "baseMVA", 100.0)));
  }
}
