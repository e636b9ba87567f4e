package org.phasorplan.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.phasorplan.model.BusRange;
import org.phasorplan.model.CircuitChoice;
import org.phasorplan.model.Quota;
import org.phasorplan.model.TableFile;

/**
 * One statement of a study or a rule. The metamodel has no element for those that only set a value.
 */
record Statement(Span span) {
  /** In the text's order. */
  static List<Statement> in(EObject study) {
    List<Statement> statements = new ArrayList<>();
    Set<Integer> owned =
        study.eContents().stream()
            .filter(
                child ->
                    !(child instanceof BusRange
                        || child instanceof CircuitChoice
                        || child instanceof Quota
                        || child instanceof TableFile))
            .map(child -> NodeModelUtils.getNode(child).getOffset())
            .collect(Collectors.toSet());
    for (INode child : NodeModelUtils.getNode(study).getChildren()) {
      if (child instanceof ILeafNode leaf && (leaf.isHidden() || leaf.getText().equals("}"))
          || child.getLength() == 0) {
        continue;
      }
      if (starts(child, owned)) {
        statements.add(new Statement(Span.of(child)));
      } else if (!statements.isEmpty()) {
        int start = statements.remove(statements.size() - 1).span.offset();
        statements.add(new Statement(new Span(start, child.getEndOffset() - start)));
      }
    }
    return statements;
  }

  private static boolean starts(INode node, Set<Integer> owned) {
    if (node instanceof ICompositeNode) {
      return owned.contains(node.getOffset());
    }
    EObject part = node.getGrammarElement();
    while (part != null
        && !(part instanceof Alternatives choice && GrammarUtil.isMultipleCardinality(choice))) {
      if (part.eContainer() instanceof org.eclipse.xtext.Group group
          && group.getElements().get(0) != part) {
        return false;
      }
      part = part.eContainer();
    }
    return part != null;
  }

  /** On one line, and without comments. */
  String in(String text) {
    String own = span.in(text);
    StringBuilder line = new StringBuilder();
    int end = 0;
    for (Token token : Token.in(own, 0, own.length())) {
      if (token.kind() != Token.Kind.COMMENT) {
        line.append(token.span().offset() > end ? " " : "").append(token.span().in(own));
        end = token.span().end();
      }
    }
    return line.toString();
  }
}
