package org.phasorplan.dsl.ide;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.phasorplan.core.Phrases;
import org.phasorplan.model.GridFile;
import org.phasorplan.model.Import;
import org.phasorplan.model.MeasurementSet;
import org.phasorplan.model.Named;
import org.phasorplan.model.NetworkUser;
import org.phasorplan.model.Rule;

/** The structure of a file, as far as it could be parsed. */
final class Outline {
  private static final int MAX_LABEL = 60;
  private static final int GROUP = 200;

  private final String text;

  Outline(String text) {
    this.text = text;
  }

  List<OutlineEntry> of(GridFile file) {
    return inOrder(file.eContents().stream().map(this::entry));
  }

  private static List<OutlineEntry> inOrder(Stream<OutlineEntry> entries) {
    return entries.sorted(Comparator.comparingInt(entry -> entry.span().offset())).toList();
  }

  private OutlineEntry entry(EObject element) {
    if (!(element instanceof Named named)) {
      return leaf(element);
    }
    List<OutlineEntry> children =
        element instanceof org.phasorplan.model.Network network
            ? Stream.concat(
                    group(
                        Phrases.count(network.getBuses().size(), "bus"),
                        network.getBusDeclarations()),
                    group(
                        Phrases.count(network.getBranches().size(), "branch"),
                        network.getBranches()))
                .collect(
                    Collectors.collectingAndThen(
                        Collectors.toList(),
                        groups ->
                            Stream.concat(
                                    groups.stream(), network.getEdits().stream().map(this::leaf))
                                .toList()))
            : element instanceof MeasurementSet
                ? inOrder(element.eContents().stream().map(this::leaf))
                : Statement.in(element).stream()
                    .map(statement -> leaf("statement", statement.span()))
                    .toList();
    String kind =
        element instanceof MeasurementSet
            ? "measurements"
            : element instanceof NetworkUser
                ? "study"
                : element instanceof Rule ? "rule" : "network";
    return new OutlineEntry(
        kind, Objects.toString(named.getName(), kind), Links.nameSpan(named), children);
  }

  /** A tree with thousands of siblings is slow to show, and no help. */
  private Stream<OutlineEntry> group(String label, List<? extends EObject> elements) {
    List<OutlineEntry> entries = elements.stream().map(this::leaf).toList();
    List<OutlineEntry> children =
        entries.size() <= GROUP
            ? entries
            : IntStream.iterate(0, start -> start < entries.size(), start -> start + GROUP)
                .mapToObj(
                    start -> {
                      int end = Math.min(entries.size(), start + GROUP);
                      return new OutlineEntry(
                          "group",
                          (start + 1) + " to " + end,
                          entries.get(start).span(),
                          entries.subList(start, end));
                    })
                .toList();
    return entries.stream()
        .limit(1)
        .map(first -> new OutlineEntry("group", label, first.span(), children));
  }

  private OutlineEntry leaf(EObject element) {
    return leaf(
        element instanceof Import ? "import" : "statement",
        Span.of(NodeModelUtils.getNode(element)));
  }

  private OutlineEntry leaf(String kind, Span span) {
    String start =
        text.substring(span.offset(), Math.min(span.end(), span.offset() + MAX_LABEL))
            .replace('\n', ' ')
            .replace("\r", "");
    return new OutlineEntry(
        kind, span.length() > MAX_LABEL ? start + "\u2026" : start, span, List.of());
  }
}
