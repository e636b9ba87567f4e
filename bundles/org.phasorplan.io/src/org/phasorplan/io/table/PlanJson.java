package org.phasorplan.io.table;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Network;
import org.phasorplan.io.Source;
import org.phasorplan.io.common.JsonTables;

/** The plan in the JSON of any analysis, or of {@code run}. */
final class PlanJson {
  private final Source source;
  private final Network network;
  private final JsonTables json;

  PlanJson(Source source, Network network) {
    this.source = source;
    this.network = network;
    json = new JsonTables(source);
  }

  List<PlanEntry> entries(String study) {
    JsonObject answer = answer(json.root(), study);
    if (answer.get("plan") instanceof JsonObject whole) {
      answer = whole;
    } else if (answer.has("added") && answer.has("devices")) {
      source.warn(
          0,
          0,
          "this answer of harden holds only the devices that it added; run it again for the whole plan");
    }
    String key = answer.has("devices") || !answer.has("pmus") ? "devices" : "pmus";
    List<List<JsonElement>> staged = staged(answer);
    List<PlanEntry> entries = new ArrayList<>();
    for (JsonElement element : json.list(answer.get(key), key)) {
      int number = entries.size() + 1;
      Consumer<Runnable> place =
          step -> {
            try {
              step.run();
            } catch (InputException e) {
              throw e.problem().source().isEmpty()
                  ? json.error(key, "in device " + number + ": " + e.problem().message())
                  : e;
            }
          };
      place.accept(
          () ->
              entries.add(
                  key.equals("pmus")
                      ? new PlanEntry(
                          bus(element),
                          Integer.toString(number),
                          List.of(),
                          Optional.empty(),
                          false,
                          "",
                          Optional.empty(),
                          0,
                          place)
                      : device(
                          json.object(element, key), number, stageOf(element, staged), place)));
    }
    return entries;
  }

  /** The devices of each stage of a roll-out. */
  private static List<List<JsonElement>> staged(JsonObject answer) {
    List<List<JsonElement>> staged = new ArrayList<>();
    for (JsonElement stage :
        answer.get("stages") instanceof JsonArray stages ? stages : new JsonArray()) {
      List<JsonElement> own = new ArrayList<>();
      if (stage instanceof JsonObject object
          && object.get("devices") instanceof JsonArray devices) {
        devices.forEach(own::add);
      }
      staged.add(own);
    }
    return staged;
  }

  /** Takes the device out of its stage, since there may be two that are alike. */
  private static String stageOf(JsonElement device, List<List<JsonElement>> staged) {
    for (int stage = 0; stage < staged.size(); stage++) {
      if (staged.get(stage).remove(device)) {
        return Integer.toString(stage + 1);
      }
    }
    return "";
  }

  /** Of {@code run} the last answer with a plan, and of {@code compare} the cheapest. */
  private JsonObject answer(JsonObject root, String study) {
    if (!root.has("results")) {
      return root;
    }
    List<JsonObject> plans =
        json.list(root.get("results"), "results").stream()
            .map(result -> json.object(result, "results"))
            .filter(
                result ->
                    result.has("results")
                        || result.has("plan")
                        || result.get("pmus") instanceof JsonArray pmus && !pmus.isEmpty())
            .toList();
    if (plans.isEmpty()) {
      throw json.error("results", "none of the results has a plan");
    }
    if (!plans.get(0).has("study")) {
      return Collections.min(plans, Comparator.comparingDouble(PlanJson::cost));
    }
    return answer(
        PlanEntries.last(
            plans,
            result -> JsonTables.text(result.get("study")),
            result -> JsonTables.text(result.get("analysis")),
            study,
            source),
        study);
  }

  private static double cost(JsonObject result) {
    return result.get("cost") instanceof JsonPrimitive cost && cost.isNumber()
        ? cost.getAsDouble()
        : Double.MAX_VALUE;
  }

  private PlanEntry device(JsonObject device, int number, String stage, Consumer<Runnable> place) {
    int bus = bus(device.get("bus"));
    List<Integer> circuits = new ArrayList<>();
    for (JsonElement each : json.list(device.get("currents"), "currents")) {
      JsonObject current = json.object(each, "currents");
      circuits.add(
          PlanEntries.circuit(
              network, bus, bus(current.get("to")), readings(current.get("circuit"))));
    }
    return new PlanEntry(
        bus,
        Integer.toString(number),
        readings(device.get("type")),
        Optional.of(circuits),
        false,
        stage,
        Optional.empty(),
        0,
        place);
  }

  private int bus(@Nullable JsonElement label) {
    return PlanEntries.bus(network, readings(label));
  }

  private static List<String> readings(@Nullable JsonElement value) {
    return List.of(
        value instanceof JsonPrimitive text ? text.getAsString() : "", JsonTables.text(value));
  }
}
