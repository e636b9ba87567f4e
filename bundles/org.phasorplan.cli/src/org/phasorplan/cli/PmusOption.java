package org.phasorplan.cli;

import java.util.ArrayList;
import java.util.List;
import org.phasorplan.core.Network;
import picocli.CommandLine.Option;

/** The placement that a command examines. */
final class PmusOption {
  @Option(
      names = "--pmus",
      paramLabel = "LIST",
      description = "The buses with a PMU, besides the installed ones.")
  List<String> pmus = new ArrayList<>();

  List<Integer> buses(Network network, Terminal terminal) {
    List<Integer> buses = new ArrayList<>();
    new BusList(network, terminal)
        .forEachBus(
            "--pmus",
            pmus,
            (bus, warn) -> {
              network.checkHoldsPmu(bus);
              buses.add(bus);
            });
    return buses;
  }
}
