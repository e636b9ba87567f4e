package org.phasorplan.core.planning;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.core.Device;
import org.phasorplan.core.Equipment;
import org.phasorplan.core.Study;

/** Every device that a plan may need, each under a number, with its weight. */
public final class Assortment {
  /** For accuracy, a phasor may be worth measuring so many times. */
  private static final int REPETITIONS = 4;

  private final Weights weights;
  private final Equipment equipment;
  private final int size;
  private boolean complete;

  public Assortment(Study study) {
    Offers offers = new Offers(study, 1);
    weights = new Weights(offers);
    complete = !study.limitsDeviation();
    if (!study.usesDevices()) {
      equipment = Equipment.ideal(study);
      size = study.network().busCount();
      return;
    }
    List<Offers> classes = new ArrayList<>(List.of(offers));
    if (study.limitsDeviation()) {
      new AccuracyRows(study, () -> 1)
          .narrowed()
          .forEach(narrower -> classes.add(new Offers(narrower, 1)));
    }
    List<Device> devices = new ArrayList<>();
    for (int bus : study.candidates().stream().toArray()) {
      offers.fixed(bus).forEach(upgrade -> devices.add(upgrade.device()));
      List<Device> choices =
          classes.stream().flatMap(each -> choices(each, bus).stream()).distinct().toList();
      int copies = Math.max(offers.demand, study.limitsDeviation() ? REPETITIONS : 1);
      Collections.nCopies(Math.min(copies, study.hardware().room(bus)), choices)
          .forEach(devices::addAll);
    }
    equipment = Equipment.of(study, devices);
    size = devices.size();
  }

  /** Where there are too many, only those whose circuits are neighbours in the bus's list. */
  private List<Device> choices(Offers offers, int bus) {
    List<Integer> circuits = offers.circuits(bus);
    return offers
        .devices(bus, circuits, Offers.MAX_CHOICES)
        .orElseGet(
            () -> {
              complete = false;
              List<Integer> twice = Stream.concat(circuits.stream(), circuits.stream()).toList();
              return IntStream.rangeClosed(
                      0, Math.min(circuits.size(), offers.study.hardware().mostChannels()))
                  .boxed()
                  .flatMap(
                      count ->
                          IntStream.range(0, circuits.size())
                              .mapToObj(
                                  first ->
                                      new Device(
                                          bus,
                                          offers.typeFor(count),
                                          twice.subList(first, first + count),
                                          0)))
                  .toList();
            });
  }

  /**
   * Its first {@link #size} devices are the new ones. Ideal PMUs also stand where none is allowed.
   */
  public Equipment equipment() {
    return equipment;
  }

  public int size() {
    return size;
  }

  /** Whether some cheapest plan needs no other devices. */
  public boolean isComplete() {
    return complete;
  }

  public long weight(Device device) {
    return weights.of(device);
  }

  public long weight(BigDecimal cost) {
    return weights.of(cost);
  }

  /** The least cost of a plan of at least this weight. */
  public BigDecimal costAtLeast(long weight) {
    return weights.costAtLeast(weight);
  }
}
