package org.phasorplan.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phasorplan.core.Parameter;
import org.phasorplan.dsl.ide.Field;
import org.phasorplan.dsl.ide.Form;
import org.phasorplan.ui.editor.GridEditor;
import org.phasorplan.ui.results.Desk;
import org.phasorplan.ui.results.Exports;
import org.phasorplan.ui.results.RunsView;

/** From files to a staged plan on a map, without a statement being typed. */
class FormsTest extends InViews {
  private static void turnTo(Shell form, String question) {
    org.eclipse.swt.widgets.List questions = all(form, org.eclipse.swt.widgets.List.class).get(0);
    questions.select(questions.indexOf(question));
    questions.notifyListeners(SWT.Selection, new Event());
  }

  private static Control control(Shell form, String keywords) {
    turnTo(
        form,
        Form.ENTRIES.stream()
            .filter(entry -> entry.keywords().equals(keywords))
            .findFirst()
            .orElseThrow()
            .question());
    return all(form, Control.class).stream()
        .filter(each -> each.getData() instanceof Field field && field.keywords().equals(keywords))
        .findFirst()
        .orElseThrow();
  }

  private static void set(Shell form, String keywords, String value) {
    Control control = control(form, keywords);
    if (control instanceof Combo combo) {
      combo.setText(value);
    } else {
      ((Text) control).setText(value);
    }
  }

  private static boolean says(Shell form, String text) {
    return all(form, Label.class).stream().anyMatch(label -> label.getText().equals(text));
  }

  @Test
  void theFormHasEverySettingOnce() {
    assertEquals(
        Field.all().stream().map(Field::keywords).sorted().toList(),
        Form.ENTRIES.stream().map(Form.Entry::keywords).sorted().toList());
  }

  @Test
  void aBadValueKeepsTheFormOpen() throws Exception {
    String study = CHAIN + "study S on Chain {\n    device \"A; b\" channels 2 cost 7\n}\n";
    GridEditor editor = open(study);
    command("settings");
    Shell form = dialog("Study Settings");
    control(form, "device");
    for (String value : List.of("many", "1")) {
      assertEquals(study, editor.document().get());
      set(form, "survive pmu-loss", value);
      confirm(form);
    }
    assertTrue(
        form.isDisposed()
            && editor.document().get().endsWith(" cost 7\n    survive pmu-loss 1\n}\n"),
        editor.document().get());
  }

  @Test
  void theFormsLeadToAStagedPlanOnAMap(@TempDir Path folder) throws Exception {
    write(
        "sites.csv",
        "bus,substation,latitude,longitude\n1,Ash,47,8\n2,Ash,47,8\n3,Birch,47.1,8.2\n4,Cedar,47.3,8.3\n5,Cedar,47.3,8.3\n");
    open(CHAIN + "study S on Chain {\n}\n");
    command("settings");
    Shell form = dialog("Study Settings");
    set(form, "observe", "load 1..");
    await("the count", () -> says(form, "4 buses"));
    Iterator<Text> cells = all(control(form, "device"), Text.class).iterator();
    Stream.of("Relay", "1", "6,000").forEach(cell -> cells.next().setText(cell));
    set(form, "use currency", "\u20ac");
    set(form, "substations", "sites.csv");
    set(form, "cost per substation", "100,000");
    await("the substations", () -> says(form, "3 substations"));
    confirm(form);
    run();
    assertEquals(
        List.of("Ash|Relay|6,000", "|site work|100,000"),
        rows(order()).stream()
            .limit(2)
            .map(row -> row.replaceAll("\\|\\d?(?=\\||$)", ""))
            .toList());
    assertTrue(
        summary().startsWith("S on Chain: 2 PMUs for 212,000 \u20ac, optimal")
            && summary().contains("0 %"),
        summary());
    selectRow(order(), 0);
    await("the reason", () -> summary().contains("Needed for buses 1, 2."));
    assertEquals(1, results().diagram().orElseThrow().emphasised().cardinality());
    command("ask");
    Shell question = dialog("Ask a Question");
    choose(all(question, Combo.class).get(0), "rollout");
    Text stages =
        all(question, Text.class).stream()
            .filter(
                text ->
                    text.getData() instanceof Parameter parameter
                        && parameter.id().equals("stages"))
            .findFirst()
            .orElseThrow();
    stages.setText("100,200");
    assertTrue(says(question, "This runs: analysis rollout as-placed with stages = 100, 200"));
    stages.setText("106,000,106,000");
    confirm(question);
    stages.setText("106,000, 106,000");
    confirm(question);
    assertTrue(summary().contains(" in 2 stages"), summary() + notice());
    selectRow(inView(RunsView.ID, Table.class).get(0), 0);
    press(RunsView.ID, "Open");
    assertTrue(summary().startsWith("S on Chain: the run of "), summary() + notice());
    Stream.of("p.geojson", "p.xlsx", "p.svg")
        .map(folder::resolve)
        .forEach(new Exports(Desk.active())::save);
    settle();
    assertTrue(
        Files.readString(folder.resolve("p.geojson")).contains("\"stage\":2")
            && Files.size(folder.resolve("p.xlsx")) > 0);
    assertTrue(Files.readString(folder.resolve("p.svg")).contains(">Cedar</text>"));
  }

  @Test
  void aFileIsOfTheKindThatIsChosenInItsDialog() {
    assertEquals(
        List.of("S.csv", "S.xlsx", "S.xlsx", "S.json", "plan 1.2.xlsx"),
        Stream.of(
                Map.entry("S", 0),
                Map.entry("S", 1),
                Map.entry("S.csv", 1),
                Map.entry("S.json", 0),
                Map.entry("plan 1.2", 1))
            .map(
                typed ->
                    Exports.named(
                            Path.of(typed.getKey()),
                            List.of("csv", "xlsx", "json"),
                            typed.getValue())
                        .toString())
            .toList());
  }
}
