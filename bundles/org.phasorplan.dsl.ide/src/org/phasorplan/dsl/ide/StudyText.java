package org.phasorplan.dsl.ide;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Network;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Study;
import org.phasorplan.dsl.GridWords;
import org.phasorplan.io.DeclaredStudy;

/**
 * A study that can be run, and its place in the text. A file without studies has a plain one for
 * each network.
 */
public final class StudyText {
  private final DeclaredStudy declared;
  private final String text;
  private final int declaredAnalyses;
  private final Optional<Span> span;
  private final List<Statement> statements;
  private final org.phasorplan.model.Study model;

  StudyText(
      DeclaredStudy declared,
      String text,
      Optional<Span> span,
      int declaredAnalyses,
      List<Statement> statements,
      org.phasorplan.model.Study model) {
    this.model = model;
    this.declared = declared;
    this.statements = statements;
    this.declaredAnalyses = declaredAnalyses;
    this.text = text;
    this.span = span;
  }

  public DeclaredStudy declared() {
    return declared;
  }

  /** A copy of its element, which stays as it is while the text changes. */
  public org.phasorplan.model.Study model() {
    return model;
  }

  /** For a plain study, that of its network. */
  public String name() {
    return span.isPresent() ? declared.study().name() : declared.study().network().name();
  }

  /** How many analyses the text names, which may be none. */
  public int declaredAnalyses() {
    return declaredAnalyses;
  }

  /** Empty for a plain study. */
  public Optional<Span> span() {
    return span;
  }

  /**
   * Writes into the study that these buses get a PMU.
   *
   * @throws InputException if it says so already
   */
  public Edit require(BitSet pmus) {
    BitSet added = (BitSet) pmus.clone();
    added.andNot(declared.study().required());
    added.andNot(declared.study().installed());
    if (added.isEmpty()) {
      throw new InputException("the study has all these PMUs already");
    }
    List<String> labels = declared.study().network().labels(added);
    return write(block -> block.appendList("require", labels), "Placed");
  }

  /**
   * Writes into the study that a plan's new devices are installed. Their buses are then no longer
   * required.
   *
   * @param plan of this study or an earlier state of its text
   * @throws InputException if the plan is empty, or the study has changed so that it does not fit
   */
  public Edit install(Plan plan) {
    Study study = declared.study();
    Network network = study.network();
    if (plan.chosen().isEmpty()) {
      throw new InputException("nothing is bought up to this stage");
    }
    if (study.hardware().installed().size() != plan.study().hardware().installed().size()) {
      throw new InputException(
          "the study's installed PMUs have changed since this plan was made; run it again");
    }
    List<String> labels = plan.study().network().labels(plan.buses());
    BitSet required = study.required();
    required.andNot(network.buses(labels.toArray(String[]::new)));
    boolean shrinks = !required.equals(study.required());
    String changed =
        write(
                block ->
                    block.appendAll(
                        Stream.concat(
                                Stream.of(block.list("require", network.labels(required)))
                                    .filter(statement -> shrinks && !required.isEmpty()),
                                plan.study().usesDevices()
                                    ? Installation.ofDevices(plan).stream()
                                    : Stream.of(block.list("installed", labels)))
                            .toList()),
                "Installed")
            .applyTo(text);
    List<Span> requirements =
        statements.stream()
            .filter(statement -> statement.in(text).matches("require\\b.*"))
            .map(Statement::span)
            .toList();
    for (int i = shrinks ? requirements.size() - 1 : -1; i >= 0; i--) {
      changed = new Edit(requirements.get(i).withItsLine(changed), "").applyTo(changed);
    }
    return Edit.between(text, changed);
  }

  /**
   * Writes one more statement into the study. A plain study is written out, under the name of its
   * network.
   */
  public Edit append(String statement) {
    return write(block -> block.append(statement), name());
  }

  private Edit write(Function<Block, Edit> change, String nameIfPlain) {
    if (span.isPresent()) {
      return change.apply(new Block(text, span.get()));
    }
    String empty =
        "\nstudy " + GridWords.label(nameIfPlain) + " on " + GridWords.label(name()) + " {\n}";
    String study =
        change.apply(new Block(empty, new Span(0, empty.length()))).applyTo(empty) + "\n";
    return Edit.insert(text.length(), text.contains("\r\n") ? study.replace("\n", "\r\n") : study);
  }

  /**
   * What the text gives each of these fields, if anything. Several lists of one kind are joined.
   */
  public Map<Field, String> values(List<Field> fields) {
    Map<Field, String> values = new HashMap<>();
    for (Statement statement : statements) {
      Field.of(statement.in(text), fields)
          .ifPresent(
              field ->
                  values.merge(
                      field,
                      field.valueIn(statement.in(text)),
                      (first, next) -> first + field.separator() + next));
    }
    return values;
  }

  /**
   * Rewrites the statements of the fields whose value changes, and leaves all others as they stand.
   *
   * @param wanted for every field, its value or the empty string
   */
  public Edit set(Map<Field, String> wanted) {
    List<Field> fields = List.copyOf(wanted.keySet());
    String newline = span.isPresent() && text.contains("\r\n") ? "\r\n" : "\n";
    Map<Field, String> now = values(fields);
    List<Field> changed =
        fields.stream()
            .filter(field -> !wanted.get(field).equals(now.getOrDefault(field, "")))
            .toList();
    List<String> added =
        changed.stream()
            .filter(field -> !now.containsKey(field))
            .map(field -> field.statement(wanted.get(field), newline))
            .toList();
    String result =
        added.isEmpty() ? text : write(block -> block.appendAll(added), name()).applyTo(text);
    Set<Field> written = new HashSet<>();
    for (int i = statements.size() - 1; i >= 0; i--) {
      Span old = statements.get(i).span();
      Optional<Field> field =
          Field.of(statements.get(i).in(text), fields).filter(changed::contains);
      if (field.isPresent()) {
        String value = wanted.get(field.get());
        result =
            (!value.isEmpty() && written.add(field.get())
                    ? new Edit(old, field.get().statement(value, newline))
                    : new Edit(old.withItsLine(result), ""))
                .applyTo(result);
      }
    }
    return Edit.between(text, result);
  }

  /** Writes a statement about some buses, such as {@code forbid 2, 6}. */
  public Edit appendList(String keywords, List<String> labels) {
    return write(block -> block.appendList(keywords, labels), name());
  }

  /** Writes a statement about one end of a circuit, such as {@code flow 2-6}. */
  public Edit appendCircuit(String keywords, Network network, int bus, int circuit) {
    return append(keywords + " " + Installation.end(network, bus, circuit));
  }
}
