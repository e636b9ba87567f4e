package org.phasorplan.cover;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;

/**
 * A family of column sets in factored form: a column, nothing, or a choice among pairs of families
 * whose members are united. No set arises in two ways, so counting is adding and multiplying.
 */
final class Circuit {
  static final Circuit NOTHING = new Circuit(-1);

  private final int column;

  /** Each two neighbours are one choice. */
  private final Circuit[] pairs;

  final BigInteger count;

  Circuit(int column) {
    this.column = column;
    pairs = new Circuit[0];
    count = BigInteger.ONE;
  }

  private Circuit(Circuit[] pairs) {
    column = -1;
    this.pairs = pairs;
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < pairs.length; i += 2) {
      sum = sum.add(pairs[i].count.multiply(pairs[i + 1].count));
    }
    count = sum;
  }

  static Circuit choice(Circuit... pairs) {
    return pairs.length == 2 && pairs[0] == NOTHING
        ? pairs[1]
        : pairs.length == 2 && pairs[1] == NOTHING ? pairs[0] : new Circuit(pairs);
  }

  /** Every node once, each after its parts. */
  List<Circuit> bottomUp() {
    List<Circuit> order = new ArrayList<>();
    Map<Circuit, Boolean> done = new IdentityHashMap<>();
    Deque<Circuit> open = new ArrayDeque<>(List.of(this));
    while (!open.isEmpty()) {
      Circuit node = open.getFirst();
      if (!done.containsKey(node)) {
        done.put(node, false);
        for (Circuit part : node.pairs) {
          if (!done.containsKey(part)) {
            open.push(part);
          }
        }
      } else if (!done.put(open.pop(), true)) {
        order.add(node);
      }
    }
    return order;
  }

  /** Evaluates the family in a semiring. The leaf of nothing has the column -1. */
  static <T> T fold(
      List<Circuit> bottomUp,
      IntFunction<T> leaf,
      BinaryOperator<T> both,
      BinaryOperator<T> either) {
    Map<Circuit, T> values = new IdentityHashMap<>(bottomUp.size());
    for (Circuit node : bottomUp) {
      T value =
          node.pairs.length == 0
              ? leaf.apply(node.column)
              : both.apply(values.get(node.pairs[0]), values.get(node.pairs[1]));
      for (int i = 2; i < node.pairs.length; i += 2) {
        value =
            either.apply(
                value, both.apply(values.get(node.pairs[i]), values.get(node.pairs[i + 1])));
      }
      values.put(node, value);
    }
    return values.get(bottomUp.get(bottomUp.size() - 1));
  }

  /** For each column that occurs, the number of sets that hold it. */
  Map<Integer, BigInteger> uses() {
    List<Circuit> nodes = bottomUp();
    Map<Circuit, BigInteger> completions = new IdentityHashMap<>(nodes.size());
    completions.put(this, BigInteger.ONE);
    Map<Integer, BigInteger> uses = new HashMap<>();
    for (int n = nodes.size() - 1; n >= 0; n--) {
      Circuit node = nodes.get(n);
      BigInteger outside = completions.get(node);
      if (node.column >= 0) {
        uses.merge(node.column, outside, BigInteger::add);
      }
      for (int i = 0; i < node.pairs.length; i++) {
        completions.merge(
            node.pairs[i], outside.multiply(node.pairs[i ^ 1].count), BigInteger::add);
      }
    }
    return uses;
  }

  /** Adds the set with this index, from 0 to the count. */
  void addSet(BigInteger index, BitSet into) {
    Deque<Map.Entry<Circuit, BigInteger>> open = new ArrayDeque<>(List.of(Map.entry(this, index)));
    while (!open.isEmpty()) {
      Circuit node = open.getFirst().getKey();
      BigInteger rest = open.pop().getValue();
      if (node.column >= 0) {
        into.set(node.column);
      }
      for (int i = 0; i < node.pairs.length && rest.signum() >= 0; i += 2) {
        BigInteger size = node.pairs[i].count.multiply(node.pairs[i + 1].count);
        if (rest.compareTo(size) < 0) {
          BigInteger[] digits = rest.divideAndRemainder(node.pairs[i + 1].count);
          open.push(Map.entry(node.pairs[i], digits[0]));
          open.push(Map.entry(node.pairs[i + 1], digits[1]));
        }
        rest = rest.subtract(size);
      }
    }
  }
}
