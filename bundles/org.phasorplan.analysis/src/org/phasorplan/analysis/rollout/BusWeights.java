package org.phasorplan.analysis.rollout;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Network;
import org.phasorplan.core.Parameter;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Study;

/**
 * What it is worth to observe each bus.
 *
 * @param source how a report names them; empty if every bus weighs 1
 * @param values for each bus, none of them negative
 */
public record BusWeights(String source, List<BigDecimal> values) {
  /** Loads are taken to the kilowatt. */
  private static final int LOAD_DIGITS = 3;

  public BusWeights {
    values = List.copyOf(values);
    values.forEach(Parameter::checkWeight);
  }

  public static BusWeights equal(Network network) {
    return new BusWeights("", Collections.nCopies(network.busCount(), BigDecimal.ONE));
  }

  /** Each bus's load in MW. A negative load weighs nothing. */
  public static BusWeights load(Network network) {
    List<BigDecimal> loads =
        IntStream.range(0, network.busCount())
            .mapToObj(
                bus ->
                    network.members(bus).stream()
                        .map(member -> Phrases.decimal(member.load().active()))
                        .reduce(BigDecimal.ZERO, BigDecimal::add))
            .map(load -> load.max(BigDecimal.ZERO).setScale(LOAD_DIGITS, RoundingMode.HALF_UP))
            .toList();
    if (loads.stream().allMatch(load -> load.signum() == 0)) {
      throw new InputException("network " + network.name() + " has no load to weigh its buses by");
    }
    return new BusWeights("the load in MW", loads);
  }

  /** These weights, but for some buses. */
  public BusWeights with(String otherSource, Map<Integer, BigDecimal> others) {
    List<BigDecimal> changed = new ArrayList<>(values);
    others.forEach(changed::set);
    return new BusWeights(otherSource, changed);
  }

  public BigDecimal of(BitSet buses) {
    return buses.stream().mapToObj(values::get).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** What a result must say of them. */
  List<String> notes(Study study) {
    BitSet unused = new BitSet();
    IntStream.range(0, values.size())
        .filter(
            bus ->
                values.get(bus).signum() > 0
                    && values.get(bus).compareTo(BigDecimal.ONE) != 0
                    && !study.network().isStar(bus))
        .forEach(unused::set);
    unused.andNot(study.scored());
    return unused.isEmpty()
        ? List.of()
        : List.of(
            "the study does not ask for "
                + Phrases.allBuses(study.network(), unused)
                + ", whose weight therefore does not count");
  }
}
