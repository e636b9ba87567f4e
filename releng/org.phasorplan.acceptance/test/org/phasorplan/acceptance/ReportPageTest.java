package org.phasorplan.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The HTML report in a real browser. */
@EnabledOnOs(OS.LINUX)
class ReportPageTest {
  @TempDir Path folder;

  @Test
  void namesStayTextAndThePageNeedsNothingElse() throws IOException {
    Optional<Path> chromium =
        Arrays.stream(System.getenv("PATH").split(":"))
            .map(bin -> Path.of(bin, "chromium"))
            .filter(Files::isExecutable)
            .findFirst();
    Assumptions.assumeTrue(
        chromium.isPresent() || Installation.IS_CI, "chromium is not on the PATH");
    Files.writeString(
        folder.resolve("odd.grid"),
        """
        network "</title><i>" {
            bus "<b>&\\"" name "<script>document.body.remove()</script>"
            bus "=1+1", 3..60
            line "<b>&\\""-"=1+1"
        }
        """);
    Installation.Outcome placed =
        Installation.phasorplan(
            folder, Map.of(), "place", "odd.grid", "--report", "page.html", "--format", "csv");
    assertTrue(placed.code() == 0 && placed.out().contains("\n'=1+1,"), placed.toString());
    // A script after the page's own uses its controls, and writes down what a reader would see.
    Files.writeString(
        folder.resolve("page.html"),
        """
        <script>
        const filter = [...document.querySelectorAll("input[type=search]")].pop();
        filter.value = "<b>";
        filter.dispatchEvent(new Event("input"));
        const rows = [...[...document.querySelectorAll("tbody")].pop().rows].filter((row) => !row.hidden);
        document.title = encodeURIComponent([rows.length, rows[0].cells[0].innerText, document.querySelectorAll("b, i, [src], [href]:not(nav > [href^='#'])").length,
          document.querySelectorAll(".network title").length, document.querySelector(".network svg").clientWidth > 300].join(" "));
        </script>
        """,
        StandardOpenOption.APPEND);
    List<Object> command =
        new ArrayList<>(
            List.of(
                chromium.orElseThrow(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom"));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    command.add(folder.resolve("page.html").toUri());
    Matcher title =
        Pattern.compile("<title>(.*?)</title>")
            .matcher(Installation.run(folder, Map.of(), command.toArray()).out());
    assertTrue(title.find());
    assertEquals("1 <b>&\" 0 60 true", URLDecoder.decode(title.group(1), StandardCharsets.UTF_8));
  }
}
