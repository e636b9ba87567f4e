package org.phasorplan.io.psse;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.phasorplan.io.Source;
import org.phasorplan.io.common.Fields;

/** Walks through a RAW file's sections, and gathers the records that take several lines. */
final class RawSections {
  private final RawLines lines;
  private final RawLayout layout;
  private final PsseCase network;

  RawSections(RawLines lines, RawLayout layout, PsseCase network) {
    this.lines = lines;
    this.layout = layout;
    this.network = network;
  }

  void read(Source source) {
    skipSystemWideData();
    List<String> sections = layout.sections();
    for (int i = 0; i < sections.size(); i++) {
      if (isLeftOut(sections.get(i))) {
        continue;
      }
      List<String> names = layout.fields(sections.get(i));
      for (boolean empty = true; ; empty = false) {
        if (!lines.nextRecord()) {
          if (!empty
              || i <= Math.max(sections.indexOf("transformer"), sections.indexOf("acline"))) {
            throw lines.error("the file ends inside its data, without a final Q; is it cut off?");
          }
          if (i <= sections.indexOf(layout.revision() == RawLayout.OLD ? "twotermdc" : "facts")) {
            source.warn(
                lines.number(),
                0,
                "the file ends before its DC lines and FACTS devices, without a final Q; is it cut off?");
          }
          return;
        }
        if (lines.endsFile()) {
          return;
        }
        if (lines.endsSection()
            && !(sections.get(i).equals("impcor")
                && lines.fields().size() > 2
                && Fields.parse(lines.fields().get(1)).isPresent())) {
          break;
        }
        int first = lines.number();
        String section = sections.get(i);
        source.at(first, () -> readRecord(section, new RawRecord().with(names, lines.fields())));
      }
    }
  }

  /** The line that ends a section usually names the next. */
  private boolean isLeftOut(String section) {
    String comment = lines.line().toUpperCase(Locale.ROOT);
    return RawLayout.NEW_SECTIONS.containsKey(section)
        && comment.contains("BEGIN")
        && !comment
            .substring(comment.indexOf("BEGIN"))
            .contains(RawLayout.NEW_SECTIONS.get(section));
  }

  private void skipSystemWideData() {
    // Some programs end that section in revisions which do not have it.
    if (layout.revision() < 34
        && lines.nextRecord()
        && !(lines.endsSection()
            && lines.line().toUpperCase(Locale.ROOT).contains("SYSTEM-WIDE"))) {
      lines.stay();
    }
    while (layout.revision() >= 34 && lines.nextRecord() && !lines.endsSection()) {
      if (Fields.parse(lines.fields().get(0)).isPresent()) {
        lines.stay();
        return;
      }
    }
  }

  private void readRecord(String section, RawRecord record) {
    switch (section) {
      case "transformer" -> {
        record.with(
            "r1_2 x1_2 sbase1_2 r2_3 x2_3 sbase2_3 r3_1 x3_1 sbase3_1", lines.continuation());
        int windings =
            record.has("kbus") && Fields.parse(record.text("kbus")).orElse(1) != 0 ? 3 : 2;
        IntStream.rangeClosed(1, windings)
            .forEach(
                winding ->
                    record.with(
                        "windv" + winding + " nomv" + winding + " ang" + winding,
                        lines.continuation()));
      }
      case "twotermdc" ->
          record.with("ipr", lines.continuation()).with("ipi", lines.continuation());
      case "vscdc" ->
          record
              .with("ibus1 type1", lines.continuation())
              .with("ibus2 type2", lines.continuation());
      case "gne" -> readGeneralElement(record);
      default -> {}
    }
    network.add(section, record);
    if (section.equals("ntermdc")) {
      IntStream.range(0, record.whole("nconv", 0))
          .forEach(
              converter -> network.add("ntermdcconv", record.with("ib", lines.continuation())));
      LongStream.range(0, (long) record.whole("ndcbs", 0) + record.whole("ndcln", 0))
          .forEach(line -> lines.continuation());
    } else if (section.equals("sub")) {
      readInSubstation(record, "subnode", "inode . ibus stat");
      readInSubstation(record, "subswd", "inode jnode . . . stat");
      readInSubstation(record, "subterm", "");
    }
  }

  /** Its values follow, ten to a line. */
  private void readGeneralElement(RawRecord record) {
    // Some programs write both terminals and the status on the first line.
    boolean oneLine = lines.fields().size() > 8;
    record.with(
        oneLine || record.whole("nterm", 1) == 2
            ? ". . . bus1 bus2 nreal nintg nchar stat"
            : ". . . bus1 nreal nintg nchar",
        lines.fields());
    if (!oneLine) {
      record.with("stat", lines.continuation());
    }
    Stream.of("nreal", "nintg", "nchar")
        .forEach(
            count ->
                LongStream.range(0, (record.whole(count, 0) + 9L) / 10)
                    .forEach(line -> lines.continuation()));
  }

  private void readInSubstation(RawRecord station, String table, String names) {
    while (lines.nextRecord() && !lines.endsSection() && !lines.endsFile()) {
      network.add(
          table,
          new RawRecord()
              .with("isub", List.of(station.text("isub")))
              .with(names.isEmpty() ? terminalFields() : names, lines.fields()));
    }
  }

  /** A terminal has the equipment's other buses, as many as there are, before its identifier. */
  private String terminalFields() {
    List<String> fields = lines.fields();
    String type = fields.size() > 2 ? fields.get(2).strip() : "";
    return "ibus inode type "
        + (type.equals("3") ? "jbus kbus " : type.matches("[B2]") ? "jbus " : "")
        + "eqid";
  }
}
