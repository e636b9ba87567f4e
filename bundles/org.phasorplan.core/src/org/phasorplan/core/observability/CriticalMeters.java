package org.phasorplan.core.observability;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.phasorplan.core.leash.Leash;

/**
 * Finds the meters whose loss alone blinds a bus, by trying many at once.
 *
 * <p><b>Argument:</b> fewer meters never observe more. So what stays observed without a group stays
 * observed without any of its members, and the trials of its halves take that as known.
 */
final class CriticalMeters {
  private final Inference inference;
  private final Coupling coupling;
  private final IntPredicate wanted;
  private final SortedMap<Integer, int[]> found = new TreeMap<>();

  private CriticalMeters(Inference inference, Coupling coupling, IntPredicate wanted) {
    this.inference = inference;
    this.coupling = coupling;
    this.wanted = wanted;
  }

  /**
   * For each of the meters that a wanted bus needs, a blind spot that holds all such buses.
   *
   * @param unknown all other buses count as known
   * @param wanted only buses that all meters together observe
   */
  static SortedMap<Integer, int[]> among(
      int[] meters, int[] unknown, IntPredicate wanted, Inference inference, Coupling coupling) {
    CriticalMeters search = new CriticalMeters(inference, coupling, wanted);
    search.narrow(meters, unknown);
    return search.found;
  }

  private void narrow(int[] meters, int[] unknown) {
    if (meters.length == 0) {
      return;
    }
    Leash.checkInterrupt();
    Arrays.stream(meters).forEach(meter -> inference.mute(meter, true));
    int[] left = inference.unobserved(unknown, Inference.INTACT);
    Arrays.stream(meters).forEach(meter -> inference.mute(meter, false));
    int[] spot =
        coupling.region(
            IntList.filter(left, wanted), IntList.toBitSet(left)::get, Integer.MAX_VALUE);
    BitSet blind = IntList.toBitSet(spot);
    int[] suspects =
        IntList.filter(
            meters, meter -> IntList.filter(coupling.footprint(meter), blind::get).length > 0);
    if (suspects.length == 1) {
      found.put(suspects[0], spot);
    } else {
      // Neighbours stand in for each other, so dealing them out blinds less than cutting does.
      narrow(everyOther(suspects, 0), spot);
      narrow(everyOther(suspects, 1), spot);
    }
  }

  private static int[] everyOther(int[] meters, int first) {
    return IntStream.iterate(first, i -> i < meters.length, i -> i + 2)
        .map(i -> meters[i])
        .toArray();
  }
}
