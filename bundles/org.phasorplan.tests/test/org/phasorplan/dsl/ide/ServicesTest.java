package org.phasorplan.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Problem;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.dsl.GridWords;
import org.phasorplan.io.Source;
import org.phasorplan.tests.Seeds;
import org.phasorplan.tests.Shared;
import org.phasorplan.tests.WithInputs;

/**
 * The services that the workbench and the language server share. A slash stands for a line end, and
 * ^ for the caret.
 */
class ServicesTest extends WithInputs {
  private Snapshot analyse(String name, String text) {
    return new EditorModel(write(name, text)).analyse(text);
  }

  private static String study(String statements) {
    return CHAIN + "study S on Chain {\n" + statements.replace('/', '\n') + "\n}\n";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "requre 2/forbid 9|requre 9",
        "require/model dc/forbid 9|require 9",
        "model xx/forbid 9/sede 3|xx 9 sede",
        "forbid 9/study T on Chain {|9 9",
        "forbid 9 {/require 8|{ 8"
      })
  void aSyntaxErrorHidesNoOther(String statements, String marked) {
    String text = study(statements) + "study Good on Chain { }";
    Snapshot snapshot = analyse("a.grid", text);
    assertEquals(
        marked,
        snapshot.diagnostics().stream()
            .map(found -> found.span().in(text))
            .collect(Collectors.joining(" ")));
    for (Diagnostic found : snapshot.diagnostics()) {
      assertEquals(text.substring(0, found.span().end()).lines().count(), found.problem().line());
    }
    assertTrue(snapshot.studies().stream().anyMatch(study -> study.name().equals("Good")));
    assertThrows(InputException.class, () -> snapshot.study("Good"));
  }

  @Test
  void whatIsBlankedOutHasNoEcho() {
    assertEquals(
        1,
        analyse("a.grid", "network N {\nbus 1\nbsu 2\nline 1-2\n}\nstudy S on N { require 2 }")
            .diagnostics()
            .size());
  }

  @Test
  void anyDamagedTextGetsPlacesWithinIt() {
    String whole = Source.of(Shared.project("examples/valley.grid"), warning -> {}).text();
    EditorModel model = new EditorModel(folder.resolve("a.grid"));
    Seeds.forEach(
        150,
        random -> {
          StringBuilder text = new StringBuilder(whole);
          for (int i = random.nextInt(3); i >= 0; i--) {
            int at = random.nextInt(text.length());
            text.replace(
                at,
                Math.min(text.length(), at + random.nextInt(12)),
                List.of("", "{", "}", "\"", "/*", "\n", "study", "\uD83D\uDE00")
                    .get(random.nextInt(8)));
          }
          Snapshot snapshot = model.analyse(text.toString());
          assertTrue(snapshot.parses() || !snapshot.diagnostics().isEmpty());
          assertTrue(
              Stream.concat(
                      snapshot.diagnostics().stream().map(Diagnostic::span),
                      snapshot.mentions().stream().map(Mention::span))
                  .allMatch(span -> span.end() <= text.length()));
        });
  }

  @Test
  void theOutlineHasEveryStatement() {
    List<String> statements =
        List.of(
            "require 2, 4",
            "model dc",
            "place",
            "max-sori",
            "forbid all except 1..4",
            "flow 1-2",
            "check as-placed",
            "survive pmu-loss 0",
            "cost 2 at 1",
            "forbid zero-injection");
    assertEquals(
        statements,
        analyse("a.grid", study(String.join("/", statements))).outline().get(1).children().stream()
            .map(OutlineEntry::label)
            .toList());
  }

  @Test
  void everyKeywordExplainsItself() {
    assertEquals(
        List.of(),
        GridWords.KEYWORDS.stream()
            .filter(keyword -> KeywordHelp.of(keyword).isEmpty())
            .sorted()
            .toList());
    assertEquals(
        DeviceSettings.CURRENT_COST.parameter().description(),
        KeywordHelp.at("cost per current 5", 1));
  }

  @Test
  void everyTemplateIsRightAsItStands() {
    List<String> labels = new ArrayList<>();
    for (String text : List.of(CHAIN + "^", study("^"))) {
      String plain = text.replace("^", "");
      for (Proposal proposal :
          new EditorModel(folder.resolve("a.grid")).complete(plain, text.indexOf('^'))) {
        if (!proposal.fields().isEmpty()) {
          labels.add(proposal.label());
          assertEquals(
              List.of(),
              analyse("a.grid", proposal.edit().applyTo(plain)).diagnostics().stream()
                  .map(Diagnostic::problem)
                  .filter(Problem::isError)
                  .toList());
        }
      }
    }
    assertEquals(9, labels.size(), labels.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '#',
      value = {
        "a ^|{|a {^}",
        "a ^/b }|{|a {^/b }",
        "a {^}|}|a {}^",
        "a {^}|/|a {/    ^/}",
        "a {/    ^/}|}|a {/}^",
        "a { b^ }|}|a { b }^",
        "a ^|\"|a \"^\"",
        "a \"b^\"|\"|a \"b\"^",
        "a \"b^\"|{|a \"b{^\"",
        "a \"b^|\"|a \"b\"^",
        "a ^b|\"|a \"^b"
      })
  void bracesAndQuotesCloseThemselves(String before, String key, String after) {
    String text = before.replace('/', '\n').replace("^", "");
    String typed = key.replace('/', '\n');
    Typing.Change change =
        Typing.of(text, before.indexOf('^'), typed)
            .orElse(new Typing.Change(new Edit(new Span(before.indexOf('^'), 0), typed), 1));
    assertEquals(
        after.replace('/', '\n'),
        new StringBuilder(change.edit().applyTo(text))
            .insert(change.edit().span().offset() + change.caret(), '^')
            .toString());
  }

  @Test
  void blocksAndCommentsOfSeveralLinesFold() {
    String text = "// a\n// b\nnetwork N { // {\n}\n\n// c\nstudy S on N { }";
    assertEquals(
        List.of("// a\n// b", "{ // {\n}"),
        Folds.of(text).stream().map(fold -> fold.in(text)).toList());
  }

  private static final String BASE =
      "network N { bus a, b, 7..9 line a-b, b-7 }\nmeasurements M on N { flow a-b }\nnetwork Twin { bus a }";

  /** Returns the two files afterwards. */
  private String renamed(String user, String name) {
    Path base = write("base.grid", BASE);
    Usages usages =
        new Usages(
            analyse("user.grid", user.replace("^", "")),
            user.indexOf('^'),
            List.of(base),
            path -> Source.of(path, warning -> {}).original(),
            Progress.NONE);
    Map<Path, String> texts =
        new TreeMap<>(Map.of(base, BASE, folder.resolve("user.grid"), user.replace("^", "")));
    List<Usages.Usage> places = new ArrayList<>(usages.renamedTo(name));
    Collections.reverse(places);
    places.forEach(
        usage ->
            texts.compute(
                usage.file(),
                (file, text) ->
                    new Edit(usage.mention().span(), GridWords.label(name)).applyTo(text)));
    return String.join("\n", texts.values());
  }

  @Test
  void renamesAcrossFiles() {
    assertEquals(
        BASE.replace("a,", "\"x y\",").replace("a-", "\"x y\"-")
            + "\nimport \"base.grid\" study S on N { require \"x y\" }",
        renamed("import \"base.grid\" study S on N { require ^a }", "x y"));
    assertEquals(
        (BASE + "\nimport \"base.grid\" study S on N { use M }").replace(" N ", " Grid "),
        renamed("import \"base.grid\" study S on ^N { use M }", "Grid"));
    assertEquals(
        (BASE + "\nimport \"base.grid\" study S on N { use M }").replace(" M ", " Scada "),
        renamed("import \"base.grid\" study S on N { use ^M }", "Scada"));
    assertEquals(
        BASE + "\nimport \"" + MILL + "\" as B study S on B { }",
        renamed("import \"" + MILL + "\" as A study S on ^A { }", "B"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "require ^a|b|is taken",
        "require ^8|z|within the range",
        "require ^a forbid 7..9|8|within the range",
        "require ^a forbid 3|z|has errors",
        "req^uire a|z|there is no bus"
      })
  void aRenamingThatWouldChangeTheMeaningIsRefused(String statements, String name, String reason) {
    String message =
        assertThrows(
                InputException.class,
                () -> renamed("import \"base.grid\" study S on N { " + statements + " }", name))
            .getMessage();
    assertTrue(message.contains(reason), message);
  }

  private String set(String text, Map<String, String> changes) {
    List<Field> fields = Field.all();
    return new EditorModel(write("a.grid", text))
        .change(
            text,
            "",
            study -> {
              Map<Field, String> wanted = new LinkedHashMap<>();
              fields.forEach(
                  field ->
                      wanted.put(
                          field,
                          changes.getOrDefault(
                              field.keywords(), study.values(fields).getOrDefault(field, ""))));
              return study.set(wanted);
            })
        .applyTo(text);
  }

  @Test
  void aFormChangesOnlyWhatIsChangedInIt() {
    String text =
        study("forbid 1/zero-injection 3/model  dc /forbid current 1-2/max-sori/forbid 5");
    assertEquals(text, set(text, Map.of()));
    assertEquals(
        study(
            "zero-injection 3/model ac /forbid current 1-2/forbid 4/    zero-injection auto/    cost per current 5"),
        set(
            text,
            Map.of(
                "forbid",
                "4",
                "model",
                "ac",
                "max-sori",
                "",
                "zero-injection",
                "auto",
                "cost per current",
                "5")));
    assertThrows(InputException.class, () -> set(text, Map.of("channels", "many")));
    assertEquals(
        study("cost 7 at all/cost per current 1"),
        set(study("cost 5 at all/cost per current 1"), Map.of("cost", "7")));
    assertEquals(
        study("device A cost 2/    device B cost 3"),
        set(study("device A cost 1"), Map.of("device", "A cost 2; B cost 3")));
    assertTrue(
        set(CHAIN, Map.of("survive pmu-loss", "1"))
            .endsWith("study Chain on Chain {\n    survive pmu-loss 1\n}\n"));
  }

  @Test
  void theExamplesOpenWithoutAWarning() {
    for (String name : List.of("valley.grid", "upgrade.grid", "utility.grid")) {
      Path file = Shared.project("examples/" + name);
      assertEquals(
          List.of(),
          new EditorModel(file)
              .analyse(Source.of(file, warning -> {}).text()).diagnostics().stream()
                  .map(Diagnostic::problem)
                  .toList());
    }
  }

  @Test
  void theFormTakesTheUnitsOfALimit() {
    BiPredicate<String, String> takes =
        (keywords, value) ->
            Field.of(keywords + " 1", Field.all()).orElseThrow().fault(value).isEmpty();
    assertTrue(
        takes.test("max-deviation", "0.5deg") && takes.test("max-magnitude-deviation", "1%"));
    assertFalse(takes.test("max-deviation", "1%") || takes.test("time-limit", "1deg"));
  }
}
