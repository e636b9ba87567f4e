package org.phasorplan.cli;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Ranking;
import org.phasorplan.core.StudyBuilder;
import org.phasorplan.io.DeclaredStudy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Counts all cheapest placements of greatest SORI, and classifies the buses.")
final class OptimaCommand extends StudyCommand {
  @Option(names = "--any-sori", description = "Count the cheapest placements of any SORI.")
  boolean anySori;

  @Option(names = "--list", paramLabel = "N", description = "List the first N, in a fixed order.")
  int list;

  @Option(
      names = "--sample",
      paramLabel = "N",
      description = "Draw N, each uniformly from all, by --seed.")
  int sample;

  @Option(
      names = "--rank-by",
      paramLabel = "accuracy|exposure",
      description = "Order the listed or drawn placements, best first.")
  @Nullable
  String ranking;

  @Mixin SolverOptions solver = new SolverOptions();

  @Override
  DeclaredStudy pose(DeclaredStudy declared, StudyBuilder overridden, Terminal terminal) {
    if (anySori && solver.maxSori) {
      throw new InputException("--any-sori and --max-sori exclude each other");
    }
    List<Ranking> chosen = new ArrayList<>();
    Arguments.ifGiven("--rank-by", ranking, keyword -> chosen.add(Ranking.of(keyword)));
    return solver.override(
        declared.asking(
            new DeclaredStudy.AllOptima(anySori, list, sample, chosen.stream().findFirst())),
        overridden,
        terminal);
  }
}
