package org.phasorplan.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive's language server, with Neovim as its client. */
class LanguageServerTest {
  @TempDir Path folder;

  @Test
  void neovimGetsEveryService() throws IOException {
    Assumptions.assumeTrue(
        Installation.IS_CI
            || Installation.run(folder, Map.of(), "sh", "-c", "command -v nvim").code() == 0,
        "Neovim is not installed");
    Path network =
        Files.writeString(
            folder.resolve("net.grid"),
            "network N {\r\nbus a, b, c, d, e\r\nline a-b, b-c, c-d, d-e\r\n}\r\n");
    Files.writeString(
        folder.resolve("study.grid"),
        "import \"net.grid\"\nstudy S on N {\npmu a\nrequre b\nforbid z\n}\n");
    Installation.Outcome outcome =
        Installation.run(
            folder,
            Map.of("PHASORPLAN", Installation.HOME.resolve("phasorplan").toString()),
            "nvim",
            "--headless",
            "--clean",
            "-n",
            "study.grid",
            "-S",
            Installation.ROOT.resolve("releng/org.phasorplan.acceptance/neovim.lua"));
    assertEquals(
        """
        problems: 3 'requre' is unexpected here; did you mean 'require'?|4 network N has no bus 'z'
        fix: Change to 'require'
        warning: the set of installed and required PMUs leaves buses d, e unobserved
        fix: Require the cheapest additional PMUs
        hover: Bus b
        completion: a|"b"|c|d|e|all|area|dc-terminal|fuel|generation|kv|load|mva|owner|plant|rating|substation|zone
        definition: net.grid:1
        references: study.grid:3|net.grid:1|net.grid:2|net.grid:2
        symbols: pmu a|require b|require d
        tokens: 0 0 6 0 0 0 7 10 1 0
        folds: 1-5
        refusal: the name a is taken in study.grid
        formatted:     require b
        exit: 0
        """,
        outcome.out(),
        outcome.err());
    assertEquals(
        "network N {\r\nbus a, Mill, c, d, e\r\nline a-Mill, Mill-c, c-d, d-e\r\n}\r\n",
        Files.readString(network));
  }
}
