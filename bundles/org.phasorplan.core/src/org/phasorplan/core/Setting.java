package org.phasorplan.core;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One thing that a study can say. {@link Settings} declares each once; its option, help, statement,
 * assumption, copying, comparison and refusal follow from that.
 */
public final class Setting<T> {
  private final Parameter parameter;
  private final T preset;
  private final Function<String, T> parser;
  private String statement;
  private String example = "";
  private List<String> words = List.of();
  private String heading;
  private @Nullable Function<Study, String> wording;
  private @Nullable Consumer<T> check;
  private @Nullable ObjIntConsumer<StudyBuilder> busCheck;
  private @Nullable UnaryOperator<T> copier;
  private List<Need> needs;
  private boolean shapesBlindSpots = true;
  private boolean isMoney;

  Setting(
      String id,
      Parameter.Form form,
      String label,
      String description,
      T preset,
      Function<String, T> parser) {
    parameter = new Parameter(id, form, label, description);
    this.preset = preset;
    this.parser = parser;
    statement = id;
    heading = Phrases.heading(id.replace('-', ' '));
    needs = List.of(new Need(id, id, study -> study.has(this)));
  }

  static Setting<Boolean> flag(String id, String description) {
    return new Setting<>(id, Parameter.Form.FLAG, "", description, false, Boolean::valueOf);
  }

  static Setting<Integer> count(String id, String label, int preset, String description) {
    return new Setting<>(id, Parameter.Form.COUNT, label, description, preset, Parameter::count);
  }

  static Setting<BitSet> buses(String id, String description) {
    return new Setting<>(
            id, Parameter.Form.BUSES, "LIST", description, new BitSet(), Setting::noText)
        .copiedBy(buses -> (BitSet) buses.clone());
  }

  static Setting<BitSet> circuits(String id, String label, String description) {
    return new Setting<>(
            id, Parameter.Form.CIRCUITS, label, description, new BitSet(), Setting::noText)
        .copiedBy(circuits -> (BitSet) circuits.clone());
  }

  static Setting<List<Quota>> quotas(String id, String description) {
    Setting<List<Quota>> setting =
        new Setting<>(id, Parameter.Form.QUOTAS, "K:LIST", description, List.of(), Setting::noText);
    return setting
        .copiedBy(List::copyOf)
        .keepingBlindSpots()
        .assumed(
            setting.heading,
            study ->
                String.join(
                    "; ",
                    study.get(setting).stream()
                        .map(each -> each.describe(study.network()))
                        .toList()));
  }

  static Setting<BigDecimal> price(String id, String description) {
    Setting<BigDecimal> setting =
        new Setting<>(
            id,
            Parameter.Form.NUMBER,
            "C",
            description,
            BigDecimal.ZERO,
            text -> new BigDecimal(Phrases.number(Parameter.number(text))));
    setting.isMoney = true;
    return setting.checkedBy(Setting::checkPrice).example("2.5").keepingBlindSpots();
  }

  static void checkPrice(BigDecimal price) {
    if (price.signum() < 0) {
      throw new InputException("a cost must not be negative, as " + Phrases.number(price) + " is");
    }
    StudyBuilder.checkCost(price.signum() == 0 ? BigDecimal.ONE : price);
  }

  static <T> Setting<T> table(String id, String description, T preset) {
    return new Setting<>(id, Parameter.Form.FILE, "FILE", description, preset, Setting::noText);
  }

  /** For a table: the words that may stand in place of its file. */
  Setting<T> orWords(String... known) {
    words = List.of(known);
    return this;
  }

  /** Whether the text is no file name, but a word for {@link StudyBuilder#parse}. */
  public boolean isWord(String text) {
    return words.contains(text);
  }

  /** The parser of a value that is not read from one word. */
  static <T> T noText(String text) {
    throw new IllegalArgumentException("this setting is not given as one word, such as " + text);
  }

  /** The language's keywords before the value, if these are not the id. */
  Setting<T> written(String keywords) {
    statement = keywords;
    return this;
  }

  Setting<T> example(String value) {
    example = value;
    return this;
  }

  Setting<T> headed(String label) {
    heading = label;
    return this;
  }

  /** How a report states it. The empty string leaves it out. */
  Setting<T> assumed(String label, Function<Study, String> words) {
    heading = label;
    wording = words;
    return this;
  }

  Setting<T> checkedBy(Consumer<T> refusal) {
    check = refusal;
    return this;
  }

  Setting<T> eachBusCheckedBy(ObjIntConsumer<StudyBuilder> refusal) {
    busCheck = refusal;
    return this;
  }

  /** For a value that is not immutable. */
  Setting<T> copiedBy(UnaryOperator<T> copy) {
    copier = copy;
    return this;
  }

  /** In place of the one need that is named after the setting. */
  Setting<T> needing(List<Need> finer) {
    needs = finer;
    return this;
  }

  /** Lets a search keep its blind spots when only this setting has changed. */
  Setting<T> keepingBlindSpots() {
    shapesBlindSpots = false;
    return this;
  }

  public String id() {
    return parameter.id();
  }

  public Parameter parameter() {
    return parameter;
  }

  /** The language's keywords before the value. */
  public String statement() {
    return statement;
  }

  /** A value as a user might write it; empty for a flag. */
  public String example() {
    return example;
  }

  /** Its label among a report's assumptions, which several settings may share. */
  public String heading() {
    return heading;
  }

  /** What a report says of it; empty if there is nothing to say. */
  public String assumption(Study study) {
    Function<Study, String> own = wording;
    if (own != null) {
      return own.apply(study);
    }
    T value = study.get(this);
    return !study.has(this)
        ? ""
        : value instanceof BitSet buses
            ? buses.isEmpty()
                ? "none"
                : Phrases.all(
                    parameter.form() == Parameter.Form.CIRCUITS
                        ? buses.stream().mapToObj(study.network()::branchLabel).toList()
                        : study.network().labels(buses))
            : value instanceof BigDecimal number
                ? isMoney ? Phrases.money(study, number) : Phrases.number(number)
                : value instanceof Boolean ? "yes" : String.valueOf(value);
  }

  /**
   * @since 0.2
   */
  public boolean isMoney() {
    return isMoney;
  }

  /** Whether a study that differs in it may have other blind spots. */
  public boolean shapesBlindSpots() {
    return shapesBlindSpots;
  }

  List<Need> needs() {
    return needs;
  }

  T parse(String text) {
    return parser.apply(text);
  }

  void check(T value) {
    Consumer<T> own = check;
    if (own != null) {
      own.accept(value);
    }
  }

  void checkBus(StudyBuilder study, int bus) {
    ObjIntConsumer<StudyBuilder> own = busCheck;
    if (own != null) {
      own.accept(study, bus);
    }
  }

  T preset() {
    return copy(preset);
  }

  T copy(T value) {
    UnaryOperator<T> own = copier;
    return own == null ? value : own.apply(value);
  }

  @Override
  public String toString() {
    return id();
  }
}
