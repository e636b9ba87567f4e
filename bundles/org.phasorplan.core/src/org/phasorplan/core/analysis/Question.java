package org.phasorplan.core.analysis;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Network;
import org.phasorplan.core.Parameter;
import org.phasorplan.core.TableChoices;

/**
 * An analysis with its arguments, as the command line, the language and the workbench all put it.
 *
 * @param analysis the id of an installed analysis
 * @param arguments the values of each parameter that is given, buses by their labels; none for a
 *     flag
 * @param tables the rows that a front has read for the parameters that are tables (since 0.2)
 * @param choices how to read the files that some parameters name (since 0.2)
 */
public record Question(
    String analysis,
    Map<String, List<String>> arguments,
    Map<String, List<Map<String, String>>> tables,
    Map<String, TableChoices> choices) {
  /** The parameter that names the PMUs to examine. */
  public static final String PMUS = "pmus";

  /** The flag that takes the PMUs of the answer before, or else the cheapest placement. */
  public static final String AS_PLACED = "as-placed";

  /** The parameter that names a file with the plan to examine. The front reads it. */
  public static final String PLAN = "plan";

  /** The parameter that names a table of the buses' weights, or is {@link #LOAD}. */
  public static final String WEIGHTS = "weights";

  public static final String LOAD = "load";

  /** The parameter with the weights of single buses, each written as {@code label=weight}. */
  public static final String WEIGHT = "weight";

  /** What a study asks if it names no analysis. */
  public static final Question PLACE = of("place");

  public Question {
    arguments = Map.copyOf(arguments);
    tables = Map.copyOf(tables);
    choices = Map.copyOf(choices);
  }

  public Question(String analysis, Map<String, List<String>> arguments) {
    this(analysis, arguments, Map.of(), Map.of());
  }

  /**
   * With the rows of a table, each by the names of the columns. A bus is its label, and a number is
   * in plain digits.
   *
   * @since 0.2
   */
  public Question withRows(String parameter, List<Map<String, String>> rows) {
    Map<String, List<Map<String, String>>> more = new HashMap<>(tables);
    more.put(parameter, List.copyOf(rows));
    return new Question(analysis, arguments, more, choices);
  }

  /**
   * With the columns and sheets of the file that the parameter names.
   *
   * @since 0.2
   */
  public Question withChoices(String parameter, TableChoices chosen) {
    Map<String, TableChoices> more = new HashMap<>(choices);
    more.put(parameter, chosen);
    return new Question(analysis, arguments, tables, more);
  }

  /**
   * None if the table is not given, or while the question is being checked.
   *
   * @since 0.2
   */
  public List<Map<String, String>> rows(String parameter) {
    return tables.getOrDefault(parameter, List.of());
  }

  public static Question of(String analysis) {
    return new Question(analysis, Map.of());
  }

  public Question with(String parameter, String... values) {
    return with(parameter, List.of(values));
  }

  public Question with(String parameter, List<String> values) {
    Map<String, List<String>> more = new HashMap<>(arguments);
    more.put(parameter, List.copyOf(values));
    return new Question(analysis, more, tables, choices);
  }

  /**
   * Whether it says which PMUs it is about, in any of the three ways.
   *
   * @since 0.2
   */
  public boolean namesPlan() {
    return has(PLAN) || has(AS_PLACED) || has(PMUS);
  }

  public boolean has(String parameter) {
    return arguments.containsKey(parameter);
  }

  /**
   * Each value of the parameter, converted. What the converter refuses is blamed on the parameter.
   */
  public <T> List<T> all(String parameter, Function<String, T> converter) {
    try {
      return arguments.getOrDefault(parameter, List.of()).stream().map(converter).toList();
    } catch (InputException e) {
      throw e.at("--" + parameter, 0, 0);
    }
  }

  /** The same for a parameter with one value. */
  public <T> Optional<T> one(String parameter, Function<String, T> converter) {
    return all(parameter, converter).stream().findFirst();
  }

  /**
   * For a question whose predecessor has got no answer.
   *
   * @throws InputException if it builds on that answer
   * @since 0.2
   */
  public void checkFollowsRefusal() {
    if (has(AS_PLACED)) {
      throw new InputException("as-placed means the answer before it, and there is none");
    }
  }

  public int count(String parameter, int absent) {
    return one(parameter, Parameter::count).orElse(absent);
  }

  public List<Integer> buses(String parameter, Network network) {
    return all(parameter, network::indexOf);
  }

  public BitSet busSet(String parameter, Network network) {
    return network.buses(all(parameter, label -> label).toArray(String[]::new));
  }
}
