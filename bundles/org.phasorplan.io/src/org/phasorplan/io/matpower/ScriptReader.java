package org.phasorplan.io.matpower;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Phrases;
import org.phasorplan.io.Document;
import org.phasorplan.io.ForeignFormats;
import org.phasorplan.io.NetworkReader;
import org.phasorplan.io.Source;
import org.phasorplan.io.common.Fields;

/** Reads the matrices that a MATLAB script writes out, wherever they stand. No code is run. */
public final class ScriptReader implements NetworkReader {
  private static final Pattern MATRIX =
      Pattern.compile(
          "(?m)(^|[;,])[ \\t]*[A-Za-z][\\w.]{0,99}[ \\t]*=[ \\t]*(\\.\\.\\.\\s*)?(-?[ \\t]*\\[|zeros\\(|eye\\()");
  private static final Pattern FILLED =
      Pattern.compile("=\\s*(zeros|eye)\\((\\w+)(,\\s*\\2)?\\)\\s*");
  private static final Pattern CELL =
      Pattern.compile("\\(\\s*(\\d{1,9})\\s*,\\s*(\\d{1,9})\\s*\\)\\s*=\\s*(\\d{1,9})\\s*");
  private static final Set<String> BLOCKS = Set.of("if", "for", "parfor", "while", "switch", "try");

  @Override
  public boolean recognises(Source source) {
    return MATRIX.matcher(source.text()).find();
  }

  @Override
  public Document read(Source source) {
    ForeignFormats.refuseByText(source);
    return new Scan(source).document();
  }

  private static final class Scan {
    private final Source source;
    private final MatlabText text;
    private final Workspace workspace = new Workspace();
    private final List<Matrix> matrices = new ArrayList<>();
    private final List<InputException> faults = new ArrayList<>();
    private final List<String> skippedLines = new ArrayList<>();
    private int depth;

    Scan(Source source) {
      this.source = source;
      text = new MatlabText(source);
      while (text.peek() != MatlabText.END) {
        if (text.atStatementEnd()) {
          text.next();
        } else {
          statement();
          text.skipStatement();
        }
      }
    }

    private void statement() {
      int line = text.line();
      String target = text.name();
      text.skipBlanks();
      MatlabText.Mark start = text.mark();
      if (!target.isEmpty() && text.peek() == '=' && text.peek(1) != '=') {
        assign(target, text.statementFrom(start), line);
        text.reset(start);
      } else if (BLOCKS.contains(target) || target.matches("end(if|for|while)?")) {
        depth = Math.max(0, depth + (BLOCKS.contains(target) ? 1 : -1));
      } else if (text.peek() == '('
          && workspace.matrices.containsKey(target)
          && text.statementFrom(start).matches("(?s).*\\)\\s*=[^=].*")) {
        setCell(workspace.matrices.get(target), CELL.matcher(text.statementFrom(start)), line);
      }
    }

    private void setCell(Matrix matrix, Matcher cell, int line) {
      int row = cell.matches() ? Integer.parseInt(cell.group(1)) - 1 : -1;
      int column = row < 0 ? -1 : Integer.parseInt(cell.group(2)) - 1;
      if (depth == 0
          && Math.min(row, column) >= 0
          && row < matrix.size()
          && column < matrix.width()) {
        matrix.set(row, column, Integer.parseInt(cell.group(3)));
      } else if (matrix.rows().stream()
              .anyMatch(each -> Arrays.stream(each.values()).anyMatch(value -> value != 0))
          && matrix.size() > 1) {
        skippedLines.add(Integer.toString(line));
      }
    }

    private void assign(String target, String statement, int line) {
      Matcher filled = FILLED.matcher(statement);
      text.next();
      text.skipBlanks();
      boolean negated = statement.matches("(?s)=\\s*-\\s*\\[.*") && text.accept('-');
      text.skipBlanks();
      try {
        if (filled.matches()) {
          double size =
              workspace.numbers.getOrDefault(
                  filled.group(2), Fields.parse(filled.group(2)).orElse(0));
          keep(
              target,
              Matrix.of(
                  target,
                  line,
                  (int) size,
                  (int) size,
                  (i, j) -> i.equals(j) && filled.group(1).equals("eye") ? 1 : 0));
        } else if (text.peek() == '[' || negated) {
          keep(target, literal(target, line));
        } else {
          changed(target, statement, line);
          workspace.numbers.put(target, new Constant(text, workspace, false).read());
        }
      } catch (InputException e) {
        Optional<Matrix> complex = ComplexMatrix.parse(target, line, statement);
        if (complex.isPresent()) {
          workspace.forget(target);
          matrices.add(complex.get());
          return;
        }
        changed(target, statement, line);
        // A long table that cannot be read is a typing error, where a short one is code.
        if (statement.matches("(?s)=[-\\s.]*\\[[^a-zA-Z]{30}.*") || filled.matches()) {
          faults.add(e.at(source.path().toString(), line, 0));
        }
      }
    }

    private Matrix literal(String target, int line) {
      Matrix matrix = Matrix.read(target, text, workspace);
      boolean transposed = text.accept('\'');
      if (!text.atStatementEnd()) {
        throw text.error("'" + text.peek() + "' is unexpected after the value of " + target);
      }
      return transposed
          ? Matrix.of(target, line, matrix.width(), matrix.size(), (i, j) -> matrix.get(j, i))
          : matrix;
    }

    /** Code that works a matrix over, as in {@code A = A + B}. */
    private void changed(String target, String statement, int line) {
      if (workspace.matrices.containsKey(target)
          && workspace.matrices.get(target).size() > 1
          && Pattern.compile("\\b" + Pattern.quote(target) + "\\b").matcher(statement).find()) {
        skippedLines.add(Integer.toString(line));
      }
      workspace.forget(target);
    }

    private void keep(String target, Matrix matrix) {
      workspace.matrices.put(target, matrix);
      matrices.add(matrix);
    }

    Document document() {
      Document document;
      try {
        document = new LooseMatrices(source, matrices).document();
      } catch (InputException e) {
        throw faults.isEmpty() ? e : faults.get(0);
      }
      faults.forEach(
          fault ->
              source.warn(
                  fault.problem().line(), 0, "a matrix is left out: " + fault.problem().message()));
      if (!skippedLines.isEmpty()) {
        source.warn(
            Integer.parseInt(skippedLines.get(0)),
            0,
            "MATLAB code is not run, and the network may differ without the statements on lines "
                + Phrases.some(skippedLines.stream().distinct().toList()));
      }
      return document;
    }
  }
}
