package org.phasorplan.ui.results;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.widgets.Widget;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Study;
import org.phasorplan.dsl.ide.EditorModel;
import org.phasorplan.dsl.ide.Snapshot;
import org.phasorplan.report.RunReport;
import org.phasorplan.report.diagram.Diagram;
import org.phasorplan.report.diagram.Lens;
import org.phasorplan.ui.Preferences;
import org.phasorplan.ui.Signal;
import org.phasorplan.ui.Ui;
import org.phasorplan.ui.editor.GridEditor;

/**
 * What the diagram shows: the answer or, before any run, the chosen study, as the user wants to see
 * it. It belongs to the UI thread.
 */
public final class Viewing {
  /** Of the view that draws it. */
  public static final String VIEW_ID = "org.phasorplan.ui.diagram";

  /** From so many buses on, an answer's own colours run together. */
  private static final int LARGE = 1000;

  public final Signal changed = new Signal();

  private final Set<String> hidden = new HashSet<>();
  private Optional<Lens.Colouring> colouring = Preferences.colouring();
  private boolean names = Preferences.names();
  private Optional<Diagram> preview = Optional.empty();
  private String network = "";
  private Map<String, Lens.Place> moved = new HashMap<>();

  private final Results results;
  private Optional<Path> previewed = Optional.empty();
  private boolean hasErrors;

  Viewing(Results results, Widget owner) {
    this.results = results;
    GridEditor.CHANGED.follow(owner, this::followEditor);
    results.pictureChanged.follow(owner, this::follow);
    IPropertyChangeListener listener =
        event ->
            Ui.later(
                () -> {
                  names = Preferences.names();
                  colourBy(Preferences.colouring());
                });
    Preferences.STORE.addPropertyChangeListener(listener);
    owner.addDisposeListener(event -> Preferences.STORE.removePropertyChangeListener(listener));
  }

  /** While the text has an error, the last sound study of the same file stays. */
  private void followEditor() {
    Optional<GridEditor> editor = results.editor();
    Optional<Path> file = editor.flatMap(GridEditor::model).map(EditorModel::path);
    boolean faulty = editor.flatMap(GridEditor::latest).filter(Snapshot::hasErrors).isPresent();
    Optional<Study> before = preview.map(Diagram::study);
    Optional<Study> study =
        editor
            .flatMap(GridEditor::study)
            .map(each -> each.declared().study())
            .or(() -> before.filter(old -> faulty && file.equals(previewed)));
    previewed = file;
    if (!study.equals(before) || faulty != hasErrors) {
      hasErrors = faulty;
      preview = study.map(Diagram::of);
      if (isPreview()) {
        follow();
      }
    }
  }

  /** Why there is nothing to draw. */
  public String placeholder() {
    return previewed.isEmpty()
        ? "Open a .grid file to see its network here."
        : hasErrors
            ? "The file has errors, which the editor marks."
            : "The file declares no network yet.";
  }

  private void follow() {
    String next = plain().map(diagram -> diagram.network().name()).orElse(network);
    if (!next.equals(network)) {
      network = next;
      hidden.clear();
      moved = Preferences.places(network);
    }
    changed.fire();
  }

  /** Whether the study is drawn, since it has no answer on its present network. */
  public boolean isPreview() {
    return results.shown().isEmpty()
        || results.change() == Session.Change.NETWORK && preview.isPresent();
  }

  public Optional<Diagram> plain() {
    return isPreview() ? preview : results.diagram();
  }

  public Optional<Diagram> diagram() {
    return plain()
        .map(
            diagram ->
                diagram.through(
                    new Lens(colouring.orElseGet(() -> automatic(diagram)), hidden, names, moved)));
  }

  private Lens.Colouring automatic(Diagram drawn) {
    return (isPreview() || drawn.focus().cardinality() >= LARGE)
            && Lens.Colouring.VOLTAGE.classes(drawn.network()).size() > 1
        ? Lens.Colouring.VOLTAGE
        : Lens.Colouring.OBSERVABILITY;
  }

  public String caption() {
    return subject()
        + (hidden.isEmpty() ? "" : "; hiding " + Phrases.some(hidden.stream().sorted().toList()));
  }

  private String subject() {
    if (!isPreview() && !results.isStale()) {
      return results.showing().isEmpty()
          ? results.caption()
          : RunReport.name(results.shown().orElseThrow().report())
              + results.showing().replaceFirst(";", ":");
    }
    String state =
        !isPreview()
            ? ", as it was run; the source has changed since" + results.showing()
            : hasErrors
                ? ", as far as it can be read; the file has errors"
                : results.shown().isEmpty()
                    ? ", not run yet"
                    : ", not run since its network has changed";
    return plain()
        .map(
            diagram ->
                (diagram.study().name().isEmpty() ? "" : diagram.study().name() + " on ")
                    + diagram.network().name()
                    + state)
        .orElse("");
  }

  public Optional<Lens.Colouring> colouring() {
    return colouring;
  }

  /**
   * @param choice empty for the one that suits the diagram
   */
  public void colourBy(Optional<Lens.Colouring> choice) {
    colouring = choice;
    changed.fire();
  }

  public boolean names() {
    return names;
  }

  public void useNames(boolean wanted) {
    names = wanted;
    changed.fire();
  }

  public boolean hides(String kind) {
    return hidden.contains(kind);
  }

  public void show(List<String> kinds, boolean shown) {
    kinds.forEach(shown ? hidden::remove : hidden::add);
    changed.fire();
  }

  public void move(String bus, Lens.Place place) {
    moved.put(bus, place);
    changed.fire();
  }

  public void keepMoves() {
    Preferences.keepPlaces(network, moved);
  }

  public boolean hasMoves() {
    return !moved.isEmpty();
  }

  public void forgetMoves() {
    moved.clear();
    keepMoves();
    changed.fire();
  }
}
