package org.phasorplan.core.analysis;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Network;
import org.phasorplan.core.Parameter;
import org.phasorplan.core.Suggestions;
import org.phasorplan.extensions.Extension;

/**
 * The parameters that an analysis or a constraint declares.
 *
 * @since 0.2
 */
public final class Parameters {
  private final String owner;
  private final List<Parameter> all;
  private final Map<String, List<TableColumn>> tables = new HashMap<>();

  /**
   * @param shared those that it has without declaring them
   * @param reserved the ids of those that it cannot replace by its own
   * @throws InputException if a declaration is wrong
   */
  public Parameters(Extension extension, List<Parameter> shared, Set<String> reserved) {
    owner = extension.attribute("id");
    all = new ArrayList<>(shared);
    for (Extension child : extension.children()) {
      all.removeIf(
          given ->
              given.id().equals(child.attribute("id"))
                  && !reserved.contains(given.id())
                  && shared.contains(given));
      String id = checkId(child.attribute("id"), find(child.attribute("id")).isPresent());
      boolean isTable = child.attribute("type").equals("table");
      if (isTable == child.children().isEmpty()) {
        throw new InputException(
            "the parameter " + id + " must have columns exactly if it is a table");
      }
      tables.put(id, child.children().stream().map(TableColumn::of).toList());
      all.add(
          new Parameter(
              id,
              isTable ? Parameter.Form.FILE : Parameter.Form.of(child.attribute("type")),
              child.attribute("label"),
              child.attribute("description")));
    }
  }

  /** The id of a parameter, or of what has some, if it can be an option's name. */
  public static String checkId(String id, boolean taken) {
    if (taken || !id.matches("[a-z][a-z0-9]*(-[a-z0-9]+)*")) {
      throw new InputException(
          "the id '"
              + id
              + "' "
              + (taken ? "is taken" : "must be lower-case words joined by dashes"));
    }
    return id;
  }

  public List<Parameter> all() {
    return List.copyOf(all);
  }

  public Optional<Parameter> find(String id) {
    return all.stream().filter(parameter -> parameter.id().equals(id)).findFirst();
  }

  /** None unless the parameter is a table. Its form is then that of a file. */
  public List<TableColumn> columns(Parameter parameter) {
    return tables.getOrDefault(parameter.id(), List.of());
  }

  /** The files that the question's arguments name. No output may replace them. */
  public List<Path> files(Question question) {
    return all.stream()
        .filter(
            parameter ->
                parameter.form() == Parameter.Form.FILE || parameter.form() == Parameter.Form.FILES)
        .flatMap(
            parameter ->
                question.all(parameter.id(), name -> name).stream()
                    .filter(name -> !parameter.isWord(name)))
        .map(Parameters::path)
        .toList();
  }

  private static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new InputException("'" + name + "' is not a file name");
    }
  }

  /**
   * @throws InputException if an argument is unknown, or not of its parameter's form
   */
  public void check(Network network, Question question) {
    new TreeMap<>(question.arguments())
        .forEach((id, values) -> checkArgument(network, question, id, values));
  }

  private void checkArgument(Network network, Question question, String id, List<String> values) {
    List<String> ids = all.stream().map(Parameter::id).toList();
    Parameter.Form form =
        find(id)
            .orElseThrow(
                () ->
                    new InputException(
                        owner
                            + " has no parameter '"
                            + id
                            + "' (it has "
                            + (ids.isEmpty() ? "none" : String.join(", ", ids))
                            + ")"
                            + Suggestions.hint(id, ids)))
            .form();
    if (!form.isList() && values.size() != (form == Parameter.Form.FLAG ? 0 : 1)) {
      throw new InputException(
          "the parameter "
              + id
              + " takes "
              + (form == Parameter.Form.FLAG ? "no" : "one")
              + " value");
    }
    question.<Object>all(
        id,
        value ->
            switch (form) {
              case COUNT -> Parameter.count(value);
              case NUMBER -> Parameter.number(value);
              case BUSES -> network.indexOf(value);
              default -> value;
            });
  }
}
