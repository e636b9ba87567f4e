package org.phasorplan.dsl.syntax;

import java.util.Objects;
import org.antlr.runtime.RecognitionException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.diagnostics.Diagnostic;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;

/** Replaces the parser generator's wording, for the rare text that only the parser refuses. */
public class SyntaxMessages extends SyntaxErrorMessageProvider {
  @Override
  public SyntaxErrorMessage getSyntaxErrorMessage(@Nullable IParserErrorContext context) {
    RecognitionException cause = context == null ? null : context.getRecognitionException();
    String found =
        cause == null || cause.token == null ? "" : Objects.toString(cause.token.getText(), "");
    return new SyntaxErrorMessage(
        found.isEmpty()
            ? "this statement cannot be read"
            : Wording.unexpected(found)
                + "; a name that is a word of the language needs double quotes",
        Diagnostic.SYNTAX_DIAGNOSTIC);
  }
}
