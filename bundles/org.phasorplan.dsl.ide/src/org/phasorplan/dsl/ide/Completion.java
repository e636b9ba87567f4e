package org.phasorplan.dsl.ide;

import java.io.File;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.analysis.AnalysisDescriptor;
import org.phasorplan.core.analysis.InstalledAnalyses;
import org.phasorplan.core.analysis.Question;
import org.phasorplan.core.constraint.ConstraintDescriptor;
import org.phasorplan.core.constraint.InstalledConstraints;
import org.phasorplan.core.solver.Solvers;
import org.phasorplan.dsl.GridText;
import org.phasorplan.dsl.GridWords;
import org.phasorplan.dsl.scoping.VisibleNames;
import org.phasorplan.io.Documents;
import org.phasorplan.io.Source;
import org.phasorplan.model.Named;
import org.phasorplan.model.mapping.Networks;

/** Proposes what the grammar allows at a caret, with the names that the file can see. */
final class Completion {
  /** A longer list helps nobody; typing more narrows it. */
  private static final int MAX_PROPOSALS = 300;

  private final GridText grid;
  private final Caret caret;
  private final String typed;
  private final VisibleNames names;
  private final Map<String, Proposal> proposals = new LinkedHashMap<>();

  Completion(GridText grid, Caret caret) {
    this.grid = grid;
    this.caret = caret;
    typed = caret.typed.in(grid.text());
    names = VisibleNames.in(grid.root());
  }

  List<Proposal> proposals() {
    List<AbstractElement> expected = caret.inComment ? List.of() : Expectations.after(caret.words);
    for (AbstractElement element : expected) {
      if (element instanceof Assignment assignment) {
        propose(assignment);
      }
    }
    boolean startsStatement =
        expected.stream()
            .anyMatch(
                element ->
                    element instanceof Keyword keyword && keyword.getValue().matches("use|study"));
    expected.stream()
        .filter(Keyword.class::isInstance)
        .map(keyword -> ((Keyword) keyword).getValue())
        .filter(GridWords.KEYWORDS::contains)
        .sorted()
        .forEach(
            keyword -> {
              add(keyword, KeywordHelp.after(caret.words, keyword), "");
              if (keyword.equals("study") && keyword.startsWith(typed)) {
                names.networks().keySet().forEach(this::addStudy);
              }
              if (keyword.startsWith(typed) && startsStatement) {
                String network =
                    names.networks().keySet().stream()
                        .findFirst()
                        .map(GridWords::label)
                        .orElse("Grid");
                Templates.startingWith(keyword, network, caret.typed, newline())
                    .forEach(template -> proposals.put(template.label(), template));
              }
            });
    return List.copyOf(proposals.values());
  }

  private void propose(Assignment assignment) {
    if (assignment.getTerminal() instanceof CrossReference reference) {
      EClassifier type = reference.getType().getClassifier();
      switch (type.getName()) {
        case "Network" ->
            names
                .networks()
                .forEach(
                    (name, network) ->
                        add(
                            GridWords.label(name),
                            Phrases.count(Networks.allBuses(network).size(), "bus"),
                            ""));
        case "Rule" ->
            names.rules().keySet().forEach(name -> add(GridWords.label(name), "rule", ""));
        case "MeasurementSet" ->
            names
                .sets()
                .forEach(
                    (name, set) -> {
                      if (network().filter(network -> network == set.getNetwork()).isPresent()) {
                        add(GridWords.label(name), "measurements", "");
                      }
                    });
        default ->
            network()
                .ifPresent(
                    caret.statement.matches("flow|disconnect|connect|measure")
                            || caret.words.contains("current")
                            || caret.words.contains("measures")
                        ? this::addBranches
                        : this::addBuses);
      }
    } else if (assignment.getFeature().equals("solver")) {
      Solvers.installed()
          .all()
          .forEach(
              solver ->
                  add(
                      solver.id().matches("[\\w-]+") ? solver.id() : GridWords.quoted(solver.id()),
                      solver.description(),
                      ""));
    } else if (caret.statement.equals("use") && caret.words.contains("constraint")) {
      addConstraints(assignment.getFeature());
    } else if (caret.statement.equals("analysis")) {
      addAnalyses(assignment.getFeature());
    } else if (assignment.getFeature().equals("key")) {
      Solvers.installed()
          .all()
          .forEach(
              solver ->
                  solver
                      .options()
                      .forEach(
                          option ->
                              add(
                                  option.id() + " = " + Phrases.number(option.preset()),
                                  solver.id() + ": " + option.label(),
                                  "")));
    } else if (assignment.getTerminal() instanceof RuleCall call
        && call.getRule().getName().equals("FilePath")) {
      addFiles(
          caret.statement.equals("import")
              ? Documents.extensions()
              : caret.words.contains("rules") ? List.of("grid") : List.of("csv", "xlsx", "json"));
    }
  }

  private void addAnalyses(String feature) {
    for (AnalysisDescriptor analysis : new InstalledAnalyses().all()) {
      if (feature.equals("name") && !GridWords.KEYWORDS.contains(analysis.id())) {
        add(analysis.id(), analysis.description(), "");
      } else if (feature.equals("key")
          && String.join("", caret.words).contains("analysis" + analysis.id())) {
        analysis.parameters().stream()
            .filter(parameter -> !parameter.id().equals(Question.AS_PLACED))
            .forEach(
                parameter ->
                    add(
                        GridWords.KEYWORDS.contains(parameter.id())
                            ? GridWords.quoted(parameter.id())
                            : parameter.id(),
                        parameter.description(),
                        ""));
      }
    }
  }

  private void addConstraints(String feature) {
    for (ConstraintDescriptor constraint : new InstalledConstraints().all()) {
      if (feature.equals("name")) {
        add(GridWords.id(constraint.id()), constraint.description(), "");
      } else if (feature.equals("key")
          && String.join("", caret.words)
              .replace("\"", "")
              .contains("constraint" + constraint.id())) {
        constraint
            .declared()
            .all()
            .forEach(parameter -> add(GridWords.id(parameter.id()), parameter.description(), ""));
      }
    }
  }

  private Optional<org.phasorplan.model.Network> network() {
    return names.networks().entrySet().stream()
        .filter(
            entry ->
                List.of(entry.getKey(), GridWords.quoted(entry.getKey())).contains(caret.network()))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  private void addBuses(org.phasorplan.model.Network network) {
    for (org.phasorplan.model.Bus bus : Networks.allBuses(network)) {
      String name = Objects.toString(bus.getName(), "");
      if (!bus.isOutOfService()) {
        add(GridWords.label(bus.getLabel()), name, name);
      }
    }
  }

  /** Whole branches, or after {@code 4-} their far ends. */
  private void addBranches(org.phasorplan.model.Network network) {
    for (org.phasorplan.model.Branch branch :
        Networks.lineage(network).stream().flatMap(each -> each.getBranches().stream()).toList()) {
      if ((caret.statement.equals("connect")
              ? !branch.isOutOfService()
              : branch.isOutOfService() || branch instanceof org.phasorplan.model.Switch)
          || !isKnown(branch.getFrom())
          || !isKnown(branch.getTo())) {
        continue;
      }
      List<String> ends =
          List.of(
              GridWords.label(branch.getFrom().getLabel()),
              GridWords.label(branch.getTo().getLabel()));
      String kind = branch.eClass().getName().toLowerCase(Locale.ROOT);
      for (int near = 0; near < 2; near++) {
        if (!caret.back(1).equals("-")) {
          add(ends.get(near) + "-" + ends.get(1 - near), kind, "");
        } else if (caret.back(2).equals(ends.get(near))) {
          add(ends.get(1 - near), kind, "");
        }
      }
    }
  }

  private static boolean isKnown(EObject element) {
    return element != null && !element.eIsProxy();
  }

  private void addFiles(List<String> extensions) {
    File[] files = grid.path().resolveSibling(".").toFile().listFiles();
    Arrays.stream(files == null ? new File[0] : files)
        .sorted()
        .filter(
            file ->
                extensions.contains(Source.extension(file.toPath()))
                    && !grid.path().endsWith(file.getName()))
        .forEach(file -> add(GridWords.quoted(file.getName()), "", ""));
  }

  private void addStudy(String network) {
    Set<String> taken =
        grid.root().getStudies().stream().map(Named::getName).collect(Collectors.toSet());
    String name =
        IntStream.iterate(1, i -> i + 1)
            .mapToObj(i -> "Study" + i)
            .filter(free -> !taken.contains(free))
            .findFirst()
            .orElseThrow();
    Proposal study =
        Templates.of(
            "a new study",
            "study <" + name + "> on <NETWORK> {|<>\n}",
            GridWords.label(network),
            caret.typed,
            newline());
    proposals.put(study.label(), study);
  }

  private String newline() {
    return grid.text().contains("\r\n") ? "\r\n" : "\n";
  }

  private void add(String text, String detail, String alias) {
    Proposal proposal =
        new Proposal(text, detail, alias, new Edit(caret.typed, text), text.length());
    if (proposals.size() < MAX_PROPOSALS && proposal.fits(typed)) {
      proposals.putIfAbsent(text, proposal);
    }
  }
}
