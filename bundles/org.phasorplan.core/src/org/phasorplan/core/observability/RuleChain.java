package org.phasorplan.core.observability;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;

/** Puts the rules into words as they are applied, until one bus is observed. */
final class RuleChain implements RuleInference.Listener {
  private final Network network;
  private final int target;
  private final List<String> steps = new ArrayList<>();
  private boolean reached;

  RuleChain(Network network, int target) {
    this.network = network;
    this.target = target;
  }

  List<String> follow(RuleInference rules, int[] unknown) {
    rules.listen(this);
    rules.unobserved(unknown, Inference.INTACT);
    return steps;
  }

  private void add(String step, boolean last) {
    if (!reached) {
      steps.add(step);
    }
    reached |= last;
  }

  private String corridor(int a, int b) {
    return network.label(a) + "-" + network.label(b);
  }

  @Override
  public void carried(int from, int to, boolean metered) {
    add(
        "the voltage at "
            + network.label(from)
            + " and the "
            + (metered ? "metered flow" : "current")
            + " in "
            + corridor(from, to)
            + " give the voltage at "
            + network.label(to),
        to == target);
  }

  @Override
  public void balanced(int bus, int neighbour) {
    add(
        "the known injection at "
            + network.label(bus)
            + " gives the one unknown current there, that in "
            + corridor(bus, neighbour),
        false);
  }

  @Override
  public void enclosed(IntList group) {
    BitSet buses = IntList.toBitSet(group.toArray());
    add(
        "the known injections and the voltages all around give " + Phrases.allBuses(network, buses),
        buses.get(target));
  }
}
