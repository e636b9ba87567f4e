package org.phasorplan.io.matpower;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasorplan.core.Branch;
import org.phasorplan.core.Bus;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Network;
import org.phasorplan.core.Power;
import org.phasorplan.core.Problem;
import org.phasorplan.core.Unit;
import org.phasorplan.io.Documents;
import org.phasorplan.tests.Cli;
import org.phasorplan.tests.InFolder;
import org.phasorplan.tests.Seeds;
import org.phasorplan.tests.Texts;

class MatpowerTest extends InFolder {

  private final List<Problem> warnings = new ArrayList<>();

  private Network read(String text) {
    return Documents.open(write("tiny.m", text), warnings::add).network();
  }

  @Test
  void readsConstantsRowsAndNames() {
    Network network = read(Texts.CASE);
    assertEquals(List.of(), warnings);
    assertEquals(10, network.baseMva());
    assertEquals(
        Bus.of("10")
            .withArea("1")
            .withZone("1")
            .plusUnit(Unit.of(9, 100, ""))
            .withName("O'Hara; 5%")
            .withBaseKv(12 / Math.sqrt(3))
            .withVoltage(1, 0)
            .controlled(Bus.Control.SLACK, 1)
            .withGeneration(new Power(7, 1)),
        network.bus(0));
    assertEquals(
        Bus.of("20")
            .withArea("1")
            .withZone("1")
            .withName("B")
            .withVoltage(1, 0)
            .withBaseKv(110)
            .withLoad(new Power(5, -2))
            .withShunt(new Power(0, 3)),
        network.bus(1));
    assertEquals(new Power(0, -4), network.declaredBuses().get(3).load());
    assertEquals(
        new Branch(Branch.Kind.TRANSFORMER, "20", "30", 0, 0.25, 0, 0.98, -3, "", true),
        network.branch(1));
    assertEquals(List.of(3, 2), List.of(network.busCount(), network.branchCount()));
    assertEquals(List.of("30"), network.labels(network.zeroInjectionBuses()));
  }

  @Test
  void decimalsAreReadAsJavaReadsThem() {
    Seeds.forEach(
        300,
        random -> {
          List<String> cells = IntStream.range(0, 4).mapToObj(i -> decimal(random)).toList();
          String gap = List.of(" ", "\t", ",", " , ", "  ...\n ").get(random.nextInt(5));
          Bus bus =
              read("mpc.bus = [1 1 "
                      + String.join(gap, cells)
                      + " 1 1 0 110;];\nmpc.gen = [];\nmpc.branch = [];")
                  .bus(0);
          assertEquals(
              cells.stream().map(cell -> Double.parseDouble(cell) + 0.0).toList(),
              List.of(
                  bus.load().active(),
                  bus.load().reactive(),
                  bus.shunt().active(),
                  bus.shunt().reactive()));
        });
  }

  private static String decimal(SplittableRandom random) {
    String digits =
        random
            .ints(random.nextInt(1, 22), 0, 10)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining());
    int point = random.nextInt(digits.length() + 2);
    return (random.nextBoolean() ? "-" : "")
        + (point > digits.length()
            ? digits
            : digits.substring(0, point) + "." + digits.substring(point));
  }

  @Test
  void aSignStartsACellOnlyAfterABlankAndBeforeAValue() {
    Bus bus =
        read("mpc.bus = [1 1 5-2 5 - 1 7 -2 1 1 0 110;];\nmpc.gen = [];\nmpc.branch = [];").bus(0);
    assertEquals(List.of(new Power(3, 4), new Power(7, -2)), List.of(bus.load(), bus.shunt()));
  }

  @Test
  void warnsOfSkippedCode() {
    Network network =
        read(Texts.CASE + "k = [1 2]';\nmpc.bus(:, 3) = k;\nmpc.branch = [mpc.branch; 1 2];\n");
    assertEquals(1, warnings.size());
    assertTrue(
        warnings.get(0).toString().matches(".*tiny.m:22:1: warning: .*lines 22, 23"),
        warnings.toString());
    assertEquals(read(Texts.CASE).declaredBuses(), network.declaredBuses());
  }

  @Test
  void storageDcLinesAndSwitchesCount() {
    assertTrue(read(Texts.CASE + "mpc.dcline = [30 10 1 5 5];").zeroInjectionBuses().isEmpty());
    assertTrue(
        read(Texts.CASE + "mpc.storage = [30 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 1];")
            .zeroInjectionBuses()
            .isEmpty());
    Network merged = read(Texts.CASE + "mpc.switch = [30 20 0 0 1 9 1; 10 20 0 0 0 9 1];");
    assertEquals(
        List.of(2, 1, 1), List.of(merged.busCount(), merged.branchCount(), merged.indexOf("30")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsWhatWindowsSaves(String encoding) {
    Path file =
        write(
            "Tiny Case.TXT",
            ("\uFEFF" + Texts.CASE.replace("mpc", "s").replace("\n", "\r\n"))
                .getBytes(Charset.forName(encoding)));
    assertEquals(
        read(Texts.CASE).declaredBuses(),
        Documents.open(file, warnings::add).network().declaredBuses());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      10 20 1e-2 | 10 25 1e-2  | tiny.m:13:1: error: bus '25' is not declared
      ; 30 1 0   | ; 10 1 0    | tiny.m:6:1: error: bus '10' is declared twice
      0.98 -3 1  | 0.98 1      | tiny.m:14:
      1e-2       | system(1)   | tiny.m:13:9: error: 'system' is not a number
      1e-2       | NaN         | tiny.m:13:1: error: column 3 of the branch table is not a finite
      1e-2       | 1.2.3       | tiny.m:13:12: error: '.' is unexpected
      50/5       | 0           | tiny.m:3:1: error: the base power must be
      mpc.branch | mpc.branches | without a table mpc.branch
      """)
  void namesTheLineAndTheCause(String good, String bad, String message) {
    Cli.run("place", write("tiny.m", Texts.CASE.replace(good, bad))).assertRefused(message);
  }

  @Test
  void aFileCutAnywhereInItsTablesIsRefused() {
    for (int end = 0; end <= Texts.CASE.indexOf("1];\n%{") + 1; end++) {
      String cut = Texts.CASE.substring(0, end);
      assertTrue(assertThrows(InputException.class, () -> read(cut)).problem().line() > 0, cut);
    }
  }
}
