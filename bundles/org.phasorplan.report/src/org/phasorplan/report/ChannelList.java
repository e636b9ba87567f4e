package org.phasorplan.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.phasorplan.core.Geography;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Study;
import org.phasorplan.core.analysis.Kind;

/** For those who wire a plan: what goes to each channel of each new device. */
final class ChannelList {
  private static final Columns COLUMNS =
      Columns.of(Kind.TEXT, "substation")
          .and(Kind.COUNT, "device")
          .and(Kind.TEXT, "type", "channel", "quantity")
          .and(Kind.BUS, "bus")
          .and(Kind.TEXT, "bus name")
          .and(Kind.NUMBER, "kV")
          .and(Kind.TEXT, "branch", "circuit")
          .and(Kind.BUS, "far bus")
          .and(Kind.NUMBER, "far kV")
          .and(Kind.TEXT, "far substation");

  private final Network network;
  private final Geography geography;

  private ChannelList(Study study) {
    network = study.network();
    geography = new Geography(study);
  }

  static Section of(Study study, List<Purchase> purchases) {
    ChannelList list = new ChannelList(study);
    boolean staged = purchases.stream().anyMatch(purchase -> purchase.stage() > 0);
    List<Section.Row> rows = new ArrayList<>();
    for (Purchase purchase : purchases) {
      for (int channel = 0; channel <= purchase.device().circuits().size(); channel++) {
        rows.add(
            new Section.Row(
                Facts.joined(
                    list.cells(purchase, channel),
                    staged ? List.of(purchase.stageCell()) : List.of()),
                UnaryOperator.identity()));
      }
    }
    return new Section(
        "Channels",
        "A row for each voltage and each current.",
        staged ? COLUMNS.and(Kind.COUNT, "stage") : COLUMNS,
        rows);
  }

  /**
   * @param channel 0 for the voltage
   */
  private List<String> cells(Purchase purchase, int channel) {
    int bus = purchase.device().bus();
    return Facts.joined(
        List.of(
            geography.substations().name(bus),
            Integer.toString(purchase.number()),
            purchase.device().type().name(),
            channel == 0 ? "V" : "I" + channel,
            channel == 0 ? "voltage" : "current",
            network.label(bus),
            network.bus(bus).name(),
            kv(bus)),
        channel == 0
            ? List.of("", "", "", "", "")
            : current(bus, purchase.device().circuits().get(channel - 1)));
  }

  private List<String> current(int bus, int circuit) {
    int far = network.graph().farEnd(circuit, bus);
    return List.of(
        network.branch(circuit).kind().name().toLowerCase(Locale.ROOT)
            + " "
            + network.label(bus)
            + "-"
            + network.label(far),
        network.distinctCircuit(circuit),
        network.label(far),
        kv(far),
        network.isStar(far) ? geography.name(bus) : geography.name(far));
  }

  private String kv(int bus) {
    return network.bus(bus).baseKv() > 0 ? Phrases.number(network.bus(bus).baseKv()) : "";
  }
}
