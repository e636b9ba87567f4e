package org.phasorplan.io.table;

import java.util.List;
import java.util.regex.Pattern;
import org.phasorplan.core.Branch;
import org.phasorplan.core.Network;
import org.phasorplan.io.Document;
import org.phasorplan.io.NetworkReader;
import org.phasorplan.io.Source;
import org.phasorplan.io.graph.Graphs;
import org.phasorplan.io.sheet.Row;
import org.phasorplan.io.sheet.Sheet;

/**
 * Reads a table of branches as a network. Its buses come in the order in which they are first
 * named.
 */
public final class BranchListReader implements NetworkReader {
  private static final int HEADER_WITHIN = 4000;

  @Override
  public boolean recognises(Source source) {
    String head = source.text().substring(0, Math.min(HEADER_WITHIN, source.text().length()));
    // Words between blanks are in any text, so they make a table only in a file that is named as
    // one.
    boolean named = source.extension().matches("csv|tsv|txt|dat|");
    for (Sheet sheet : Sheet.readings(source, head)) {
      if ((sheet.separator() != ' '
              || named
                  && sheet.rows().stream()
                      .skip(1)
                      .limit(3)
                      .anyMatch(row -> row.cells().size() == sheet.rows().get(0).cells().size()))
          && Table.in(sheet, BranchTable.SCHEMA).isPresent()) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Document read(Source source) {
    TableSearch search = new TableSearch(source, BranchTable.SCHEMA);
    Table table =
        search.read(row -> isNamedPair(row, source) ? BranchTable.SCHEMA.required() : List.of());
    Spelling spelling = Spelling.withoutSlips(table.labels());
    BranchTable branches = new BranchTable(Network.builder(source.stem()), spelling);
    search.forEachRow(table, spelling::recurs, row -> branches.add(row, Branch.Kind.LINE));
    return Document.of(branches.build(source)).withNotes(List.of(Graphs.NO_LOADS));
  }

  /** Two words are a branch, and no heading, if one of them comes again. */
  private static boolean isNamedPair(Row row, Source source) {
    return row.filled().size() == 2
        && !row.filled().get(0).equals(row.filled().get(1))
        && row.filled().stream()
            .anyMatch(
                cell ->
                    Pattern.compile(
                                "(?<![\\p{L}\\p{N}])" + Pattern.quote(cell) + "(?![\\p{L}\\p{N}])")
                            .matcher(source.text())
                            .results()
                            .limit(2)
                            .count()
                        > 1);
  }
}
