package org.phasorplan.io.table;

import java.util.regex.Pattern;
import org.phasorplan.io.sheet.Sheet;

/** What the name of a sheet says of it. */
final class SheetName {
  private static final String WOUND = "trafo|transformer|xfmr";
  private static final String BRANCH = "branch|line|cable|" + WOUND;

  private final String name;

  SheetName(Sheet sheet) {
    name = Spelling.folded(sheet.name().replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|_", " "));
  }

  private boolean has(String words) {
    return Pattern.compile(words).matcher(name).find();
  }

  boolean saysBranches() {
    return has(BRANCH + "|switch|breaker|hvdc|\\bdc");
  }

  /** Whether it says nothing else, as "Line data" does, and "Line types" does not. */
  boolean saysOnlyBranches() {
    return Column.key(name).matches("(" + BRANCH + ")(e?s)?(data|list|table)?\\d*");
  }

  /** The same without any number, as "line" of "Lines (2)"; else the empty string. */
  String stem() {
    return saysOnlyBranches()
        ? Column.key(name).replaceFirst("(e?s)?(data|list|table)?\\d*$", "")
        : "";
  }

  /** The year that it names, or the empty string. */
  String year() {
    return name.replaceFirst("^.*?(\\b20\\d\\d\\b|$).*", "$1");
  }

  /** That of a sheet with the ends of branches. */
  String roleOfBranches() {
    return has("hvdc|\\bdc|dc\\b")
        ? BranchSheets.DC_LINKS
        : has("switch|breaker")
            ? BranchSheets.SWITCHES
            : has(WOUND) ? BranchSheets.TRANSFORMERS : BranchSheets.BRANCHES;
  }

  /** Whether its branches may be others than those of today's AC grid. */
  boolean isDoubtful() {
    return has(
            "\\b(planned|future|candidates?|proposed|old|retired|removed|dropped|backup|new(?= (lines|branches|transformers)|$)|to be|out of service)\\b")
        || has("link") && !has("dc");
  }

  boolean saysBuses() {
    return has("bus|node");
  }

  boolean saysLoads() {
    return has("load|demand");
  }

  boolean saysSources() {
    return has(
        "gen(?!eral|d\\b)|machine|plant|storage|batter|source|grid|wind(?!ing)|solar|pv|slack");
  }

  boolean saysInjections() {
    return saysLoads() || saysSources() || has("motor|\\bpq\\b|inject");
  }

  boolean saysProfile() {
    return has("prof|curve|series|shape|type");
  }

  /** Costs, meters, results and the like, which are no part of a network. */
  boolean saysStudyData() {
    return has("cost|price|result|outage|conting|flow")
        || !saysInjections()
            && has(
                "(?<!para)meter|meas|pmu|shunt|coord|geo(?!therm)|weight|catalog|forbid|critical|required|installed|zero|^(list|plan|order)s?$");
  }

  /** Whether its numbers are no buses, whatever they look like. */
  boolean saysNoEquipment() {
    return !saysInjections()
        && has(
            "area|zone|owner|region|conf|setting|param|info|read ?me|notes?\\b|about|legend|general|type|code|station|summary|"
                + BRANCH);
  }
}
