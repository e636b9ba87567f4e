package org.phasorplan.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.phasorplan.tests.Cli;
import org.phasorplan.tests.InFolder;
import org.phasorplan.tests.Shared;

/**
 * Files that a release wrote or accepted, each beside the answer that it gave to {@code run}. They
 * never change. Their optima are unique, so that any solver must give the same.
 */
class ReleasedFilesTest extends InFolder {
  private static final Set<String> MAY_DIFFER = Set.of("seconds", "notes", "proof");

  static Stream<Path> files() throws IOException {
    try (Stream<Path> files =
        Files.walk(Shared.project("bundles/org.phasorplan.tests/released"), 2)) {
      return files
          .filter(file -> file.toString().matches(".*\\.(grid|xmi)"))
          .sorted()
          .toList()
          .stream();
    }
  }

  /** The releases gave two devices at one bus the same name. */
  private static String withoutOrdinals(String json) {
    return json.replaceAll("(\"pmu \\w+) #\\d+", "$1");
  }

  /** Objects may have gained keys. */
  private static void assertKept(JsonElement released, JsonElement now, String place) {
    if (released instanceof JsonObject old && now instanceof JsonObject next) {
      for (String key : old.keySet()) {
        assertTrue(next.has(key), place + " has lost " + key);
        if (key.equals("redundant") && next.has("needed")) {
          // The releases called a device redundant also where its study needs it.
          assertEquals(
              old.getAsJsonArray(key).size(),
              next.getAsJsonArray(key).size() + next.getAsJsonArray("needed").size(),
              place);
        } else if (!MAY_DIFFER.contains(key)) {
          assertKept(old.get(key), next.get(key), place + "." + key);
        }
      }
    } else if (released instanceof JsonArray old
        && now instanceof JsonArray next
        && old.size() == next.size()) {
      IntStream.range(0, old.size())
          .forEach(i -> assertKept(old.get(i), next.get(i), place + "." + i));
    } else {
      assertEquals(released, now, place);
    }
  }

  @ParameterizedTest
  @MethodSource("files")
  void givesTheSameAnswerAsItIsAndConverted(Path file) throws IOException {
    JsonElement released =
        JsonParser.parseString(
            Files.readString(
                Path.of(file.toString().replaceFirst("(-written)?\\.\\w+$", ".json"))));
    List<Path> forms = List.of(file, folder.resolve("copy.grid"), folder.resolve("copy.xmi"));
    for (Path form : forms) {
      assertTrue(form == file || Cli.run("convert", file, form).code() == 0);
      Cli run = Cli.json("run", form, "");
      assertTrue(run.code() < 2, run.err());
      assertKept(
          released,
          JsonParser.parseString(withoutOrdinals(run.out())),
          String.valueOf(form.getFileName()));
    }
  }
}
