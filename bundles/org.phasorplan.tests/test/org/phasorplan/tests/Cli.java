package org.phasorplan.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.phasorplan.cli.Main;

/** One run of the command line. Any JSON that it prints is checked against the schema. */
public record Cli(int code, String out, String err) {

  public static Cli run(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code =
        Main.run(
            new PrintWriter(out),
            new PrintWriter(err),
            Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    if (out.toString().startsWith("{")) {
      assertEquals(List.of(), AnswerSchema.faults(String.valueOf(arguments[0]), out.toString()));
    }
    return new Cli(code, out.toString(), err.toString());
  }

  /** Runs a command on a file with options that hold no blanks, for JSON. */
  public static Cli json(String command, Path file, String options) {
    return run(
        Stream.concat(
                Stream.of(command, file, "--format", "json"),
                Arrays.stream(options.split(" ")).filter(word -> !word.isEmpty()))
            .toArray());
  }

  public JsonElement get(String key) {
    assertFalse(out.isEmpty(), err);
    return JsonParser.parseString(out).getAsJsonObject().get(key);
  }

  /** A value as compact JSON without its quotes, such as {@code [2,6]}. */
  public String value(String key) {
    return get(key).toString().replace("\"", "");
  }

  /** Exit code 2, no result, and one line that holds all these parts. */
  public void assertRefused(String... parts) {
    assertEquals(2, code, out + err);
    assertEquals("", out);
    assertEquals(1, err.lines().count(), err);
    for (String part : parts) {
      assertTrue(err.contains(part), "'" + part + "' is not in: " + err);
    }
  }
}
