package org.phasorplan.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.phasorplan.dsl.GridWords;
import org.phasorplan.dsl.syntax.Automaton.State;

/**
 * One pass over a text, which blanks out each faulty statement and goes on with the next. Line
 * breaks mean nothing to the language, but here they tell where a faulty statement ends.
 */
final class Walk {
  final List<Mistake> mistakes = new ArrayList<>();

  /** The tokens of the faulty statements, and all else that is blanked out. */
  final List<Lexeme> doubtful = new ArrayList<>();

  /** Every offset stays as it is. */
  final StringBuilder mended;

  /** Whether a mistake is in a network or outside any block. */
  boolean touchesNetworks;

  /** Whether what is blanked out may declare names that its tokens do not show. */
  boolean losesNames;

  /** The offsets at which the statements outside any block begin. */
  final NavigableSet<Integer> headers = new TreeSet<>(Set.of(0));

  private final Automaton automaton;
  private final String text;
  private final List<Lexeme> tokens;
  private final Map<Integer, Mistake> refusals;

  /** Before each token, up to the one at hand. */
  private final List<State> states = new ArrayList<>();

  private int statement;
  private int header;

  /** In a block whose header is blanked out. */
  private boolean orphaned;

  /**
   * @param refusals by a token's offset, what the parser has against it although the grammar has
   *     nothing
   */
  Walk(Automaton automaton, String text, List<Lexeme> tokens, Map<Integer, Mistake> refusals) {
    this.automaton = automaton;
    this.text = text;
    this.tokens = tokens;
    this.refusals = refusals;
    mended = new StringBuilder(text);
    states.add(automaton.file);
    while (position() < tokens.size() || !state().mayEndFile()) {
      step();
    }
  }

  private int position() {
    return states.size() - 1;
  }

  private State state() {
    return states.get(position());
  }

  private void step() {
    int at = position();
    if (at == tokens.size()) {
      if (state().mayCloseBlock()) {
        close(at);
      } else {
        drop(at, at);
      }
      return;
    }
    Lexeme token = tokens.get(at);
    if (state().mayEndStatement()
        && (token.startsLine()
            || !GridWords.SOFT.contains(token.text())
                && state().betweenStatements().takes(token))) {
      statement = at;
    }
    if (!state().takes(token) || refusals.containsKey(token.offset())) {
      fail(at);
      return;
    }
    if (state().mayEndFile() && automaton.file.takes(token)) {
      header = at;
      headers.add(token.offset());
      orphaned = false;
    } else if (orphaned) {
      blank(at, at + 1);
      orphaned = !token.is("}");
    }
    states.add(state().after(token));
  }

  private void fail(int at) {
    int line = lineStart(at);
    int start = Math.max(line, statement);
    Lexeme token = tokens.get(at);
    if (refusals.containsKey(token.offset())) {
      drop(at, end(at));
    } else if (line > statement && beginsAnew(line, at)) {
      drop(line, line);
    } else if (states.get(start).mayCloseBlock()
        && automaton.file.reach(tokens, start, at + 1) > at) {
      close(start);
    } else if (state().mayCloseBlock()
        && token.text().matches("study|network|measurements|import")) {
      close(at);
    } else {
      drop(at, end(at));
    }
  }

  private int lineStart(int at) {
    int start = at;
    while (start > 0 && !tokens.get(start).startsLine()) {
      start--;
    }
    return start;
  }

  /** Whether the line is no part of the unfinished statement before it. */
  private boolean beginsAnew(int line, int failed) {
    return automaton.anywhere.reach(tokens, line, failed + 1) > failed
        || line == failed && !continues(line) && tokens.get(line).type().equals("RULE_ID");
  }

  private boolean continues(int line) {
    return !tokens.get(line - 1).is("{")
        && (tokens.get(line - 1).is(",")
            || tokens.get(line).is("{")
            || tokens.get(line).indent() > tokens.get(lineStart(statement)).indent());
  }

  /** Where the statement ends that goes wrong at this token. */
  private int end(int failed) {
    boolean inBlock = states.get(sound(failed)).mayCloseBlock();
    int at = failed;
    while (at < tokens.size()
        && !(inBlock && tokens.get(at).is("}"))
        && (at == failed
            || !tokens.get(at).startsLine()
            || continues(at) && !automaton.anywhere.takes(tokens.get(at)))) {
      at++;
    }
    return at;
  }

  /** Up to which token the statement can be kept. */
  private int sound(int failed) {
    int kept = failed;
    while (!states.get(kept).mayEndStatement()) {
      kept--;
    }
    return kept;
  }

  private void drop(int failed, int end) {
    int kept = sound(failed);
    int start = Math.min(statement, kept);
    Mistake mistake =
        failed < end && refusals.containsKey(tokens.get(failed).offset())
            ? Objects.requireNonNull(refusals.get(tokens.get(failed).offset()))
            : new Diagnosis(
                    automaton, text, tokens.subList(start, end), states.subList(start, failed + 1))
                .mistake();
    mistakes.add(
        failed < tokens.size()
            ? mistake
            : new Mistake(
                mistake.offset(),
                mistake.length(),
                "the file ends too early: " + mistake.message(),
                mistake.repairs()));
    doubtful.addAll(tokens.subList(start, kept));
    blank(kept, end);
    State next = states.get(kept).betweenStatements();
    if (next.mayEndFile() || next == automaton.blocks.get("network")) {
      touchesNetworks = true;
      losesNames |=
          kept == start
              ? !tokens.get(start).text().matches("line|transformer|switch|study|rule")
              : tokens.subList(kept, end).stream()
                      .anyMatch(token -> token.text().matches("\\.\\.|-|as"))
                  && tokens.get(start).text().matches("bus|import");
    }
    if (!next.mayCloseBlock()) {
      orphaned = true;
      next =
          automaton.file.or(
              automaton.blocks.getOrDefault(tokens.get(start).text(), automaton.anywhere));
    } else if (end == tokens.size()
        && (failed == end || tokens.get(end - 1).text().startsWith("/*"))) {
      // A file that is cut off has one error, and not another for its brace.
      mended.append(orphaned ? "" : "\n}");
      next = automaton.file;
    }
    resume(end, next);
  }

  /** Ends a block that lacks its brace before this token. */
  private void close(int at) {
    Lexeme last = tokens.get(at - 1);
    if (!orphaned) {
      int next = at < tokens.size() ? tokens.get(at).offset() : text.length();
      if (last.startsLine()
          && !mistakes.isEmpty()
          && mistakes.get(mistakes.size() - 1).offset() == last.offset()
          && last.indent() <= tokens.get(header).indent()) {
        mistakes.set(
            mistakes.size() - 1,
            Mistake.at(
                last,
                Wording.unexpected(last.text()) + "; did you mean '}'?",
                new Repair("Change to '}'", last.offset(), last.text().length(), "}")));
      } else {
        mistakes.add(unclosed(last, next));
      }
      blankText(last.end(), next);
      mended.replace(
          last.end(),
          Math.min(next, last.end() + 1),
          next > last.end() || at == tokens.size() ? "}" : "");
    }
    orphaned = false;
    resume(at, automaton.file);
  }

  /**
   * @param next the offset of what follows the block
   */
  private Mistake unclosed(Lexeme last, int next) {
    Matcher rest =
        Pattern.compile("[ \t]*(//.*)?(?=\\R|\\z)").matcher(text).region(last.end(), text.length());
    boolean ownLine = rest.lookingAt();
    return Mistake.at(
        last,
        (next < text.length() ? "" : "the file ends too early: ")
            + "'}' is missing after this, to close "
            + tokens.get(header).text()
            + " "
            + tokens.get(header + 1).text(),
        new Repair(
            "Add the closing brace",
            ownLine ? rest.end() : last.end(),
            0,
            (!ownLine ? " " : text.contains("\r\n") ? "\r\n" : "\n") + "}"));
  }

  private void resume(int at, State state) {
    while (position() < at) {
      states.add(state);
    }
    states.subList(at, states.size()).clear();
    states.add(state);
    statement = at;
  }

  private void blank(int from, int to) {
    for (Lexeme token : tokens.subList(from, to)) {
      doubtful.add(token);
      blankText(token.offset(), token.end());
    }
  }

  private void blankText(int start, int end) {
    IntStream.range(start, end)
        .filter(at -> "\r\n".indexOf(text.charAt(at)) < 0)
        .forEach(at -> mended.setCharAt(at, ' '));
  }
}
