package org.phasorplan.report;

import static java.util.Objects.requireNonNull;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.phasorplan.core.Phrases;

/** JSON with a line for each key, except that a list of plain values stays on one. */
final class Json {
  /** An object that stays on one line. */
  static final class OneLine extends LinkedHashMap<String, Object> {
    private static final long serialVersionUID = 1L;
  }

  private Json() {}

  static void write(Map<String, Object> data, Writer out) {
    write(data, "  ", out);
    Format.append(out, "\n");
  }

  /** On one line. */
  static String text(Object value) {
    StringWriter line = new StringWriter();
    write(value, "", line);
    return line.toString();
  }

  private static void write(Object value, String indent, Writer out) {
    JsonWriter json = new JsonWriter(out);
    json.setIndent(indent);
    try {
      write(json, value, !indent.isEmpty());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void write(JsonWriter json, @Nullable Object value, boolean indented)
      throws IOException {
    if (value instanceof Map<?, ?> map && !(indented && value instanceof OneLine)) {
      json.beginObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        write(json.name(String.valueOf(entry.getKey())), entry.getValue(), indented);
      }
      json.endObject();
    } else if (value instanceof OneLine
        || value instanceof List<?> list
            && indented
            && list.stream().noneMatch(Map.class::isInstance)) {
      json.jsonValue(text(requireNonNull(value)));
    } else if (value instanceof Optional<?> maybe) {
      if (maybe.isPresent()) {
        write(json, maybe.get(), indented);
      } else {
        json.nullValue();
      }
    } else if (value instanceof Supplier<?> later) {
      write(json, later.get(), indented);
    } else if (value instanceof Stream<?> stream) {
      json.beginArray();
      for (Iterator<?> items = stream.iterator(); items.hasNext(); ) {
        write(json, items.next(), indented);
      }
      json.endArray();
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
