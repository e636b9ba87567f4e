package org.phasorplan.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Problem;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.dsl.ide.Diagnostic;
import org.phasorplan.dsl.ide.EditorModel;
import org.phasorplan.dsl.ide.Fix;
import org.phasorplan.io.Documents;
import org.phasorplan.tests.Cli;
import org.phasorplan.tests.InFolder;
import org.phasorplan.tests.Seeds;
import org.phasorplan.tests.Shared;

/** Each faulty statement gets one error in the user's words, and hides no other. */
class SyntaxErrorsTest extends InFolder {
  private static final String EIGHT =
      """
      network N {
          bus 1 kv
          bus 2 kv 110 lod 5
          bus 3 kv 110,5
          line 1 2 x 0.1
          line 2-3 x = 0.1
      }
      study S on N {
          modell dc
          survive pmu-loss
          cost 2 1
      }
      """;

  private static final Pattern TOKEN =
      Pattern.compile("//.*|\"[^\"]*\"|\\d+\\.\\d+|[a-z]+(?:-[a-z]+)+|\\w+|\\.\\.|\\S");

  private EditorModel model() {
    return new EditorModel(folder.resolve("edited.grid"));
  }

  private static List<String> told(List<Problem> problems) {
    return problems.stream().map(problem -> problem.line() + " " + problem.message()).toList();
  }

  private static List<Diagnostic> errors(EditorModel model, String text) {
    return model.analyse(text).diagnostics().stream()
        .filter(each -> each.problem().isError())
        .toList();
  }

  @Test
  void neighbouringErrorsAreAllTold() {
    List<String> expected =
        List.of(
            "2 a number is missing after 'kv'",
            "3 'lod' is unexpected here; did you mean 'load'?",
            "4 a number has no comma; write '110,5' as 110.5",
            "5 '-' is missing between '1' and '2'",
            "6 '=' is unexpected here; the statement is right without it",
            "9 'modell' is unexpected here; did you mean 'model'?",
            "10 a whole number is missing after 'pmu-loss'",
            "11 'at' is missing between '2' and '1'");
    assertEquals(expected, told(Documents.validate(write("eight.grid", EIGHT))));
    assertEquals(
        expected,
        told(model().analyse(EIGHT).diagnostics().stream().map(Diagnostic::problem).toList()));
    assertEquals(
        expected, told(Documents.validate(write("crlf.grid", EIGHT.replace("\n", "\r\n")))));
    Cli.run("place", folder.resolve("eight.grid")).assertRefused("eight.grid:2:11", "after 'kv'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      time limit 10            | 'time limit' is unexpected here; did you mean 'time-limit'? | time-limit 10
      time_limit 10            | did you mean 'time-limit'? | time-limit 10
      time-limt 10             | 'time-limt' is unexpected here | time-limit 10
      max sori                 | did you mean 'max-sori'? | max-sori
      zero injection auto      | did you mean 'zero-injection'? | zero-injection auto
      survive line outage all  | did you mean 'line-outage'? | survive line-outage all
      model dc unit            | did you mean 'dc-unit'? | model dc-unit
      Model dc                 | did you mean 'model'? | model dc
      pmu-loss 1               | did you mean 'survive pmu-loss'? | survive pmu-loss 1
      site-cost 5              | did you mean 'cost per substation'? | cost per substation 5
      cost 120,000 at 1        | as 120000 or 120.000 | cost 120000 at 1
      cost 2,5 at 1            | as 2.5 | cost 2.5 at 1
      require 1 2              | ',' is missing between '1' and '2' | require 1, 2
      require 1-3              | did you mean '..'? | require 1..3
      require 1,               | a bus or a selector is missing after ',' | require 1
      require require 1        | 'require' is written twice | require 1
                require kv ..110         | did you mean '0..'? | require kv 0..110
          measure lines            | did you mean 'all lines'? | measure all lines
          flow 1 to 2               | did you mean '-'? | flow 1 - 2
      seed=3                   | right without it | seed 3
      max-sori;                | right without it | max-sori
      max-sori # why           | a comment begins with '//' | max-sori // why
      device model cost 3      | needs double quotes as a name | device "model" cost 3
      model                    | 'ac', 'dc', 'dc-unit', 'impedance', |
      model exact              | 'exact' is unexpected here; 'ac', 'dc' |
      costs prices.csv         | a file's name in double quotes or 'per' must follow |
      costs "prices.csv        | lacks its closing double quote |
      bus 6                    | it belongs in a network |
      frobnicate 3             | no statement begins with it |
      channels 1.5             | '1.5' is not a valid number here |
      """)
  void tellsTheSlipAndMendsIt(String statement, String message, String mended) {
    EditorModel model = model();
    String frame = CHAIN + "study S on Chain {\n    %s\n    forbid 9\n}\n";
    List<Diagnostic> errors = errors(model, frame.replace("%s", statement));
    assertEquals(2, errors.size(), errors.toString());
    assertTrue(
        errors.get(0).problem().message().contains(message), errors.get(0).problem().message());
    assertEquals("8 network Chain has no bus '9'", told(List.of(errors.get(1).problem())).get(0));
    assertEquals(
        Optional.ofNullable(mended).map(text -> frame.replace("%s", text)),
        errors.get(0).fixes().stream()
            .findFirst()
            .map(fix -> fix.edit().apply(Progress.NONE).applyTo(frame.replace("%s", statement))));
  }

  @Test
  void aLostStatementHasNoEcho() {
    assertEquals(
        1,
        errors(model(), "network N {\n bsu 1..9\n line 4-5\n}\nstudy S on N { flow 6-7 }").size());
    assertEquals(1, errors(model(), "imprt \"x.grid\"\nstudy S on N { flow 6-7 }").size());
    assertEquals(1, errors(model(), "network N {\n bus 1 /* line 4-5\n}").size());
  }

  @Test
  void aFileOfErrorsIsCutShort() {
    List<Problem> problems =
        Documents.validate(write("many.grid", "network N {\n" + " bus\n".repeat(250) + "}"));
    assertEquals(100, problems.size());
    assertTrue(problems.get(99).message().endsWith("(and 150 more below)"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"valley", "upgrade", "utility", "feeder", "transmission", "inverters"})
  void oneSlipIsOneErrorInItsStatement(String example) throws IOException {
    Path file = Shared.project("examples/" + example + ".grid");
    String text = Files.readString(file);
    List<MatchResult> tokens =
        TOKEN.matcher(text).results().filter(token -> !token.group().startsWith("//")).toList();
    EditorModel model = new EditorModel(file);
    AtomicInteger broken = new AtomicInteger();
    Seeds.forEach(
        Integer.getInteger("phasorplan.seeds", 40),
        random -> {
          MatchResult token = tokens.get(random.nextInt(tokens.size()));
          String word = token.group();
          int at = random.nextInt(word.length());
          String slip =
              List.of(
                      "",
                      word + " " + word,
                      word.substring(0, at)
                          + "qz".charAt(random.nextInt(2))
                          + word.substring(at + random.nextInt(2)))
                  .get(random.nextInt(3));
          String faulty = text.substring(0, token.start()) + slip + text.substring(token.end());
          String what =
              "'" + word + "' -> '" + slip + "' in line " + line(text, token.start()) + ": ";
          GridText parsed = GridText.parse(file, faulty);
          if (parsed.hasSyntaxErrors()) {
            broken.incrementAndGet();
            List<Problem> problems = parsed.problems();
            assertEquals(1, problems.size(), what + problems);
            // The statement of a closing brace is its block.
            int first =
                line(text, word.equals("}") ? text.lastIndexOf('{', token.start()) : token.start());
            int last = line(text, token.start());
            List<String> lines = text.lines().toList();
            while (first > 1 && lines.get(first - 2).endsWith(",")) {
              first--;
            }
            while (lines.get(last - 1).endsWith(",")) {
              last++;
            }
            assertTrue(
                problems.get(0).line() >= first && problems.get(0).line() <= last, what + problems);
          }
          List<Diagnostic> errors = errors(model, faulty);
          assertTrue(
              !parsed.hasSyntaxErrors() || errors.size() == 1,
              what + told(errors.stream().map(Diagnostic::problem).toList()));
          for (Fix fix :
              errors.stream().flatMap(error -> error.fixes().stream()).limit(3).toList()) {
            try {
              String fixed = fix.edit().apply(Progress.NONE).applyTo(faulty);
              assertFalse(GridText.parse(file, fixed).hasSyntaxErrors(), what + fix.label());
              assertTrue(
                  errors(model, fixed).size() <= errors.size(),
                  what + fix.label() + errors(model, fixed));
            } catch (InputException refused) {
              assertTrue(
                  refused
                      .getMessage()
                      .matches(".*would bring an error: (the rule|.*is declared twice).*"),
                  what + fix.label() + refused);
            }
          }
        });
    assertTrue(broken.get() > 30, "too few slips broke the syntax: " + broken);
  }

  private static int line(String text, int offset) {
    return 1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count();
  }
}
