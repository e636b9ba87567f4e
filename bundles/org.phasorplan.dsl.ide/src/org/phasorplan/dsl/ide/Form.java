package org.phasorplan.dsl.ide;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A study's settings by the question that they answer, as {@code form.txt} has them. */
public final class Form {
  /**
   * @param keywords those of its {@link Field}
   * @param preset what holds while it is empty
   */
  public record Entry(
      String question,
      boolean isCommon,
      String keywords,
      String label,
      String preset,
      String unit) {}

  /** The unit of an amount, for which the study's currency stands. */
  public static final String MONEY = "money";

  /** In the form's order. */
  public static final List<Entry> ENTRIES = read();

  private Form() {}

  private static List<Entry> read() {
    List<Entry> entries = new ArrayList<>();
    try (InputStream in = Objects.requireNonNull(Form.class.getResourceAsStream("form.txt"))) {
      String question = "";
      boolean isCommon = true;
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList()) {
        String[] cells = (line + "||").split(" *\\| *", -1);
        if (line.isBlank() || line.startsWith("#")) {
          continue;
        }
        if (line.contains("|")) {
          entries.add(new Entry(question, isCommon, cells[0], cells[1], cells[2], cells[3]));
        } else {
          isCommon = !line.equals("-");
          question = isCommon ? line : question;
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return List.copyOf(entries);
  }

  static String label(String keywords) {
    return ENTRIES.stream()
        .filter(entry -> entry.keywords.equals(keywords))
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("form.txt lacks " + keywords))
        .label();
  }
}
