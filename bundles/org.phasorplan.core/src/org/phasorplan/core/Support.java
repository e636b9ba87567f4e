package org.phasorplan.core;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What a solver, an analysis or an export has declared that it handles. All else is refused. */
public final class Support {
  private static final List<String> KNOWN = Settings.NEEDS.stream().map(Need::keyword).toList();

  /** They weigh a plan by more than what it buys. */
  private static final Set<String> BEYOND_THE_MODEL =
      Set.of("wanted", "worth", "baseline", "change-cost");

  /** For code that is reached only after a narrower check. */
  public static final Support ALL = new Support(Set.copyOf(KNOWN));

  private final Set<String> keywords;

  private Support(Set<String> keywords) {
    this.keywords = keywords;
  }

  /**
   * @param declared the keywords of {@link Settings#NEEDS}, separated by blanks; {@code model}
   *     stands for all that the engine's model has for a solver
   * @throws InputException if one is unknown
   */
  public static Support of(String declared) {
    Set<String> keywords = new HashSet<>();
    for (String keyword : declared.split("[\\s,]+")) {
      if (keyword.equals("model")) {
        KNOWN.stream().filter(known -> !BEYOND_THE_MODEL.contains(known)).forEach(keywords::add);
      } else if (!keyword.isEmpty()) {
        keywords.add(
            KNOWN.contains(keyword)
                ? keyword
                : Suggestions.choose(
                    "capability", keyword, KNOWN.toArray(new String[0]), known -> known));
      }
    }
    if (keywords.contains("line-outage")) {
      keywords.add("line-outage-meshed");
    }
    return new Support(keywords);
  }

  /** In the order of the settings. */
  public List<String> keywords() {
    return KNOWN.stream().filter(keywords::contains).toList();
  }

  /** What the study asks for beyond this. */
  public List<Need> lacking(Study study) {
    List<Need> lacking = new ArrayList<>();
    for (Need need : Settings.NEEDS) {
      if (!keywords.contains(need.keyword())
          && (need.test().test(study)
              || study.ruleStudies().stream()
                  .anyMatch(rule -> !Rule.isImplied(need) && need.test().test(rule)))) {
        lacking.add(need);
      }
    }
    if (References.NEED.test().test(study)) {
      lacking.add(References.NEED);
    }
    return lacking;
  }

  /**
   * @param who such as {@code the solver ilp}
   * @throws InputException naming whatever the study needs and this lacks
   */
  public void check(String who, Study study) {
    List<Need> lacking = lacking(study);
    if (!lacking.isEmpty()) {
      throw new InputException(
          who
              + " does not support "
              + String.join(", nor ", lacking.stream().map(Need::description).toList()));
    }
  }
}
