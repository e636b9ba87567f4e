package org.phasorplan.io.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntSupplier;
import org.eclipse.jdt.annotation.Nullable;
import org.phasorplan.core.Bus;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Location;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Position;
import org.phasorplan.io.Document;
import org.phasorplan.io.NetworkReader;
import org.phasorplan.io.Source;
import org.phasorplan.io.common.Fields;
import org.phasorplan.io.common.Impedance;
import org.phasorplan.io.common.Tally;
import org.phasorplan.io.common.Xml;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.helpers.DefaultHandler;

/** Reads GraphML, in which a node's {@code zero_injection} says whether it is one. */
public final class GraphMlReader implements NetworkReader {
  private static final int HEAD = 4000;

  @Override
  public boolean recognises(Source source) {
    return source.startsWith("<")
        && source.text().substring(0, Math.min(HEAD, source.text().length())).contains("<graphml");
  }

  @Override
  public Document read(Source source) {
    Content content = new Content(source);
    Xml.parse(source, content);
    return content.document();
  }

  /** A node or an edge, with its attributes and its data by name. */
  private record Item(int line, Map<String, String> own, Map<String, String> data) {}

  private static final class Content extends DefaultHandler {
    private static final Set<String> READ =
        Set.of("zero_injection", "name", "label", "x", "y", "latitude", "longitude", "r");

    private final Source source;
    private final Map<String, String> keyNames = new HashMap<>();
    private final Map<String, Map<String, String>> defaults =
        Map.of("node", new HashMap<>(), "edge", new HashMap<>());
    private final Map<String, List<Item>> items =
        Map.of("node", new ArrayList<>(), "edge", new ArrayList<>());
    private final StringBuilder text = new StringBuilder();
    private IntSupplier line = () -> 0;
    private Map<String, String> data = new HashMap<>();
    private String key = "";
    private String keyFor = "";
    private int graphs;
    private boolean directed;

    Content(Source source) {
      this.source = source;
    }

    @Override
    public void setDocumentLocator(@Nullable Locator locator) {
      if (locator != null) {
        line = locator::getLineNumber;
      }
    }

    @Override
    public void startElement(
        @Nullable String space,
        @Nullable String name,
        @Nullable String full,
        @Nullable Attributes attributes) {
      Map<String, String> own = new HashMap<>();
      for (int i = 0; attributes != null && i < attributes.getLength(); i++) {
        own.put(attributes.getLocalName(i), attributes.getValue(i));
      }
      text.setLength(0);
      switch (String.valueOf(name)) {
        case "key" -> {
          String id = own.getOrDefault("id", "");
          key =
              own.getOrDefault("attr.name", id)
                  .toLowerCase(Locale.ROOT)
                  .replaceFirst("^(is.?)?(zero.?injection|zib?)$", "zero_injection");
          keyFor = own.getOrDefault("for", "all");
          keyNames.put(id, key);
        }
        case "data" ->
            key = keyNames.getOrDefault(own.getOrDefault("key", ""), own.getOrDefault("key", ""));
        case "node", "edge" -> {
          data = new HashMap<>(defaults.get(name));
          items.get(name).add(new Item(line.getAsInt(), own, data));
        }
        case "graph" -> {
          directed = "directed".equals(own.get("edgedefault"));
          if (++graphs > 1) {
            throw source.error(
                line.getAsInt(), 0, "a second or nested graph is not read; keep one");
          }
        }
        case "hyperedge" ->
            throw source.error(line.getAsInt(), 0, "a hyperedge is no branch, and is not read");
        default -> {}
      }
    }

    @Override
    public void characters(char @Nullable [] characters, int start, int length) {
      text.append(characters, start, length);
    }

    @Override
    public void endElement(@Nullable String space, @Nullable String name, @Nullable String full) {
      if ("data".equals(name)) {
        data.put(key, text.toString().strip());
      } else if ("default".equals(name)) {
        defaults.forEach(
            (kind, values) -> {
              if (keyFor.equals(kind) || keyFor.equals("all")) {
                values.put(key, text.toString().strip());
              }
            });
      } else if ("node".equals(name) || "edge".equals(name)) {
        data = new HashMap<>();
      }
    }

    Document document() {
      Network.Builder network = Network.builder(source.stem());
      items.get("node").forEach(node -> source.at(node.line, () -> network.add(bus(node))));
      Map<List<String>, Integer> unanswered = new HashMap<>();
      Tally tally = new Tally();
      for (Item edge : items.get("edge")) {
        String from = edge.own.getOrDefault("source", "");
        String to = edge.own.getOrDefault("target", "");
        if (directed && unanswered.getOrDefault(List.of(to, from), 0) > 0) {
          unanswered.merge(List.of(to, from), -1, Integer::sum);
          tally.add("edges that lead back along another, read as the same branch");
          continue;
        }
        unanswered.merge(List.of(from, to), 1, Integer::sum);
        Fields values = name -> edge.data.getOrDefault(name, "");
        source.at(
            edge.line,
            () ->
                network.add(
                    new Impedance(values.number("r", 0), values.number("x", 0))
                        .line(from, to, 0, "", true)));
      }
      List<String> unused =
          keyNames.values().stream()
              .filter(name -> !READ.contains(name))
              .distinct()
              .sorted()
              .toList();
      return Document.of(network.build())
          .withNotes(tally.notes())
          .withNotes(
              keyNames.containsValue("zero_injection") ? List.of() : List.of(Graphs.NO_LOADS))
          .withNotes(
              unused.isEmpty()
                  ? List.of()
                  : List.of("data that is not used: " + Phrases.some(unused)));
    }

    private static Bus bus(Item node) {
      Fields values = name -> node.data.getOrDefault(name, "");
      Bus bus =
          Bus.of(node.own.getOrDefault("id", ""))
              .withName(values.text(values.has("name") ? "name" : "label"));
      if (values.has("x") && values.has("y")) {
        bus = bus.withPosition(new Position(values.number("x"), values.number("y")));
      }
      if (values.has("latitude") && values.has("longitude")) {
        bus = bus.withLocation(new Location(values.number("latitude"), values.number("longitude")));
      }
      String zero = values.text("zero_injection");
      if (!zero.matches("(?i)|true|false|[01](\\.0*)?")) {
        throw new InputException("zero_injection is '" + zero + "', and not 1 or 0");
      }
      return zero.matches("(?i)true|1.*") ? bus : bus.withUnknownInjection();
    }
  }
}
