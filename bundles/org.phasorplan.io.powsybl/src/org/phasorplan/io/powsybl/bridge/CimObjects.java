package org.phasorplan.io.powsybl.bridge;

import java.io.ByteArrayInputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.phasorplan.core.InputException;

/**
 * A CGMES model as it is written: each object's class and properties, gathered over all its files.
 */
final class CimObjects {
  private static final String RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
  private static final Set<String> PROPERTIES =
      Set.of(
          "Terminal.ConductingEquipment",
          "Terminal.TopologicalNode",
          "Terminal.ConnectivityNode",
          "ACDCTerminal.connected",
          "Terminal.connected",
          "Equipment.inService",
          "Equipment.normallyInService",
          "ConnectivityNode.boundaryPoint",
          "TopologicalNode.boundaryPoint",
          "BoundaryPoint.ConnectivityNode",
          "ConnectivityNode.TopologicalNode",
          "VoltageLevel.Substation",
          "IdentifiedObject.name");

  /** One object. Its id is decoded, and without the signs that PowSyBl takes off too. */
  static final class Item {
    final String id;
    final Map<String, String> values = new HashMap<>();

    /** For each property that refers to another object, the file that says so, and how. */
    final Map<String, Reference> references = new HashMap<>();

    /** Empty until some file defines it, and does not only describe it. */
    String type = "";

    String file = "";

    Item(String id) {
      this.id = id;
    }

    String value(String property) {
      return values.getOrDefault(property, "");
    }
  }

  record Reference(String file, String resource) {}

  private final Map<String, Item> items = new LinkedHashMap<>();
  private final Map<String, List<String>> profiles = new HashMap<>();

  CimObjects(Map<String, byte[]> files) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    files.forEach(
        (name, bytes) -> {
          try {
            profiles.put(name, new ArrayList<>());
            read(name, factory.createXMLStreamReader(new ByteArrayInputStream(bytes)));
          } catch (XMLStreamException e) {
            throw new InputException(name + " cannot be read as XML: " + e.getMessage());
          }
        });
  }

  private static String id(String reference) {
    String bare = reference.replaceFirst("^(.*#|urn:uuid:)?_?", "");
    try {
      return URLDecoder.decode(bare, StandardCharsets.UTF_8);
    } catch (IllegalArgumentException notEncoded) {
      return bare;
    }
  }

  private void read(String file, XMLStreamReader xml) throws XMLStreamException {
    String current = "";
    for (int depth = 0; xml.hasNext(); ) {
      int event = xml.next();
      depth +=
          event == XMLStreamConstants.START_ELEMENT
              ? 1
              : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
      if (event == XMLStreamConstants.START_ELEMENT && depth == 2) {
        String defined = xml.getAttributeValue(RDF, "ID");
        current =
            id(
                Objects.toString(
                    defined, Objects.toString(xml.getAttributeValue(RDF, "about"), "")));
        Item item = items.computeIfAbsent(current, Item::new);
        if (defined != null
            || item.type.isEmpty() && !xml.getLocalName().matches("Equipment|Description")) {
          item.type = xml.getLocalName();
          item.file = file;
        }
      } else if (event == XMLStreamConstants.START_ELEMENT && depth == 3) {
        Item item = items.get(current);
        String property = xml.getLocalName();
        String resource = xml.getAttributeValue(RDF, "resource");
        if (property.equals("Model.profile")) {
          profiles.get(file).add(resource == null ? xml.getElementText() : resource);
          depth -= resource == null ? 1 : 0;
        } else if (PROPERTIES.contains(property) && resource != null) {
          item.values.put(property, id(resource));
          item.references.put(property, new Reference(file, resource));
        } else if (PROPERTIES.contains(property)) {
          item.values.put(property, xml.getElementText().strip());
          depth--;
        }
      }
    }
  }

  Stream<Item> all() {
    return items.values().stream();
  }

  Optional<Item> find(String id) {
    return Optional.ofNullable(items.get(id)).filter(item -> !item.type.isEmpty());
  }

  List<String> profiles(String file) {
    return profiles.getOrDefault(file, List.of());
  }

  boolean hasProfile(String part) {
    return profiles.values().stream()
        .flatMap(List::stream)
        .anyMatch(profile -> profile.contains(part));
  }
}
