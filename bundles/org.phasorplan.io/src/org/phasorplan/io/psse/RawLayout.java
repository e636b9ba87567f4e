package org.phasorplan.io.psse;

import java.util.List;
import java.util.Map;

/**
 * The order of a RAW file's sections and fields in each revision. A dot stands for a field that is
 * not read.
 */
record RawLayout(int revision) {
  /** It has loads in the buses' records, and transformers among the branches. */
  static final int OLD = 23;

  static final String READ = "23, or 29 to 36";

  /** Sections of revision 36 that some programs leave out, by a word of their names. */
  static final Map<String, String> NEW_SECTIONS =
      Map.of(
          "droop",
          "DROOP",
          "swdratset",
          "RATING",
          "loadtype",
          "LOAD TYPE",
          "interface",
          "INTERFACE",
          "interfaceelement",
          "INTERFACE");

  static boolean isRead(int revision) {
    return revision == OLD || revision >= 29 && revision <= 36;
  }

  List<String> sections() {
    String devices = "impcor ntermdc msline zone iatrans owner facts";
    if (revision == OLD) {
      return words("bus generator acline adjustment area twotermdc swshunt " + devices);
    }
    if (revision == 36) {
      return words(
          "bus load fixshunt droop generator swdratset acline sysswd transformer area twotermdc vscdc "
              + devices
              + " swshunt gne indmach loadtype interface interfaceelement sub");
    }
    return words(
        revision <= 30
            ? "bus load generator acline transformer area twotermdc vscdc swshunt " + devices
            : "bus load fixshunt generator acline "
                + (revision >= 34 ? "sysswd " : "")
                + "transformer area twotermdc vscdc "
                + devices
                + " swshunt gne indmach"
                + (revision >= 34 ? " sub" : ""));
  }

  static List<String> words(String text) {
    return List.of(text.split(" "));
  }

  private static String skip(int count) {
    return " .".repeat(count) + " ";
  }

  /** The fields of the record's first line. */
  List<String> fields(String section) {
    return words(
        switch (section) {
          case "bus" ->
              revision == OLD
                  ? "ibus ide pl ql gl bl area vm va name baskv zone"
                  : revision <= 30
                      ? "ibus name baskv ide gl bl area zone vm va owner"
                      : "ibus name baskv ide area zone owner vm va";
          case "load" ->
              "ibus loadid stat . . pl ql ip iq yp yq"
                  + (revision >= 34 ? skip(3) + "dgenp dgenq dgenm" : "");
          case "fixshunt" -> "ibus . stat gl bl";
          case "generator" ->
              "ibus machid pg qg" + skip(revision >= 35 ? 5 : 4) + "mbase" + skip(5) + "stat . pt";
          case "acline" ->
              "ibus jbus ckt rpu xpu bpu"
                  + skip(revision >= 34 ? 13 : 3)
                  + (revision == OLD ? "ratio angle " : "")
                  + "gi bi gj bj stat";
          case "sysswd" -> "ibus jbus ckt" + skip(revision >= 36 ? 2 : 13) + "stat";
          case "transformer" -> "ibus jbus kbus ckt cw cz . . . . name stat";
          case "twotermdc", "vscdc" -> "name mdc";
          case "ntermdc" -> "name nconv ndcbs ndcln mdc";
          case "facts" -> "name ibus jbus mode";
          case "swshunt" ->
              revision <= 31
                  ? "ibus" + skip(revision == OLD ? 4 : revision == 29 ? 5 : 6) + "binit"
                  : revision <= 34
                      ? "ibus . . stat" + skip(5) + "binit"
                      : "ibus . . . stat" + skip(6) + "binit";
          case "msline" ->
              "ibus jbus mslid"
                  + (revision >= 31 ? " . " : " ")
                  + "dum1 dum2 dum3 dum4 dum5 dum6 dum7 dum8 dum9";
          case "gne" -> "name . nterm";
          case "indmach" -> "ibus . stat" + skip(10) + "pset";
          case "sub" -> "isub name lati long";
          default -> ".";
        });
  }
}
