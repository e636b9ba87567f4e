package org.phasorplan.core.observability;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.phasorplan.core.Device;
import org.phasorplan.core.Equipment;
import org.phasorplan.core.Graph;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.Study;
import org.phasorplan.core.leash.Leash;

/**
 * The loss of any one phasor or meter. A blind spot must then be seen by two phasors, which may be
 * of one device.
 */
final class MeasurementLosses extends Survival {
  private final Study study;
  private final Graph graph;
  private final SpotFinder finder;

  /** Currents without a voltage are equations, also where the study has no others. */
  private Optional<ModelInference> withCurrents = Optional.empty();

  /**
   * @param unobserved a blind spot that holds all which the loss blinds
   */
  private record Loss(
      Contingency event, int[] unobserved, BiConsumer<BitSet, List<BlindSpot>> rows) {}

  MeasurementLosses(IntactNetwork intact, Study study) {
    super(intact);
    this.study = study;
    graph = study.network().graph();
    finder = intact.finder;
  }

  @Override
  void scan(Coverage coverage, boolean everyBus, Consumer<Blinding> listener) {
    Consumer<Loss> judge =
        loss ->
            failure(coverage, loss, coverage.blindedOfSecured(loss.unobserved))
                .ifPresent(failure -> listener.accept(new Blinding(failure, loss.rows)));
    losePhasors(coverage, judge);
    loseMeters(coverage, judge);
  }

  /** The phasors whose loss blinds a bus that must be observed, whether or not it is secured. */
  List<Failure> criticalPhasors(Coverage coverage) {
    List<Failure> critical = new ArrayList<>();
    losePhasors(
        coverage,
        loss ->
            failure(coverage, loss, coverage.blinded(loss.unobserved)).ifPresent(critical::add));
    return critical;
  }

  private static Optional<Failure> failure(Coverage coverage, Loss loss, int[] blinded) {
    return blinded.length == 0
        ? Optional.empty()
        : Optional.of(new Failure(loss.event, blinded, coverage.equipment, List.of()));
  }

  /** A phasor matters only if it is all that watches some bus. */
  private void losePhasors(Coverage coverage, Consumer<Loss> listener) {
    Equipment equipment = coverage.equipment;
    for (int bus = 0; bus < graph.busCount(); bus++) {
      if (coverage.watcherCount(bus) != 1) {
        continue;
      }
      Leash.checkInterrupt();
      int device = coverage.watchersOf(bus)[0];
      if (equipment.bus(device) != bus) {
        loseCurrent(coverage, equipment.device(device), bus, listener);
      } else if (IntStream.range(0, equipment.seenCount(device))
          .allMatch(i -> coverage.watcherCount(equipment.seen(device, i)) == 1)) {
        // Else a current would lead back to the bus.
        listener.accept(loseVoltage(coverage, device));
      }
    }
  }

  private void loseCurrent(Coverage coverage, Device device, int far, Consumer<Loss> listener) {
    int[] circuits =
        device.circuits().stream()
            .mapToInt(Integer::intValue)
            .filter(circuit -> graph.farEnd(circuit, device.bus()) == far)
            .toArray();
    if (circuits.length == 1) {
      int[] left = coverage.unobservedUnwatched(far);
      listener.accept(
          new Loss(
              new Contingency.PhasorLoss(device.bus(), circuits[0]),
              left,
              (wanted, rows) -> split(left, wanted).forEach(spot -> rows.add(twice(spot)))));
    }
  }

  /** The device's currents stay, and so do not see what is then blind. */
  private Loss loseVoltage(Coverage coverage, int number) {
    Device device = coverage.equipment.device(number);
    withCurrents = withCurrents.or(() -> Optional.of(Inference.ofEquations(study)));
    int[] left =
        withCurrents
            .orElseThrow()
            .unobservedBeside(coverage.regionWithout(List.of(number)), device);
    return new Loss(
        new Contingency.PhasorLoss(device.bus(), Contingency.PhasorLoss.VOLTAGE),
        left,
        (wanted, rows) ->
            rows.add(
                twice(
                    finder.spot(left, Inference.INTACT),
                    (circuit, end) -> end == device.bus() && device.circuits().contains(circuit))));
  }

  private void loseMeters(Coverage coverage, Consumer<Loss> listener) {
    List<Measurement> all = study.measurements();
    int[] meters =
        IntStream.range(0, all.size())
            .filter(i -> all.get(i).kind() != Measurement.Kind.ZERO_INJECTION && !study.isPseudo(i))
            .toArray();
    coverage
        .unobservedWithoutEach(meters)
        .forEach(
            (meter, left) -> {
              Contingency event = new Contingency.MeterLoss(all.get(meter));
              listener.accept(
                  new Loss(
                      event,
                      left,
                      (wanted, rows) -> {
                        coverage.inference.mute(meter, true);
                        split(left, wanted).forEach(spot -> rows.add(after(event, spot)));
                        coverage.inference.mute(meter, false);
                      }));
            });
  }

  private List<BlindSpot> split(int[] unobserved, BitSet wanted) {
    List<BlindSpot> spots = new ArrayList<>();
    finder.split(unobserved, wanted, Inference.INTACT, spots);
    return spots;
  }

  /** A spot that two devices must see needs no such row. */
  @Override
  List<BlindSpot> rowsOf(List<BlindSpot> spots) {
    return spots.stream()
        .filter(
            spot -> spot.isOfIntactNetwork() && spot.demand() == 1 && spot.touches(finder.secured))
        .map(this::twice)
        .toList();
  }

  private BlindSpot twice(BlindSpot spot) {
    return twice(spot, (circuit, end) -> false);
  }

  /**
   * @param quiet whether the current of a circuit at an end is known not to see the spot
   */
  private BlindSpot twice(BlindSpot spot, BiPredicate<Integer, Integer> quiet) {
    return new BlindSpot(
        spot.buses(),
        2,
        Sight.ofPhasors(
            graph,
            spot.observers(),
            bus -> spot.has(bus) ? 1 : 0,
            (circuit, end) ->
                (spot.has(end) || spot.has(graph.farEnd(circuit, end)))
                    && !quiet.test(circuit, end),
            "",
            Occasion.ALWAYS));
  }

  private BlindSpot after(Contingency event, BlindSpot spot) {
    return spot.seenOnlyFrom(spot.observers(), event, study.network());
  }
}
