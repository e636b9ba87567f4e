package org.phasorplan.core.observability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.Network;
import org.phasorplan.core.Study;
import org.phasorplan.core.Substations;

/** The loss of all devices in any few substations. A spot must then be seen from another one. */
final class SiteLosses extends PmuLosses {
  private final Network network;
  private final Substations substations;
  private final Map<Integer, List<Integer>> members = new HashMap<>();

  SiteLosses(IntactNetwork intact, Study study) {
    super(intact, study.get(DeviceSettings.SITE_LOSS));
    network = study.network();
    substations = study.hardware().substations();
    substations.all().forEach(site -> members.put(substations.of(site.get(0)), site));
  }

  @Override
  int[] unitsWatching(Coverage coverage, int bus) {
    return Arrays.stream(coverage.watchersOf(bus))
        .map(device -> substations.of(coverage.equipment.bus(device)))
        .distinct()
        .toArray();
  }

  @Override
  boolean canLoseAll(Coverage coverage, int bus) {
    return coverage.watcherCount(bus) > 0 && unitsWatching(coverage, bus).length <= most;
  }

  @Override
  List<Integer> devicesOf(Coverage coverage, List<Integer> sites) {
    return sites.stream()
        .flatMap(site -> members.get(site).stream())
        .flatMap(
            bus ->
                Arrays.stream(coverage.watchersOf(bus))
                    .filter(device -> coverage.equipment.bus(device) == bus)
                    .boxed())
        .toList();
  }

  @Override
  Contingency lossOf(Coverage coverage, List<Integer> sites) {
    return lossOf(sites);
  }

  private Contingency lossOf(List<Integer> sites) {
    return new Contingency.SiteLoss(sites.stream().map(substations::name).toList());
  }

  @Override
  void addRows(int[] unobserved, List<Integer> sites, BitSet wanted, List<BlindSpot> spots) {
    List<BlindSpot> whole = new ArrayList<>();
    super.addRows(unobserved, sites, wanted, whole);
    whole.forEach(spot -> spots.add(without(spot, sites)));
  }

  /** For each secured spot, its rows for the loss of any one substation. */
  @Override
  List<BlindSpot> rowsOf(List<BlindSpot> spots) {
    return spots.stream()
        .filter(spot -> spot.isOfIntactNetwork() && spot.touches(intact.finder.secured))
        .flatMap(
            spot ->
                Arrays.stream(spot.observers())
                    .filter(bus -> !network.isStar(bus))
                    .map(substations::of)
                    .distinct()
                    .mapToObj(site -> without(spot, List.of(site))))
        .toList();
  }

  private BlindSpot without(BlindSpot spot, List<Integer> sites) {
    return spot.seenOnlyFrom(
        IntList.filter(spot.observers(), bus -> !sites.contains(substations.of(bus))),
        lossOf(sites),
        network);
  }
}
