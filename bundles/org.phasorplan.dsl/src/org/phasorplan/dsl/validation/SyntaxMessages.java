package org.phasorplan.dsl.validation;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.eclipse.xtext.diagnostics.Diagnostic;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;
import org.eclipse.xtext.validation.Issue;
import org.phasorplan.core.Suggestions;
import org.phasorplan.dsl.GridWords;

/** Replaces the parser generator's wording, which speaks of alternatives and token types. */
public class SyntaxMessages extends SyntaxErrorMessageProvider {
  private static final Pattern EXPECTED =
      Pattern.compile("(?:expecting|missing) ('.+?'|RULE_STRING)");
  private static final Pattern DASHED = Pattern.compile("[a-z]++(-[a-z]++)++");
  private static final int MAX_SHOWN = 40;
  private static final List<String> KEYWORDS = GridWords.KEYWORDS.stream().sorted().toList();

  @Override
  public SyntaxErrorMessage getSyntaxErrorMessage(IParserErrorContext context) {
    RecognitionException cause = context.getRecognitionException();
    Token token = cause == null ? null : cause.token;
    String message =
        token == null
            ? "this is not a word, a number or a closed string or comment"
            : describe(token, context.getDefaultMessage());
    return new SyntaxErrorMessage(message, Diagnostic.SYNTAX_DIAGNOSTIC);
  }

  /**
   * The lexer gives up inside a misspelt keyword with a dash, so the whole word is looked up in the
   * text.
   */
  public static Issue withDashedWord(Issue issue, String text) {
    int offset = Math.min(text.length(), Objects.requireNonNullElse(issue.getOffset(), 0));
    Matcher word = DASHED.matcher(text).region(offset, text.length());
    if (word.lookingAt()
        && !GridWords.KEYWORDS.contains(word.group())
        && issue instanceof Issue.IssueImpl changeable) {
      Suggestions.nearest(word.group(), KEYWORDS)
          .ifPresent(
              keyword -> {
                changeable.setMessage(
                    "'" + word.group() + "' is unexpected here; did you mean '" + keyword + "'?");
                changeable.setLength(word.group().length());
              });
    }
    return issue;
  }

  private static String describe(Token token, String original) {
    Matcher matcher = EXPECTED.matcher(original);
    String expected =
        matcher.find() ? matcher.group(1).replace("RULE_STRING", "a text in double quotes") : "";
    if (token.getType() == Token.EOF || token.getText() == null) {
      return "the file ends too early"
          + (expected.isEmpty() ? "" : "; " + expected + " is missing");
    }
    String found =
        token.getText().length() > MAX_SHOWN
            ? token.getText().substring(0, MAX_SHOWN) + "..."
            : token.getText();
    String hint = GridWords.KEYWORDS.contains(found) ? "" : Suggestions.hint(found, KEYWORDS);
    if (hint.isEmpty()) {
      hint =
          KEYWORDS.stream()
              .filter(
                  keyword -> keyword.startsWith(found + "-") && !GridWords.KEYWORDS.contains(found))
              .findFirst()
              .map(keyword -> "; did you mean '" + keyword + "'?")
              .orElse("");
    }
    // A block takes any statement too, so its closing brace is not what is missing.
    if (hint.isEmpty() && !expected.isEmpty() && !expected.equals("'}'")) {
      hint = "; " + expected + " is expected";
    }
    return "'" + found + "' is unexpected here" + hint;
  }
}
