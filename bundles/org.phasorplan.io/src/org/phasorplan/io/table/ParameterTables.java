package org.phasorplan.io.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Network;
import org.phasorplan.core.Parameter;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.analysis.Parameters;
import org.phasorplan.core.analysis.Question;
import org.phasorplan.core.analysis.TableColumn;
import org.phasorplan.io.Source;

/**
 * Reads the tables that an analysis or a constraint takes as parameters, by the columns that it
 * declares.
 *
 * @since 0.2
 */
public final class ParameterTables {
  private ParameterTables() {}

  /** The question, with the rows of each table that it names. */
  public static Question readInto(
      Question question, Parameters declared, Network network, Function<Path, Source> open) {
    Question read = question;
    for (Parameter parameter : declared.all()) {
      List<TableColumn> columns = declared.columns(parameter);
      for (String name : question.all(parameter.id(), text -> text)) {
        if (!columns.isEmpty() && !parameter.isWord(name)) {
          read =
              read.withRows(
                  parameter.id(),
                  readChosen(
                      question,
                      parameter.id(),
                      open.apply(Path.of(name)),
                      source -> read(source, parameter.id(), columns, network)));
        }
      }
    }
    return read;
  }

  /**
   * @param role also marks the sheet, if several of a workbook have such a table
   */
  static List<Map<String, String>> read(
      Source source, String role, List<TableColumn> declared, Network network) {
    List<Column> columns = declared.stream().map(ParameterTables::column).toList();
    List<Integer> ofBuses =
        IntStream.range(0, columns.size())
            .filter(i -> declared.get(i).type() == TableColumn.Type.BUS)
            .boxed()
            .toList();
    Predicate<String> isBus = Spelling.busOf(network);
    Set<Map<String, String>> rows = new LinkedHashSet<>();
    List<Map<String, String>> all = new ArrayList<>();
    Set<List<String>> keys = new HashSet<>();
    TableSearch search =
        new TableSearch(
            source,
            new Schema(
                role,
                Pattern.quote(role.replaceFirst("s$", "")),
                columns,
                List.of(),
                ofBuses.stream().map(columns::get).toList(),
                isBus));
    search.forEachRow(
        search.read(
            row ->
                row.filled().size() == columns.size()
                        && !ofBuses.isEmpty()
                        && ofBuses.stream().map(row::cell).allMatch(isBus)
                    ? columns
                    : List.of()),
        cells -> {
          Map<String, String> row = new LinkedHashMap<>();
          IntStream.range(0, columns.size())
              .forEach(
                  i ->
                      row.put(
                          declared.get(i).name(),
                          value(cells, columns.get(i), declared.get(i), network)));
          boolean isNew = rows.add(row);
          for (TableColumn column : declared) {
            String value = row.getOrDefault(column.name(), "");
            if (column.unique() && isNew && !keys.add(List.of(column.name(), value))) {
              List<TableColumn> others =
                  declared.stream().filter(other -> !other.equals(column)).toList();
              throw new InputException(
                  column.name()
                      + " "
                      + value
                      + " has two different "
                      + (others.size() == 1 ? others.get(0).name() + "s" : "rows"));
            }
          }
          if (isNew || declared.stream().noneMatch(TableColumn::unique)) {
            all.add(Collections.unmodifiableMap(row));
          }
        });
    if (all.isEmpty()) {
      throw source.error(1, 0, "the table has no rows");
    }
    return all;
  }

  private static Column column(TableColumn declared) {
    boolean isTheBus =
        declared.type() == TableColumn.Type.BUS && declared.name().equals(CostTable.BUS.name());
    return Column.of(
        declared.name(),
        (isTheBus ? CostTable.BUS.headings().pattern() : Pattern.quote(Column.key(declared.name())))
            + (declared.headings().isEmpty() ? "" : "|" + declared.headings()));
  }

  private static String value(Cells cells, Column column, TableColumn declared, Network network) {
    return switch (declared.type()) {
      case BUS -> network.label(cells.bus(column, network));
      case TEXT -> cells.optional(column);
      case NUMBER -> Phrases.number(cells.amount(column));
      case AMOUNT -> {
        Parameter.checkAmount(declared.name(), cells.amount(column));
        yield Phrases.number(cells.amount(column));
      }
    };
  }

  /** Reads a parameter's file with the columns and sheets that the question has for it. */
  static <T> T readChosen(
      Question question, String parameter, Source source, Function<Source, T> reader) {
    return question.choices().containsKey(parameter)
        ? source.readWith(question.choices().get(parameter), reader)
        : reader.apply(source);
  }
}
