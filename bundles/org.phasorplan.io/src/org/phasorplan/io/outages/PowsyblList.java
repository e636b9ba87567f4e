package org.phasorplan.io.outages;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.phasorplan.core.Branch;
import org.phasorplan.core.InputException;
import org.phasorplan.io.Source;
import org.phasorplan.io.common.JsonTables;

/**
 * Reads a list of contingencies in the JSON of PowSyBl, which names each element by its identifier.
 */
public final class PowsyblList {
  /** The identifiers that PowSyBl makes up when it imports RAW, IEEE CDF or MATPOWER. */
  private static final Pattern WINDINGS = Pattern.compile("T-(\\d+)-(\\d+)-(\\d+)-(.+)");

  private static final Pattern BRANCH = Pattern.compile("[LT]-?(\\d+)-(\\d+)-(.+)");
  private static final Pattern OF_MATPOWER =
      Pattern.compile("(LINE|TWT)-(\\d+)-(\\d+)(?:#(\\d{1,6}))?");
  private static final Pattern BUS = Pattern.compile("(?:B|BUS-)(\\d+)");
  private static final Pattern AT_BUS =
      Pattern.compile("B\\d+-(G|L|SH|SwSH).*|(GEN|LOAD|SHUNT)-\\d+(#\\d+)?");

  /** Their loss brings power to no bus, and opens no branch. */
  private static final Set<String> INJECTIONS =
      Set.of(
          "GENERATOR",
          "LOAD",
          "BATTERY",
          "SHUNT_COMPENSATOR",
          "STATIC_VAR_COMPENSATOR",
          "HVDC_LINE",
          "DANGLING_LINE",
          "BOUNDARY_LINE");

  private final Source source;
  private final JsonTables json;
  private final OutageList list;
  private final Map<List<String>, List<Branch>> byEnds = new HashMap<>();

  private PowsyblList(Source source, OutageList list) {
    this.source = source;
    this.list = list;
    json = new JsonTables(source);
    list.network()
        .declaredBranches()
        .forEach(
            branch ->
                byEnds
                    .computeIfAbsent(List.of(branch.from(), branch.to()), any -> new ArrayList<>())
                    .add(branch));
  }

  public static boolean recognises(Source source) {
    return source.startsWith("{") || source.extension().equals("json");
  }

  public static void read(Source source, OutageList list) {
    PowsyblList reader = new PowsyblList(source, list);
    reader.add(reader.json.root());
  }

  private Stream<JsonObject> objects(JsonObject owner, String key) {
    return json.list(owner.get(key), key).stream().map(each -> json.object(each, key));
  }

  private static String text(JsonObject owner, String key) {
    return JsonTables.text(owner.get(key));
  }

  private void add(JsonObject group) {
    if (group.has("contingencies")) {
      objects(group, "contingencies")
          .forEach(
              event -> {
                String name = begin(text(event, "id"));
                objects(event, "elements")
                    .forEach(element -> open(name, text(element, "id"), text(element, "type")));
              });
    } else if (group.has("contingencyLists")) {
      objects(group, "contingencyLists").forEach(this::add);
    } else if (group.has("identifiers")) {
      objects(group, "identifiers")
          .forEach(
              event ->
                  openIdentified(
                      begin(
                          text(event, event.has("contingencyId") ? "contingencyId" : "identifier")),
                      event));
    } else {
      throw json.error(
          "type",
          group.has("type")
              ? "a PowSyBl list of the type '"
                  + text(group, "type")
                  + "' chooses by criteria, which is not supported; list the contingencies"
              : "this JSON is no list of PowSyBl, since it has no 'contingencies'");
    }
  }

  private String begin(String id) {
    if (id.isEmpty() || !list.begin(id)) {
      throw source.error(
          line(id),
          0,
          id.isEmpty() ? "a contingency has no id" : "the contingency " + id + " is there twice");
    }
    return id;
  }

  private void openIdentified(String name, JsonObject identifier) {
    if (identifier.has("identifierList")) {
      objects(identifier, "identifierList").forEach(each -> openIdentified(name, each));
    } else if (text(identifier, "type").equals("ID_BASED")) {
      open(name, text(identifier, "identifier"), "");
    } else {
      throw source.error(
          line(text(identifier, "type")),
          0,
          "an identifier of the type '"
              + text(identifier, "type")
              + "' is not supported; use ID_BASED");
    }
  }

  private int line(String value) {
    return 1
        + (int)
            source
                .text()
                .substring(0, Math.max(0, source.text().indexOf('"' + value + '"')))
                .chars()
                .filter(c -> c == '\n')
                .count();
  }

  private void open(String name, String id, String type) {
    try {
      if (type.equals("SWITCH")) {
        throw new InputException(
            "opening the switch "
                + id
                + " may split a bus, which an outage cannot; give that state with 'also'");
      }
      if (!INJECTIONS.contains(type)) {
        list.network()
            .element(id)
            .ifPresentOrElse(element -> list.open(name, element), () -> openMadeUp(name, id));
      }
    } catch (InputException e) {
      throw e.at(source.path().toString(), line(id), 0);
    }
  }

  private void openMadeUp(String name, String id) {
    Matcher found;
    if ((found = WINDINGS.matcher(id)).matches()) {
      List<String> ends = List.of(found.group(1), found.group(2), found.group(3));
      list.openWindings(name, ends, found.group(4), ends);
    } else if ((found = BRANCH.matcher(id)).matches()) {
      list.open(name, found.group(1), found.group(2), found.group(3));
    } else if ((found = BUS.matcher(id)).matches()) {
      list.switchOff(name, found.group(1));
    } else if (!AT_BUS.matcher(id).matches()) {
      list.open(
          name,
          ofMatpower(id)
              .orElseThrow(
                  () ->
                      new InputException(
                          "network "
                              + list.network().name()
                              + " has no element '"
                              + id
                              + "'; the identifiers of a CGMES or XIIDM file are known only where that file is read")));
    }
  }

  /**
   * The second of two with the same ends gets #0. A ratio of 1 between equal voltages makes a line
   * there.
   */
  private Optional<Branch> ofMatpower(String id) {
    Matcher found = OF_MATPOWER.matcher(id);
    if (!found.matches()) {
      return Optional.empty();
    }
    List<Branch> all = byEnds.getOrDefault(List.of(found.group(2), found.group(3)), List.of());
    List<Branch> ofKind =
        all.stream()
            .filter(
                branch ->
                    (branch.kind() == Branch.Kind.TRANSFORMER) == found.group(1).equals("TWT"))
            .toList();
    return (ofKind.isEmpty() ? all : ofKind)
        .stream()
            .skip(found.group(4) == null ? 0 : Integer.parseInt(found.group(4)) + 1L)
            .findFirst();
  }
}
