package org.phasorplan.tests;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import com.networknt.schema.ValidationMessage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The published schema of the JSON answers, closed so that a key which it lacks is a fault. */
public final class AnswerSchema {
  private static final ObjectNode CLOSED = closed();
  private static final Map<String, JsonSchema> OF_COMMAND = new ConcurrentHashMap<>();

  private AnswerSchema() {}

  private static ObjectNode closed() {
    try {
      ObjectNode schema =
          (ObjectNode)
              new ObjectMapper().readTree(Shared.project("docs/answers.schema.json").toFile());
      close(schema);
      return schema;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void close(JsonNode node) {
    node.forEach(AnswerSchema::close);
    if (node instanceof ObjectNode object && node.path("type").asText().equals("object")) {
      object.put("unevaluatedProperties", false);
    }
  }

  /** None for the command of a plug-in. */
  public static List<String> faults(String command, String json) {
    return !CLOSED.get("$defs").has(command)
        ? List.of()
        : OF_COMMAND
            .computeIfAbsent(command, AnswerSchema::compile)
            .validate(json, InputFormat.JSON)
            .stream()
            .map(ValidationMessage::getMessage)
            .limit(10)
            .toList();
  }

  private static JsonSchema compile(String command) {
    ObjectNode schema = CLOSED.deepCopy();
    schema.remove("anyOf");
    return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
        .getSchema(schema.put("$ref", "#/$defs/" + command));
  }
}
