package org.phasorplan.io.table;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.phasorplan.io.sheet.Sheet;

/**
 * One kind of table.
 *
 * @param role what its rows are, as {@code --sheets} and {@code info} call them
 * @param sheetNames a regular expression for what a sheet of this kind is called
 * @param labels the columns that name buses
 * @param isBus whether a label is known from elsewhere
 */
record Schema(
    String role,
    String sheetNames,
    List<Column> required,
    List<Column> optional,
    List<Column> labels,
    Predicate<String> isBus) {
  Schema(
      String role,
      String sheetNames,
      List<Column> required,
      List<Column> optional,
      List<Column> labels) {
    this(role, sheetNames, required, optional, labels, label -> false);
  }

  Schema knowing(Predicate<String> buses) {
    return new Schema(role, sheetNames, required, optional, labels, buses);
  }

  List<Column> columns() {
    return Stream.concat(required.stream(), optional.stream()).toList();
  }

  boolean names(Sheet sheet) {
    return Pattern.compile(sheetNames).matcher(Spelling.folded(sheet.name())).find();
  }
}
