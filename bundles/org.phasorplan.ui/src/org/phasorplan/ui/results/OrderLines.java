package org.phasorplan.ui.results;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.analysis.Kind;
import org.phasorplan.model.RunDevice;
import org.phasorplan.model.RunPlan;
import org.phasorplan.model.RunSite;
import org.phasorplan.report.Columns;
import org.phasorplan.report.RunModels;
import org.phasorplan.report.Section;

/**
 * A plan as a table by substation.
 *
 * @param hasSites whether its first column is the substation
 */
record OrderLines(List<Line> lines, Section table, boolean hasSites) {
  private static final Columns COLUMNS =
      Columns.of(Kind.TEXT, "substation", "item")
          .and(Kind.BUS, "bus")
          .and(Kind.TEXT, "name")
          .and(Kind.COUNT, "stage")
          .and(Kind.MONEY, "cost")
          .and(Kind.BUS, "currents to");

  private static final int SUBSTATION = 0;
  private static final int NAME = 3;

  /**
   * @param devices the one of the row, or all that its substation is made ready for
   */
  record Line(List<String> cells, List<RunDevice> devices, boolean isSite) {
    RunDevice first() {
      return devices.get(0);
    }
  }

  static OrderLines of(RunPlan plan) {
    List<Line> lines = lines(plan);
    boolean hasSites =
        lines.stream()
            .anyMatch(
                line -> line.isSite || !line.first().getSubstation().equals(line.first().getBus()));
    // A substation has the name, and a column that is empty or only repeats the bus says nothing.
    int[] columns =
        IntStream.range(0, COLUMNS.names().size())
            .filter(
                column ->
                    column != (hasSites ? NAME : SUBSTATION)
                        && lines.stream().anyMatch(line -> !line.cells.get(column).isEmpty()))
            .toArray();
    return new OrderLines(
        lines,
        new Section(
            "Order",
            "",
            new Columns(picked(COLUMNS.names(), columns), picked(COLUMNS.kinds(), columns)),
            lines.stream()
                .map(line -> new Section.Row(picked(line.cells, columns), UnaryOperator.identity()))
                .toList()),
        hasSites);
  }

  private static <T> List<T> picked(List<T> all, int[] places) {
    return Arrays.stream(places).mapToObj(all::get).toList();
  }

  private static List<Line> lines(RunPlan plan) {
    boolean priced = plan.getCost().compareTo(BigDecimal.valueOf(plan.getDevices().size())) != 0;
    Map<String, List<RunDevice>> bySite =
        plan.getDevices().stream().collect(Collectors.groupingBy(RunDevice::getSubstation));
    List<Line> lines = new ArrayList<>();
    for (RunSite site : plan.getSites()) {
      List<RunDevice> devices = bySite.getOrDefault(site.getName(), List.of());
      for (RunDevice device : devices) {
        lines.add(
            new Line(
                List.of(
                    site.getName(),
                    device.getType(),
                    device.getBus(),
                    Objects.toString(device.getBusName(), ""),
                    stage(device.getStage()),
                    priced && device.getCost() != null ? Phrases.number(device.getCost()) : "",
                    RunModels.currents(device)),
                List.of(device),
                false));
      }
      if (site.getCost().signum() > 0 && !devices.isEmpty()) {
        lines.add(
            new Line(
                List.of(
                    site.getName(),
                    "site work",
                    "",
                    "",
                    stage(site.getStage()),
                    Phrases.number(site.getCost()),
                    ""),
                devices,
                true));
      }
    }
    return lines;
  }

  private static String stage(int number) {
    return number == 0 ? "" : Integer.toString(number);
  }
}
