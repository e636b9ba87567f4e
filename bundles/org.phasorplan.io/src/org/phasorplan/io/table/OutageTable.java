package org.phasorplan.io.table;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.phasorplan.core.NamedOutage;
import org.phasorplan.core.Network;
import org.phasorplan.io.Reading;
import org.phasorplan.io.Source;
import org.phasorplan.io.outages.AuxFile;
import org.phasorplan.io.outages.ChangeTable;
import org.phasorplan.io.outages.ConFile;
import org.phasorplan.io.outages.OutageList;
import org.phasorplan.io.outages.PowsyblList;

/** Reads a list of contingencies in any of its formats, and the table itself. */
final class OutageTable {
  private static final Column NAME =
      Column.of("name", "(contingency|ctg|outage|event)(no|nr|num|number|id|name|label)?|label|id");
  private static final Schema SCHEMA =
      new Schema(
          "outages",
          "outage|contingenc",
          List.of(Column.FROM, Column.TO),
          List.of(NAME, Column.CIRCUIT),
          List.of(Column.FROM, Column.TO));

  private OutageTable() {}

  static List<NamedOutage> read(Source source, Network network) {
    OutageList list = new OutageList(network);
    if (source.isContainer() || !readText(source, list)) {
      readTable(source, network, list);
    }
    List<NamedOutage> outages = list.outages();
    if (outages.isEmpty()) {
      throw source.error(1, 0, "the file lists no contingency");
    }
    return outages;
  }

  /** Returns whether it is in the format of a program. */
  private static boolean readText(Source source, OutageList list) {
    String format;
    if (PowsyblList.recognises(source)) {
      format = "PowSyBl";
      PowsyblList.read(source, list);
    } else if (AuxFile.recognises(source)) {
      format = "PowerWorld";
      AuxFile.read(source, list);
    } else if (ConFile.recognises(source)) {
      format = "PSS/E";
      ConFile.read(source, list);
    } else if (ChangeTable.recognises(source)) {
      format = "MATPOWER";
      ChangeTable.read(source, list);
    } else {
      return false;
    }
    source.tell(
        SCHEMA.role(),
        List.of(
            new Reading(
                source.path(),
                "",
                "outages of " + format,
                list.outages().size(),
                List.of(),
                List.of())));
    return true;
  }

  private static void readTable(Source source, Network network, OutageList list) {
    UnaryOperator<String> label = typed -> list.hasBus(typed) ? typed : Spelling.in(network, typed);
    TableSearch search =
        new TableSearch(source, SCHEMA.knowing(typed -> list.hasBus(label.apply(typed))));
    Table table = search.read(row -> List.of());
    Spelling names = Spelling.withoutSlips(table.has(NAME) ? table.column(NAME) : List.of());
    search.forEachRow(
        table,
        row -> {
          String from = label.apply(row.text(Column.FROM));
          String to = label.apply(row.text(Column.TO));
          String circuits = Spelling.plain(row.optional(Column.CIRCUIT));
          String name =
              table.has(NAME)
                  ? names.name(row.text(NAME), row)
                  : (from + "-" + to + " " + circuits).strip();
          Stream.of(circuits.split("\\s*[,;]\\s*"))
              .forEach(circuit -> list.open(name, from, to, circuit));
        });
  }
}
