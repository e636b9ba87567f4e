package org.phasorplan.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phasorplan.core.InputException;
import org.phasorplan.io.Choice;
import org.phasorplan.io.Reading;
import org.phasorplan.io.sheet.Selection;
import org.phasorplan.io.sheet.Sheet;

/** Finds the sheets of a workbook that hold its branches. */
final class BranchSheets {
  static final String BRANCHES = "branches";
  static final String TRANSFORMERS = "transformers";
  static final String SWITCHES = "switches";
  static final String DC_LINKS = "dc-links";
  private static final Set<String> PAIRS = Set.of("i j", "u v", "nl nr", "fb tb");

  /**
   * @param chosen whether the user has given it the role
   */
  record Found(Table table, String role, boolean chosen) {
    Sheet sheet() {
      return table.sheet();
    }

    private SheetName name() {
      return new SheetName(sheet());
    }
  }

  private final Selection selection;
  private final List<Found> found = new ArrayList<>();
  private final List<Reading> unread = new ArrayList<>();

  /** Named for a study's data, although they have reactances. */
  private final List<Found> doubtful = new ArrayList<>();

  private final List<String> loose = new ArrayList<>();
  private final List<Sheet> headless = new ArrayList<>();

  BranchSheets(Selection selection) {
    this.selection = selection;
    Set<String> chosen = new HashSet<>();
    for (String role : List.of(BRANCHES, TRANSFORMERS, SWITCHES, DC_LINKS)) {
      for (Sheet sheet : selection.named(role)) {
        chosen.add(role);
        Table.in(sheet, BranchTable.SCHEMA)
            .ifPresentOrElse(
                table -> found.add(new Found(table, role, true)), () -> headless.add(sheet));
      }
    }
    List<Found> guessed =
        selection.free().stream()
            .flatMap(sheet -> Table.in(sheet, BranchTable.SCHEMA).stream())
            .filter(BranchSheets::mayHoldBranches)
            .map(
                table ->
                    new Found(
                        table,
                        table.sheet().alone()
                                && new SheetName(table.sheet()).roleOfBranches().equals(DC_LINKS)
                            ? BRANCHES
                            : new SheetName(table.sheet()).roleOfBranches(),
                        false))
            .toList();
    boolean onlyStudyData =
        found.isEmpty() && guessed.stream().allMatch(each -> each.name().saysStudyData());
    for (Found each : guessed) {
      if (chosen.contains(each.role)) {
        unread.add(each.sheet().unread("it was not chosen"));
      } else if (!each.name().saysStudyData()
          || onlyStudyData && (each.sheet().alone() || each.name().saysBranches())) {
        found.add(each);
      } else if (each.name().saysBranches() && BranchTable.hasReactance(each.table)) {
        doubtful.add(each);
      }
    }
    found.sort(Comparator.comparingInt(each -> selection.all().indexOf(each.sheet())));
    leaveOutHidden();
  }

  /** Single letters are also the names of voltages and time constants. */
  private static boolean mayHoldBranches(Table table) {
    SheetName name = new SheetName(table.sheet());
    String from = Column.key(table.heading().title(Column.FROM));
    String to = Column.key(table.heading().title(Column.TO));
    return table.sheet().alone()
        || table.heading().isChosen()
        || name.saysBranches()
        || (table.heading().isWordy() || !name.saysBuses() && !name.saysInjections())
            && (from.length() > 2 && to.length() > 1 || PAIRS.contains(from + " " + to));
  }

  /**
   * A hidden "Cables" is the rest of the network, where a hidden "Lines (2)" is another state of
   * it.
   */
  private void leaveOutHidden() {
    List<Found> visible = found.stream().filter(each -> !selection.isHidden(each.sheet())).toList();
    for (Found each : List.copyOf(found)) {
      String stem = each.name().stem();
      if (visible.isEmpty()
          || visible.contains(each)
          || !stem.isEmpty()
              && visible.stream()
                  .noneMatch(
                      other ->
                          other.name().stem().equals(stem)
                              || other.name().stem().isEmpty() && other.role.equals(each.role))) {
        selection.warnOfHidden(each.sheet(), each.role, true);
      } else {
        each.sheet()
            .warn(
                each.table.heading().line(),
                "which is hidden, there are further "
                    + each.role
                    + ", which are not read; "
                    + takingToo(each)
                    + " takes them too");
        leaveOut(each, "it is hidden");
      }
    }
  }

  private void leaveOut(Found each, String reason) {
    found.remove(each);
    unread.add(each.sheet().unread(reason));
  }

  List<Found> all() {
    return found;
  }

  List<Reading> unread() {
    return unread;
  }

  /** Those that the user has chosen, and that have no heading. */
  List<Sheet> headless() {
    return headless;
  }

  /** The free sheets that have no ends of branches. */
  List<Sheet> others() {
    return selection.free().stream()
        .filter(
            sheet ->
                found.stream().noneMatch(each -> each.sheet() == sheet)
                    && unread.stream().noneMatch(each -> each.sheet().equals(sheet.name())))
        .toList();
  }

  /** Those that are sure to hold branches, or else the longest. */
  private List<Found> principal() {
    List<Found> sure =
        found.stream().filter(each -> each.chosen || each.name().saysBranches()).toList();
    return sure.isEmpty()
        ? found.stream().max(Comparator.comparingInt(each -> each.table.rows().size())).stream()
            .toList()
        : sure;
  }

  /** The ends of the sheets that are sure to hold branches. */
  Spelling ends() {
    return Spelling.withoutSlips(
        principal().stream().flatMap(each -> each.table.labels().stream()).toList());
  }

  /**
   * Leaves out the sheets whose ends are no buses, and the copies of others.
   *
   * @param buses the labels of the sheet of buses; none if there is no such sheet
   * @throws InputException if a sheet may hold branches of the network or may not
   */
  void settle(List<String> buses) {
    Stream.concat(
            headless.stream(),
            others().stream()
                .filter(
                    sheet ->
                        !selection.isHidden(sheet)
                            && sheet.rows().size() > 1
                            && new SheetName(sheet).saysOnlyBranches()
                            && found.stream()
                                .noneMatch(
                                    each ->
                                        each.chosen
                                            && each.role.equals(
                                                new SheetName(sheet).roleOfBranches()))))
        .findFirst()
        .ifPresent(
            sheet -> {
              throw sheet.error(
                  sheet.rows().get(0).line(),
                  "there is no header with the columns from and to"
                      + MissingColumns.advice(sheet, BranchTable.SCHEMA)
                      + "; or leave it out with "
                      + sheet.optionFor(Choice.SKIP));
            });
    Spelling ends = ends();
    Spelling listed = Spelling.withoutSlips(buses);
    List<Found> principal = principal();
    for (Found each : List.copyOf(found)) {
      List<String> labels = each.table.labels();
      long known = labels.stream().filter(label -> ends.has(label) || listed.has(label)).count();
      boolean fits =
          buses.isEmpty()
              ? each.table.heading().isWordy() || 4 * known >= labels.size()
              : 2 * known > labels.size();
      if (each.chosen || found.size() == 1) {
        continue;
      }
      if (each.name().isDoubtful()
          || !each.name().year().isEmpty()
              && found.stream()
                  .anyMatch(
                      other ->
                          other.role.equals(each.role)
                              && !other.name().year().equals(each.name().year()))) {
        throw refusal(each, "the name says that these may not be branches of today's AC grid");
      }
      if (principal.contains(each)) {
        continue;
      }
      if (!fits && each.table.heading().isWordy() && 2 * known == labels.size()) {
        throw refusal(each, "half of the ends are no buses, so these may lead out of the network");
      }
      if (!fits
          || labels.stream()
              .anyMatch(label -> label.matches("-?\\d*\\.\\d*[1-9]\\d*") && !listed.has(label))) {
        each.sheet()
            .warn(
                each.table.heading().line(),
                "the ends are no buses, so it is not read; " + takingToo(each) + " takes it too");
        loose.addAll(labels);
        leaveOut(each, "its ends are no buses");
      } else if (!BranchTable.hasReactance(each.table)) {
        if (principal.stream().anyMatch(other -> BranchTable.hasReactance(other.table))) {
          throw refusal(each, "neither the name nor a reactance says that these are branches");
        }
        each.sheet()
            .warn(
                each.table.heading().line(),
                "the rows are taken for branches; "
                    + each.sheet().optionFor(Choice.SKIP)
                    + " leaves them out");
      }
    }
    Set<Set<String>> read =
        found.stream().flatMap(each -> circuits(each).stream()).collect(Collectors.toSet());
    doubtful.stream()
        .filter(each -> !read.containsAll(circuits(each)))
        .forEach(
            each ->
                each.sheet()
                    .warn(
                        each.table.heading().line(),
                        "which is named for the data of a study, there are further branches, which are not read; "
                            + takingToo(each)
                            + " takes them too"));
    List<Found> all = List.copyOf(found);
    for (int later = 1; later < all.size(); later++) {
      for (int earlier = 0; earlier < later && found.contains(all.get(later)); earlier++) {
        if (found.contains(all.get(earlier))
            && !(all.get(earlier).chosen && all.get(later).chosen)) {
          compare(all.get(earlier), all.get(later));
        }
      }
    }
    found.forEach(each -> each.table.accept());
  }

  /** The ends of the sheets that were left out since most of them are no buses. */
  List<String> loose() {
    return loose;
  }

  private InputException refusal(Found each, String reason) {
    return each.sheet()
        .error(
            each.table.heading().line(),
            reason
                + "; leave them out with "
                + each.sheet().optionFor(Choice.SKIP)
                + ", or take them with "
                + takingToo(each));
  }

  private String takingToo(Found one) {
    return one.sheet()
        .source()
        .choices()
        .ofSheets(
            one.role,
            Stream.concat(
                    found.stream()
                        .filter(
                            each ->
                                each != one
                                    && each.role.equals(one.role)
                                    && !selection.isHidden(each.sheet())),
                    Stream.of(one))
                .map(each -> each.sheet().name())
                .toArray(String[]::new));
  }

  /** Sheets for seasons or scenarios repeat each other, and would double every circuit. */
  private void compare(Found earlier, Found later) {
    List<Set<String>> first = circuits(earlier);
    List<Set<String>> second = circuits(later);
    long shared = second.stream().filter(new HashSet<>(first)::contains).count();
    if (shared < 2 || 2 * shared <= Math.min(first.size(), second.size())) {
      return;
    }
    String name = earlier.sheet().name();
    int line = later.table.heading().line();
    if (!earlier.table.rows().stream()
        .map(row -> row.typed().cells())
        .toList()
        .equals(later.table.rows().stream().map(row -> row.typed().cells()).toList())) {
      throw later
          .sheet()
          .error(
              line,
              shared
                  + " rows name the same branches as the sheet "
                  + name
                  + "; leave it out with "
                  + later.sheet().optionFor(Choice.SKIP)
                  + ", or if they are further circuits, take both with "
                  + later
                      .sheet()
                      .source()
                      .choices()
                      .ofSheets(later.role, later.sheet().name(), name));
    }
    later
        .sheet()
        .warn(
            line,
            "each row repeats one of the sheet "
                + name
                + ", so it is taken for a copy, and is not read");
    leaveOut(later, "it is a copy of " + name);
  }

  private static List<Set<String>> circuits(Found each) {
    return each.table.rows().stream()
        .map(
            row ->
                Set.copyOf(
                    List.of(
                        row.typed(Column.FROM),
                        row.typed(Column.TO),
                        "circuit " + row.typed(Column.CIRCUIT))))
        .toList();
  }
}
