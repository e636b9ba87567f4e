package org.phasorplan.dsl;

import static org.phasorplan.dsl.Clauses.buses;
import static org.phasorplan.dsl.Clauses.ends;
import static org.phasorplan.dsl.Clauses.label;
import static org.phasorplan.dsl.Clauses.list;
import static org.phasorplan.dsl.Clauses.value;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.phasorplan.core.LabelRanges;
import org.phasorplan.core.Phrases;
import org.phasorplan.model.AreaFilter;
import org.phasorplan.model.Branch;
import org.phasorplan.model.Bus;
import org.phasorplan.model.Connection;
import org.phasorplan.model.Disconnection;
import org.phasorplan.model.GridFile;
import org.phasorplan.model.GridPackage;
import org.phasorplan.model.Merger;
import org.phasorplan.model.Named;
import org.phasorplan.model.Network;
import org.phasorplan.model.NetworkEdit;
import org.phasorplan.model.NetworkUser;
import org.phasorplan.model.Removal;
import org.phasorplan.model.Switch;
import org.phasorplan.model.Transformer;
import org.phasorplan.model.VoltageFilter;

/** Writes a model that needs no other file as {@code .grid} text, in the formatter's layout. */
public final class GridWriter {
  /** One level of indentation. */
  public static final String INDENT = "    ";

  private final StringBuilder out = new StringBuilder();

  private GridWriter() {}

  /**
   * The model must be valid, and have no imports or tables; see {@link
   * org.phasorplan.model.mapping.Standalone}.
   */
  public static String write(GridFile file) {
    GridWriter writer = new GridWriter();
    StudyWriter studies = new StudyWriter(text -> writer.statement(true, text));
    file.getNetworks()
        .forEach(
            network ->
                writer.block(
                    "network "
                        + name(network)
                        + (network.getBase() == null ? "" : " from " + name(network.getBase())),
                    () -> writer.network(network)));
    file.getMeasurementSets()
        .forEach(
            set ->
                writer.block(
                    "measurements " + on(set),
                    () -> {
                      set.getMeasurements().forEach(studies::measurement);
                      set.getInstalledRows().forEach(studies::installed);
                    }));
    file.getRules()
        .forEach(
            rule ->
                writer.block(
                    "rule "
                        + name(rule)
                        + (rule.getNetwork() == null ? "" : " on " + name(rule.getNetwork()))
                        + value(rule.isSetStage(), "by stage", rule.getStage()),
                    () -> studies.rule(rule)));
    file.getStudies()
        .forEach(study -> writer.block("study " + on(study), () -> studies.study(study)));
    return writer.out.toString();
  }

  private static String name(Named element) {
    return GridWords.label(element.getName());
  }

  private static String on(NetworkUser user) {
    return name(user) + " on " + name(user.getNetwork());
  }

  private void block(String head, Runnable body) {
    out.append(out.isEmpty() ? "" : "\n").append(head).append(" {\n");
    body.run();
    out.append("}\n");
  }

  private void statement(boolean needed, String text) {
    if (needed) {
      out.append(INDENT).append(text).append('\n');
    }
  }

  private void network(Network network) {
    statement(
        network.eIsSet(GridPackage.Literals.NETWORK__BASE_MVA),
        "base-mva " + Phrases.number(network.getBaseMva()));
    List<Bus> buses = network.getBuses();
    for (int first = 0, last; first < buses.size(); first = last + 1) {
      String values = values(buses.get(first));
      last = first;
      while (last + 1 < buses.size()
          && follows(buses.get(last), buses.get(last + 1))
          && values(buses.get(last + 1)).equals(values)) {
        last++;
      }
      statement(
          true,
          "bus "
              + label(buses.get(first))
              + (last > first ? ".." + label(buses.get(last)) : "")
              + values);
    }
    network.getBranches().forEach(this::branch);
    network.getEdits().forEach(edit -> statement(true, edit(edit)));
  }

  private static String edit(NetworkEdit edit) {
    if (edit instanceof Disconnection disconnection) {
      return "disconnect "
          + list(
              disconnection.getEnds(), end -> ends(end.getFrom(), end.getTo(), end.getCircuit()));
    }
    if (edit instanceof Connection connection) {
      return "connect "
          + list(connection.getEnds(), end -> ends(end.getFrom(), end.getTo(), end.getCircuit()));
    }
    if (edit instanceof VoltageFilter filter) {
      return "keep kv "
          + list(
              filter.getLevels(),
              level ->
                  Phrases.number(level.getLeast())
                      + (level.isSetMost() ? ".." + Phrases.number(level.getMost()) : ""));
    }
    if (edit instanceof AreaFilter filter) {
      return "keep area " + list(filter.getAreas(), GridWords::label);
    }
    return edit instanceof Removal removal
        ? "remove " + buses(removal.getBuses())
        : "merge " + buses(((Merger) edit).getBuses());
  }

  private static boolean follows(Bus before, Bus bus) {
    return LabelRanges.isNumber(before.getLabel())
        && LabelRanges.isNumber(bus.getLabel())
        && Long.parseLong(bus.getLabel()) == Long.parseLong(before.getLabel()) + 1;
  }

  private static String values(Bus bus) {
    return (bus.getName() == null ? "" : " name " + GridWords.quoted(bus.getName()))
        + value(bus.getBaseKv() != 0, "kv", bus.getBaseKv())
        + named("area", bus.getArea())
        + named("zone", bus.getZone())
        + named("owner", bus.getOwner())
        + named("substation", bus.getSubstation())
        + value(bus.getLoadP() != 0 || bus.getLoadQ() != 0, "load", bus.getLoadP(), bus.getLoadQ())
        + value(
            bus.isSetGenerationP() || bus.getGenerationQ() != 0,
            "generation",
            bus.getGenerationP(),
            bus.getGenerationQ())
        + value(
            bus.getShuntG() != 0 || bus.getShuntB() != 0, "shunt", bus.getShuntG(), bus.getShuntB())
        + value(bus.isSetMagnitude() && !bus.isSetAngle(), "voltage", bus.getMagnitude())
        + value(bus.isSetAngle(), "voltage", bus.getMagnitude(), bus.getAngle())
        + value(bus.isRegulated(), "regulated")
        + value(bus.isSlack(), "slack")
        + value(bus.isSetX(), "at", bus.getX(), bus.getY())
        + value(bus.isSetLatitude(), "latitude", bus.getLatitude())
        + value(bus.isSetLatitude(), "longitude", bus.getLongitude())
        + value(bus.isDcTerminal(), "dc-terminal")
        + value(bus.isInjectionUnknown(), "injection-unknown")
        + value(bus.isStar(), "star")
        + value(bus.isOutOfService(), "out-of-service")
        + bus.getUnits().stream()
            .map(
                unit ->
                    " unit"
                        + value(unit.isSetRating(), "rating", unit.getRating())
                        + value(unit.isSetMva(), "mva", unit.getMva())
                        + named("fuel", unit.getFuel()))
            .collect(Collectors.joining());
  }

  private static String named(String keyword, @Nullable String name) {
    return name == null ? "" : " " + keyword + " " + GridWords.label(name);
  }

  private void branch(Branch branch) {
    String ends = ends(branch.getFrom(), branch.getTo(), branch.getCircuit());
    if (branch instanceof Switch) {
      statement(true, "switch " + ends + value(branch.isOutOfService(), "open"));
      return;
    }
    statement(
        true,
        (branch instanceof Transformer ? "transformer " : "line ")
            + ends
            + value(branch.getResistance() != 0, "r", branch.getResistance())
            + value(branch.getReactance() != 0, "x", branch.getReactance())
            + value(branch.getCharging() != 0, "b", branch.getCharging())
            + value(branch.eIsSet(GridPackage.Literals.BRANCH__RATIO), "ratio", branch.getRatio())
            + value(branch.getShift() != 0, "shift", branch.getShift())
            + value(branch.isOutOfService(), "out-of-service"));
  }
}
