package org.phasorplan.io.matpower;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.io.common.Fields;

/** Makes two columns of each complex one, so that an impedance becomes r and x. */
final class ComplexMatrix {
  private static final String NUMBER = "(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?";
  private static final Pattern IMAGINARY =
      Pattern.compile(
          "(?<![\\w.])(?:1?[ij] ?\\* ?(" + NUMBER + ")|(" + NUMBER + ")(?: ?\\* ?1?)?[ij])(?!\\w)");
  private static final Pattern CELL =
      Pattern.compile("([-+]?" + NUMBER + "(?![\\d.eEj]))?(?:([-+]?" + NUMBER + ")j)?");

  private ComplexMatrix() {}

  static Matrix of(
      String name,
      int line,
      int size,
      int width,
      ToDoubleBiFunction<Integer, Integer> real,
      ToDoubleBiFunction<Integer, Integer> imaginary) {
    // The imaginary part of column j is -j - 1.
    int[] columns =
        IntStream.range(0, width)
            .flatMap(
                j ->
                    IntStream.range(0, size).anyMatch(i -> imaginary.applyAsDouble(i, j) != 0)
                        ? IntStream.of(j, -j - 1)
                        : IntStream.of(j))
            .toArray();
    return Matrix.of(
        name,
        line,
        size,
        columns.length,
        (i, j) ->
            columns[j] < 0
                ? imaginary.applyAsDouble(i, -columns[j] - 1)
                : real.applyAsDouble(i, columns[j]));
  }

  /**
   * Empty unless the statement assigns a matrix of plain numbers, some of them complex.
   *
   * @param statement from its equals sign on
   */
  static Optional<Matrix> parse(String name, int line, String statement) {
    String text = statement.replaceAll("%.*", "").replaceAll("\\.\\.\\..*\\n", " ").strip();
    if (!text.matches("(?s)=\\s*\\[.*\\]") || !IMAGINARY.matcher(text).find()) {
      return Optional.empty();
    }
    String cells =
        IMAGINARY
            .matcher(text.substring(text.indexOf('[') + 1, text.length() - 1))
            .replaceAll(found -> found.group(found.group(1) == null ? 2 : 1) + "j")
            .replaceAll("(?<=[\\d.])[ \\t]*([-+])[ \\t]+", "$1");
    List<List<Matcher>> rows =
        Stream.of(cells.split("[;\\n]"))
            .filter(row -> !row.isBlank())
            .map(row -> Stream.of(row.strip().split("[\\s,]+")).map(CELL::matcher).toList())
            .toList();
    if (!rows.stream()
        .allMatch(
            row -> row.size() == rows.get(0).size() && row.stream().allMatch(Matcher::matches))) {
      return Optional.empty();
    }
    IntFunction<ToDoubleBiFunction<Integer, Integer>> part =
        group ->
            (i, j) -> Fields.parse(Objects.toString(rows.get(i).get(j).group(group), "")).orElse(0);
    return Optional.of(
        of(name, line, rows.size(), rows.get(0).size(), part.apply(1), part.apply(2)));
  }
}
