package org.phasorplan.io;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.TableChoices;

/**
 * The columns and sheets that the user has named for a file: its own first, and then those of the
 * file or the command that names it.
 *
 * @since 0.2
 */
public final class Choices {
  static final Choices NONE = new Choices(List.of(), List.of(), List.of(), false);

  private final List<Choice> columns;
  private final List<Choice> sheets;
  private final List<Choice> own;
  private final boolean inLanguage;

  private Choices(List<Choice> columns, List<Choice> sheets, List<Choice> own, boolean inLanguage) {
    this.columns = columns;
    this.sheets = sheets;
    this.own = own;
    this.inLanguage = inLanguage;
  }

  Choices with(TableChoices more, boolean byStatement) {
    List<Choice> ownColumns = Choice.parse(more.columns());
    List<Choice> ownSheets = Choice.parse(more.sheets());
    Choices all =
        new Choices(
            both(ownColumns, columns),
            both(ownSheets, sheets),
            both(ownColumns, ownSheets),
            byStatement);
    for (Choice choice : ownColumns) {
      if (choice.meaning().isEmpty()) {
        throw new InputException(
            "'"
                + choice
                + "' does not say what the column means; write it as in "
                + all.ofColumns("from=Anfang,to=Ende"));
      }
    }
    return all;
  }

  private static List<Choice> both(List<Choice> first, List<Choice> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  /**
   * Those that may be meant for one table.
   *
   * @param sheet the empty string for a text
   */
  public List<Choice> columns(Path file, String sheet) {
    return columns.stream().filter(choice -> choice.isFor(file, sheet)).toList();
  }

  public List<Choice> sheets(Path file) {
    return sheets.stream().filter(choice -> choice.isFor(file, "")).toList();
  }

  /** The option, or the clause of the language, that says this of columns. */
  public String ofColumns(String items) {
    return spelled("columns", items);
  }

  /** The same for a sheet and its role. */
  public String ofSheets(String role, String... names) {
    return spelled(
        "sheets",
        Stream.of(names).map(name -> role + "=" + quoted(name)).collect(Collectors.joining(",")));
  }

  /** A name as it must be written in a choice. */
  public static String quoted(String name) {
    return name.matches("(?s).*[,:=].*") ? "'" + name + "'" : name;
  }

  private String spelled(String option, String items) {
    return inLanguage
        ? option + " \"" + items + '"'
        : "--"
            + option
            + " "
            + (items.matches("[\\p{L}\\p{N}_=,:./-]*") ? items : '"' + items + '"');
  }

  /**
   * To be called when all is read that the latest choices were made for.
   *
   * @throws InputException if one has had no effect, or a number fits two tables
   */
  public void checkUsed() {
    for (Choice choice : own) {
      boolean isColumn = columns.contains(choice);
      String option = spelled(isColumn ? "columns" : "sheets", choice.toString());
      boolean bareNumber = isColumn && choice.number() > 0 && !choice.namesTable();
      if (choice.users().isEmpty()) {
        throw new InputException(
            option
                + " fits no table that was read"
                + (bareNumber
                    ? "; to overrule a heading by a number, put the name of the file or the sheet and a colon before it"
                    : "")
                + "; 'phasorplan info' lists their "
                + (isColumn ? "columns and meanings" : "sheets and roles"));
      }
      if (bareNumber && choice.users().size() > 1) {
        throw new InputException(
            option
                + " fits "
                + Phrases.some(choice.users())
                + "; put the name of one and a colon before it");
      }
    }
  }
}
