package org.phasorplan.report;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.phasorplan.core.Phrases;

/** JSON with a line for each key, except that a list of plain values stays on one. */
final class Json {
  private Json() {}

  static String render(Map<String, Object> data) {
    return render(data, "  ") + "\n";
  }

  private static String render(Object value, String indent) {
    StringWriter out = new StringWriter();
    try (JsonWriter json = new JsonWriter(out)) {
      json.setIndent(indent);
      write(json, value, !indent.isEmpty());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString();
  }

  private static void write(JsonWriter json, @Nullable Object value, boolean indented)
      throws IOException {
    if (value instanceof Map<?, ?> map) {
      json.beginObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        write(json.name(String.valueOf(entry.getKey())), entry.getValue(), indented);
      }
      json.endObject();
    } else if (value instanceof List<?> list
        && indented
        && list.stream().noneMatch(Map.class::isInstance)) {
      json.jsonValue(render(list, ""));
    } else if (value instanceof List<?> list) {
      json.beginArray();
      for (Object item : list) {
        write(json, item, indented);
      }
      json.endArray();
    } else if (value instanceof BigDecimal decimal) {
      json.jsonValue(Phrases.number(decimal));
    } else if (value instanceof Number number) {
      json.value(number);
    } else if (value instanceof Boolean truth) {
      json.value(truth);
    } else {
      json.value(String.valueOf(value));
    }
  }
}
