package org.phasorplan.io.table;

import java.util.Locale;
import java.util.regex.Pattern;

/**
 * One column that a table may have.
 *
 * @param headings the others that it goes by, in the form of {@link #key}
 * @param onlyDescribes whether it merely serves the selectors, so that two readings are no reason
 *     to refuse the table
 */
record Column(String name, Pattern headings, boolean onlyDescribes) {
  private static final String NUMBERED = "(no|nr|num|number|id|name|label|i|index|idx|code)?";
  private static final String NODE = "(bus|node|busbar|vertex|substation|station)";

  private static final Pattern DRESS = Pattern.compile("\\([^)]*\\)|\\[[^\\]]*\\]|[^\\p{L}\\p{N}]");

  static final Column BUS = of("bus", NODE + "(es|s)?" + NUMBERED + "|location|site");
  static final Column FROM =
      of(
          "from",
          "(from|fr|f|start|sending|send|source|src|origin|hv)(end)?"
              + NODE
              + NUMBERED
              + "|"
              + NODE
              + NUMBERED
              + "(from|1|a|i)|from"
              + NUMBERED
              + "|source|src|start|origin|send|sending|sendingend|(barra|barre|nodo|nudo|knoten)?(de|von|desde|origem|origen)(barra|knoten)?|ibus|end1|i|u|nl|ns|fb");
  static final Column TO =
      of(
          "to",
          "(to|t|end|receiving|receive|target|dst|destination|lv)(end)?"
              + NODE
              + NUMBERED
              + "|"
              + NODE
              + NUMBERED
              + "(to|2|b|j)|to"
              + NUMBERED
              + "|target|dst|dest|destination|end|receive|receiving|receivingend|(barra|barre|nodo|nudo|knoten)?(para|nach|bis|hasta|destino)(barra|knoten)?|jbus|end2|j|v|nr|tb");
  static final Column CIRCUIT = of("circuit", "(ckt|cct|circuit)" + NUMBERED);
  static final Column STATUS =
      of(
          "status",
          "inservice|(br|branch|line|gen)status|active|state|stat|closed|enabled|online|service|inoperation");

  static Column of(String name, String headings) {
    return new Column(name, Pattern.compile(headings));
  }

  /** A heading in lower case, without blanks, signs and whatever is in brackets. */
  static String key(String heading) {
    String folded = Spelling.folded(heading);
    String bare = DRESS.matcher(folded).replaceAll("");
    return bare.isEmpty() ? folded.replaceAll("[^\\p{L}\\p{N}]", "") : bare;
  }

  boolean goesBy(String key) {
    return name.equals(key) || headings.matcher(key).matches();
  }

  /** As a choice and {@code info} call it. */
  String meaning() {
    return name.toLowerCase(Locale.ROOT).replace(' ', '-');
  }

  Column(String name, Pattern headings) {
    this(name, headings, false);
  }

  static Column describing(String name, String headings) {
    return new Column(name, of(name, headings).headings, true);
  }
}
