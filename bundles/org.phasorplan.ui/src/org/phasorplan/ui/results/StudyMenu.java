package org.phasorplan.ui.results;

import java.util.List;
import java.util.function.Function;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.dsl.ide.Edit;
import org.phasorplan.dsl.ide.StudyText;
import org.phasorplan.ui.Ui;
import org.phasorplan.ui.editor.GridEditor;

/** The menu entries that write what is said of some buses, or of a branch, into the study. */
public final class StudyMenu {
  private final IMenuManager menu;
  private final Results results;

  public StudyMenu(IMenuManager menu, Results results) {
    this.menu = menu;
    this.results = results;
  }

  public void forBuses(List<String> labels) {
    addTitle(labels.size() == 1 ? "Bus " + labels.get(0) : Phrases.count(labels.size(), "bus"));
    for (List<String> entry :
        List.of(
            List.of("Require a PMU", "require"),
            List.of("Forbid a PMU", "forbid"),
            List.of("Mark a PMU as Installed", "installed"),
            List.of("Meter the Injection", "injection"),
            List.of("Meter the Voltage", "voltage"),
            List.of("Mark as a Zero Injection", "zero-injection"))) {
      add(entry.get(0), study -> study.appendList(entry.get(1), labels));
    }
  }

  public void forBranch(Network network, int branch) {
    int from = network.graph().from(branch);
    addTitle("Branch " + network.branchLabel(branch));
    for (int end : new int[] {from, network.graph().to(branch)}) {
      add(
          "Meter the Flow at " + network.label(end),
          study -> study.appendCircuit("flow", network, end, branch));
    }
    add("Require Its Current", study -> study.appendCircuit("measure", network, from, branch));
    add(
        "Forbid Its Current",
        study -> study.appendCircuit("forbid current", network, from, branch));
  }

  private void addTitle(String title) {
    Action entry =
        Ui.action(Ui.literal(title + (study().isEmpty() ? "" : ", in " + study())), "", () -> {});
    entry.setEnabled(false);
    menu.add(entry);
  }

  /** The one that is shown; empty for the file's first. */
  private String study() {
    return results
        .session()
        .map(Session::study)
        .or(() -> results.editor().map(GridEditor::chosenStudy))
        .orElse("");
  }

  private void add(String label, Function<StudyText, Edit> change) {
    menu.add(
        Ui.action(
            Ui.literal(label),
            "",
            () ->
                results
                    .editor()
                    .ifPresent(
                        editor -> {
                          String study = study();
                          editor.change(
                              label, (model, text, progress) -> model.change(text, study, change));
                        })));
  }
}
