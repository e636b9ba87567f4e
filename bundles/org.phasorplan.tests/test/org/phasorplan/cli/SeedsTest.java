package org.phasorplan.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.phasorplan.analysis.Repeats;
import org.phasorplan.tests.Cli;
import org.phasorplan.tests.InFolder;
import org.phasorplan.tests.Shared;

/** {@code compare --seeds}. */
class SeedsTest extends InFolder {
  private static final Path VALLEY = Shared.project("examples/valley.m");

  @Test
  void theFiguresAreThoseOfTheSingleRuns() throws IOException {
    Path page = folder.resolve("seeds.html");
    Cli run = Cli.json("compare", VALLEY, "--seeds 4 --seed 7 --option starts=1 --report " + page);
    double optimum = Double.parseDouble(Cli.json("place", VALLEY, "").value("cost"));
    for (JsonElement each : run.get("seeds").getAsJsonArray()) {
      JsonObject row = each.getAsJsonObject();
      String solver = row.get("solver").getAsString();
      int runs = row.get("runs").getAsInt();
      assertEquals(solver.matches("exact|ilp") ? 1 : runs, runs);
      if (solver.matches("annealing|sqp|depth-first")) {
        double[] costs =
            IntStream.range(7, 11)
                .mapToDouble(
                    seed ->
                        Double.parseDouble(
                            Cli.json(
                                    "place",
                                    VALLEY,
                                    "--solver "
                                        + solver
                                        + " --seed "
                                        + seed
                                        + (solver.equals("sqp") ? " --option starts=1" : ""))
                                .value("cost")))
                .toArray();
        double mean = Arrays.stream(costs).average().orElseThrow();
        assertEquals(4, runs);
        assertEquals(Arrays.stream(costs).min().orElseThrow(), row.get("best").getAsDouble());
        assertEquals(mean, row.get("mean").getAsDouble(), 1e-3);
        assertEquals(
            Math.sqrt(Arrays.stream(costs).map(cost -> (cost - mean) * (cost - mean)).sum() / 3),
            row.get("spread").getAsDouble(),
            1e-3);
        assertEquals(
            Arrays.stream(costs).filter(cost -> cost == optimum).count(),
            row.get("optimal").getAsLong());
      }
    }
    assertTrue(
        run.get("seeds").getAsJsonArray().size() > 5
            && Files.readString(page).contains("Mean cost"));
  }

  @Test
  void theCurveIsTheMeanOfTheBestSoFar() {
    BiFunction<Double, Double, Repeats.Step> at = Repeats.Step::new;
    Repeats repeats =
        new Repeats(
            "own",
            List.of(
                new Repeats.Trial(
                    0,
                    Optional.of(BigDecimal.valueOf(6)),
                    4,
                    List.of(at.apply(1.0, 10.0), at.apply(4.0, 6.0))),
                new Repeats.Trial(
                    1, Optional.of(BigDecimal.valueOf(8)), 2, List.of(at.apply(2.0, 8.0))),
                new Repeats.Trial(2, Optional.empty(), 9, List.of())));
    List<Repeats.Step> curve = repeats.curve();
    assertEquals(
        List.of(at.apply(2.0, 9.0), at.apply(4.0, 7.0)),
        List.of(curve.get(0), curve.get(curve.size() - 1)));
    assertEquals(Math.sqrt(2), repeats.spread().orElseThrow(), 1e-12);
    assertEquals(1, repeats.hits(new BigDecimal("6.0")));
  }

  @Test
  void theLanguageSaysItToo() {
    Path file =
        write(
            "s.grid", CHAIN + "study seeds on Chain { model dc-unit injection 3 compare seeds 2 }");
    assertEquals(0, Cli.run("convert", file, folder.resolve("t.grid")).code());
    Cli run = Cli.run("run", folder.resolve("t.grid"));
    assertTrue(run.out().contains("Spread"), run.toString());
    Cli.run("compare", file, "--seeds", "0").assertRefused("--seeds", "from 1 to");
  }
}
