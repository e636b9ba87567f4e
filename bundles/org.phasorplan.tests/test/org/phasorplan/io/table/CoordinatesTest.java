package org.phasorplan.io.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasorplan.core.Geography;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Location;
import org.phasorplan.tests.Cli;
import org.phasorplan.tests.WithInputs;

class CoordinatesTest extends WithInputs {
  private static final String NETWORK = "network N { bus 1..3 line 1-2, 2-3 }\n";

  private Geography stated(String statements, String table) {
    write("t.csv", table);
    return new Geography(
        open(write("s.grid", NETWORK + "study S on N { " + statements + " }")).study().study());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          substations "t.csv"                                    | bus;substation;latitude;longitude/1;A;30.5;-97.25/2;A;;
          substations "t.csv"                                    | bus;substation;Lat (deg);Long (W)/2;A;30,5;97,25
          use coordinates "t.csv"                                | bus;lat;lon/2;30\u00b030'N;97 15 0 W
          use coordinates "t.csv"                                | bus;lng;lat/2;262.75;N 30.5
          costs "t.csv"                                          | bus;cost;latitude;longitude/2;5;30.5;-97.25/1;1;0;0/3;1;;
          substation A at 1, 2 use coordinates "t.csv"           | name;latitude;longitude/a;30.5;-97.25
          substation A at 1, 2 costs per substation "t.csv"      | substation;cost;latitude;longitude/A;7;30.5;-97.25
          use latitude 30.5 longitude -97.25 at 2                | none
          """)
  void anyTableOfBusesOrSubstationsGivesThem(String statements, String table) {
    Geography geography = stated(statements, table.replace('/', '\n'));
    Optional<Location> expected = Optional.of(new Location(30.5, -97.25));
    assertEquals(
        List.of(expected, Optional.empty()), List.of(geography.location(1), geography.location(2)));
    assertEquals(List.of(), warnings);
    for (String name : List.of("c.grid", "c.xmi")) {
      assertEquals(0, Cli.run("convert", folder.resolve("s.grid"), folder.resolve(name)).code());
      assertEquals(expected, new Geography(open(folder.resolve(name)).study().study()).location(1));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"97;30", "north;8", "30 E;8", "-30 N;8", "30 61;8", "30;"})
  void aBadOneIsAnErrorOnlyInATableOfItsOwn(String cells) {
    String table = "bus;substation;latitude;longitude\n1;A;47;8\n2;B;" + cells + "\n";
    assertEquals(Optional.empty(), stated("substations \"t.csv\"", table).location(1));
    assertWarned("no place on the map");
    assertTrue(
        assertThrows(InputException.class, () -> stated("use coordinates \"t.csv\"", table))
            .getMessage()
            .contains("t.csv:3"));
  }

  @Test
  void aWorkbookHasThemWithItsBusesOrItsSubstations() throws IOException {
    String lines = "Lines:from|to/1|2/2|3";
    for (Path file :
        List.of(
            workbook("a.xlsx", lines, "Buses:bus|latitude|longitude/1|47|8/2|47.5|8.5/3|48|9"),
            workbook(
                "b.xlsx",
                lines,
                "Buses:bus|substation/1|A/2|B/3|C",
                "Substations:name|lat|lon/A|47|8/B|47.5|8.5/C|48|9"))) {
      assertEquals(Optional.of(new Location(47.5, 8.5)), open(file).network().bus(1).location());
    }
    assertEquals(List.of(), warnings);
  }

  @Test
  void aBusKeepsThemThroughConversion() {
    Path file = write("n.grid", "network N { bus latitude latitude -33.9 longitude 151.2 at 1 2 }");
    for (String name : List.of("c.xmi", "c.grid")) {
      assertEquals(0, Cli.run("convert", file, folder.resolve(name)).code());
      assertEquals(open(file).network().bus(0), open(folder.resolve(name)).network().bus(0));
    }
    assertEquals(Optional.of(new Location(-33.9, 151.2)), open(file).network().bus(0).location());
  }
}
