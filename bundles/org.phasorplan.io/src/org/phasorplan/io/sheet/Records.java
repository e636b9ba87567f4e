package org.phasorplan.io.sheet;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.core.Bus;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.io.Choice;
import org.phasorplan.io.Reading;
import org.phasorplan.io.Source;
import org.phasorplan.io.common.Fields;

/**
 * Tables that a program has written, with the names of its fields in the first row. What a reader
 * asks for is what counts as read.
 */
public final class Records {
  private final Map<String, String> meanings = new HashMap<>();
  private final Map<Sheet, Reading> readings = new IdentityHashMap<>();

  /**
   * @param glossary such as {@code bus0=from u=status}, for the fields that we call otherwise
   */
  public Records(String glossary) {
    Stream.of(glossary.split(" "))
        .map(entry -> entry.split("="))
        .forEach(entry -> meanings.put(entry[0], entry[1]));
  }

  /** In lower case. An index without a title, as pandas writes it, is called {@code index}. */
  public static List<String> fields(Sheet sheet) {
    List<String> names = new ArrayList<>();
    sheet.rows().stream()
        .limit(1)
        .flatMap(row -> row.cells().stream())
        .forEach(
            title ->
                names.add(
                    title.isEmpty() && names.isEmpty() ? "index" : title.toLowerCase(Locale.ROOT)));
    return names;
  }

  /** Gives each error that {@code visit} throws the row's line. */
  public void forEachRow(Sheet sheet, String role, Consumer<Fields> visit) {
    List<String> names = fields(sheet);
    Map<String, Integer> asked = new HashMap<>();
    for (Row row : sheet.rows().subList(Math.min(1, sheet.rows().size()), sheet.rows().size())) {
      sheet.at(
          row,
          () ->
              visit.accept(
                  name ->
                      value(
                          row, asked.computeIfAbsent(name, any -> position(sheet, names, name)))));
    }
    Map<Integer, String> used = new HashMap<>();
    new TreeMap<>(asked)
        .forEach((name, position) -> used.putIfAbsent(position, meanings.getOrDefault(name, name)));
    readings.put(
        sheet,
        new Reading(
            sheet.source().path(),
            sheet.name(),
            role,
            Math.max(0, sheet.rows().size() - 1),
            IntStream.range(0, names.size())
                .filter(i -> !names.get(i).isEmpty())
                .mapToObj(
                    i ->
                        new Reading.Column(
                            sheet.rows().get(0).cell(i).isEmpty()
                                ? "column 1"
                                : sheet.rows().get(0).cell(i),
                            used.getOrDefault(i, "")))
                .toList(),
            List.of()));
  }

  private static String value(Row row, int position) {
    String cell = row.cell(position);
    return row.isTyped(position) && cell.endsWith("%")
        ? Phrases.number(new BigDecimal(cell.replace("%", "")).movePointLeft(2))
        : cell;
  }

  private int position(Sheet sheet, List<String> names, String field) {
    for (Choice choice : sheet.choices()) {
      if (choice.meaning().equals(meanings.getOrDefault(field, field))) {
        int position =
            IntStream.range(0, names.size())
                .filter(i -> choice.names(names.get(i)))
                .findFirst()
                .orElse(choice.namesTable() ? choice.number() - 1 : -1);
        if (position >= 0 || choice.isNone()) {
          sheet.use(choice);
          return position;
        }
      }
    }
    return names.indexOf(field);
  }

  /**
   * Marks the buses of equipment that a reader does not know, so that they are no zero injections.
   *
   * @param columns those that may name a bus
   * @param inService whether a row counts
   * @param label gives the bus that a cell names
   */
  public void markUnknown(
      Sheet sheet,
      List<String> columns,
      Predicate<Fields> inService,
      UnaryOperator<String> label,
      Network.Builder network) {
    Set<String> buses = new LinkedHashSet<>();
    forEachRow(
        sheet,
        "other equipment",
        row ->
            columns.stream()
                .filter(column -> inService.test(row))
                .map(row::text)
                .map(label)
                .filter(network::has)
                .forEach(buses::add));
    List<String> passive = buses.stream().filter(bus -> network.bus(bus).isPassive()).toList();
    passive.forEach(bus -> network.change(bus, Bus::withUnknownInjection));
    if (!passive.isEmpty()) {
      sheet.warn(
          1,
          "this equipment is not known, so its buses are no zero injections: "
              + Phrases.some(passive));
    }
  }

  public Optional<Reading> reading(Sheet sheet) {
    return readings.containsKey(sheet) ? Optional.of(readings.get(sheet)) : Optional.empty();
  }

  /** Tells the source what was made of each sheet of its workbook. */
  public void tell(Source source, Selection sheets) {
    source.tell(
        "network", sheets.account(List.copyOf(readings.values()), "it connects nothing to a bus"));
  }
}
