package org.phasorplan.dsl.validation;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.phasorplan.core.review.Doubt;
import org.phasorplan.dsl.syntax.Repair;
import org.phasorplan.model.Branch;
import org.phasorplan.model.DeviceDeclaration;

/** The change of the text that settles a doubt, where one is likely. */
final class Remedies {
  private Remedies() {}

  /**
   * @param marked the node of the doubtful value
   */
  static List<Repair> of(Doubt doubt, EObject element, INode marked) {
    if (!doubt.meant().isEmpty()) {
      return List.of(
          new Repair(
              "Change to '" + doubt.meant() + "'",
              marked.getOffset(),
              marked.getLength(),
              doubt.meant()));
    }
    INode statement = NodeModelUtils.getNode(element);
    String text = statement.getRootNode().getText();
    return switch (doubt.check()) {
      case LINE_VOLTAGE, SWITCH_VOLTAGE ->
          element instanceof Branch branch && !branch.isOutOfService()
              ? toTransformer(statement, text)
              : List.of();
      case STAR_LOAD -> List.of(removal("Make it an ordinary bus", marked, text));
      case USELESS_DEVICE ->
          element instanceof DeviceDeclaration type
              ? List.of(removal("Remove the type " + type.getName(), statement, text))
              : List.of();
      case IDLE_SECURE -> List.of(survival(statement, text));
      default -> List.of();
    };
  }

  /** Only a branch that has its statement to itself. */
  private static List<Repair> toTransformer(INode branch, String text) {
    int line = text.lastIndexOf('\n', branch.getOffset()) + 1;
    Matcher keyword =
        Pattern.compile("\\b(line|switch)\\s+$").matcher(text).region(line, branch.getOffset());
    boolean listed =
        Pattern.compile("\\s*,")
            .matcher(text)
            .region(branch.getEndOffset(), text.length())
            .lookingAt();
    return keyword.find()
            && !listed
            && !text.startsWith("closed", branch.getEndOffset() - "closed".length())
        ? List.of(
            new Repair(
                "Make it a transformer",
                keyword.start(1),
                keyword.group(1).length(),
                "transformer"))
        : List.of();
  }

  /** With the blanks before it, and with its line if it is alone there. */
  private static Repair removal(String label, INode node, String text) {
    int start = node.getOffset();
    while (text.charAt(start - 1) == ' ' || text.charAt(start - 1) == '\t') {
      start--;
    }
    int end = node.getEndOffset();
    if (text.charAt(start - 1) == '\n') {
      end += text.startsWith("\r\n", end) ? 2 : text.startsWith("\n", end) ? 1 : 0;
    }
    return new Repair(label, start, end - start, "");
  }

  private static Repair survival(INode study, String text) {
    int brace = study.getEndOffset() - 1;
    String statement = "survive pmu-loss 1";
    return new Repair(
        "Add '" + statement + "'",
        brace,
        0,
        text.charAt(brace - 1) == '\n'
            ? "    " + statement + (text.contains("\r\n") ? "\r\n" : "\n")
            : " " + statement + " ");
  }
}
