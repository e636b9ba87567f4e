package org.phasorplan.dsl.syntax;

import static org.phasorplan.dsl.syntax.Wording.quoted;
import static org.phasorplan.dsl.syntax.Wording.unexpected;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.phasorplan.core.Setting;
import org.phasorplan.core.Settings;
import org.phasorplan.core.Suggestions;
import org.phasorplan.dsl.syntax.Automaton.State;

/**
 * Tells what is wrong with one statement. It tries the usual slips, and believes one only if the
 * statement parses without it.
 */
final class Diagnosis {
  private static final Pattern WORD = Pattern.compile("[A-Za-z]\\w*");
  private static final Pattern FURTHER_WORD = Pattern.compile("[- ][A-Za-z]\\w*");
  private static final Pattern COMMA_IN_NUMBER = Pattern.compile("\\d+(,\\d+)+");

  /** A slip is looked for among so many tokens before the one that is refused. */
  private static final int LOOK_BACK = 6;

  private final Automaton automaton;
  private final String text;
  private final List<Lexeme> tokens;
  private final List<State> states;

  /** The first token that is refused, or their number if the statement ends too early. */
  private final int failed;

  /**
   * @param states before each token, up to the one that is refused
   */
  Diagnosis(Automaton automaton, String text, List<Lexeme> tokens, List<State> states) {
    this.automaton = automaton;
    this.text = text;
    this.tokens = tokens;
    this.states = states;
    failed = states.size() - 1;
  }

  Mistake mistake() {
    List<Supplier<Stream<Mistake>>> slips =
        List.of(
            () -> suspects().flatMap(this::commaInNumber),
            () -> suspects().flatMap(at -> spelling(at, true)),
            () -> suspects().flatMap(this::doubled),
            () -> suspects().flatMap(this::shorthand),
            () -> suspects().flatMap(at -> spelling(at, false)),
            () -> failed < tokens.size() ? Stream.concat(wrongSign(), unquoted()) : strayComma(),
            this::omission);
    return slips.stream()
        .flatMap(slip -> slip.get().filter(this::mends).findFirst().stream())
        .findFirst()
        .orElseGet(this::unmended);
  }

  /** The nearest first. */
  private Stream<Integer> suspects() {
    return Stream.iterate(
        Math.min(failed, tokens.size() - 1),
        at -> at >= Math.max(0, failed - LOOK_BACK),
        at -> at - 1);
  }

  private boolean mends(Mistake mistake) {
    Repair repair = mistake.repairs().get(0);
    int from =
        suspects().filter(at -> tokens.get(at).offset() < repair.offset()).findFirst().orElse(0);
    int start = Math.min(tokens.get(from).offset(), repair.offset());
    int stop = repair.offset() + repair.length();
    String mended =
        text.substring(start, repair.offset())
            + repair.replacement()
            + text.substring(stop, Math.max(stop, tokens.get(tokens.size() - 1).end()));
    return states.get(from).after(Lexeme.in(mended)).mayEndStatement();
  }

  private Matcher match(Pattern pattern, int offset) {
    return pattern.matcher(text).region(offset, text.length());
  }

  private static Repair change(int offset, int end, String replacement) {
    return new Repair("Change to " + quoted(replacement), offset, end - offset, replacement);
  }

  private Stream<Mistake> commaInNumber(int at) {
    int offset = tokens.get(at).offset();
    Matcher number = match(COMMA_IN_NUMBER, offset);
    if (!number.lookingAt()
        || at > 0 && tokens.get(at - 1).is(",") && tokens.get(at - 1).end() == offset) {
      return Stream.empty();
    }
    String typed = number.group();
    List<String> readings = new ArrayList<>();
    if (typed.matches("[1-9]\\d{0,2}(,\\d{3})+")) {
      readings.add(typed.replace(",", ""));
    }
    if (typed.matches("\\d+,\\d+")) {
      readings.add(typed.replace(',', '.'));
    }
    return readings.isEmpty()
        ? Stream.empty()
        : Stream.of(
            new Mistake(
                offset,
                typed.length(),
                "a number has no comma; write "
                    + quoted(typed)
                    + " as "
                    + String.join(" or ", readings),
                readings.stream().map(reading -> change(offset, number.end(), reading)).toList()));
  }

  /** Reads the text itself, since the lexer gives up inside a misspelt keyword with a dash. */
  private Stream<Mistake> spelling(int at, boolean exact) {
    int offset = tokens.get(at).offset();
    List<Mistake> found = new ArrayList<>();
    Matcher word = match(WORD, offset);
    for (int count = 0; count < 3 && word.lookingAt(); count++) {
      int end = word.end();
      String typed = text.substring(offset, end);
      for (String meant : meant(typed, states.get(at).keywords(), exact)) {
        found.add(
            0,
            Mistake.mendedBy(
                change(offset, end, meant), unexpected(typed) + "; did you mean '" + meant + "'?"));
      }
      word = match(FURTHER_WORD, end);
    }
    return found.stream();
  }

  private static List<String> meant(String typed, List<String> keywords, boolean exact) {
    String dashed = typed.replaceAll("[ _]", "-").toLowerCase(Locale.ROOT);
    Stream<String> meant =
        exact
            ? Stream.concat(
                keywords.stream().filter(dashed::equals),
                // An option of the command line.
                Settings.ALL.stream()
                    .filter(setting -> setting.id().equals(dashed))
                    .map(Setting::statement)
                    .filter(statement -> keywords.contains(statement.split(" ")[0])))
            : Stream.concat(
                keywords.stream().filter(keyword -> keyword.startsWith(dashed + "-")).limit(1),
                Suggestions.nearest(dashed, keywords)
                    .filter(near -> near.contains("-") || !typed.contains(" "))
                    .stream());
    return meant.filter(keyword -> !keyword.equals(typed)).toList();
  }

  /** What the command line says more briefly. */
  private Stream<Mistake> shorthand(int at) {
    Lexeme token = tokens.get(at);
    String meant =
        token.text().matches("ties|transformers|lines")
            ? "all " + token.text()
            : token.is("..") && at == failed ? "0.." : "";
    return meant.isEmpty()
        ? Stream.empty()
        : Stream.of(
            Mistake.mendedBy(
                change(token.offset(), token.end(), meant),
                unexpected(token.text()) + "; did you mean '" + meant + "'?"));
  }

  private Stream<Mistake> doubled(int at) {
    Lexeme token = tokens.get(at);
    return at > 0 && tokens.get(at - 1).is(token.text())
        ? Stream.of(Mistake.at(token, quoted(token.text()) + " is written twice", removal(at)))
        : Stream.empty();
  }

  /** With the blanks before it, unless it is all that parts its neighbours. */
  private Repair removal(int at) {
    Lexeme token = tokens.get(at);
    int start =
        at > 0 && text.substring(tokens.get(at - 1).end(), token.offset()).matches(" *")
            ? tokens.get(at - 1).end()
            : token.offset();
    boolean joins =
        at > 0
            && at + 1 < tokens.size()
            && tokens.get(at + 1).offset() == token.end()
            && !tokens.get(at + 1).isSign()
            && !tokens.get(at - 1).is("-");
    return new Repair(
        "Remove " + quoted(token.text()), start, token.end() - start, joins ? " " : "");
  }

  private Stream<Mistake> wrongSign() {
    Lexeme token = tokens.get(failed);
    if (token.is("#")) {
      return Stream.of(
          Mistake.mendedBy(
              change(token.offset(), token.end(), "//"),
              "a comment begins with '//', not with '#'"));
    }
    if (!token.isSign() && !token.is("to")) {
      return Stream.empty();
    }
    return Stream.concat(
        Stream.of("-", token.is("-") || token.is("to") ? ".." : ",")
            .filter(sign -> !token.is("=") && states.get(failed).keywords().contains(sign))
            .map(
                sign ->
                    Mistake.mendedBy(
                        change(token.offset(), token.end(), sign),
                        unexpected(token.text()) + "; did you mean '" + sign + "'?")),
        Stream.of(
            Mistake.at(
                token,
                unexpected(token.text()) + "; the statement is right without it",
                removal(failed))));
  }

  private Stream<Mistake> strayComma() {
    Lexeme last = tokens.get(failed - 1);
    return last.is(",")
        ? Stream.of(Mistake.at(last, missing(), removal(failed - 1)))
        : Stream.empty();
  }

  private Stream<Mistake> unquoted() {
    Lexeme token = tokens.get(failed);
    Matcher word = match(WORD, token.offset());
    return word.lookingAt() && !token.type().equals("RULE_ID")
        ? Stream.of(
            Mistake.mendedBy(
                change(token.offset(), word.end(), '"' + word.group() + '"'),
                quoted(word.group())
                    + " is a word of the language, and needs double quotes as a name"))
        : Stream.empty();
  }

  /** Of several words that would do, none is guessed. */
  private Stream<Mistake> omission() {
    if (failed == 0
        || failed < tokens.size() && tokens.get(failed).isSign() && !tokens.get(failed).is("{")) {
      return Stream.empty();
    }
    List<Mistake> fitting =
        states.get(failed).keywords().stream().map(this::omitted).filter(this::mends).toList();
    return fitting.stream()
        .filter(each -> fitting.size() == 1 || each.repairs().get(0).replacement().equals(","));
  }

  private Mistake omitted(String keyword) {
    Lexeme before = tokens.get(failed - 1);
    String label = "Insert " + quoted(keyword);
    if (failed == tokens.size()) {
      return Mistake.at(before, missing(), new Repair(label, before.end(), 0, " " + keyword));
    }
    Lexeme token = tokens.get(failed);
    String gap = text.substring(before.end(), token.offset());
    return Mistake.at(
        token,
        quoted(keyword)
            + " is missing between "
            + quoted(before.text())
            + " and "
            + quoted(token.text()),
        keyword.matches("-|\\.\\.") && gap.matches(" *")
            ? new Repair(label, before.end(), gap.length(), keyword)
            : new Repair(
                label,
                before.end(),
                0,
                (keyword.equals(",") ? "" : " ") + keyword + (gap.isEmpty() ? " " : "")));
  }

  private String missing() {
    return Wording.expected(states.get(failed))
        + " is missing after "
        + quoted(tokens.get(failed - 1).text());
  }

  private Mistake unmended() {
    if (failed == tokens.size()) {
      return Mistake.at(tokens.get(failed - 1), missing());
    }
    Lexeme token = tokens.get(failed);
    if (token.text().startsWith("/*")) {
      return new Mistake(token.offset(), 2, "this comment is not closed by '*/'", List.of());
    }
    if (token.text().startsWith("\"") && !token.type().equals("RULE_STRING")) {
      return Mistake.at(token, "this text lacks its closing double quote");
    }
    State state = states.get(failed);
    Optional<String> home =
        automaton.blocks.keySet().stream()
            .filter(block -> !token.isSign() && automaton.blocks.get(block).takes(token))
            .findFirst();
    if (home.isPresent() && state.mayEndStatement()) {
      return Mistake.at(
          token, unexpected(token.text()) + "; it belongs in " + Wording.block(home.get()));
    }
    // The statement may have a further mistake.
    return Stream.concat(spelling(failed, true), spelling(failed, false))
        .findFirst()
        .orElseGet(
            () ->
                Mistake.at(
                    token,
                    unexpected(token.text())
                        + (failed == 0
                            ? "; no statement begins with it"
                            : state.mayEndStatement()
                                ? ""
                                : "; "
                                    + Wording.expected(state)
                                    + " must follow "
                                    + quoted(tokens.get(failed - 1).text()))));
  }
}
