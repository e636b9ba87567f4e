package org.phasorplan.report;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phasorplan.analysis.Optima;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.analysis.Kind;
import org.phasorplan.cover.Group;

/** The independent groups of the optima, in each form of the report. */
final class OptimaGroups {
  /** A group with more alternatives than this is only counted. */
  private static final int FEW = 12;

  private final Optima optima;
  private final Network network;

  OptimaGroups(Optima optima) {
    this.optima = optima;
    network = optima.result().study().network();
  }

  List<Fact> facts() {
    return Facts.all(
        "Groups",
        optima.groups().stream()
            .map(
                group ->
                    size(group)
                        + (group.greatestSize() == 1 ? " PMU" : " PMUs")
                        + " among the buses "
                        + Phrases.all(
                            group.columns().stream()
                                .mapToObj(
                                    bus ->
                                        network.label(bus)
                                            + " (in "
                                            + OptimaClasses.percent(optima, bus)
                                            + "%)")
                                .toList())
                        + ", in "
                        + group.count()
                        + " ways"
                        + (alternatives(group).isEmpty() ? "" : ": " + alternativesText(group)))
            .toList());
  }

  List<Map<String, Object>> data() {
    return optima.groups().stream().map(this::data).toList();
  }

  private static String size(Group group) {
    return group.leastSize()
        + (group.greatestSize() > group.leastSize() ? " to " + group.greatestSize() : "");
  }

  private List<List<String>> alternatives(Group group) {
    return group.count().compareTo(BigInteger.valueOf(FEW)) > 0
        ? List.of()
        : IntStream.range(0, group.count().intValue())
            .mapToObj(i -> network.labels(group.alternative(BigInteger.valueOf(i))))
            .toList();
  }

  private String alternativesText(Group group) {
    return alternatives(group).stream()
        .map(buses -> String.join(" ", buses))
        .collect(Collectors.joining(" | "));
  }

  private Map<String, Object> data(Group group) {
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("buses", network.labels(group.columns()));
    data.put("count", group.leastSize());
    data.put("maxCount", group.greatestSize());
    data.put("optima", group.count().toString());
    if (!alternatives(group).isEmpty()) {
      data.put("alternatives", alternatives(group));
    }
    return data;
  }

  /** One row for each of the optima's groups, in their order. */
  Section section() {
    List<Group> groups = optima.groups();
    return new Section(
        "Groups",
        "Each group chooses one of its alternatives, whatever the others choose.",
        Columns.of(Kind.COUNT, "group", "PMUs", "ways").and(Kind.BUS, "buses", "alternatives"),
        IntStream.range(0, groups.size())
            .mapToObj(
                i ->
                    new Section.Row(
                        List.of(
                            Integer.toString(i + 1),
                            size(groups.get(i)),
                            groups.get(i).count().toString(),
                            Phrases.all(network.labels(groups.get(i).columns())),
                            alternativesText(groups.get(i))),
                        Pictures.buses(groups.get(i).columns())))
            .toList());
  }
}
