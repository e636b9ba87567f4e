package org.phasorplan.core.review;

import java.util.List;
import java.util.Locale;
import org.phasorplan.core.Phrases;

/**
 * A kind of doubt.
 *
 * @since 0.2
 */
public enum Check {
  BASE_VOLTAGE("bus", "with an unlikely base voltage"),
  STAR_LOAD("star point", "with load or generation"),
  DEAD_ISLAND("island", "without generation"),
  LINE_VOLTAGE("line", "between two voltages"),
  SWITCH_VOLTAGE("switch", "between two voltages"),
  ZERO_REACTANCE("branch", "with the reactance 0"),
  HUGE_REACTANCE("branch", "with an unlikely reactance"),
  RATIO("branch", "with an unlikely ratio"),
  SHIFT("branch", "with an unlikely phase shift"),
  SPREAD_SUBSTATION("substation", "whose buses lie far apart"),
  MISSING_REACTANCE("study", "whose model lacks a reactance"),
  SIGMA("measurement", "with an unlikely standard deviation"),
  DEVIATION_LIMIT("limit", "on the deviation that limits nothing"),
  IDLE_SECURE("study", "that secures against nothing"),
  USELESS_DEVICE("device type", "that can never be the best");

  private final String noun;
  private final String trait;

  Check(String noun, String trait) {
    this.noun = noun;
    this.trait = trait;
  }

  /** Such as {@code line-voltage}, by which a user switches it off. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** One message for all doubts of this kind, of which there is at least one. */
  public String summary(List<String> messages) {
    return messages.size() == 1
        ? "1 " + noun + " " + trait + ": " + messages.get(0)
        : Phrases.count(messages.size(), noun) + " " + trait + "; the first: " + messages.get(0);
  }

  /** The message with the id at its end. */
  public String tagged(String message) {
    return message + " [" + id() + "]";
  }
}
