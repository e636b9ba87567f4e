package org.phasorplan.io.matpower;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.phasorplan.core.Branch;
import org.phasorplan.core.Bus;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Power;
import org.phasorplan.io.Document;
import org.phasorplan.io.NetworkReader;
import org.phasorplan.io.Source;

/** Reads a MATPOWER case, with the {@code storage} and {@code switch} tables of PowerModels. */
public final class MatpowerReader implements NetworkReader {
  private static final Pattern BUS_TABLE =
      Pattern.compile("^[ \\t]*(\\w+\\.)?bus[ \\t]*=[ \\t]*\\[", Pattern.MULTILINE);
  private static final int ISOLATED_BUS_TYPE = 4;

  @Override
  public boolean recognises(Source source) {
    return BUS_TABLE.matcher(source.text()).find();
  }

  @Override
  public Document read(Source source) {
    CaseStruct mpc = new CaseStruct(source);
    Network.Builder network = Network.builder(source.stem());
    mpc.applyBaseMva(network);
    List<String> names = mpc.busNames();
    Map<Double, String> areas = new HashMap<>();
    mpc.required("bus")
        .forEachRow(
            source,
            (row, i) -> network.add(bus(row, areas).withName(names.isEmpty() ? "" : names.get(i))));
    mpc.required("gen").forEachRow(source, (row, i) -> addSource(network, row, 1, row.get(8) > 0));
    // Storage is written as consuming.
    mpc.optional("storage")
        .forEachRow(source, (row, i) -> addSource(network, row, -1, row.get(17) > 0));
    mpc.optional("dcline").forEachRow(source, (row, i) -> addDcLine(network, row));
    mpc.required("branch").forEachRow(source, (row, i) -> network.add(branch(row, network)));
    mpc.optional("switch")
        .forEachRow(
            source,
            (row, i) ->
                network.add(
                    Branch.switchBetween(
                        row.label(1), row.label(2), row.get(5) > 0 && row.get(7) > 0)));
    return Document.of(network.build()).withNotes(mpc.notes());
  }

  // Equal labels, areas and zeros are shared, since copies would be a third of a network's memory.
  private static Bus bus(Matrix.Cells row, Map<Double, String> areas) {
    return Bus.of(row.label(1))
        .withInService(row.get(2) != ISOLATED_BUS_TYPE)
        .withLoad(power(row.get(3), row.get(4)))
        .withShunt(power(row.get(5), row.get(6)))
        .withArea(areas.computeIfAbsent(row.get(7), Phrases::number))
        .withBaseKv(row.get(10));
  }

  private static Power power(double active, double reactive) {
    return active == 0 && reactive == 0 ? Power.ZERO : new Power(active, reactive);
  }

  private static void addSource(
      Network.Builder network, Matrix.Cells row, int sign, boolean inService) {
    Power power = new Power(sign * row.get(2), sign * row.get(3));
    network.change(row.label(1), bus -> inService ? bus.plusGeneration(power) : bus);
  }

  private static void addDcLine(Network.Builder network, Matrix.Cells row) {
    for (int end = 1; end <= 2; end++) {
      network.change(
          row.label(end), bus -> bus.withDcTerminal(bus.isDcTerminal() || row.get(3) > 0));
    }
  }

  private static Branch branch(Matrix.Cells row, Network.Builder network) {
    double ratio = row.get(9);
    double shift = row.get(10);
    Branch.Kind kind = ratio == 0 && shift == 0 ? Branch.Kind.LINE : Branch.Kind.TRANSFORMER;
    return new Branch(
        kind,
        network.bus(row.label(1)).label(),
        network.bus(row.label(2)).label(),
        row.get(3),
        row.get(4),
        row.get(5),
        ratio == 0 ? 1 : ratio,
        shift,
        "",
        row.get(11) > 0);
  }
}
