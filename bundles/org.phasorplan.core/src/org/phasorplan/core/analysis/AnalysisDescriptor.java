package org.phasorplan.core.analysis;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Parameter;
import org.phasorplan.core.Placement;
import org.phasorplan.core.References;
import org.phasorplan.core.ReservedNames;
import org.phasorplan.core.Study;
import org.phasorplan.core.Suggestions;
import org.phasorplan.core.Support;
import org.phasorplan.core.solver.Planner;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.core.solver.Result;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.core.solver.SolverDescriptor;
import org.phasorplan.core.solver.Solvers;
import org.phasorplan.extensions.Extension;
import org.phasorplan.extensions.PluginException;

/**
 * What an analysis declares about itself, and the means to run it. Reading this loads none of its
 * code.
 */
public final class AnalysisDescriptor {
  /** Which solvers it works with. */
  public enum SolverUse {
    /** It solves nothing, and so takes no time limit. */
    NONE,
    DEFAULT,
    /** The one that the user chooses. */
    CHOSEN,
    ALL
  }

  /** Which PMUs it examines if the user names none. */
  public enum Subject {
    /** It takes no placement. */
    NONE,
    INSTALLED,
    /** The installed ones if there are any, else the cheapest placement. */
    CHEAPEST
  }

  private static final List<Parameter> PLACEMENT =
      List.of(
          new Parameter(
              Question.PMUS,
              Parameter.Form.BUSES,
              "LIST",
              "The buses with a PMU, besides the installed ones."),
          new Parameter(
              Question.AS_PLACED,
              Parameter.Form.FLAG,
              "",
              "Take the cheapest placement's PMUs, in place of --pmus."),
          new Parameter(
              Question.PLAN,
              Parameter.Form.FILE,
              "FILE",
              "A plan as 'place' gives it in JSON, CSV or a workbook, in place of --pmus."));

  private final Extension extension;
  private final AnalysisCalls calls;
  private final Support support;
  private final SolverUse solverUse;
  private final Subject subject;
  private final Parameters parameters;

  AnalysisDescriptor(Extension extension, ReservedNames reserved) {
    this.extension = extension;
    calls = new AnalysisCalls(extension);
    support = Support.of(extension.attribute("supports"));
    solverUse = choice("solvers", SolverUse.values(), SolverUse.CHOSEN);
    subject = choice("placement", Subject.values(), Subject.NONE);
    parameters =
        new Parameters(
            extension, subject == Subject.NONE ? List.of() : PLACEMENT, reserved.options());
  }

  private <E extends Enum<E>> E choice(String attribute, E[] constants, E absent) {
    String given = extension.attribute(attribute);
    return given.isEmpty()
        ? absent
        : Suggestions.choose(
            "value of " + attribute,
            given,
            constants,
            constant -> constant.name().toLowerCase(Locale.ROOT));
  }

  public String id() {
    return extension.attribute("id");
  }

  public String description() {
    return extension.attribute("description");
  }

  /** The statements that the workbench offers for it, if it names any. */
  public List<String> presets() {
    return listed("presets");
  }

  /**
   * The arguments of some commands, for the help.
   *
   * @since 0.2
   */
  public List<String> examples() {
    return listed("examples");
  }

  /**
   * What it asks, for a reader who did not run it; or the empty string.
   *
   * @since 0.2
   */
  public String question() {
    return extension.attribute("question");
  }

  /**
   * The id of the workbench's view that shows its answer best; or the empty string.
   *
   * @since 0.2
   */
  public String view() {
    return extension.attribute("view");
  }

  /**
   * Its parameters, with their tables.
   *
   * @since 0.2
   */
  public Parameters declared() {
    return parameters;
  }

  private List<String> listed(String attribute) {
    return Arrays.stream(extension.attribute(attribute).split(";"))
        .map(String::strip)
        .filter(preset -> !preset.isEmpty())
        .toList();
  }

  public Support support() {
    return support;
  }

  /**
   * For one that uses no solver: the parameter with which it takes a time limit and a seed, or the
   * empty string.
   *
   * @since 0.2
   */
  public String timedBy() {
    return extension.attribute("timed-by");
  }

  public SolverUse solverUse() {
    return solverUse;
  }

  public List<Parameter> parameters() {
    return parameters.all();
  }

  public Optional<Parameter> parameter(String id) {
    return parameters.find(id);
  }

  /**
   * The files that the question's arguments name. No output may replace them.
   *
   * @since 0.2
   */
  public List<Path> files(Question question) {
    return parameters.files(question);
  }

  /** The ids of the options that a command must not combine with this one. */
  public List<String> excludedBy(Parameter parameter) {
    return extension.children().stream()
        .filter(child -> child.attribute("id").equals(parameter.id()))
        .map(child -> child.attribute("excludes"))
        .filter(id -> !id.isEmpty())
        .toList();
  }

  /**
   * @throws InputException if an argument is unknown or wrong, with its option as the source
   */
  public void check(Study study, Question question) {
    QuestionCheck.check(this, study, question);
    calls.check(study, question);
  }

  /**
   * @throws InputException if this analysis, or the solver, does not support the study or the
   *     options
   */
  public void checkSupports(Study study, SolveOptions options) {
    support.check(id(), study);
    if (solverUse != SolverUse.NONE
        && solverUse != SolverUse.CHOSEN
        && !extension.attribute("gap").equals("true")) {
      options.checkNoGap(id());
    }
    if (solverUse == SolverUse.DEFAULT) {
      options.checkDefaultSolver(id());
    } else if (solverUse == SolverUse.CHOSEN) {
      SolverDescriptor solver = Solvers.installed().get(options.solver());
      solver.checkSupports(study);
      solver.checkOptions(options);
    }
  }

  /**
   * @param earlier the plan that the question names or, if an answer has come before, what {@code
   *     as-placed} means
   * @throws InputException if the question or the study is refused
   * @throws PluginException if the analysis fails
   */
  public Outcome answer(
      Study study,
      SolveOptions options,
      Question question,
      Optional<Placement> earlier,
      Progress progress) {
    check(study, question);
    checkSupports(study, options);
    if (question.has(Question.PLAN) && earlier.isEmpty()) {
      throw new IllegalArgumentException("the plan has not been read");
    }
    boolean asPlaced = question.has(Question.AS_PLACED) || question.has(Question.PLAN);
    if (asPlaced
        ? earlier.isPresent()
        : subject != Subject.CHEAPEST
            || !question.buses(Question.PMUS, study.network()).isEmpty()
            || !study.installed().isEmpty()) {
      return calls.run(
          new Inquiry(
              question,
              asPlaced
                  ? withoutReferences(earlier.orElseThrow())
                  : Placement.of(study, question.busSet(Question.PMUS, study.network())),
              options,
              progress));
    }
    Result cheapest = Planner.place(study, options, progress);
    return cheapest
        .best()
        .map(
            best ->
                calls.run(
                    new Inquiry(
                        question, best.placement(), options.after(cheapest.time()), progress)))
        .orElseGet(() -> new Placed(cheapest));
  }

  /** They belonged to the question before. */
  private static Placement withoutReferences(Placement earlier) {
    return Placement.of(earlier.plan().in(References.given(earlier.study(), List.of())));
  }
}
