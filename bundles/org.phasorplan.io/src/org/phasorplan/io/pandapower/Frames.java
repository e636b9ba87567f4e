package org.phasorplan.io.pandapower;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.phasorplan.core.Phrases;
import org.phasorplan.io.common.Fields;

/** The data frames of a pandapower network. */
interface Frames {
  /** The tables that connect nothing to a bus, although they name some. */
  String INERT = "(res_|_).*|measurement";

  String BUS_COLUMN = "(\\w+_)?bus\\d*";

  /** A field, or that of version 1 in thousandths. */
  static double number(Fields row, String name, String inThousandths) {
    return row.has(inThousandths) ? row.number(inThousandths) / 1000 : row.number(name, 0);
  }

  /** An index, which pandas may have written as a float. */
  static String index(Fields row, String name) {
    return Phrases.number(row.number(name));
  }

  double setting(String name, double omitted);

  /**
   * Visits each row, with its index as the field {@code index}. A table that is absent is empty.
   */
  void forEachRow(String name, Consumer<Fields> visit);

  /** For each table that was never visited and is no result, its columns that name an AC bus. */
  Map<String, List<String>> unreadBusColumns();

  int line(String table);
}
