package org.phasorplan.core.review;

import static org.phasorplan.core.Phrases.number;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.core.Branch;
import org.phasorplan.core.Bus;
import org.phasorplan.core.Grouping;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Substations;

/**
 * Finds the unlikely values of a network. Each threshold lies beyond what real grids have.
 *
 * @since 0.2
 */
public final class NetworkReview {
  /** The highest voltages in service are 1,100 to 1,150 kV. */
  private static final double MOST_KV = 1_200;

  /** On 100 MVA. A small transformer or a low-voltage cable has more, but only a few ohms. */
  private static final double MOST_REACTANCE = 20;

  private static final double MOST_OHMS = 100;
  private static final int FEW_EQUIVALENTS = 20;
  private static final double MOST_RATIO = 2;

  private final Network network;
  private final List<Bus> buses;
  private final Map<String, Integer> declared = new HashMap<>();

  public NetworkReview(Network network) {
    this.network = network;
    buses = network.declaredBuses();
    buses.forEach(bus -> declared.put(bus.label(), declared.size()));
  }

  public List<Doubt> all() {
    return Stream.concat(ofBuses().stream(), ofBranches().stream()).toList();
  }

  /**
   * By the index among {@link Network#declaredBuses}; an island and a substation by their first.
   */
  public List<Doubt> ofBuses() {
    List<Doubt> doubts = new ArrayList<>();
    for (int i = 0; i < buses.size(); i++) {
      Bus bus = buses.get(i);
      if (!isLikely(bus.baseKv())) {
        double meant =
            bus.baseKv() < 0
                ? -bus.baseKv()
                : Phrases.decimal(bus.baseKv()).movePointLeft(3).doubleValue();
        doubts.add(
            new Doubt(
                Check.BASE_VOLTAGE,
                i,
                "bus "
                    + bus.label()
                    + " has "
                    + number(bus.baseKv())
                    + " kV, "
                    + (bus.baseKv() < 0
                        ? "but a base voltage is positive"
                        : "more than any grid; is that in volts?"),
                isLikely(meant) ? number(meant) : ""));
      }
      if (bus.isStar() && (!bus.load().isZero() || bus.generation().isPresent())) {
        doubts.add(
            new Doubt(
                Check.STAR_LOAD,
                i,
                "the star point "
                    + bus.label()
                    + " has "
                    + (bus.load().isZero() ? "generation" : "load")
                    + ", but nothing can be connected inside a transformer"));
      }
    }
    doubts.addAll(deadIslands());
    if (buses.stream().anyMatch(bus -> bus.isInService() && !bus.substation().isEmpty())) {
      new Spread(network, Map.of())
          .onTheMap(new Substations(network, new Grouping(Grouping.Rule.FILE, Map.of())))
          .forEach(
              (first, message) ->
                  doubts.add(new Doubt(Check.SPREAD_SUBSTATION, index(first), message)));
    }
    return doubts;
  }

  private int index(int bus) {
    return declared.getOrDefault(network.label(bus), 0);
  }

  private static boolean isLikely(double kv) {
    return kv >= 0 && kv <= MOST_KV;
  }

  /**
   * A sketch that has no generator at all says nothing of power, and a lone bus has a warning of
   * its own.
   */
  private List<Doubt> deadIslands() {
    if (buses.stream().allMatch(bus -> bus.generation().isEmpty())) {
      return List.of();
    }
    int[] islands = network.graph().islands();
    BitSet fed = new BitSet();
    IntStream.range(0, islands.length)
        .filter(
            bus ->
                network.graph().degree(bus) == 0
                    || network.members(bus).stream().anyMatch(NetworkReview::mayFeed))
        .forEach(bus -> fed.set(islands[bus]));
    Map<Integer, BitSet> dead = new LinkedHashMap<>();
    IntStream.range(0, islands.length)
        .filter(bus -> !fed.get(islands[bus]))
        .forEach(bus -> dead.computeIfAbsent(islands[bus], key -> new BitSet()).set(bus));
    return dead.values().stream()
        .map(
            island ->
                new Doubt(
                    Check.DEAD_ISLAND,
                    index(island.nextSetBit(0)),
                    "the island of "
                        + Phrases.buses(network, island)
                        + " has no generation; is a branch missing or open?"))
        .toList();
  }

  private static boolean mayFeed(Bus bus) {
    return bus.generation().isPresent()
        || !bus.units().isEmpty()
        || bus.load().active() < 0
        || bus.isDcTerminal()
        || bus.isBoundary()
        || bus.hasUnknownInjection();
  }

  /** By the index among {@link Network#declaredBranches}. */
  public List<Doubt> ofBranches() {
    List<Doubt> doubts = new ArrayList<>();
    List<Branch> branches = network.declaredBranches();
    boolean reduced = isReduced(branches);
    boolean sketch = branches.stream().allMatch(branch -> branch.reactance() == 0);
    for (int i = 0; i < branches.size(); i++) {
      Branch branch = branches.get(i);
      double from = kv(branch.from());
      double to = kv(branch.to());
      double lower = Math.min(from, to);
      boolean isSwitch = branch.kind() == Branch.Kind.SWITCH;
      if (branch.kind() != Branch.Kind.TRANSFORMER && Branch.joinsLevels(from, to)) {
        doubts.add(
            new Doubt(
                isSwitch ? Check.SWITCH_VOLTAGE : Check.LINE_VOLTAGE,
                i,
                name(branch)
                    + " joins "
                    + number(from)
                    + " kV to "
                    + number(to)
                    + " kV, which only a transformer can"));
      }
      if (!isSwitch && !sketch && branch.reactance() == 0) {
        doubts.add(zeroReactance(branch, i));
      }
      double size = Math.abs(branch.reactance()) / network.baseMva();
      if (!reduced
          && 100 * size > MOST_REACTANCE
          && (lower == 0
              ? Math.abs(branch.reactance()) > MOST_REACTANCE
              : size * lower * lower > MOST_OHMS)) {
        doubts.add(hugeReactance(branch, i, from));
      }
      if (branch.ratio() > MOST_RATIO || branch.ratio() < 1 / MOST_RATIO) {
        doubts.add(
            new Doubt(
                Check.RATIO,
                i,
                name(branch)
                    + " has the ratio "
                    + number(branch.ratio())
                    + ", but a ratio is per unit of the buses' voltages, and near 1",
                meantRatio(branch.ratio(), from, to)));
      }
      if (Math.abs(branch.shift()) >= 360) {
        doubts.add(
            new Doubt(
                Check.SHIFT,
                i,
                name(branch)
                    + " shifts by "
                    + number(branch.shift())
                    + " degrees, a full turn or more",
                number(Phrases.decimal(branch.shift()).remainder(BigDecimal.valueOf(360)))));
      }
    }
    return doubts;
  }

  /**
   * The equivalents of a reduced network are a minority of any size, and fewer the greater they
   * are.
   */
  private boolean isReduced(List<Branch> branches) {
    double[] great =
        branches.stream()
            .mapToDouble(branch -> 100 * Math.abs(branch.reactance()) / network.baseMva())
            .filter(size -> size > 1)
            .toArray();
    long moderate = Arrays.stream(great).filter(size -> size <= MOST_REACTANCE).count();
    return moderate >= FEW_EQUIVALENTS
        && 2 * moderate > great.length
        && 2 * great.length < branches.size();
  }

  /** For a reactance that is known to be written as 0, and not just left out. */
  public static Doubt zeroReactance(Branch branch, int index) {
    return new Doubt(
        Check.ZERO_REACTANCE,
        index,
        name(branch)
            + " has the reactance 0"
            + (branch.hasImpedance() ? "" : "; buses that nothing parts are joined by a switch"));
  }

  private Doubt hugeReactance(Branch branch, int index, double kv) {
    boolean ohms = branch.kind() == Branch.Kind.LINE && kv > 0;
    double meant = branch.reactance() * (ohms ? network.baseMva() / (kv * kv) : 0.01);
    return new Doubt(
        Check.HUGE_REACTANCE,
        index,
        name(branch)
            + " has a reactance of "
            + number(branch.reactance())
            + " per unit; is that in "
            + (ohms ? "ohms?" : "percent?"),
        Phrases.rounded(meant, 4));
  }

  private static String meantRatio(double ratio, double from, double to) {
    return DoubleStream.of(ratio / from, ratio * to / from, ratio / 100, -ratio)
        .filter(meant -> Math.abs(meant - 1) < 0.3)
        .mapToObj(meant -> Phrases.rounded(meant, 4))
        .findFirst()
        .orElse("1");
  }

  /** 0 if it is not known, or in doubt itself. */
  private double kv(String label) {
    double kv = buses.get(declared.getOrDefault(label, 0)).baseKv();
    return isLikely(kv) ? kv : 0;
  }

  private static String name(Branch branch) {
    return "the "
        + branch.kind().name().toLowerCase(Locale.ROOT)
        + " "
        + branch.from()
        + "-"
        + branch.to();
  }
}
