package org.phasorplan.core;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The network that is studied: the buses and branches in service, numbered from 0 in the order of
 * their declaration. Buses that closed switches join are one bus. Parallel branches stay separate,
 * and together form a corridor. A branch from a bus to itself is left out.
 */
public final class Network {
  private static final SourceName UNNAMED = SourceName.of("");

  private final String name;
  private final double baseMva;
  private final List<Bus> declaredBuses;
  private final List<Branch> declaredBranches;
  private final Map<String, Integer> declaredByLabel;

  private final Topology topology;
  private final String impedanceGap;
  private final Map<String, NamedElement> elements;

  /** One for each declared branch. */
  private final List<SourceName> sourceNames;

  private Network(Builder builder) {
    name = builder.name;
    baseMva = builder.baseMva;
    impedanceGap = builder.impedanceGap;
    elements = new HashMap<>(builder.elements);
    declaredBuses = List.copyOf(builder.buses);
    declaredBranches = List.copyOf(builder.branches);
    sourceNames = List.copyOf(builder.sourceNames);
    declaredByLabel = new HashMap<>(builder.byLabel);
    topology = new Topology(declaredBuses, declaredBranches, declaredByLabel);
  }

  public static Builder builder(String name) {
    return new Builder(name);
  }

  /** A builder that holds this network, to add to it. */
  public Builder toBuilder(String newName) {
    Builder builder = new Builder(newName).baseMva(baseMva);
    declaredBuses.forEach(builder::add);
    builder.branches.addAll(declaredBranches);
    builder.sourceNames.addAll(sourceNames);
    builder.impedanceGap = impedanceGap;
    builder.elements.putAll(elements);
    return builder;
  }

  /**
   * The network in which each declared bus is one by itself; this one if no switch joins any.
   *
   * @since 0.2
   */
  public Network withSwitchesOpen() {
    if (topology.merged.isEmpty()) {
      return this;
    }
    Builder open = toBuilder(name);
    open.branches.clear();
    open.sourceNames.clear();
    IntStream.range(0, declaredBranches.size())
        .filter(i -> declaredBranches.get(i).kind() != Branch.Kind.SWITCH)
        .forEach(i -> open.add(declaredBranches.get(i), sourceNames.get(i)));
    return open.build();
  }

  public String name() {
    return name;
  }

  public double baseMva() {
    return baseMva;
  }

  /** Every bus of the file, also those out of service or merged into another. */
  public List<Bus> declaredBuses() {
    return List.copyOf(declaredBuses);
  }

  /** Every branch and switch of the file, also those out of service. */
  public List<Branch> declaredBranches() {
    return List.copyOf(declaredBranches);
  }

  /**
   * What the file calls so. Only a network that was read from it, or derived from such a one, knows
   * that.
   *
   * @since 0.2
   */
  public Optional<NamedElement> element(String id) {
    return elements.containsKey(id) ? Optional.of(elements.get(id)) : Optional.empty();
  }

  /** Which bus is connected to which. */
  public Graph graph() {
    return topology.graph;
  }

  public int busCount() {
    return topology.buses.size();
  }

  /** The first declared bus of those that make up this one. */
  public Bus bus(int bus) {
    return topology.buses.get(bus);
  }

  /** The declared buses that make up this one: several where closed switches join them. */
  public List<Bus> members(int bus) {
    return List.copyOf(topology.merged.getOrDefault(bus, List.of(bus(bus))));
  }

  public String label(int bus) {
    return bus(bus).label();
  }

  /** The labels of {@code buses}, in the network's order. */
  public List<String> labels(BitSet buses) {
    return buses.stream().mapToObj(this::label).toList();
  }

  public boolean isStar(int bus) {
    return topology.stars.get(bus);
  }

  /**
   * @throws InputException if the bus is a star point
   */
  public void checkHoldsPmu(int bus) {
    if (isStar(Objects.checkIndex(bus, busCount()))) {
      throw new InputException(
          "bus " + label(bus) + " is a transformer's star point and cannot hold a PMU");
    }
  }

  /** The bus in service with this label, or with a member of this label. */
  public OptionalInt find(String label) {
    int declared = declaredByLabel.getOrDefault(label, -1);
    return declared < 0 || topology.busOfDeclared[declared] < 0
        ? OptionalInt.empty()
        : OptionalInt.of(topology.busOfDeclared[declared]);
  }

  /**
   * As {@link #find}.
   *
   * @throws InputException if there is no such bus in service
   */
  public int indexOf(String label) {
    return find(label)
        .orElseThrow(
            () ->
                new InputException(
                    declaredByLabel.containsKey(label)
                        ? "bus '" + label + "' is out of service"
                        : "network "
                            + name
                            + " has no bus '"
                            + label
                            + "'"
                            + Suggestions.hint(
                                label, declaredBuses.stream().map(Bus::label).toList())));
  }

  /** The buses with these labels. */
  public BitSet buses(String... labels) {
    BitSet buses = new BitSet();
    for (String label : labels) {
      buses.set(indexOf(label));
    }
    return buses;
  }

  /** The buses at which all that is connected is known to be passive. */
  public BitSet zeroInjectionBuses() {
    BitSet buses = new BitSet();
    for (int bus = 0; bus < busCount(); bus++) {
      buses.set(
          bus,
          topology.merged.containsKey(bus)
              ? members(bus).stream().allMatch(Bus::isPassive)
              : bus(bus).isPassive());
    }
    return buses;
  }

  /** Whether the bus has load, generation or a DC terminal. */
  public boolean injects(int bus) {
    return bus(bus).injects()
        || topology.merged.containsKey(bus)
            && topology.merged.get(bus).stream().anyMatch(Bus::injects);
  }

  /** The bus that has the label of another network's bus, or -1. */
  public int counterpart(Network other, int bus) {
    return other == this ? bus : find(other.label(bus)).orElse(-1);
  }

  public int branchCount() {
    return topology.branches.size();
  }

  public Branch branch(int branch) {
    return topology.branches.get(branch);
  }

  /** Whether there are branches, and none has an impedance. */
  public boolean lacksImpedances() {
    return !impedanceGap.isEmpty()
        || !topology.branches.isEmpty()
            && topology.branches.stream().noneMatch(Branch::hasImpedance);
  }

  /** Such as {@code network N has none}, with the reason if a reader gave one. */
  public String describeLackOfImpedances() {
    return "network "
        + name
        + " has none"
        + (impedanceGap.isEmpty() ? "" : " (" + impedanceGap + ")");
  }

  public String circuit(int branch) {
    String named = branch(branch).circuit();
    return named.isEmpty() ? topology.ordinals.get(branch).toString() : named;
  }

  /**
   * A name by which {@link #branchBetween} finds just this branch. Where switches have put several
   * circuits of one name side by side, the later ones are {@code 1#2}, {@code 1#3} and so on.
   *
   * @since 0.2
   */
  public String distinctCircuit(int branch) {
    return BranchLookup.distinctName(this, branch);
  }

  /**
   * Where the file has no name for it, its ends and its circuit, such as {@code 4-7 circuit 1}.
   *
   * @since 0.2
   */
  public SourceName sourceName(int branch) {
    SourceName named = sourceNames.get(topology.declaredIndex[branch]);
    return named.element().isEmpty()
        ? SourceName.of(
            branch(branch).from() + "-" + branch(branch).to() + " circuit " + circuit(branch))
        : named;
  }

  /** Such as {@code 4-7}, or {@code 4-18 circuit 2} where there are parallel ones. */
  public String branchLabel(int branch) {
    String ends = branch(branch).from() + "-" + branch(branch).to();
    return topology.graph.hasParallel(branch) ? ends + " circuit " + distinctCircuit(branch) : ends;
  }

  /**
   * The branch in service between two buses.
   *
   * @param circuit the empty string for the first one
   * @throws InputException if there is none
   */
  public int branchBetween(int from, int to, String circuit) {
    return BranchLookup.between(this, from, to, circuit);
  }

  /** Collects buses, and then branches between them. Each method refuses bad input at once. */
  public static final class Builder {
    private final String name;
    private final List<Bus> buses = new ArrayList<>();
    private final List<Branch> branches = new ArrayList<>();
    private final List<SourceName> sourceNames = new ArrayList<>();
    private final Map<String, Integer> byLabel = new HashMap<>();
    private final Map<String, NamedElement> elements = new HashMap<>();
    private double baseMva = 100;
    private String impedanceGap = "";

    private Builder(String name) {
      this.name = name;
    }

    public Builder baseMva(double value) {
      if (!(value > 0 && Double.isFinite(value))) {
        throw new InputException("the base power must be a positive number");
      }
      baseMva = value;
      return this;
    }

    public Builder add(Bus bus) {
      if (byLabel.containsKey(bus.label())) {
        throw new InputException("bus '" + bus.label() + "' is declared twice");
      }
      if (!Double.isFinite(bus.shunt().active() + bus.shunt().reactive())) {
        throw new InputException("the shunt of bus '" + bus.label() + "' is not a finite number");
      }
      byLabel.put(bus.label(), buses.size());
      buses.add(bus);
      return this;
    }

    /**
     * @since 0.2
     */
    public Builder identify(String id, NamedElement element) {
      elements.put(id, element);
      return this;
    }

    public boolean has(String label) {
      return byLabel.containsKey(label);
    }

    /** A bus that was added, as it is now. */
    public Bus bus(String label) {
      return buses.get(declared(label));
    }

    Builder changeBranches(UnaryOperator<Branch> change) {
      branches.replaceAll(change);
      return this;
    }

    /**
     * Drops the impedances of all branches so far, since some cannot be had and a guess would
     * mislead.
     */
    public Builder withoutImpedances(String reason) {
      impedanceGap = reason;
      return changeBranches(
          branch ->
              new Branch(
                  branch.kind(),
                  branch.from(),
                  branch.to(),
                  0,
                  0,
                  0,
                  1,
                  0,
                  branch.circuit(),
                  branch.inService()));
    }

    /**
     * For a format in which a transformer at its nominal ratio looks like a line: each line so far
     * that joins two voltage levels, and has no charging, becomes a transformer.
     *
     * @since 0.2
     */
    public Builder withTransformersBetweenLevels() {
      return changeBranches(
          branch ->
              branch.kind() == Branch.Kind.LINE
                      && branch.charging() <= 0
                      && Branch.joinsLevels(bus(branch.from()).baseKv(), bus(branch.to()).baseKv())
                  ? new Branch(
                      Branch.Kind.TRANSFORMER,
                      branch.from(),
                      branch.to(),
                      branch.resistance(),
                      branch.reactance(),
                      branch.charging(),
                      branch.ratio(),
                      branch.shift(),
                      branch.circuit(),
                      branch.inService())
                  : branch);
    }

    /** Replaces a bus that was added by a changed copy. */
    public Builder change(String label, UnaryOperator<Bus> change) {
      int index = declared(label);
      buses.set(index, change.apply(buses.get(index)));
      return this;
    }

    public Builder add(Branch branch) {
      return add(branch, UNNAMED);
    }

    /**
     * @since 0.2
     */
    public Builder add(Branch branch, SourceName named) {
      declared(branch.from());
      declared(branch.to());
      branches.add(branch);
      sourceNames.add(named);
      return this;
    }

    private int declared(String label) {
      int index = byLabel.getOrDefault(label, -1);
      if (index < 0) {
        throw new InputException("bus '" + label + "' is not declared");
      }
      return index;
    }

    public Network build() {
      return new Network(this);
    }
  }
}
