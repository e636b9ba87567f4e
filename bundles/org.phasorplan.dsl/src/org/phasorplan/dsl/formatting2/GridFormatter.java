package org.phasorplan.dsl.formatting2;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.formatting2.AbstractJavaFormatter;
import org.eclipse.xtext.formatting2.IFormattableDocument;
import org.eclipse.xtext.formatting2.regionaccess.ISemanticRegion;
import org.phasorplan.dsl.GridWords;
import org.phasorplan.model.BusRange;
import org.phasorplan.model.GridFile;
import org.phasorplan.model.Named;

/** One statement a line, blocks indented, and lists broken only where their author broke them. */
public class GridFormatter extends AbstractJavaFormatter {

  private static final Set<String> TIGHT = Set.of("-", "..", ":");

  protected void format(GridFile file, IFormattableDocument document) {
    List<ISemanticRegion> tokens = new ArrayList<>();
    for (ISemanticRegion token =
            getTextRegionAccess()
                .regionForRootEObject()
                .getPreviousHiddenRegion()
                .getNextSemanticRegion();
        token != null;
        token = token.getNextSemanticRegion()) {
      tokens.add(token);
    }
    if (tokens.isEmpty()) {
      return;
    }
    document.prepend(
        tokens.get(0),
        gap -> {
          gap.noSpace();
          gap.setNewLines(0, 0, 2);
        });
    int statement = 0;
    int block = 0;
    for (int i = 1; i < tokens.size(); i++) {
      ISemanticRegion before = tokens.get(i - 1);
      ISemanticRegion token = tokens.get(i);
      String previous = before.getText();
      boolean closes = token.getText().equals("}");
      if (closes || startsStatement(token)) {
        boolean apart =
            previous.equals("}")
                || token.getContainingRegion().getOffset() == token.getOffset()
                    && GridWords.FILE_STATEMENTS.indexOf(token.getText()) > 0;
        int most = closes || previous.equals("{") ? 1 : 2;
        document.prepend(token, gap -> gap.setNewLines(apart ? 2 : 1, apart ? 2 : 1, most));
        if (previous.equals("{")) {
          block = i - 1;
        } else if (statement < i - 1) {
          document.set(
              tokens.get(statement).getNextHiddenRegion(),
              token.getPreviousHiddenRegion(),
              this::indent);
        }
        if (closes && block < i - 1) {
          document.interior(tokens.get(block), token, this::indent);
        }
        statement = i;
      } else if (previous.equals(",")) {
        document.prepend(
            token,
            gap -> {
              gap.oneSpace();
              gap.setNewLines(0, 0, 1);
            });
      } else {
        boolean tight =
            TIGHT.contains(previous)
                || TIGHT.contains(token.getText())
                || List.of(",", "%").contains(token.getText());
        document.prepend(token, tight ? this::noSpace : this::oneSpace);
      }
    }
    document.append(tokens.get(tokens.size() - 1), gap -> gap.setNewLines(1, 1, 2));
  }

  /** A statement's keyword may also be a label, or stand inside another statement. */
  private static boolean startsStatement(ISemanticRegion token) {
    EObject element = token.getSemanticElement();
    if (!GridWords.STATEMENTS.contains(token.getText())
        || element instanceof BusRange
        || GridWords.SOFT.contains(token.getText())
            && !(token.getGrammarElement() instanceof Keyword)) {
      return false;
    }
    if (token.getContainingRegion().getOffset() == token.getOffset()) {
      return true;
    }
    EObject part = token.getGrammarElement();
    while (part.eContainer() instanceof AbstractElement outer
        && !"*".equals(outer.getCardinality())) {
      if (outer instanceof Group group && group.getElements().get(0) != part) {
        return false;
      }
      part = outer;
    }
    return element instanceof Named;
  }
}
