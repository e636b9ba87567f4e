package org.phasorplan.ui.results;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.phasorplan.analysis.why.Needs;
import org.phasorplan.core.Device;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Placement;
import org.phasorplan.core.observability.Assessment;
import org.phasorplan.core.observability.Lack;
import org.phasorplan.model.RunDevice;
import org.phasorplan.report.RunModels;
import org.phasorplan.report.diagram.Stroke;
import org.phasorplan.ui.Latest;
import org.phasorplan.ui.Task;
import org.phasorplan.ui.Ui;

/** The order by substation. Selecting a row shows it in the diagram, and says why it is there. */
final class OrderPane {
  private static final int MAX_REASON = 240;

  final TextTable table;

  private final Desk desk;
  private final Label reason;
  private final Latest reasoning = new Latest();
  private List<OrderLines.Line> lines = List.of();
  private Optional<Shown> shown = Optional.empty();

  OrderPane(Composite panel, Desk desk) {
    this.desk = desk;
    GridLayoutFactory.fillDefaults().spacing(0, 3).applyTo(panel);
    table = new TextTable(panel, this::select);
    reason = Ui.paragraph(panel);
    panel.addDisposeListener(event -> reasoning.abandon());
    desk.selection().busChanged.listen(panel, this::followSelection);
  }

  void show(Optional<Shown> next) {
    shown = next;
    reasoning.abandon();
    Ui.say(reason, "");
    lines = next.map(each -> each.order().lines()).orElse(List.of());
    table.group(next.filter(each -> each.order().hasSites()).isPresent());
    table.show(next.map(each -> each.order().table()));
  }

  /** Those of the selected rows. */
  List<String> buses() {
    return table.selection().stream()
        .flatMap(row -> lines.get(row).devices().stream())
        .map(RunDevice::getBus)
        .toList();
  }

  private void followSelection() {
    if (!desk.selection().cameFrom(this)) {
      shown.ifPresent(
          each -> {
            String label =
                desk.selection().busIn(each.network()).stream()
                    .mapToObj(each.network()::label)
                    .findAny()
                    .orElse("");
            int row = lines.stream().map(line -> line.first().getBus()).toList().indexOf(label);
            table.select(row);
            explain(row < 0 ? Optional.empty() : Optional.of(lines.get(row)));
          });
    }
  }

  private void select(int row) {
    OrderLines.Line line = lines.get(row);
    desk.selection().select(line.first(), this);
    // The table is filled a moment after the answer has changed.
    if (shown.orElseThrow() != desk.results().atStage().orElse(null)) {
      return;
    }
    List<Device> devices =
        line.devices().stream().flatMap(device -> inPlan(device).stream()).toList();
    BitSet buses =
        devices.stream().mapToInt(Device::bus).collect(BitSet::new, BitSet::set, BitSet::or);
    Set<Integer> circuits =
        devices.stream().flatMap(device -> device.circuits().stream()).collect(Collectors.toSet());
    desk.results()
        .draw(
            line.isSite()
                ? "the substation " + line.first().getSubstation()
                : "the " + line.first().getType() + " at bus " + line.first().getBus(),
            diagram ->
                diagram
                    .emphasising(buses)
                    .withStrokes(
                        branch ->
                            circuits.contains(branch) ? Stroke.EMPHASIS : diagram.stroke(branch)));
    explain(Optional.of(line));
  }

  /** Empty for one of a kept run that no longer fits. */
  private Optional<Device> inPlan(RunDevice wanted) {
    Network network = shown.orElseThrow().network();
    int bus = network.find(wanted.getBus()).orElse(-1);
    return shown.orElseThrow().report().placed().stream()
        .flatMap(placement -> placement.plan().devices().stream())
        .filter(device -> device.bus() == bus)
        .filter(
            device ->
                !shown.orElseThrow().diagram().study().usesDevices()
                    || RunModels.isSame(wanted, network, device))
        .findFirst();
  }

  private void explain(Optional<OrderLines.Line> line) {
    reasoning.abandon();
    Optional<Device> device = line.flatMap(each -> inPlan(each.first()));
    if (line.isEmpty() || line.get().isSite() || device.isEmpty()) {
      Ui.say(
          reason,
          line.map(
                  each ->
                      each.isSite()
                          ? "The substation is made ready once, for "
                              + Phrases.count(each.devices().size(), "new device")
                              + "."
                          : "It no longer fits the study.")
              .orElse(""));
      return;
    }
    Placement placement = shown.orElseThrow().report().placed().orElseThrow();
    reasoning.start(
        new Task<List<Lack>>(
                "Finding a device's reason",
                monitor -> new Needs(Assessment.of(placement)).of(device.get()),
                needs ->
                    Ui.say(
                        reason,
                        Ui.cut(
                            needs.isEmpty()
                                ? "The study asks for nothing that fails without this device alone."
                                : "Needed for " + Lack.describe(needs) + ".",
                            MAX_REASON)))
            .interruptible());
  }
}
