package org.phasorplan.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasorplan.core.Bus;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Unit;
import org.phasorplan.tests.Shared;
import org.phasorplan.tests.WithInputs;

/** The readers keep what the selectors choose by. */
class UnitsTest extends WithInputs {
  private Network read(String name, String text) {
    return Documents.open(write(name, text), warning -> {}).network();
  }

  private static String facts(Network network, String label) {
    Bus bus = network.bus(network.indexOf(label));
    Function<OptionalDouble, String> number =
        value -> value.isPresent() ? Phrases.number(value.getAsDouble()) : "-";
    return bus.zone()
        + "|"
        + bus.owner()
        + "|"
        + bus.units().stream()
            .map(
                unit ->
                    (number.apply(unit.rating())
                            + " "
                            + number.apply(unit.mva())
                            + " "
                            + unit.fuel())
                        .strip())
            .collect(Collectors.joining(";"));
  }

  @Test
  void matpowerKeepsAUnitThatIsOffWithoutItsInjection() {
    Network network = Documents.open(Shared.project("examples/valley.m"), warning -> {}).network();
    assertEquals("1||25 28 solar", facts(network, "17"));
    assertEquals(Optional.empty(), network.bus(network.indexOf("17")).generation());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"33|''", "35|0,"})
  void rawHasThemInOtherPlacesByRevision(int revision, String node) {
    Network network =
        read(
            "case.raw",
            """
            0, 100, REVISION, 0, 0, 60
            one
            two
            1,'A',110,3,4,5,6
            2,'B',110,1,4,7,8
            0 / loads
            0 / shunts
            0 / generators
            1,'1',10,0,99,-99,1,0,NODE120,0,1,0,0,1,0,100,95,0
            1,'2',10,0,99,-99,1,0,NODE50,0,1,0,0,1,1,100,9999,-9999
            0 / branches
            1,2,'1',0,0.1,0
            0
            Q
            """
                .replace("REVISION", Integer.toString(revision))
                .replace("NODE", node));
    assertEquals(
        List.of("5|6|95 120;- 50", "7|8|"), List.of(facts(network, "1"), facts(network, "2")));
  }

  @Test
  void openDssNamesTheFuelByTheElement() {
    Network network =
        read(
            "feeder.dss",
            """
            new circuit.c bus1=a basekv=12
            new line.l bus1=a bus2=b r1=0.1 x1=0.2 length=1
            new pvsystem.p bus1=b kva=600 pmpp=500
            new generator.g bus1=b kw=2000 enabled=no
            """);
    assertEquals(
        List.of("||", "||0.5 0.6 solar;2 -"), List.of(facts(network, "a"), facts(network, "b")));
  }

  @Test
  void pypsaGivesTheCarrier() throws IOException {
    Files.createDirectory(folder.resolve("net"));
    write("net/buses.csv", "name,v_nom\na,110\nb,110\n");
    write("net/lines.csv", "name,bus0,bus1,x\nl,a,b,1\n");
    write("net/generators.csv", "name,bus,p_nom,carrier,active\ng,b,80,wind,False\n");
    assertEquals(
        "||80 - wind", facts(Documents.open(folder.resolve("net"), warning -> {}).network(), "b"));
  }

  @Test
  void aWorkbookGivesThemByItsTitles() throws IOException {
    Path file =
        workbook(
            "grid.xlsx",
            "Lines:from|to/1|2",
            "Buses:bus|Zone|Owner|Owner/1|N|Us|x/2|S|Them|y",
            "Generators:bus|Pmax (kW)|Rating (MVA)|Fuel|status/2|1500|2|Wind|off/2|-||Gas|on");
    assertEquals(
        "S|Them|1.5 2 Wind;- - Gas", facts(Documents.open(file, warning -> {}).network(), "2"));
  }

  @Test
  void aStandInForNoLimitIsNoRating() {
    assertEquals(
        List.of(false, false, false, false, true, true, true),
        DoubleStream.of(9999, 9999.9, 10000, 999999, 1000, 9950, 12000)
            .map(Unit::limited)
            .mapToObj(Double::isFinite)
            .toList());
  }
}
