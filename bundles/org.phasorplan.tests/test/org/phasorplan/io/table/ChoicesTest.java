package org.phasorplan.io.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasorplan.core.TableChoices;
import org.phasorplan.dsl.GridText;
import org.phasorplan.dsl.GridWords;
import org.phasorplan.dsl.ide.EditorModel;
import org.phasorplan.dsl.ide.HoverText;
import org.phasorplan.io.Documents;
import org.phasorplan.io.Source;
import org.phasorplan.tests.Cli;
import org.phasorplan.tests.WithInputs;

/** Columns and sheets that the user names, and what {@code info} says was read. */
class ChoicesTest extends WithInputs {
  private static final Path GLEN = INPUTS.resolve("glen.csv");
  private static final Pattern ADVICE =
      Pattern.compile("(--columns|--sheets) (?:\"([^\"]*)\"|([^\\s;]+))");

  /**
   * Runs a command that is refused, and then again with the first option that its message gives.
   */
  static Cli advised(Object... arguments) {
    Cli refusal = Cli.run(arguments);
    refusal.assertRefused();
    Matcher advice = ADVICE.matcher(refusal.err());
    assertTrue(advice.find(), refusal.err());
    return Cli.run(
        Stream.concat(
                Stream.of(arguments),
                Stream.of(
                    advice.group(1),
                    advice.group(advice.group(2) == null ? 3 : 2).replaceFirst(",$", ""),
                    "--format",
                    "json"))
            .toArray());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Anfang,Ende,X/1,2,0.1/2,3,0.1/3,4,0.1",
        "Anfang;Ende;X/1;2;0,1/2;3;0,1/3;4;0,1",
        "Node,Node/1,2/2,3/3,4",
        "Nr,From,Ende/1,1,2/2,2,3/3,3,4",
        "Nr,Anfang,Ende/7,1,2/8,2,3/9,3,4",
        "Node,Node/a,b/b,c/c,d",
        "l_id,v_id_1,v_id_2,voltage/1,11,12,220/2,12,13,220/3,13,14,380",
        "Leitung,Leitung,Reaktanz/Anfang,Ende,pu/1,2,0.1/2,3,0.1/3,4,0.1",
        "Netz 2024/Anfang,Ende/Knoten,Knoten/1,2/2,3/3,4",
        "from,to/Hier,Dort/1,2/2,3/3,4",
        "fbus,From Bus,to/1,9,2/2,9,3/3,9,4",
        "Erster Ort,to/a,b/b,c/c,d"
      })
  void theOptionThatARefusalPrintsSettlesIt(String text) {
    Cli info = advised("info", lines("net.csv", text));
    assertEquals(
        List.of("4", "3", "1"),
        Stream.of("buses", "branches", "islands").map(info::value).toList());
  }

  @Test
  void eachKindOfTableIsAdvisedSo() {
    assertEquals(
        "7",
        advised(
                "place",
                GLEN,
                "--costs",
                lines("c.csv", "Preis,Knoten/3.5,2/3.5,6/9.5,1/9.5,3/9.5,4/9.5,5/9.5,7/9.5,8"))
            .value("cost"));
    assertEquals(
        "4",
        advised("place", GLEN, "--outages", lines("o.csv", "Anfang,Ende/1,2/2,3")).value("count"));
    assertEquals(
        "1",
        advised("place", GLEN, "--installed-devices", lines("i.csv", "Knoten/2")).value("count"));
  }

  @Test
  void aChoiceHoldsWhereItFitsAndIsRefusedWhereItFitsNowhere() {
    Path costs =
        lines("c.csv", "Knoten,2024,2025/2,5,7/6,5,7/1,9,99/3,9,99/4,9,99/5,9,99/7,9,99/8,9,99");
    assertEquals(
        "14",
        Cli.json("place", GLEN, "--costs " + costs + " --columns bus=knoten,cost=2025")
            .value("cost"));
    assertEquals(
        "10",
        Cli.json("place", GLEN, "--costs " + costs + " --columns c.csv:cost=2 --columns bus=Knoten")
            .value("cost"));
    Cli.run("place", GLEN, "--columns", "from=Anfang")
        .assertRefused("--columns from=Anfang fits no table");
    Cli.run("info", GLEN, "--columns", "from=2").assertRefused("name of the file");
    Cli.run("info", GLEN, "--columns", "Anfang")
        .assertRefused("does not say what the column means");
    Cli.run("validate", GLEN, "--sheets", "branches=Lines")
        .assertRefused("--sheets branches=Lines fits no table");
    Cli.run("convert", MILL, folder.resolve("out.grid"), "--columns", "x=none")
        .assertRefused("fits no table");
    assertFalse(Files.exists(folder.resolve("out.grid")));
    Cli.run(
            "place",
            lines("n.csv", "A,B/1,2/2,3"),
            "--outages",
            lines("o.csv", "A,B/1,2"),
            "--columns",
            "from=1,to=2")
        .assertRefused("fits n.csv, o.csv");
  }

  @Test
  void aGuessIsOverruledOrDeclined() {
    Path table = lines("net.csv", "from,to,state,owner/1,2,TX,us/2,3,OK,us");
    Cli info = advised("info", table);
    assertEquals("2", info.value("branches"));
    assertEquals(
        "", Cli.run("info", table, "--columns", "status=none,skip=owner,skip=state").err());
    assertEquals(
        "2-1 3-2",
        branches(
            Documents.open(
                    Source.of(lines("net.csv", "from,to/1,2/2,3"), warning -> {})
                        .withChoices(new TableChoices("net.csv:from=2,to=1", ""), false))
                .network()));
  }

  @Test
  void infoListsEverySheetAndColumn() throws IOException {
    Path book =
        workbook(
            "b.xlsx",
            "Lines:From|To|Owner/1|2|us/2|3|us/Total|2",
            ".Before:From|To/1|3",
            "Offer:Bus|Price/1|5/2|5/3|5",
            "Results:Bus|V/1|1");
    assertEquals(
        "[{file:B,sheet:Lines,role:branches,rows:2,columns:[{meaning:from,title:From},{meaning:to,title:To},{meaning:,title:Owner}],leftOut:[row 4 (a total)]},"
            + "{file:B,sheet:Before,role:,rows:0,columns:[],leftOut:[it is hidden]},"
            + "{file:B,sheet:Results,role:,rows:0,columns:[],leftOut:[its name says that it is no part of the network]},"
            + "{file:B,sheet:Offer,role:costs,rows:3,columns:[{meaning:bus,title:Bus},{meaning:cost,title:Price}],leftOut:[]}]",
        Cli.json("info", book, "--costs " + book).value("tables").replace(book.toString(), "B"));
    String text = Cli.run("info", book).out();
    assertTrue(
        text.contains("b.xlsx, sheet Lines: branches, 2 rows") && text.contains("not used: Owner"),
        text);
  }

  private Path study() throws IOException {
    lines("net.csv", "Anfang,Ende/1,2/2,3/3,4/4,5");
    workbook("b.xlsx", "Alt:Knoten|Preis/2|1/4|1", "Neu:Knoten|Preis/1|9/2|3/3|9/4|4/5|9");
    lines("m.csv", "Art,Knoten/voltage,1");
    lines("p.csv", "Knoten/2/4");
    lines("w.csv", "Knoten,Gewicht/5,100");
    lines("o.csv", "A,B/2,3");
    return write(
        "s.grid",
        """
        import "net.csv" as columns columns "from=Anfang,to=Ende"
        study sheets on columns {
            costs "b.xlsx" sheets "Neu" columns "bus=Knoten,cost=Preis"
            table "m.csv" encoding "UTF-8" columns "type=Art,bus=2"
            survive outages "o.csv" columns "from=A,to=B"
            place
            check plan "p.csv" columns "bus=Knoten"
            analysis rollout with stages = 4 with weights = "w.csv" columns "bus=1,weight=2"
        }
        """);
  }

  @Test
  void theLanguageSaysItAfterAnyFileAndKeepsItWhenConverted() throws IOException {
    Path study = study();
    Cli first = Cli.run("run", study);
    assertTrue(first.code() == 0 && first.out().matches("(?s).*Cost +7\n.*"), first.toString());
    for (String copy : List.of("copy.grid", "copy.xmi")) {
      assertEquals(new Cli(0, "", ""), Cli.run("convert", study, folder.resolve(copy)));
      assertEquals(
          first.out().replaceAll("[\\d.]+ s\\b", "").replace("net:", "columns:"),
          Cli.run("run", folder.resolve(copy)).out().replaceAll("[\\d.]+ s\\b", ""));
    }
    assertEquals(
        Files.readString(study).replace("Ende\"\n", "Ende\"\n\n"),
        GridText.parse(study, Files.readString(study)).formatted());
  }

  @Test
  void theLanguageIsAdvisedInItsOwnWords() throws IOException {
    study();
    Cli.run("info", write("a.grid", "import \"net.csv\""))
        .assertRefused("columns \"from=Anfang,to=Ende\"");
    Cli.run(
            "info",
            write(
                "b.grid",
                "import " + GridWords.quoted(GLEN.toString()) + " columns \"x=Reaktanz\""))
        .assertRefused("b.grid:1:", "columns \"x=Reaktanz\" fits no table");
    assertEquals(
        "5",
        Cli.json("info", folder.resolve("a.grid"), "--columns from=Anfang,to=Ende").value("buses"));
  }

  @Test
  void theEditorShowsWhatWasReadFromAFile() throws IOException {
    Path study = study();
    String text = Files.readString(study);
    assertEquals(
        "net.csv: branches, 4 rows\n  from = Anfang, to = Ende",
        HoverText.at(new EditorModel(study).analyse(text), text.indexOf("net.csv")));
  }
}
