package org.phasorplan.core;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Changes a network step by step, and leaves the original alone. What is taken out stays declared,
 * but out of service. Each method throws an {@link InputException} if its argument does not fit the
 * network as it is by then.
 */
public final class Derivation {
  private Network current;

  /** Starts from a network under a new name. */
  public Derivation(Network base, String name) {
    current = base.toBuilder(name).build();
  }

  public Network network() {
    return current;
  }

  /**
   * Takes buses away. Power still flows to them, so the buses that they hung on are no zero
   * injections any more.
   */
  public Derivation remove(BitSet buses) {
    Graph graph = current.graph();
    BitSet removed = (BitSet) buses.clone();
    // A transformer with one winding left is gone too.
    IntStream.range(0, graph.busCount())
        .filter(
            bus ->
                current.isStar(bus)
                    && Arrays.stream(graph.reach(bus)).anyMatch(buses::get)
                    && Arrays.stream(graph.reach(bus))
                            .skip(1)
                            .filter(far -> !buses.get(far))
                            .count()
                        < 2)
        .forEach(removed::set);
    Network.Builder changed = current.toBuilder(current.name());
    removed.stream()
        .forEach(
            bus -> {
              current
                  .members(bus)
                  .forEach(
                      member -> changed.change(member.label(), old -> old.withInService(false)));
              Arrays.stream(graph.reach(bus))
                  .filter(far -> !removed.get(far))
                  .forEach(
                      far -> changed.change(current.label(far), old -> old.withBoundary(true)));
            });
    current = changed.build();
    return this;
  }

  /**
   * Removes every bus that has no member which passes the test. A star point goes with its
   * transformer.
   */
  public Derivation keep(Predicate<Bus> test) {
    BitSet others = new BitSet();
    IntStream.range(0, current.busCount())
        .filter(bus -> !current.isStar(bus) && current.members(bus).stream().noneMatch(test))
        .forEach(others::set);
    if (IntStream.range(0, current.busCount())
        .allMatch(bus -> others.get(bus) || current.isStar(bus))) {
      throw new InputException("this keeps no bus of network " + current.name());
    }
    return remove(others);
  }

  /**
   * Takes branches out of service, or opens switches. No power flows there afterwards.
   *
   * @param circuit the empty string for all that join the two buses
   */
  public Derivation disconnect(String from, String to, String circuit) {
    int a = current.indexOf(from);
    int b = current.indexOf(to);
    Set<Branch> out = Collections.newSetFromMap(new IdentityHashMap<>());
    if (a == b) {
      current.declaredBranches().stream()
          .filter(
              branch ->
                  branch.inService()
                      && (circuit.isEmpty() || circuit.equals(branch.circuit()))
                      && Stream.of(List.of(from, to), List.of(to, from))
                          .anyMatch(List.of(branch.from(), branch.to())::equals))
          .forEach(out::add);
    }
    if (out.isEmpty()) {
      out.add(current.branch(current.branchBetween(a, b, circuit)));
    }
    Graph graph = current.graph();
    IntStream.range(0, circuit.isEmpty() ? graph.branchDegree(a) : 0)
        .map(i -> graph.branchAt(a, i))
        .filter(branch -> graph.farEnd(branch, a) == b)
        .forEach(branch -> out.add(current.branch(branch)));
    current =
        current.toBuilder(current.name())
            .changeBranches(branch -> out.contains(branch) ? branch.withInService(false) : branch)
            .build();
    return this;
  }

  /**
   * Puts branches back into service, or closes switches.
   *
   * @param circuit the empty string for all that are declared between the two buses
   * @since 0.2
   */
  public Derivation connect(String from, String to, String circuit) {
    current.buses(from, to);
    List<Branch> declared =
        current.declaredBranches().stream()
            .filter(
                branch ->
                    Stream.of(List.of(from, to), List.of(to, from))
                        .anyMatch(List.of(branch.from(), branch.to())::equals))
            .toList();
    Set<Branch> meant = Collections.newSetFromMap(new IdentityHashMap<>());
    int ordinal = 0;
    for (Branch branch : declared) {
      ordinal += branch.kind() == Branch.Kind.SWITCH ? 0 : 1;
      if (circuit.isEmpty()
          || circuit.equals(
              branch.circuit().isEmpty() && branch.kind() != Branch.Kind.SWITCH
                  ? Integer.toString(ordinal)
                  : branch.circuit())) {
        meant.add(branch);
      }
    }
    String which =
        (circuit.isEmpty() ? "branch or switch" : "circuit " + circuit)
            + " between "
            + from
            + " and "
            + to;
    if (meant.stream().allMatch(Branch::inService)) {
      throw new InputException(
          meant.isEmpty()
              ? "network " + current.name() + " has no " + which
              : "no " + which + " is open or out of service");
    }
    current =
        current.toBuilder(current.name())
            .changeBranches(branch -> meant.contains(branch) ? branch.withInService(true) : branch)
            .build();
    return this;
  }

  /** Makes one bus of several, as closed switches would. It answers to each of their labels. */
  public Derivation merge(BitSet buses) {
    List<String> labels = current.labels(buses);
    Network.Builder changed = current.toBuilder(current.name());
    labels.stream()
        .skip(1)
        .forEach(label -> changed.add(Branch.switchBetween(labels.get(0), label, true)));
    current = changed.build();
    return this;
  }
}
