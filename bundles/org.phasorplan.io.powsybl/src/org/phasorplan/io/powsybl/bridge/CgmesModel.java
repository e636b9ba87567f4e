package org.phasorplan.io.powsybl.bridge;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phasorplan.core.Phrases;
import org.phasorplan.io.Source;

/** Makes up for what PowSyBl would leave out of a CGMES model without a word. */
final class CgmesModel {
  /** These connect nothing, so a model may do without them. */
  private static final String INERT =
      "BusbarSection|Junction|Connector|Ground|GroundDisconnector|GroundingImpedance|PetersenCoil|SurgeArrester|Clamp";

  private static final Pattern OTHER_SWITCH =
      Pattern.compile(
          "(?<=[</])(\\w+):(Fuse|Recloser|Sectionaliser|DisconnectingCircuitBreaker|Cut)(?=[\\s>])");
  private static final List<String> NODES =
      List.of("Terminal.ConnectivityNode", "Terminal.TopologicalNode");

  private final Source source;
  private final CimObjects objects;

  /** Each character stands for a byte, so that the text is changed in whatever encoding it has. */
  private final Map<String, String> texts = new TreeMap<>();

  private final Map<String, List<CimObjects.Item>> terminals;
  private final Set<String> boundary = new HashSet<>();

  CgmesModel(Source source, Map<String, byte[]> files) {
    this.source = source;
    objects = new CimObjects(files);
    files.forEach(
        (name, bytes) ->
            texts.put(name, OTHER_SWITCH.matcher(bytewise(bytes)).replaceAll("$1:Breaker")));
    terminals =
        objects
            .all()
            .filter(item -> item.values.containsKey("Terminal.ConductingEquipment"))
            .collect(
                Collectors.groupingBy(
                    item -> item.value("Terminal.ConductingEquipment"),
                    LinkedHashMap::new,
                    Collectors.toList()));
    objects
        .all()
        .forEach(
            item -> {
              if (item.value(item.type + ".boundaryPoint").equals("true")
                  || objects.profiles(item.file).stream()
                      .anyMatch(profile -> profile.contains("Boundary"))) {
                boundary.add(item.id);
              }
              boundary.add(item.value("BoundaryPoint.ConnectivityNode"));
            });
    boundary.remove("");
    objects
        .all()
        .filter(
            item ->
                boundary.contains(item.id)
                    && item.values.containsKey("ConnectivityNode.TopologicalNode"))
        .toList()
        .forEach(node -> boundary.add(node.value("ConnectivityNode.TopologicalNode")));
    if (!objects.hasProfile("")) {
      texts.replaceAll((name, text) -> withProfiles(text));
    }
    if (objects
            .all()
            .noneMatch(
                item ->
                    item.values.containsKey("ACDCTerminal.connected")
                        || item.values.containsKey("Terminal.connected"))
        && !objects.hasProfile("SteadyState")) {
      source.warn(
          0,
          0,
          "there is no SSH file, so every switch is in its normal state, and all equipment counts as connected");
    }
  }

  private static String bytewise(byte[] bytes) {
    boolean wide = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE;
    return new String(
        wide
            ? new String(bytes, StandardCharsets.UTF_16)
                .replaceFirst("(?i)UTF-16(LE|BE)?", "UTF-8")
                .getBytes(StandardCharsets.UTF_8)
            : bytes,
        StandardCharsets.ISO_8859_1);
  }

  /**
   * By its profiles PowSyBl tells whether there is any equipment, and whether that is joined by
   * switches.
   */
  private String withProfiles(String text) {
    boolean byNodes = objects.all().noneMatch(item -> item.type.equals("TopologicalNode"));
    Stream<String> profiles =
        text.contains("CIM100")
            ? Stream.of("http://iec.ch/TC57/ns/CIM/CoreEquipment-EU/3.0")
            : Stream.of("Core", byNodes ? "Operation" : "Core")
                .distinct()
                .map(part -> "http://entsoe.eu/CIM/Equipment" + part + "/3/1");
    String named =
        profiles
            .map(
                profile ->
                    "<md:Model.profile xmlns:md=\"http://iec.ch/TC57/61970-552/ModelDescription/1#\">"
                        + profile
                        + "</md:Model.profile>")
            .collect(Collectors.joining());
    Matcher header = Pattern.compile("</\\w+:FullModel>").matcher(text);
    return header.find()
        ? text.substring(0, header.start()) + named + text.substring(header.start())
        : appended(
            text,
            "<md:FullModel xmlns:md=\"http://iec.ch/TC57/61970-552/ModelDescription/1#\" rdf:about=\"urn:uuid:model-"
                + text.hashCode()
                + "\">"
                + named
                + "</md:FullModel>");
  }

  private static String appended(String text, String elements) {
    int end = text.lastIndexOf("</");
    return text.substring(0, end) + elements + text.substring(end);
  }

  Map<String, byte[]> files() {
    Map<String, byte[]> files = new TreeMap<>();
    texts.forEach((name, text) -> files.put(name, text.getBytes(StandardCharsets.ISO_8859_1)));
    return files;
  }

  /** The ids of the equipment that is out of service. */
  Set<String> outOfService() {
    return objects.all().filter(CgmesModel::isOut).map(item -> item.id).collect(Collectors.toSet());
  }

  /**
   * By the ids of the voltage levels. PowSyBl makes one of the substations that a transformer
   * joins.
   */
  Map<String, IidmNetwork.Station> stations() {
    Map<String, IidmNetwork.Station> stations = new HashMap<>();
    objects
        .all()
        .forEach(
            level ->
                objects
                    .find(level.value("VoltageLevel.Substation"))
                    .ifPresent(
                        station ->
                            stations.put(
                                level.id,
                                new IidmNetwork.Station(
                                    station.id, station.value("IdentifiedObject.name")))));
    return stations;
  }

  private static boolean isOut(CimObjects.Item item) {
    return item.values
        .getOrDefault("Equipment.inService", item.value("Equipment.normallyInService"))
        .equals("false");
  }

  private static Stream<String> nodes(CimObjects.Item terminal) {
    return NODES.stream().map(terminal::value).filter(node -> !node.isEmpty());
  }

  /** Says so if terminals are at nodes that no file defines; else the empty string. */
  String boundaryHint() {
    long missing =
        terminals.values().stream()
            .flatMap(List::stream)
            .flatMap(CgmesModel::nodes)
            .filter(node -> objects.find(node).isEmpty())
            .distinct()
            .count();
    return missing == 0
        ? ""
        : "no file defines "
            + Phrases.count((int) missing, "node")
            + " that equipment is connected to; if the model has boundary files (EQ_BD and TP_BD), put them beside it";
  }

  private boolean isInside(CimObjects.Item terminal) {
    return !terminal.value("ACDCTerminal.connected").equals("false")
        && !terminal.value("Terminal.connected").equals("false")
        && nodes(terminal).findAny().isPresent()
        && nodes(terminal)
            .allMatch(node -> objects.find(node).isPresent() && !boundary.contains(node));
  }

  private static boolean isLoop(List<CimObjects.Item> ends) {
    return ends.size() > 1
        && NODES.stream()
            .anyMatch(
                node ->
                    !ends.get(0).value(node).isEmpty()
                        && ends.stream().map(end -> end.value(node)).distinct().count() == 1);
  }

  /**
   * Puts a load without a value at each terminal of the equipment that PowSyBl has left out, and
   * warns of that.
   *
   * @param imported whether PowSyBl has the equipment with this id
   * @return whether there is any, so that the model must be imported again
   */
  boolean standInForMissing(Predicate<String> imported) {
    Map<String, List<String>> missing = new TreeMap<>();
    Map<String, StringBuilder> additions = new HashMap<>();
    terminals.forEach(
        (id, ends) -> {
          Optional<CimObjects.Item> equipment = objects.find(id);
          List<CimObjects.Item> inside = ends.stream().filter(this::isInside).toList();
          if (!imported.test(id)
              && !inside.isEmpty()
              && !isLoop(ends)
              && equipment.filter(item -> isOut(item) || item.type.matches(INERT)).isEmpty()) {
            inside.forEach(terminal -> standIn(terminal, additions));
            missing
                .computeIfAbsent(
                    equipment.map(item -> item.type).orElse("undefined equipment"),
                    type -> new ArrayList<>())
                .add(
                    equipment
                        .map(item -> item.values.getOrDefault("IdentifiedObject.name", id))
                        .orElse(id));
          }
        });
    additions.forEach(
        (file, elements) -> texts.put(file, appended(texts.get(file), elements.toString())));
    missing.forEach(
        (type, names) ->
            source.warn(
                0,
                0,
                "PowSyBl does not read the "
                    + type
                    + " "
                    + Phrases.some(names)
                    + ", so its buses are no zero injections"));
    return !missing.isEmpty();
  }

  private void standIn(CimObjects.Item terminal, Map<String, StringBuilder> additions) {
    String id = "_stand-in-" + UUID.nameUUIDFromBytes(terminal.id.getBytes(StandardCharsets.UTF_8));
    String home = terminal.references.get("Terminal.ConductingEquipment").file();
    StringBuilder definition = additions.computeIfAbsent(home, file -> new StringBuilder());
    definition
        .append(
            "<cim:EnergyConsumer rdf:ID=\""
                + id
                + "\"><cim:IdentifiedObject.name>stand-in</cim:IdentifiedObject.name></cim:EnergyConsumer>")
        .append(
            "<cim:Terminal rdf:ID=\""
                + id
                + "-t\"><cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber><cim:Terminal.ConductingEquipment rdf:resource=\"#"
                + id
                + "\"/></cim:Terminal>");
    for (String node : NODES) {
      Optional.ofNullable(terminal.references.get(node))
          .ifPresent(
              reference ->
                  additions
                      .computeIfAbsent(reference.file(), file -> new StringBuilder())
                      .append(
                          "<cim:Terminal rdf:about=\"#"
                              + id
                              + "-t\"><cim:"
                              + node
                              + " rdf:resource=\""
                              + escaped(reference.resource())
                              + "\"/></cim:Terminal>"));
    }
  }

  private static String escaped(String text) {
    return text.codePoints()
        .mapToObj(
            c -> c < 128 && Character.isLetterOrDigit(c) ? Character.toString(c) : "&#" + c + ";")
        .collect(Collectors.joining());
  }
}
