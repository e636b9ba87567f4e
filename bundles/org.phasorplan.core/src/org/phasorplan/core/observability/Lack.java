package org.phasorplan.core.observability;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.phasorplan.core.BusRow;
import org.phasorplan.core.Network;
import org.phasorplan.core.OtherState;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Placement;
import org.phasorplan.core.ProgrammeSettings;
import org.phasorplan.core.Quota;
import org.phasorplan.core.Study;

/**
 * One thing that a study asks for, and a plan does not give.
 *
 * @param name a bus's label, a circuit, or words for an event or a quota
 * @param buses of the main network; for a contingency, those that it blinds
 * @since 0.2
 */
public record Lack(Kind kind, String name, List<Integer> buses) {
  /** In the order in which a report names them. */
  public enum Kind {
    RULE,
    /** It is unobserved in the intact network. */
    BUS,
    /** Its current is not measured. */
    CIRCUIT,
    CONTINGENCY,
    /** A bus that must hold a device. */
    PMU,
    QUOTA,
    /** A bus whose angle is too uncertain. */
    ACCURACY,
    /** A wanted bus that is dark. */
    WISH;

    public String keyword() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public Lack {
    buses = List.copyOf(buses);
  }

  static String floor(Quota quota, Network network) {
    return isOneBus(quota)
        ? "a PMU at " + Phrases.allBuses(network, quota.buses())
        : "PMUs at no fewer than " + quota.describe(network);
  }

  static String ceiling(Quota quota, Network network) {
    return quota.count() == 0
        ? "no PMU at " + Phrases.allBuses(network, quota.buses())
        : "PMUs at no more than " + quota.describe(network);
  }

  static String of(BusRow row, Network network) {
    return (row.isCeiling() ? ceiling(row.quota(), network) : floor(row.quota(), network))
        + " ("
        + row.reason()
        + ")";
  }

  private static boolean isOneBus(Quota quota) {
    return quota.count() == 1 && quota.buses().cardinality() == 1;
  }

  /** The quotas of the study itself and the rows of its constraints that the placement misses. */
  public static List<Lack> ofQuotas(Placement placement) {
    Study study = placement.study();
    Network network = study.network();
    List<Lack> lacks = new ArrayList<>();
    for (Quota quota : study.get(ProgrammeSettings.AT_LEAST)) {
      if (quota.among(placement.allPmus()) < quota.count()) {
        lacks.addAll(
            isOneBus(quota)
                ? each(Kind.PMU, network, quota.buses())
                : List.of(new Lack(Kind.QUOTA, floor(quota, network), List.of())));
      }
    }
    for (Quota quota : study.get(ProgrammeSettings.AT_MOST)) {
      if (quota.among(placement.allPmus()) > quota.count()) {
        lacks.add(new Lack(Kind.QUOTA, ceiling(quota, network), List.of()));
      }
    }
    if (!study.constraints().isEmpty()) {
      BitSet equipped = placement.allPmus();
      Stream.concat(study.constraintRows().stream(), study.separatedRows(equipped).stream())
          .filter(row -> !row.holdsFor(equipped))
          .forEach(row -> lacks.add(new Lack(Kind.QUOTA, of(row, network), List.of())));
    }
    return lacks;
  }

  private static List<Lack> each(Kind kind, Network network, BitSet buses) {
    return buses.stream()
        .mapToObj(bus -> new Lack(kind, network.label(bus), List.of(bus)))
        .toList();
  }

  /** All but those of its rules. */
  public static List<Lack> of(Assessment assessment) {
    Placement placement = assessment.placement();
    Network network = placement.study().network();
    List<Lack> lacks = new ArrayList<>(each(Kind.BUS, network, assessment.unobserved()));
    assessment.unmeasured().stream()
        .forEach(
            circuit -> lacks.add(new Lack(Kind.CIRCUIT, network.branchLabel(circuit), List.of())));
    for (Failure failure : assessment.failures()) {
      lacks.add(
          new Lack(
              Kind.CONTINGENCY,
              failure.contingency().describe(network),
              failure.blinded().stream().boxed().toList()));
    }
    lacks.addAll(each(Kind.PMU, network, placement.missingPmus()));
    lacks.addAll(ofQuotas(placement));
    lacks.addAll(each(Kind.ACCURACY, network, assessment.tooUncertain()));
    lacks.addAll(each(Kind.WISH, network, assessment.darkWishes()));
    for (int i = 0; i < assessment.states().size(); i++) {
      OtherState state = placement.study().states().get(i);
      for (Lack there : of(assessment.states().get(i))) {
        lacks.add(
            new Lack(
                there.kind,
                there.name + " in the state " + state.name(),
                there.buses.stream().flatMap(bus -> state.origins(bus).stream()).toList()));
      }
    }
    return lacks;
  }

  /** Such as {@code buses 4, 7; the current of 1-2}. */
  public static String describe(List<Lack> lacks) {
    Map<Kind, List<String>> names = new EnumMap<>(Kind.class);
    lacks.forEach(
        lack -> names.computeIfAbsent(lack.kind, kind -> new ArrayList<>()).add(lack.name));
    List<String> parts = new ArrayList<>();
    names.forEach(
        (kind, some) -> {
          String buses = some.size() == 1 ? "bus " : "buses ";
          String lead =
              switch (kind) {
                case RULE -> some.size() == 1 ? "the rule " : "the rules ";
                case BUS -> buses;
                case CIRCUIT -> "the current of ";
                case CONTINGENCY -> "surviving ";
                case PMU -> "a PMU at " + buses;
                case QUOTA -> "";
                case ACCURACY -> "the accuracy at " + buses;
                case WISH -> "the wanted " + buses;
              };
          parts.add(lead + Phrases.all(some));
        });
    return String.join("; ", parts);
  }
}
