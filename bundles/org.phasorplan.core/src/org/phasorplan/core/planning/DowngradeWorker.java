package org.phasorplan.core.planning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.phasorplan.core.Device;
import org.phasorplan.core.DeviceType;
import org.phasorplan.core.ErrorModel;
import org.phasorplan.core.Hardware;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Study;

/**
 * Meets a limit on accuracy from above, where rows cannot tell how. It leaves out one device of the
 * best plan after another, or gives it a cheaper type or fewer currents, while the plan passes.
 * Until there is a plan, it tries ever more of the best devices at every bus.
 */
final class DowngradeWorker implements Worker {
  private static final int MAX_COPIES = 64;
  private static final int DEVICES_PER_TURN = 8;
  private static final double WORK_PER_BUS = 0.2;

  private final Board board;
  private final Study study;
  private final Hardware hardware;
  private final List<DeviceType> byCost;
  private int copies = 1;
  private int next;

  /** The devices that have been tried since the best plan had another weight. */
  private int tried;

  private long weight = Long.MAX_VALUE;

  DowngradeWorker(Board board) {
    this.board = board;
    study = board.study;
    hardware = study.hardware();
    byCost = hardware.types().stream().sorted(Comparator.comparing(DeviceType::cost)).toList();
  }

  @Override
  public double work() {
    boolean due =
        board
            .best()
            .map(plan -> board.weight() < weight || tried < plan.chosen().cardinality())
            .orElse(copies <= MAX_COPIES);
    return due ? 1 + WORK_PER_BUS * study.network().busCount() : NONE;
  }

  @Override
  public boolean turn() {
    long before = board.weight();
    if (board.best().isEmpty()) {
      board.offer(everywhere());
      copies *= 2;
    }
    for (int i = 0;
        i < DEVICES_PER_TURN && board.best().isPresent() && !board.budget.isSpent();
        i++) {
      tried = board.weight() < weight ? 1 : tried + 1;
      weight = board.weight();
      List<Device> devices = board.best().orElseThrow().devices();
      next = Math.floorMod(next - 1, Math.max(1, devices.size()));
      for (Iterator<List<Device>> lesser =
              devices.isEmpty()
                  ? Collections.emptyIterator()
                  : lesser(devices.get(next)).iterator();
          lesser.hasNext() && board.weight() == weight; ) {
        Plan trial =
            Plan.of(
                study,
                Stream.of(
                        devices.subList(0, next),
                        lesser.next(),
                        devices.subList(next + 1, devices.size()))
                    .flatMap(List::stream)
                    .toList());
        board.offer(trial);
      }
    }
    return board.weight() < before;
  }

  private Stream<List<Device>> lesser(Device own) {
    Stream<Device> cheaper =
        byCost.stream()
            .filter(type -> type.channels() >= own.circuits().size())
            .map(type -> new Device(own.bus(), type, own.circuits(), 0));
    Stream<Device> unwired =
        own.circuits().stream()
            .map(
                left ->
                    own.measuring(
                        own.circuits().stream().filter(circuit -> !circuit.equals(left)).toList()));
    return Stream.concat(Stream.of(List.of()), Stream.concat(cheaper, unwired).map(List::of));
  }

  /** At every allowed bus, some sets of the most accurate devices, as far as there is room. */
  private Plan everywhere() {
    DeviceType best =
        Collections.min(
            byCost,
            Comparator.<DeviceType>comparingDouble(ErrorModel.of(study)::sigma)
                .thenComparingInt(type -> -type.channels()));
    List<Device> devices = new ArrayList<>();
    for (int bus : study.candidates().stream().toArray()) {
      List<Integer> circuits = hardware.circuits(bus);
      int each = Math.min(best.channels(), circuits.size());
      for (int i = 0;
          i
              < Math.min(
                  hardware.room(bus), copies * (each == 0 ? 1 : (circuits.size() - 1) / each + 1));
          i++) {
        devices.add(new Device(bus, best, circuits.subList(0, each), 0));
        Collections.rotate(circuits, -each);
      }
    }
    return Plan.of(study, devices);
  }
}
