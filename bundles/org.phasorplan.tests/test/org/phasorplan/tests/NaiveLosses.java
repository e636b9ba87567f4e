package org.phasorplan.tests;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.core.Device;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.Model;
import org.phasorplan.core.Study;
import org.phasorplan.core.StudyBuilder;

/** Leaves out each phasor and each meter in turn, and gives all the others to the naive models. */
public final class NaiveLosses {
  private final Study study;
  private final Map<List<Object>, BitSet> known = new HashMap<>();

  public NaiveLosses(Study study) {
    this.study = study.toBuilder().clear(Measurement.Kind.PMU).build();
  }

  /** A voltage is written as a PMU, and a current as a flow. */
  public static List<Measurement> phasors(List<Device> devices) {
    return devices.stream()
        .flatMap(
            device ->
                Stream.concat(
                    Stream.of(Measurement.at(Measurement.Kind.PMU, device.bus())),
                    device.circuits().stream()
                        .map(circuit -> Measurement.flow(device.bus(), circuit))))
        .toList();
  }

  /**
   * @param lost an index of the phasors, or one beyond them of the study's measurements; -1 for
   *     none
   */
  public BitSet unobserved(List<Measurement> phasors, int lost) {
    Set<Measurement> left = new HashSet<>();
    IntStream.range(0, phasors.size())
        .filter(i -> i != lost)
        .forEach(i -> left.add(phasors.get(i)));
    int meter = Math.max(-1, lost - phasors.size());
    return (BitSet)
        known.computeIfAbsent(List.of(left, meter), key -> unobserved(left, meter)).clone();
  }

  private BitSet unobserved(Set<Measurement> phasors, int lostMeter) {
    StudyBuilder rest = Study.on(study.network()).model(study.model());
    IntStream.range(0, study.measurements().size())
        .filter(i -> i != lostMeter)
        .forEach(i -> rest.measure(study.measurements().get(i)));
    BitSet voltages = new BitSet();
    phasors.stream()
        .filter(phasor -> phasor.branch() < 0)
        .forEach(phasor -> voltages.set(phasor.bus()));
    List<Measurement> currents = phasors.stream().filter(phasor -> phasor.branch() >= 0).toList();
    if (study.model() != Model.AC) {
      currents.forEach(rest::measure);
      return new BruteForce(rest.build()).unobserved(new BitSet(), voltages, BruteForce.INTACT);
    }
    BitSet observed = NaiveAc.observed(rest.build(), voltages, currents);
    return IntStream.range(0, study.network().busCount())
        .filter(bus -> !observed.get(bus) && !study.network().isStar(bus))
        .collect(BitSet::new, BitSet::set, BitSet::or);
  }

  public boolean survives(List<Device> devices, IntPredicate secured) {
    List<Measurement> phasors = phasors(devices);
    return IntStream.range(0, phasors.size() + study.measurements().size())
        .filter(
            lost ->
                lost < phasors.size()
                    || study.measurements().get(lost - phasors.size()).kind()
                            != Measurement.Kind.ZERO_INJECTION
                        && !study.isPseudo(lost - phasors.size()))
        .allMatch(lost -> unobserved(phasors, lost).stream().noneMatch(secured));
  }
}
