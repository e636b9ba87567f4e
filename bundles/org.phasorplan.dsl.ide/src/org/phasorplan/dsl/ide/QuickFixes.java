package org.phasorplan.dsl.ide;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.validation.Issue;
import org.phasorplan.core.InputException;
import org.phasorplan.core.solver.Planner;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.core.solver.Result;
import org.phasorplan.core.solver.Solvers;
import org.phasorplan.core.solver.Status;
import org.phasorplan.dsl.GridText;
import org.phasorplan.dsl.GridWords;
import org.phasorplan.dsl.scoping.GridScopes;
import org.phasorplan.dsl.syntax.Repair;
import org.phasorplan.dsl.validation.GridValidator;
import org.phasorplan.dsl.validation.Silence;
import org.phasorplan.io.DeclaredStudy;
import org.phasorplan.model.BranchEnd;
import org.phasorplan.model.BusRange;
import org.phasorplan.model.CircuitChoice;
import org.phasorplan.model.CircuitNarrowing;
import org.phasorplan.model.Named;
import org.phasorplan.model.Narrowing;

/** Finds the ways to mend an issue. */
final class QuickFixes {
  private static final Pattern SUGGESTION = Pattern.compile("did you mean '(.+)'\\?$");

  private final GridText grid;
  private final String text;
  private final List<StudyText> studies;

  QuickFixes(GridText grid, List<StudyText> studies) {
    this.grid = grid;
    this.studies = studies;
    text = grid.text();
  }

  List<Fix> of(Issue issue, Span span) {
    List<Fix> fixes = new ArrayList<>(repairs(issue));
    String message = issue.getMessage();
    Matcher suggestion = SUGGESTION.matcher(message);
    if (suggestion.find()) {
      suggested(issue, span, suggestion.group(1)).ifPresent(fixes::add);
    }
    if (grid.root().eContents().isEmpty()) {
      return fixes;
    }
    EObject element =
        NodeModelUtils.findActualSemanticObjectFor(
            NodeModelUtils.findLeafNodeAtOffset(
                NodeModelUtils.getNode(grid.root()).getRootNode(), span.offset()));
    if (GridValidator.UNKNOWN_BUS.equals(issue.getCode())) {
      GridScopes.networkOf(element)
          .filter(network -> network.eResource() == element.eResource())
          .ifPresent(
              network ->
                  fixes.add(
                      Fix.of(
                          "Declare bus " + span.in(text) + " in " + network.getName(),
                          new Block(text, Span.of(NodeModelUtils.getNode(network)))
                              .append("bus " + span.in(text)))));
    }
    if (GridValidator.UNOBSERVED.equals(issue.getCode())) {
      studies.stream()
          .filter(study -> study.span().filter(whole -> whole.touches(span.offset())).isPresent())
          .forEach(
              study ->
                  fixes.add(
                      new Fix(
                          "Require the cheapest additional PMUs",
                          progress -> study.require(cheapest(study.declared(), progress)))));
    }
    if (message.contains("use dc-unit or topological")) {
      Stream.of("dc-unit", "topological")
          .forEach(model -> fixes.add(Fix.of("Change to '" + model + "'", new Edit(span, model))));
    }
    if ((element instanceof BusRange || element instanceof BranchEnd) && !message.endsWith("]")) {
      fixes.add(
          Fix.of(
              "Remove '" + Span.of(NodeModelUtils.getNode(element)).in(text) + "'",
              removal(element)));
    }
    Silence.repairs(Objects.toString(issue.getCode(), ""), text, span.offset())
        .forEach(repair -> fixes.add(fix(repair)));
    return fixes;
  }

  private Optional<Fix> suggested(Issue issue, Span span, String name) {
    String label = "Change to '" + name + "'";
    String old = span.in(text);
    if (issue.getMessage().contains("there is no such file")) {
      // The missing file may be one that the imported file imports.
      String missing = old.substring(Math.max(0, old.lastIndexOf('/')) + 1, old.length() - 1);
      String folder = old.substring(0, old.length() - 1 - missing.length());
      return issue.getMessage().contains(missing + ": there is no such file")
          ? Optional.of(Fix.of(label, new Edit(span, folder + GridWords.quoted(name).substring(1))))
          : Optional.empty();
    }
    boolean solver =
        issue
            .getMessage()
            .matches("(unknown solver|unknown constraint|there is no kind of warning).*");
    return issue.getMessage().startsWith("in ")
        ? Optional.empty()
        : Optional.of(
            Fix.of(
                label,
                new Edit(span, solver && name.matches("[\\w-]+") ? name : GridWords.label(name))));
  }

  private static BitSet cheapest(DeclaredStudy declared, Progress progress) {
    Result result =
        Planner.place(declared.study(), declared.options().withSolver(Solvers.DEFAULT), progress);
    if (result.status() != Status.OPTIMAL) {
      throw new InputException(
          "the solver was stopped before it had proven the cheapest additions");
    }
    return result.best().orElseThrow().placement().pmus();
  }

  /** Takes an item out of its list with a comma, or the whole statement if the item is alone. */
  private Edit removal(EObject element) {
    EObject holder = element.eContainer();
    if (holder instanceof CircuitChoice
        || holder instanceof Narrowing
        || holder instanceof CircuitNarrowing) {
      return removal(holder);
    }
    INode item = NodeModelUtils.findActualNodeFor(element);
    Span span = Span.of(item);
    if (element instanceof Narrowing || element instanceof CircuitNarrowing) {
      return deletion(item.getTotalOffset(), span.end());
    }
    INode next = visible(item, INode::getNextSibling);
    INode previous = visible(item, INode::getPreviousSibling);
    if (isComma(next)) {
      return deletion(
          span.offset(),
          text.startsWith(" ", next.getEndOffset())
              ? next.getEndOffset() + 1
              : next.getEndOffset());
    }
    if (isComma(previous)) {
      return deletion(previous.getOffset(), span.end());
    }
    Named block = EcoreUtil2.getContainerOfType(element, Named.class);
    Span statement =
        block instanceof org.phasorplan.model.Network
            ? Span.of(NodeModelUtils.findActualNodeFor(holder))
            : Statement.in(block).stream()
                .map(Statement::span)
                .filter(each -> each.offset() <= span.offset() && span.end() <= each.end())
                .findFirst()
                .orElse(span);
    return new Edit(statement.withItsLine(text), "");
  }

  private static Edit deletion(int start, int end) {
    return new Edit(new Span(start, end - start), "");
  }

  /** The nearest sibling in one direction that is no blank or comment, or the node itself. */
  private static INode visible(INode node, UnaryOperator<INode> step) {
    return Stream.iterate(step.apply(node), Objects::nonNull, step)
        .filter(sibling -> !(sibling instanceof ILeafNode leaf && leaf.isHidden()))
        .findFirst()
        .orElse(node);
  }

  private static boolean isComma(INode node) {
    return node.getGrammarElement() instanceof Keyword keyword && keyword.getValue().equals(",");
  }

  static List<Fix> repairs(Issue issue) {
    return Repair.of(issue).stream().map(QuickFixes::fix).toList();
  }

  private static Fix fix(Repair repair) {
    return Fix.of(
        repair.label(), new Edit(new Span(repair.offset(), repair.length()), repair.replacement()));
  }
}
