package org.phasorplan.cli;

import org.phasorplan.core.StudyBuilder;
import org.phasorplan.io.DeclaredStudy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Finds the cheapest placement of PMUs.")
final class PlaceCommand extends StudyCommand {
  @Mixin SolverOptions solver = new SolverOptions();

  @Override
  DeclaredStudy pose(DeclaredStudy declared, StudyBuilder overridden, Terminal terminal) {
    return solver.override(declared.asking(new DeclaredStudy.Place()), overridden, terminal);
  }
}
