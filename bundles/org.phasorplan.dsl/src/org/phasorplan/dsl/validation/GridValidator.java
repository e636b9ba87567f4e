package org.phasorplan.dsl.validation;

import static org.phasorplan.model.GridPackage.Literals.BRANCH__FROM;
import static org.phasorplan.model.GridPackage.Literals.IMPORT__PATH;
import static org.phasorplan.model.GridPackage.Literals.LABEL_RANGE__FIRST;

import com.google.inject.Inject;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.IResourceScopeCache;
import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.CheckType;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Problem;
import org.phasorplan.core.review.Doubt;
import org.phasorplan.core.review.NetworkReview;
import org.phasorplan.dsl.BusExpansion;
import org.phasorplan.dsl.scoping.Imports;
import org.phasorplan.dsl.scoping.VisibleNames;
import org.phasorplan.dsl.syntax.Repair;
import org.phasorplan.model.Branch;
import org.phasorplan.model.BranchEnd;
import org.phasorplan.model.BusDeclaration;
import org.phasorplan.model.BusRange;
import org.phasorplan.model.GridFile;
import org.phasorplan.model.Import;
import org.phasorplan.model.LabelRange;
import org.phasorplan.model.Network;
import org.phasorplan.model.Unit;
import org.phasorplan.model.mapping.Finding;
import org.phasorplan.model.mapping.Networks;
import org.phasorplan.model.mapping.Review;
import org.phasorplan.model.mapping.Translation;

/** Reports what the translation finds, and checks what only text can get wrong. */
public class GridValidator extends AbstractGridValidator {
  /** The issue code of a reference to a bus that is not declared. */
  public static final String UNKNOWN_BUS = "UNKNOWN_BUS";

  /** The issue code of a study that its installed PMUs do not meet. */
  public static final String UNOBSERVED = "UNOBSERVED";

  /** The issue code of a range of new buses that is refused, and so declares none. */
  public static final String BAD_RANGE = "BAD_RANGE";

  public static final String OTHER = "OTHER";

  /** A converted case may have thousands. */
  private static final int MAX_OF_A_KIND = 100;

  private final IResourceScopeCache cache;

  @Inject
  public GridValidator(IResourceScopeCache cache) {
    this.cache = cache;
  }

  /**
   * The file's translation, made once for each state of its text. It must have no syntax errors.
   */
  public Translation translation(GridFile file) {
    return cache.get(Translation.class, file.eResource(), () -> Translation.of(file));
  }

  @Check
  public void checkFile(GridFile file) {
    if (hasSyntaxErrors(file)) {
      return;
    }
    for (Import statement : file.getImports()) {
      Imports.resolve(statement)
          .problems()
          .forEach(
              problem ->
                  report(
                      problem.severity(),
                      Translation.nested(problem),
                      statement,
                      IMPORT__PATH,
                      -1,
                      OTHER));
    }
    VisibleNames.in(file)
        .clashes()
        .forEach((statement, reason) -> error(reason, statement, IMPORT__PATH, OTHER));
    for (Network network : file.getNetworks()) {
      checkGivenOnce(network);
      network.getBusDeclarations().forEach(this::checkDeclaration);
      network.getBranches().forEach(this::checkGivenOnce);
      checkSharedValues(network);
    }
    file.getRules().forEach(this::checkGivenOnce);
    file.getStudies().forEach(this::checkGivenOnce);
    file.getStudies().forEach(study -> study.getAnalyses().forEach(this::checkGivenOnce));
    translation(file).findings().forEach(finding -> report(finding, ""));
  }

  @Check(CheckType.EXPENSIVE)
  public void advise(GridFile file) {
    if (hasSyntaxErrors(file)) {
      return;
    }
    Map<String, Integer> counts = new HashMap<>();
    for (Finding finding : translation(file).advice()) {
      if (!isSilenced(finding)) {
        int count = counts.merge(code(finding), 1, Integer::sum);
        if (count <= MAX_OF_A_KIND || finding.doubt().isEmpty()) {
          report(
              finding,
              count == MAX_OF_A_KIND && finding.doubt().isPresent()
                  ? " (no more of this kind are listed)"
                  : "");
        }
      }
    }
    file.getImports().forEach(this::summarise);
    silence(file)
        .unknown
        .forEach(kind -> acceptWarning(kind.message(), file, kind.offset(), kind.length(), OTHER));
  }

  /** One warning for each kind of doubt about the networks of an imported file. */
  private void summarise(Import statement) {
    List<Doubt> doubts = new ArrayList<>();
    for (Network network : Imports.resolve(statement).root().getNetworks()) {
      if (network.eResource() instanceof XtextResource) {
        Review.of(network).stream()
            .filter(finding -> !isSilenced(finding))
            .forEach(finding -> finding.doubt().ifPresent(doubts::add));
      } else {
        Networks.studied(network)
            .ifPresent(studied -> doubts.addAll(new NetworkReview(studied).all()));
      }
    }
    for (org.phasorplan.core.review.Check kind : org.phasorplan.core.review.Check.values()) {
      Doubt.summaries(doubts.stream().filter(doubt -> doubt.check() == kind).toList())
          .forEach(
              summary ->
                  report(
                      Problem.Severity.WARNING,
                      "this has " + summary,
                      statement,
                      IMPORT__PATH,
                      -1,
                      kind.id()));
    }
  }

  private Silence silence(EObject element) {
    return cache.get(Silence.class, element.eResource(), () -> new Silence(element));
  }

  private boolean isSilenced(Finding finding) {
    return silence(finding.element()).covers(node(finding).getOffset(), code(finding));
  }

  // Xtext would swallow some exceptions of a check, and let a faulty file pass.
  @Override
  protected void handleExceptionDuringValidation(Throwable fault) {
    throw fault instanceof CancellationException cancelled
        ? cancelled
        : new IllegalStateException(fault);
  }

  private static boolean hasSyntaxErrors(GridFile file) {
    return ((XtextResource) file.eResource()).getParseResult().hasSyntaxErrors();
  }

  private void checkDeclaration(BusDeclaration declaration) {
    checkGivenOnce(declaration);
    declaration.getUnits().forEach(this::checkGivenOnce);
    for (LabelRange range : declaration.getLabels()) {
      try {
        BusExpansion.length(range);
      } catch (InputException e) {
        report(
            Problem.Severity.ERROR,
            e.problem().message(),
            range,
            LABEL_RANGE__FIRST,
            -1,
            BAD_RANGE);
      }
    }
  }

  private void checkGivenOnce(EObject element) {
    Set<String> given = new HashSet<>();
    Deque<INode> open = new ArrayDeque<>();
    NodeModelUtils.getNode(element).getChildren().forEach(open::add);
    while (!open.isEmpty()) {
      INode node = open.remove();
      if (node instanceof ILeafNode leaf && leaf.isHidden() || node.getGrammarElement() == null) {
        continue;
      }
      Assignment assignment = GrammarUtil.containingAssignment(node.getGrammarElement());
      if (assignment == null
          && node instanceof ICompositeNode fragment
          && !(node.getSemanticElement() instanceof Unit)) {
        fragment.getChildren().forEach(open::add);
      } else if (assignment != null
          && !assignment.getOperator().equals("+=")
          && !given.add(assignment.getFeature())) {
        acceptError(
            "this value is given twice", element, node.getOffset(), node.getLength(), OTHER);
      }
    }
  }

  /** In {@code line 1-2, 2-3 x 0.1} the value belongs to 2-3 alone, unlike in a list of buses. */
  private void checkSharedValues(Network network) {
    for (int i = 1; i < network.getBranches().size(); i++) {
      Branch branch = network.getBranches().get(i);
      if (hasValues(branch)
          && !hasValues(network.getBranches().get(i - 1))
          && followsComma(branch)) {
        report(
            Problem.Severity.WARNING,
            "these values belong to this branch alone, not to those before it in the list",
            branch,
            BRANCH__FROM,
            -1,
            OTHER);
      }
    }
  }

  private static boolean hasValues(Branch branch) {
    return branch.eClass().getEAllAttributes().stream().anyMatch(branch::eIsSet);
  }

  private static boolean followsComma(Branch branch) {
    return NodeModelUtils.getNode(branch).getPreviousSibling().getGrammarElement()
            instanceof Keyword keyword
        && keyword.getValue().equals(",");
  }

  private static String code(Finding finding) {
    return finding
        .doubt()
        .map(doubt -> doubt.check().id())
        .orElse(finding.kind() == Finding.Kind.UNOBSERVED ? UNOBSERVED : OTHER);
  }

  private void report(Finding finding, String remark) {
    INode node = node(finding);
    accept(
        finding.severity(),
        finding.message() + remark,
        finding.element(),
        node,
        code(finding),
        finding
            .doubt()
            .map(doubt -> Remedies.of(doubt, finding.element(), node))
            .orElse(List.of()));
  }

  private void report(
      Problem.Severity severity,
      String message,
      EObject element,
      EStructuralFeature feature,
      int index,
      String code) {
    accept(severity, message, element, node(element, feature, index), code, List.of());
  }

  private void accept(
      Problem.Severity severity,
      String message,
      EObject element,
      INode node,
      String code,
      List<Repair> repairs) {
    if (severity == Problem.Severity.ERROR) {
      acceptError(message, element, node.getOffset(), node.getLength(), code);
    } else if (!silence(element).covers(node.getOffset(), code)) {
      acceptWarning(
          message, element, node.getOffset(), node.getLength(), code, Repair.toData(repairs));
    }
  }

  private static INode node(Finding finding) {
    return finding.doubt().isPresent() && finding.feature() == BRANCH__FROM
        ? NodeModelUtils.getNode(finding.element())
        : node(finding.element(), finding.feature(), finding.index());
  }

  private static INode node(EObject element, EStructuralFeature feature, int index) {
    // A range or a flow is marked as a whole.
    List<INode> nodes =
        element instanceof BusRange || element instanceof BranchEnd || element instanceof LabelRange
            ? List.of()
            : NodeModelUtils.findNodesForFeature(element, feature);
    return nodes.isEmpty()
        ? NodeModelUtils.getNode(element)
        : nodes.get(Math.max(0, Math.min(index, nodes.size() - 1)));
  }
}
