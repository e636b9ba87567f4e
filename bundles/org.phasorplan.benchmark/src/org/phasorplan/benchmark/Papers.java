package org.phasorplan.benchmark;

import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.cli.Main;

/** Each paper's own figure beside that of its method here, and the optimum. */
final class Papers {
  private static final String ZERO_39 = "1,2,5,6,9,10,11,13,14,17,19,22";

  private final Path shared;
  private final PrintStream out;

  private Papers(Path shared, PrintStream out) {
    this.shared = shared;
    this.out = out;
  }

  /**
   * @param shared a folder with {@code cases/matpower} and {@code reference/optima.tsv}
   */
  static void run(Path shared, PrintStream out) throws IOException {
    Papers papers = new Papers(shared, out);
    out.println("| solver | study | paper | here | optimum |");
    out.println("|---|---|--:|--:|--:|");
    for (String line : Files.readAllLines(shared.resolve("reference/optima.tsv"))) {
      String[] row = line.split("\t", -1);
      boolean korres = row[6].startsWith("Korres") && !row[1].matches(".*model (topological|ac).*");
      if (korres || row[6].startsWith("Paudel") && row[1].contains("topological")) {
        papers.row(
            korres ? "sdp" : "ilp",
            row[0].replaceAll("matpower/|\\.m$", ""),
            row[6],
            row[1],
            Integer.parseInt(row[5]));
      }
    }
    Map<String, Integer> plain = new LinkedHashMap<>();
    List<String> cases = List.of("case14", "case_ieee30", "case57", "case118", "case300");
    IntStream.range(0, cases.size())
        .forEach(i -> plain.put(cases.get(i), new int[] {4, 10, 17, 32, 87}[i]));
    plain.forEach((name, published) -> papers.row("sqp", name, "Theodorakatos", "", published));
    papers.abdelaziz("depth-first", "", 6, 16, 41);
    papers.abdelaziz("graph-theoretic", "", 5, 11, 39);
    papers.abdelaziz("annealing", "", 4, 9, 29);
    papers.abdelaziz("spanning-tree", "", 3, 9, 31);
    papers.abdelaziz("recursive-n1", " --line-outage meshed", 8, 18, 63);
    papers.abdelaziz("single-shot-n1", " --line-outage meshed", 8, 18, 72);
  }

  private void abdelaziz(String solver, String options, int... published) {
    row(solver, "case14", "Abdelaziz", "--zero-injection auto" + options, published[0]);
    row(solver, "case39", "Abdelaziz", "--zero-injection " + ZERO_39 + options, published[1]);
    row(solver, "case118", "Abdelaziz", "--zero-injection auto" + options, published[2]);
  }

  private void row(String solver, String name, String source, String options, int published) {
    String optimum = place(name, options);
    out.printf(
        "| `%s` | %s, %s | %s | %s | %s |%n",
        solver,
        name,
        source,
        optimum.equals(published + "") ? published : "**" + published + "**",
        place(name, options + " --solver " + solver),
        optimum);
  }

  private String place(String name, String options) {
    StringWriter text = new StringWriter();
    String[] arguments =
        Stream.concat(
                Stream.of(
                    "place",
                    shared.resolve("cases/matpower/" + name + ".m").toString(),
                    "--format",
                    "json"),
                Arrays.stream(options.split(" ")))
            .filter(word -> !word.isEmpty())
            .toArray(String[]::new);
    int code = Main.run(new PrintWriter(text), new PrintWriter(Writer.nullWriter()), arguments);
    Matcher count =
        Pattern.compile(code == 0 ? "\"count\": (\\d+)" : "its placement of (\\d+)")
            .matcher(text.toString());
    return count.find() ? count.group(1) + (code == 0 ? "" : ", not observable") : "none";
  }
}
