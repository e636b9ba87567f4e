package org.phasorplan.io.sheet;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.phasorplan.io.Choice;
import org.phasorplan.io.Reading;
import org.phasorplan.io.Source;

/** The sheets of a workbook, after what the user has said of them. */
public final class Selection {
  private final List<Sheet> sheets;
  private final List<Choice> choices;

  /** Whether some are named without a role, so that all others are left out. */
  private final boolean restricted;

  public Selection(Source source, List<Sheet> sheets) {
    this.sheets = List.copyOf(sheets);
    choices = source.choices().sheets(source.path());
    named(Choice.SKIP);
    restricted = !named("").isEmpty();
  }

  public List<Sheet> all() {
    return List.copyOf(sheets);
  }

  /** Those that the user has given this role. */
  public List<Sheet> named(String role) {
    List<Sheet> named = sheets.stream().filter(sheet -> has(sheet, role::equals)).toList();
    choices.stream()
        .filter(choice -> choice.meaning().equals(role))
        .forEach(
            choice ->
                named.stream().map(Sheet::name).filter(choice::names).forEach(choice::usedBy));
    return named;
  }

  private boolean has(Sheet sheet, Predicate<String> role) {
    return choices.stream()
        .anyMatch(choice -> role.test(choice.meaning()) && choice.names(sheet.name()));
  }

  /** Those whose role is for the reader to find. */
  public List<Sheet> free() {
    return sheets.stream()
        .filter(
            sheet ->
                !has(sheet, role -> !role.isEmpty())
                    && (!restricted || has(sheet, String::isEmpty)))
        .toList();
  }

  /** Whether the workbook hides it, and the user has not named it. */
  public boolean isHidden(Sheet sheet) {
    return sheet.hidden() && !has(sheet, role -> true);
  }

  /** Warns that a hidden sheet is read after all, or that it is not. */
  public void warnOfHidden(Sheet sheet, String role, boolean read) {
    if (isHidden(sheet)) {
      sheet.warn(
          sheet.rows().get(0).line(),
          read
              ? "which is hidden, the "
                  + role
                  + " are read; "
                  + sheet.optionFor(Choice.SKIP)
                  + " leaves it out"
              : "which is hidden, there are also "
                  + role
                  + ", which are not read; "
                  + sheet.optionFor(role)
                  + " takes them instead");
    }
  }

  /**
   * All sheets in their order, each with what was made of it.
   *
   * @param reason why a free sheet that is not among the readings was not read
   */
  public List<Reading> account(List<Reading> readings, String reason) {
    List<Sheet> free = free();
    return sheets.stream()
        .map(
            sheet ->
                readings.stream()
                    .filter(reading -> reading.sheet().equals(sheet.name()))
                    .findFirst()
                    .orElseGet(
                        () ->
                            sheet.unread(
                                !free.contains(sheet)
                                    ? "it was not chosen"
                                    : isHidden(sheet) ? "it is hidden" : reason)))
        .toList();
  }

  /** The free sheet of exactly this name, if it has all these fields. */
  public Optional<Sheet> withFields(String name, String... fields) {
    return free().stream()
        .filter(
            sheet ->
                sheet.name().equals(name) && Records.fields(sheet).containsAll(List.of(fields)))
        .findFirst();
  }
}
