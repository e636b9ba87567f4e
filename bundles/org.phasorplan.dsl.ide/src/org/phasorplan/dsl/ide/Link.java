package org.phasorplan.dsl.ide;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import org.phasorplan.core.Network;

/**
 * A name in the text, and what it stands for.
 *
 * @param file where it is declared
 * @param target its place there; empty if that file is not in the language
 * @param network the network that it is, or is in, unless that has errors
 * @param bus the label of the bus that it is, or the empty string
 */
public record Link(
    Span span, Path file, Optional<Span> target, Optional<Network> network, String bus) {
  /** Its index in the network, if it is a bus in service. */
  public OptionalInt busIndex() {
    return network.map(studied -> studied.find(bus)).orElse(OptionalInt.empty());
  }
}
