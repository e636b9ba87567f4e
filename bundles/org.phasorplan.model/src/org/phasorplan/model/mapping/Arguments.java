package org.phasorplan.model.mapping;

import java.util.List;
import java.util.Optional;
import org.phasorplan.core.BusSelectors;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Parameter;
import org.phasorplan.core.analysis.Parameters;
import org.phasorplan.core.analysis.Question;
import org.phasorplan.model.Argument;
import org.phasorplan.model.GridPackage;

/** Translates what follows {@code with} in the statement of an analysis or a constraint. */
record Arguments(BusSelectors selectors, Findings findings) {
  Question of(String id, Parameters declared, List<Argument> arguments) {
    Question question = Question.of(id);
    for (Argument argument : arguments) {
      String key = argument.getKey();
      Optional<Parameter> parameter = declared.find(key);
      if (argument.getLayout() != null) {
        if (!key.equals(Question.PLAN)
            && parameter
                .filter(
                    table ->
                        !declared.columns(table).isEmpty()
                            && argument.getValues().stream().noneMatch(table::isWord))
                .isEmpty()) {
          throw new InputException(
              "only a table has columns and sheets, and " + key + " names none");
        }
        question = question.withChoices(key, Origin.choices(argument.getLayout()));
      }
      question =
          once(
              question,
              key,
              argument.getValues().stream()
                  .flatMap(
                      value ->
                          parameter
                              .map(known -> values(argument, known, value))
                              .orElse(List.of(value))
                              .stream())
                  .toList());
    }
    return question;
  }

  private List<String> values(Argument argument, Parameter parameter, String value) {
    return switch (parameter.form()) {
      case BUSES ->
          selectors
              .network()
              .labels(
                  selectors.item(
                      value,
                      label -> label,
                      findings.at(argument, GridPackage.Literals.ARGUMENT__VALUES)::warn));
      case FILE ->
          List.of(
              parameter.isWord(value) ? value : Translation.resolve(argument, value).toString());
      default -> List.of(value);
    };
  }

  static Question once(Question question, String parameter, List<String> values) {
    if (question.has(parameter)) {
      throw new InputException("the parameter " + parameter + " is given twice");
    }
    return question.with(parameter, values);
  }
}
