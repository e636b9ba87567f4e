package org.phasorplan.io.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.phasorplan.core.Network;
import org.phasorplan.io.Source;
import org.phasorplan.io.common.Xml;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.helpers.DefaultHandler;

/** The plan of a run in XMI. It is read without EMF, which a case file never loads. */
final class PlanXmi extends DefaultHandler {
  private record Run(String study, String analysis, List<Node> devices) {}

  private record Node(Map<String, String> values, int line, List<Node> currents) {
    String get(String name) {
      return values.getOrDefault(name, "");
    }
  }

  private final List<Run> runs = new ArrayList<>();
  private final Deque<Node> open = new ArrayDeque<>();
  private Optional<Locator> locator = Optional.empty();

  static boolean isOne(Source source) {
    return !source.isContainer() && source.startsWith("<") && source.text().contains(":RunFile");
  }

  static List<PlanEntry> entries(Source source, Network network, String study) {
    PlanXmi file = new PlanXmi();
    Xml.parse(source, file);
    if (file.runs.isEmpty()) {
      throw source.error(1, 0, "none of the runs has a plan");
    }
    List<PlanEntry> entries = new ArrayList<>();
    for (Node device :
        PlanEntries.last(file.runs, Run::study, Run::analysis, study, source).devices()) {
      Consumer<Runnable> place = step -> source.at(device.line, step);
      place.accept(
          () -> {
            int bus = network.indexOf(device.get("bus"));
            entries.add(
                new PlanEntry(
                    bus,
                    Integer.toString(entries.size() + 1),
                    List.of(device.get("type")),
                    Optional.of(
                        device.currents.stream()
                            .map(
                                current ->
                                    network.branchBetween(
                                        bus,
                                        network.indexOf(current.get("to")),
                                        current.get("circuit")))
                            .toList()),
                    false,
                    device.get("stage"),
                    Optional.empty(),
                    device.line,
                    place));
          });
    }
    return entries;
  }

  @Override
  public void setDocumentLocator(@Nullable Locator given) {
    locator = given == null ? Optional.empty() : Optional.of(given);
  }

  @Override
  public void startElement(
      @Nullable String uri,
      @Nullable String name,
      @Nullable String whole,
      @Nullable Attributes attributes) {
    Map<String, String> values = new HashMap<>();
    for (int i = 0; attributes != null && i < attributes.getLength(); i++) {
      values.put(attributes.getLocalName(i), attributes.getValue(i));
    }
    Node node = new Node(values, locator.map(Locator::getLineNumber).orElse(0), new ArrayList<>());
    if ("plan".equals(name) && !open.isEmpty()) {
      runs.add(
          new Run(open.element().get("study"), open.element().get("analysis"), new ArrayList<>()));
    } else if ("devices".equals(name) && !runs.isEmpty()) {
      runs.get(runs.size() - 1).devices.add(node);
    } else if ("currents".equals(name) && !open.isEmpty()) {
      open.element().currents.add(node);
    }
    open.push(node);
  }

  @Override
  public void endElement(@Nullable String uri, @Nullable String name, @Nullable String whole) {
    open.pop();
  }
}
