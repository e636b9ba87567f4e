package org.phasorplan.backend.scip;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.phasorplan.tests.InFolder;

class WindowsRuntimeTest extends InFolder {
  private Path runtime(String name, int minor) throws IOException {
    Path home = Files.createDirectory(folder.resolve(name));
    Files.write(
        home.resolve("msvcp140.dll"),
        HexFormat.of().parseHex("4d5a0000bd04effe00000100%02x000e00".formatted(minor)));
    return home;
  }

  @Test
  void theRuntimeThatWindowsFindsFirstMustBeNewEnough() throws IOException {
    Path old = runtime("old", 38);
    Path recent = runtime("recent", 40);
    assertEquals(Optional.empty(), WindowsRuntime.whyOutdated(List.of(recent, old)));
    assertEquals(Optional.empty(), WindowsRuntime.whyOutdated(List.of(folder, recent)));
    assertTrue(
        WindowsRuntime.whyOutdated(List.of(old, recent))
            .orElseThrow()
            .endsWith("is 14.38; update Java"));
    assertTrue(
        WindowsRuntime.whyOutdated(List.of(folder, old))
            .orElseThrow()
            .endsWith("update the Visual C++ Redistributable"));
    assertTrue(WindowsRuntime.whyOutdated(List.of(folder)).isPresent());
  }
}
