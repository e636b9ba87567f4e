package org.example.wires;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phasorplan.core.Network;
import org.phasorplan.io.Documents;
import org.phasorplan.io.ReaderContract;

class WiresReaderTest {
  private static final Path SAMPLE = Path.of("sample.wires");

  @Test
  void readsTheSample() {
    Network network = Documents.open(SAMPLE, warning -> {}).network();
    assertEquals(List.of(6, 5), List.of(network.busCount(), network.branchCount()));
  }

  @Test
  void keepsTheContract(@TempDir Path scratch) throws IOException {
    assertEquals(List.of(), ReaderContract.breaches("wires", SAMPLE, scratch));
  }
}
