package org.phasorplan.report;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.phasorplan.analysis.contract.SolverContract;

/** The answer of {@code solvers --test}. */
public record ContractReport(String solver, List<SolverContract.Breach> breaches)
    implements Report {
  public ContractReport {
    breaches = List.copyOf(breaches);
  }

  @Override
  public String text() {
    return Fact.layOut(
        "the solver "
            + solver
            + (breaches.isEmpty()
                ? " keeps the contract on all "
                : " breaks the contract on " + breaches.size() + " of ")
            + (SolverContract.STUDIES + 1)
            + " random studies",
        List.of(
            Facts.all(
                "Breach",
                breaches.stream()
                    .map(breach -> "seed " + breach.seed() + ": " + breach.what())
                    .toList())));
  }

  @Override
  public Map<String, Object> data() {
    return new TreeMap<>(
        Map.of(
            "solver",
            solver,
            "breaches",
            breaches.stream()
                .map(breach -> new TreeMap<>(Map.of("seed", breach.seed(), "what", breach.what())))
                .toList()));
  }

  @Override
  public List<List<String>> table() {
    return Stream.concat(
            Stream.of(List.of("seed", "what")),
            breaches.stream()
                .map(breach -> List.of(Integer.toString(breach.seed()), breach.what())))
        .toList();
  }
}
