package org.phasorplan.dsl.validation;

import static org.phasorplan.model.GridPackage.Literals.BRANCH__FROM;
import static org.phasorplan.model.GridPackage.Literals.IMPORT__PATH;
import static org.phasorplan.model.GridPackage.Literals.LABEL_RANGE__FIRST;

import com.google.inject.Inject;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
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
import org.phasorplan.dsl.BusExpansion;
import org.phasorplan.dsl.scoping.Imports;
import org.phasorplan.dsl.scoping.VisibleNames;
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
    translation(file).findings().forEach(this::report);
  }

  @Check(CheckType.EXPENSIVE)
  public void checkObservability(GridFile file) {
    if (!hasSyntaxErrors(file)) {
      translation(file).advice().forEach(this::report);
    }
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
        warning(
            "these values belong to this branch alone, not to those before it in the list",
            branch,
            BRANCH__FROM,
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

  private void report(Finding finding) {
    report(
        finding.severity(),
        finding.message(),
        finding.element(),
        finding.feature(),
        finding.index(),
        finding.kind() == Finding.Kind.UNOBSERVED ? UNOBSERVED : OTHER);
  }

  private void report(
      Problem.Severity severity,
      String message,
      EObject element,
      EStructuralFeature feature,
      int index,
      String code) {
    // A range or a flow is marked as a whole.
    EStructuralFeature marked =
        element instanceof BusRange || element instanceof BranchEnd || element instanceof LabelRange
            ? null
            : feature;
    List<INode> nodes =
        marked == null ? List.of() : NodeModelUtils.findNodesForFeature(element, marked);
    INode node =
        nodes.isEmpty()
            ? NodeModelUtils.getNode(element)
            : nodes.get(Math.max(0, Math.min(index, nodes.size() - 1)));
    if (severity == Problem.Severity.ERROR) {
      acceptError(message, element, node.getOffset(), node.getLength(), code);
    } else {
      acceptWarning(message, element, node.getOffset(), node.getLength(), code);
    }
  }
}
