package org.phasorplan.io.pandapower;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.phasorplan.core.Phrases;
import org.phasorplan.io.Source;
import org.phasorplan.io.common.Fields;
import org.phasorplan.io.common.JsonTables;

/** The data frames of pandapower's JSON, however its version has wrapped them. */
final class JsonFrames implements Frames {
  private final JsonTables json;
  private final JsonObject net;
  private final Set<String> visited = new HashSet<>();

  JsonFrames(Source source) {
    json = new JsonTables(source);
    JsonObject root = json.root();
    net = root.has("_object") ? json.object(root.get("_object"), "_object") : root;
    if (!net.has("bus")) {
      throw json.error("bus", "there is no table bus; is this a pandapower network?");
    }
  }

  @Override
  public double setting(String name, double omitted) {
    JsonElement value =
        net.get(name) instanceof JsonObject wrapped ? wrapped.get("_object") : net.get(name);
    return Fields.parse(JsonTables.text(value)).orElse(omitted);
  }

  @Override
  public void forEachRow(String name, Consumer<Fields> visit) {
    visited.add(name);
    if (!net.has(name) || net.get(name).isJsonNull()) {
      return;
    }
    JsonObject outer = json.object(net.get(name), name);
    JsonObject frame = outer.has("_object") ? json.object(outer.get("_object"), name) : outer;
    JsonObject split = frame.get("columns") instanceof JsonArray ? frame : split(frame, name);
    List<JsonElement> indices = json.list(split.get("index"), name);
    List<JsonElement> rows = json.list(split.get("data"), name);
    if (indices.size() != rows.size()) {
      throw json.error(
          name,
          "the table "
              + name
              + " has "
              + indices.size()
              + " indices for "
              + Phrases.count(rows.size(), "row"));
    }
    json.forEachRow(
        name,
        json.list(split.get("columns"), name),
        rows,
        row -> "index " + JsonTables.text(indices.get(row)),
        (row, i) ->
            visit.accept(
                field ->
                    field.equals("index") ? JsonTables.text(indices.get(i)) : row.text(field)));
  }

  @Override
  public Map<String, List<String>> unreadBusColumns() {
    Map<String, List<String>> tables = new LinkedHashMap<>();
    for (String name : net.keySet()) {
      if (!visited.contains(name)
          && !name.matches(INERT)
          && net.get(name) instanceof JsonObject outer
          && JsonTables.text(outer.get("_class")).equals("DataFrame")) {
        JsonObject frame = json.object(outer.get("_object"), name);
        Stream<String> columns =
            frame.get("columns") instanceof JsonArray names
                ? names.asList().stream().map(JsonTables::text)
                : frame.keySet().stream();
        tables.put(name, columns.filter(column -> column.matches(BUS_COLUMN)).toList());
      }
    }
    tables.values().removeIf(List::isEmpty);
    return tables;
  }

  @Override
  public int line(String table) {
    return json.error(table, "").problem().line();
  }

  /** From a map of columns, each a map of indices. */
  private JsonObject split(JsonObject byColumn, String name) {
    Map<String, JsonObject> columns = new LinkedHashMap<>();
    byColumn
        .keySet()
        .forEach(column -> columns.put(column, json.object(byColumn.get(column), name)));
    List<String> indices =
        columns.values().stream()
            .flatMap(column -> column.keySet().stream())
            .distinct()
            .sorted(Comparator.comparingDouble(index -> Fields.parse(index).orElse(0)))
            .toList();
    JsonObject split = new JsonObject();
    split.add("columns", array(columns.keySet().stream().map(JsonPrimitive::new)));
    split.add("index", array(indices.stream().map(JsonPrimitive::new)));
    split.add(
        "data",
        array(
            indices.stream()
                .map(
                    index ->
                        array(
                            columns.values().stream()
                                .map(
                                    column ->
                                        column.has(index)
                                            ? column.get(index)
                                            : JsonNull.INSTANCE)))));
    return split;
  }

  private static JsonArray array(Stream<? extends JsonElement> values) {
    return values.collect(JsonArray::new, JsonArray::add, JsonArray::addAll);
  }
}
