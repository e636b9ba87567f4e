package org.phasorplan.core.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.phasorplan.core.Plan;
import org.phasorplan.core.observability.AccuracyLimit;
import org.phasorplan.core.observability.BlindSpot;
import org.phasorplan.core.observability.Requirement;

/**
 * Gives one worker the rows that a plan violates: the board's and, under {@code max-deviation}, its
 * own. Those come in stages, each of which looks further and takes longer.
 */
final class Separator implements Requirement {
  private static final int[] WINDOW_VARIABLES = {128, 256, 512, 1024};

  /** The stages begin anew once a bus can afford only this share of its devices. */
  private static final double FEWER_DEVICES = 0.8;

  final Board board;

  /**
   * Whether its own rows hold for every plan that is no heavier than the best. Else they are hints,
   * and must not reach a bound.
   */
  final boolean isValid;

  private final Optional<AccuracyRows> accuracy;
  private final List<BlindSpot> own = new ArrayList<>();
  private Requirement rows;
  private int stages;
  private int assumedDevices = Integer.MAX_VALUE;

  private Separator(
      Board board, Optional<AccuracyRows> accuracy, Requirement rows, boolean isValid) {
    this.board = board;
    this.accuracy = accuracy;
    this.rows = rows;
    this.isValid = isValid;
  }

  /**
   * At first it has no rows of its own, since the study without the limit is the quickest bound.
   */
  static Separator valid(Board board, Optional<AccuracyRows> accuracy) {
    return new Separator(board, accuracy, Requirement.NONE, true);
  }

  /** It passes only accurate plans. */
  static Separator hinting(Board board, AccuracyLimit atWorst) {
    return new Separator(
        board,
        Optional.empty(),
        atWorst.rows(WINDOW_VARIABLES[0], AccuracyLimit.Rest.GUESSED),
        false);
  }

  /** For a worker whose columns make hints of the board's rows. */
  static Separator hinting(Board board) {
    return new Separator(board, Optional.empty(), Requirement.NONE, false);
  }

  @Override
  public List<BlindSpot> violatedBy(Plan plan) {
    return orOwn(board.violatedBy(plan), plan);
  }

  /** Without the rows that a plan may violate at a price. */
  List<BlindSpot> demandedOf(Plan plan) {
    return orOwn(board.demandedOf(plan), plan);
  }

  private List<BlindSpot> orOwn(List<BlindSpot> ofBoard, Plan plan) {
    List<BlindSpot> violated = ofBoard;
    if (violated.isEmpty()) {
      violated = rows.violatedBy(StudyCheck.asChecked(plan));
      own.addAll(violated);
    }
    return violated;
  }

  /** The rows that the board does not have, after so many. */
  List<BlindSpot> ownFrom(int count) {
    return List.copyOf(own.subList(count, own.size()));
  }

  /** Whether a plan that has passed may yet violate a row that is found later. */
  boolean isProvisional() {
    return accuracy.isPresent() || !isValid;
  }

  /** See {@link AccuracyRows#mostDevices}. */
  int mostDevices() {
    return accuracy.orElseThrow().mostDevices();
  }

  boolean canTighten() {
    return accuracy
        .filter(limit -> stages < WINDOW_VARIABLES.length || affordsFewer(limit))
        .isPresent();
  }

  private boolean affordsFewer(AccuracyRows limit) {
    return limit.mostDevices() < FEWER_DEVICES * assumedDevices;
  }

  /** Goes on to the next stage, and returns whether there was one. */
  boolean tighten() {
    if (!canTighten()) {
      return false;
    }
    AccuracyRows limit = accuracy.orElseThrow();
    if (affordsFewer(limit)) {
      assumedDevices = limit.mostDevices();
      stages = 0;
    }
    int variables = WINDOW_VARIABLES[stages++];
    rows =
        limit
            .atBest(assumedDevices)
            .rows(
                variables,
                stages == WINDOW_VARIABLES.length && limit.isExact
                    ? AccuracyLimit.Rest.PROVEN
                    : AccuracyLimit.Rest.IGNORED);
    return true;
  }
}
