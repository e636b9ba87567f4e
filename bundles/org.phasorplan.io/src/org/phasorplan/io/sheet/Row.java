package org.phasorplan.io.sheet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.phasorplan.core.Phrases;

/** One row of a sheet. */
public final class Row {
  private final int line;
  private final List<String> exact;
  private final List<String> cells;
  private final BitSet typed;
  private final BitSet merged;

  Row(int line, List<String> exact, BitSet typed, BitSet merged) {
    this.line = line;
    this.exact = exact;
    this.typed = typed;
    this.merged = merged;
    cells = exact.stream().map(Row::trim).toList();
  }

  /** Also takes out the invisible characters that come with pasted text. */
  public static String trim(String cell) {
    return cell.replace('\u00A0', ' ').replace("\u200B", "").replace("\uFEFF", "").strip();
  }

  public int line() {
    return line;
  }

  /** Trimmed. */
  public List<String> cells() {
    return Collections.unmodifiableList(cells);
  }

  public String cell(int index) {
    return index >= 0 && index < cells.size() ? cells.get(index) : "";
  }

  /** The cell with all its blanks. */
  public String exact(int index) {
    return index >= 0 && index < exact.size() ? exact.get(index) : "";
  }

  /** Whether a workbook holds the cell as a number. */
  public boolean isTyped(int index) {
    return index >= 0 && typed.get(index);
  }

  /** Whether the cell is merged with the one above it, and has that one's value. */
  public boolean isMerged(int index) {
    return index >= 0 && merged.get(index);
  }

  /** With a cell that is merged with that of a row above. */
  Row under(Row top, int index) {
    List<String> wider = new ArrayList<>(exact);
    wider.addAll(Collections.nCopies(Math.max(0, index + 1 - wider.size()), ""));
    wider.set(index, top.exact(index));
    Row row = new Row(line, wider, (BitSet) typed.clone(), (BitSet) merged.clone());
    row.typed.set(index, top.isTyped(index));
    row.merged.set(index);
    return row;
  }

  public List<String> filled() {
    return cells.stream().filter(cell -> !cell.isEmpty()).toList();
  }

  @Override
  public String toString() {
    return Phrases.some(filled());
  }
}
