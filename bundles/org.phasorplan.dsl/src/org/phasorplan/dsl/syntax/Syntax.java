package org.phasorplan.dsl.syntax;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.io.StringReader;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.parser.IParser;

/** The service that recovers from syntax errors. A text without any never loads it. */
@Singleton
public class Syntax {
  /** Each costs a parse. */
  private static final int MAX_REFUSALS = 20;

  private final Automaton automaton;
  private final IParser parser;

  @Inject
  public Syntax(IGrammarAccess grammar, IParser parser) {
    automaton = new Automaton(grammar.getGrammar());
    this.parser = parser;
  }

  /** The parser has the last word: only it converts numbers, and it never takes a choice back. */
  public Recovery recover(String text) {
    List<Lexeme> tokens = Lexeme.in(text);
    Map<Integer, Mistake> refusals = new HashMap<>();
    while (true) {
      Walk walk = new Walk(automaton, text, tokens, refusals);
      String mended = walk.mended.toString();
      Iterator<INode> errors = parser.parse(new StringReader(mended)).getSyntaxErrors().iterator();
      if (!errors.hasNext() || refusals.size() == MAX_REFUSALS) {
        return new Recovery(text, walk);
      }
      INode error = errors.next();
      Mistake refusal =
          new Mistake(
              error.getOffset(),
              Math.max(1, error.getLength()),
              error.getSyntaxErrorMessage().getMessage(),
              List.of());
      int known = refusals.size();
      tokens.stream()
          .filter(
              token ->
                  token.offset() <= error.getOffset()
                      && mended.startsWith(token.text(), token.offset()))
          .reduce((earlier, later) -> later)
          .ifPresent(token -> refusals.putIfAbsent(token.offset(), refusal));
      if (refusals.size() == known) {
        if (walk.mistakes.isEmpty()) {
          walk.mistakes.add(refusal);
        }
        return new Recovery(text, walk);
      }
    }
  }
}
