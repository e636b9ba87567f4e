package org.phasorplan.io.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Setting;
import org.phasorplan.core.Study;
import org.phasorplan.core.StudyBuilder;
import org.phasorplan.io.Source;
import org.phasorplan.tests.Cli;
import org.phasorplan.tests.Shared;
import org.phasorplan.tests.WithInputs;

/** Registers of devices, and lists of prices, as they are kept. A slash stands for a line end. */
class RegistersTest extends WithInputs {
  private static final Path GLEN = INPUTS.resolve("glen.csv");

  private StudyBuilder read(Setting<?> setting, String text) {
    StudyBuilder study = Study.on(open(GLEN).network());
    SettingTables.read(
        setting,
        Source.of(lines("t.csv", text), warning -> warnings.add(warning.toString())),
        study);
    return study;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Bus;Status/2;In service/4;Retired/6;Planned/5;decommissioned 2019 | 2>1,3,4 |
      Bus;Installed/2;yes/4;no/6; | 2>1,3,4 | nothing says
      Bus;Installed/2;2015/7; | 2>1,3,4 7>6 |
      Bus;Retired/2;/4;2019/6;yes/7;no | 2>1,3,4 7>6 |
      Bus;Planned/2;/4;x | 2>1,3,4 |
          Bus;Planned;Installed/2;2014;2015/4;2020;/6;;2999 | 2>1,3,4 |
          Bus;Retired/2;9999-12-31 | 2>1,3,4 |
          Bus;In service/2;Yes/4; | 2>1,3,4 | nothing says
          Bus;Type/2;M1/4;RTU | 2>1,3,4 | without a PMU
          Nr;Bus/1;2 | 2>1,3,4 | is not used
          Bus;Feeder 1;Feeder 2/2;1;3/6;7; | 2>1,3 6>7 |
          Bus;State/2;TX/7;OK | 2>1,3,4 7>6 |
      Bus;State/2;TX | 2>1,3,4 |
      Bus;Remark/2;planned upgrade/4;Retired | 2>1,3,4 | is taken for the device's status
      Bus;PMU/2;PMU-7/4;no/7;1 | 2>1,3,4 7>6 |
      Bus/"1, 7" | 1>2 7>6 |
      Tag;Bus;Monitored lines/A;2;1, 3/B;2;4/C;6;7 and 8 | 2>1,3 2>4 6>7,8 |
      Bus;Lines/2;2-1, 3-2/6;7 8 | 2>1,3 6>7,8 |
      Bus;Circuit/2;2-1 ckt 1 | 2>1 |
      Bus;to/2;all/6;- | 2>1,3,4 6> |
      """)
  void aRegisterGivesTheDevicesThatWork(String text, String devices, String warning) {
    StudyBuilder study = read(DeviceSettings.INSTALLED_DEVICES, text);
    Network network = study.network();
    assertEquals(
        devices,
        study.get(DeviceSettings.INSTALLED_DEVICES).stream()
            .map(
                device ->
                    network.label(device.bus())
                        + ">"
                        + device.circuits().stream()
                            .map(
                                circuit ->
                                    network.label(network.graph().farEnd(circuit, device.bus())))
                            .collect(Collectors.joining(",")))
            .collect(Collectors.joining(" ")));
    assertWarned(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Bus;Abgang/2;1, 3 | --columns to=Abgang
      Bus;Line names/2;North ring | --columns to=none
      Bus;Status/2;im Bau | --columns status=none
          Bus;Installed/2;TBD | --columns installed=none
          Bus;Status/2;In service (faulty) | --columns status=none
          Bus;PMU/2;PMU-2 (retired) | --columns pmu=none
          Bus;Tag/2;A/Retired devices/4;B | may not be in service
      Bus;PMU/2;maybe | --columns pmu=none
      Bus;Monitored lines/2;1, 7 | 2
      """)
  void whatMayChangeThePlanIsNotGuessed(String text, String cause) {
    Cli.run("place", GLEN, "--installed-devices", lines("t.csv", text))
        .assertRefused("t.csv:", cause);
  }

  @Test
  void whatIsPlannedBelongsToAPlanButIsNotInstalled() {
    Path list = lines("t.csv", "bus,status/2,in service/4,retired/6,planned");
    assertEquals("[2]", Cli.json("place", GLEN, "--installed @" + list).value("installed"));
    assertEquals("[2,6]", Cli.json("check", GLEN, "--pmus @" + list).value("pmus"));
    assertEquals("[2,6]", Cli.json("check", GLEN, "--plan " + list).value("pmus"));
    assertEquals("[2,4,6]", Cli.json("place", GLEN, "--require @" + list).value("pmus"));
    assertEquals(
        "[2]",
        Cli.json("place", GLEN, "--installed @" + lines("m.csv", "bus,pmu/2,1/4,0"))
            .value("installed"));
  }

  @Test
  void theUtilitysRegisterIsItsListOfDevices() {
    Path duty = Shared.file("benchmarks/utility/duty.grid");
    Study study = open(duty).study().study();
    StudyBuilder other = study.toBuilder().reset(DeviceSettings.INSTALLED_DEVICES);
    SettingTables.read(
        DeviceSettings.INSTALLED_DEVICES,
        Source.of(duty.resolveSibling("register.xlsx"), warning -> {}),
        other);
    assertEquals(
        study.get(DeviceSettings.INSTALLED_DEVICES), other.get(DeviceSettings.INSTALLED_DEVICES));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      bus;Cost (k$)/2;1,5 | 1500
      bus;Cost in thousands/2;15 | 15000
      bus;Price kEUR/2;15 | 15000
      bus;cost_kUSD/2;15 | 15000
      bus;Cost ($'000)/2;15 | 15000
      bus;Cost [TEUR]/2;15 | 15000
      bus;Capex (M$)/2;1,5 | 1500000
      bus;Cost/-;k$/2;15 | 15000
      All costs in thousands of dollars/bus;Cost/2;15 | 15000
      Prices from $15,000/bus;Cost/2;15 | 15
          bus;Cost (10^3 $)/2;15 | 15000
          bus;Cost (R$ mil)/2;15 | 15000
          bus;Cost/2;15/Note: figures in $000 | 15000
          bus;Cost/2;$15k | 15000
      bus;Cost (DKK)/2;15 | 15
      bus;Cost (SEK, 2000)/2;15 | 15
      bus;Cost/1, 2;15 | 15
      """)
  void costsAreScaledAsTheTableSays(String text, String cost) {
    Network glen = open(GLEN).network();
    assertEquals(
        cost,
        Phrases.number(
            CostTable.read(Source.of(lines("t.csv", text), warning -> {}), glen)
                .get(glen.indexOf("2"))));
  }

  @Test
  void theTableOfALargerGridServesButAFewUnknownBusesAreMistakes() {
    IntFunction<String> table =
        rows ->
            IntStream.rangeClosed(1, rows)
                .mapToObj(bus -> bus + ",s" + bus / 2)
                .collect(Collectors.joining("/", "bus,substation/", ""));
    assertEquals(
        8,
        read(DeviceSettings.SUBSTATIONS, table.apply(500))
            .get(DeviceSettings.SUBSTATIONS)
            .named()
            .size());
    assertWarned("a larger grid");
    Cli.run("place", GLEN, "--substations", lines("t.csv", table.apply(9)))
        .assertRefused("t.csv:10:", "no bus '9'");
  }
}
