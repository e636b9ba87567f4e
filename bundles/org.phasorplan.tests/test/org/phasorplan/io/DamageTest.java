package org.phasorplan.io;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.phasorplan.tests.Cli;
import org.phasorplan.tests.Mutations;
import org.phasorplan.tests.Seeds;
import org.phasorplan.tests.WithInputs;

/** Seeded damage to any file of any awkward input gives an answer or one message. */
class DamageTest extends WithInputs {
  private static final int TRIES = Integer.getInteger("phasorplan.seeds", 12);

  /** Each command of the table of inputs, but for those that take long to read or to answer. */
  static Stream<String> commands() {
    return InputsTest.rows()
        .map(row -> row.split("\t")[0])
        .filter(command -> !command.matches(".*(answer-|cgmes|xiidm|\\.zip).*"));
  }

  @ParameterizedTest
  @MethodSource("commands")
  @Timeout(300)
  void givesAnAnswerOrOneMessage(String command) throws IOException {
    List<String> words = List.of(command.split(" "));
    String last =
        words.stream()
            .map(word -> word.replace("@", ""))
            .filter(word -> Files.exists(INPUTS.resolve(word)))
            .reduce((first, second) -> second)
            .orElseThrow();
    Map<String, byte[]> parts = parts(INPUTS.resolve(last));
    Seeds.forEach(
        TRIES,
        random -> {
          Path damaged = damaged(last, parts, random);
          Cli result =
              Cli.run(
                  words.stream()
                      .map(
                          word ->
                              word.replace("@", "").equals(last)
                                  ? word.replace(last, damaged.toString())
                                  : Files.exists(INPUTS.resolve(word))
                                      ? INPUTS.resolve(word)
                                      : word)
                      .toArray());
          assertTrue(
              result.code() < 2 || result.code() == 2 && result.err().lines().count() == 1,
              result.err());
        });
  }

  /**
   * The files in a folder or a workbook, so that damage gets past the archive's checksums; or the
   * file itself.
   */
  private static Map<String, byte[]> parts(Path file) throws IOException {
    Source source = Source.of(file, warning -> {});
    Map<String, byte[]> parts = new TreeMap<>();
    if (source.isContainer()) {
      source
          .members()
          .forEach(part -> parts.put(file.relativize(part.path()).toString(), part.bytes()));
    } else {
      parts.put("", Files.readAllBytes(file));
    }
    return parts;
  }

  private Path damaged(String name, Map<String, byte[]> parts, SplittableRandom random) {
    List<String> names =
        parts.keySet().stream().filter(part -> !part.matches("docProps.*|.*theme.*")).toList();
    String victim = names.get(random.nextInt(names.size()));
    Map<String, String> texts = new HashMap<>();
    parts.forEach((part, bytes) -> texts.put(part, new String(bytes, StandardCharsets.ISO_8859_1)));
    texts.computeIfPresent(
        victim,
        (part, text) ->
            part.endsWith(".xml") && random.nextBoolean()
                ? withOtherCell(text, random)
                : Mutations.mutate(random, text));
    try {
      return victim.isEmpty()
          ? write(name, texts.get("").getBytes(StandardCharsets.ISO_8859_1))
          : zip(name.contains(".") ? name : name + ".zip", texts);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Leaves the XML whole. */
  private static String withOtherCell(String xml, SplittableRandom random) {
    return Pattern.compile("(?<=<[tv]>)[^<]*")
        .matcher(xml)
        .replaceAll(
            cell ->
                Matcher.quoteReplacement(
                    random.nextInt(12) > 0
                        ? cell.group()
                        : Mutations.mutate(random, cell.group()).replaceAll("[<&]", "")));
  }
}
