package org.phasorplan.ui;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.ComboFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.StringFieldEditor;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.phasorplan.core.Phrases;
import org.phasorplan.report.diagram.Lens;

/** The time limit and the defaults. */
public final class PreferencesPage extends FieldEditorPreferencePage
    implements IWorkbenchPreferencePage {
  public PreferencesPage() {
    super(GRID);
  }

  @Override
  public void init(IWorkbench workbench) {
    setPreferenceStore(Preferences.STORE);
    setDescription("A study's own time limit and seed come first. An empty field means none.");
  }

  @Override
  protected void createFieldEditors() {
    addNumber(
        Preferences.TIME_LIMIT,
        "&Time limit of a run, in seconds:",
        "(?=.*[1-9])\\d{1,9}(\\.\\d+)?",
        "The time limit must be a positive number.");
    addNumber(
        Preferences.SEED,
        "&Seed of random choices:",
        "-?\\d{1,18}",
        "The seed must be a whole number.");
    addField(
        new ComboFieldEditor(
            Preferences.COLOURING,
            "&Colour the diagram by:",
            Stream.concat(
                    Stream.<String[]>of(new String[] {"Automatic", ""}),
                    Arrays.stream(Lens.Colouring.values())
                        .map(
                            kind ->
                                new String[] {
                                  Phrases.heading(kind.name().toLowerCase(Locale.ROOT)), kind.name()
                                }))
                .toArray(String[][]::new),
            getFieldEditorParent()));
    addField(
        new BooleanFieldEditor(
            Preferences.NAMES, "Label buses by their &names", getFieldEditorParent()));
  }

  private void addNumber(String key, String label, String pattern, String error) {
    StringFieldEditor field =
        new StringFieldEditor(key, label, getFieldEditorParent()) {
          @Override
          protected boolean doCheckState() {
            return getStringValue().isEmpty() || getStringValue().matches(pattern);
          }
        };
    field.setErrorMessage(error);
    addField(field);
  }
}
