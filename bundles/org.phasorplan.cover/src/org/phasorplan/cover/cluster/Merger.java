package org.phasorplan.cover.cluster;

import java.util.Arrays;
import org.phasorplan.cover.Budget;

/**
 * Joins the choices of two clusters, and keeps the Lagrangian bound over all clusters. A choice is
 * dropped if it takes that bound past the ceiling, or if another is lighter even after columns
 * outside have made up for all that it supplies less.
 */
final class Merger {
  /** A choice that is hashed and sorted counts as so many that are merely tested. */
  private static final int CANDIDATE_STEPS = 8;

  /** About a millisecond. */
  private static final int STEPS_PER_CHECK = 1 << 18;

  private final Scale scale;
  private final Layout layout;
  private final Candidates candidates = new Candidates();
  private final long ceiling;
  private final int beam;
  private final Budget budget;
  private long[] firstStates = new long[0];
  private long[] secondStates = new long[0];
  private long[] state = new long[1];

  /** What {@link #state} pays for the rows that it closes unmet. */
  private long fines;

  private long[] kept = new long[0];
  private long[] prices;
  private long bound;
  private long leastCutOff = Long.MAX_VALUE;
  private long steps;
  private long maxSteps;
  private long nextCheck = STEPS_PER_CHECK;
  private long held;

  /**
   * @param ceiling the greatest fine weight that is of interest
   * @param beam the most choices that a cluster keeps
   */
  Merger(Scale scale, Priced start, long ceiling, int beam, Budget budget) {
    this.scale = scale;
    this.ceiling = ceiling;
    this.beam = beam;
    this.budget = budget;
    layout = new Layout(scale);
    prices = start.prices();
    bound = start.bound();
  }

  void reprice(Priced priced) {
    prices = priced.prices();
    bound = priced.bound();
  }

  long[] prices() {
    return prices;
  }

  /** A bound on the covers that the choices left can make; above the ceiling if they make none. */
  long bound() {
    return bound;
  }

  /** A bound on the covers that were lost for lack of room or time. */
  long leastCutOff() {
    return leastCutOff;
  }

  long steps() {
    return steps;
  }

  /** The longs in all the clusters that it has made. */
  long held() {
    return held;
  }

  /** It is cut short once {@link #steps} reaches the limit, or the budget is spent. */
  Cluster merge(Cluster first, Cluster second, long limit) {
    maxSteps = limit;
    layout.set(first, second, prices);
    long others = bound - first.least - second.least - layout.closedPrice;
    pair(first, second, ceiling - others);
    long least = candidates.size == 0 ? ceiling + 1 - others : candidates.sort();
    bound = others + least;
    return new Cluster(first, second, layout.boundary, layout.keptWords, unbeaten(), least);
  }

  private void pair(Cluster first, Cluster second, long maxValue) {
    int words = layout.words;
    firstStates = layout.translate(first, firstStates);
    secondStates = layout.translate(second, secondStates);
    state = state.length < words ? new long[words] : state;
    candidates.clear(layout.keptWords);
    for (int i = 0, a = 0; a < first.choices.length; i++, a += first.stride) {
      long penalty = first.choices[a + Cluster.PENALTY];
      if (candidates.size > Candidates.MAX_SIZE || mustStop()) {
        leastCutOff = Math.min(leastCutOff, bound + penalty);
        return;
      }
      long slack = ceiling - bound - penalty;
      int j = 0;
      for (int b = 0;
          b < second.choices.length && second.choices[b + Cluster.PENALTY] <= slack;
          j++, b += second.stride) {
        if (combine(i * words, j * words)) {
          long weight =
              first.choices[a + Cluster.WEIGHT] + second.choices[b + Cluster.WEIGHT] + fines;
          long value = weight - supplied();
          if (value <= maxValue) {
            candidates.offer(state, weight, value, (long) i << 32 | j);
          }
          steps += CANDIDATE_STEPS * layout.keptWords;
        }
      }
      steps += j;
    }
  }

  /** A single merge of wide beams can take seconds. */
  private boolean mustStop() {
    if (steps >= nextCheck && !budget.isSpent()) {
      nextCheck = steps + STEPS_PER_CHECK;
    }
    return steps >= Math.min(nextCheck, maxSteps);
  }

  /** Adds two states, and returns whether the columns outside can meet the rest. */
  private boolean combine(int i, int j) {
    int words = layout.words;
    fines = 0;
    for (int word = words - 1; word >= 0; word--) {
      long a = firstStates[i + word];
      long b = secondStates[j + word];
      long sum = a | b;
      for (int level = 1; level < scale.greatestDemand; level++) {
        for (int fromFirst = 0; fromFirst < level; fromFirst++) {
          sum |=
              (a >>> fromFirst
                      & b >>> level - 1 - fromFirst
                      & layout.demanding[words * level + word])
                  << level;
        }
      }
      if ((layout.needed[word] & ~sum) != 0) {
        return false;
      }
      for (long rest = layout.fined[word] & ~sum; rest != 0; rest &= rest - 1) {
        fines += layout.repairs[word << 6 | Long.numberOfTrailingZeros(rest)];
      }
      state[word] = sum;
    }
    state[layout.keptWords - 1] &= layout.lastKept;
    return true;
  }

  private long supplied() {
    long sum = 0;
    for (int word = 0; word < layout.keptWords; word++) {
      for (long rest = state[word]; rest != 0; rest &= rest - 1) {
        sum += layout.prices[word << 6 | Long.numberOfTrailingZeros(rest)];
      }
    }
    return sum;
  }

  /** A choice that beats another mostly has the lower value, so only earlier ones are compared. */
  private long[] unbeaten() {
    int stride = Cluster.STATE + layout.keptWords;
    int room = Math.min(beam, candidates.size) * stride;
    kept = kept.length < room ? new long[2 * room] : kept;
    int end = 0;
    for (int place = 0; place < candidates.size; place++) {
      boolean late = place > 0 && mustStop();
      if (late || !isBeaten(candidates.offset(place), end, stride)) {
        if (late || end == room) {
          leastCutOff = Math.min(leastCutOff, bound + candidates.penalty(place));
          break;
        }
        candidates.copy(place, kept, end);
        end += stride;
      }
    }
    held += end;
    return Arrays.copyOf(kept, end);
  }

  private boolean isBeaten(int at, int end, int stride) {
    long[] choices = candidates.choices;
    long weight = choices[at + Cluster.WEIGHT];
    long firstWord = choices[at + Cluster.STATE];
    long leastRepair = Math.min(layout.leastRepair, Long.MAX_VALUE / Long.SIZE);
    for (int rival = 0; rival < end; rival += stride) {
      long saving = weight - kept[rival + Cluster.WEIGHT];
      if (Long.bitCount(firstWord & ~kept[rival + Cluster.STATE]) * leastRepair <= saving
          && isBeatenBy(at, rival, saving)) {
        steps += rival / stride;
        return true;
      }
    }
    steps += end / stride;
    return false;
  }

  // A repair must gain strictly, or two clusters could each leave a row to the other.
  private boolean isBeatenBy(int at, int rival, long saving) {
    long repair = 0;
    for (int word = 0; word < layout.keptWords; word++) {
      long lacking =
          candidates.choices[at + Cluster.STATE + word] & ~kept[rival + Cluster.STATE + word];
      for (; lacking != 0; lacking &= lacking - 1) {
        repair += layout.repairs[word << 6 | Long.numberOfTrailingZeros(lacking)];
        if (repair >= saving) {
          return false;
        }
      }
    }
    return true;
  }
}
