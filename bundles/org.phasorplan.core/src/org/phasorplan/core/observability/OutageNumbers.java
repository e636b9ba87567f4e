package org.phasorplan.core.observability;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.phasorplan.core.NamedOutage;
import org.phasorplan.core.Settings;
import org.phasorplan.core.Study;

/** An outage goes by the number of its one branch. The study's listed ones come after those. */
final class OutageNumbers {
  private static final int[] NONE = {};

  private final int first;
  private final List<NamedOutage> listed;
  private final int[][] branches;

  OutageNumbers(Study study) {
    first = study.network().branchCount();
    listed = study.get(Settings.OUTAGES);
    branches = new int[listed.size()][];
    for (int i = 0; i < branches.length; i++) {
      branches[i] = listed.get(i).branches().stream().mapToInt(Integer::intValue).toArray();
    }
  }

  /** The numbers of all outages that the study must survive. */
  static BitSet demandedBy(Study study) {
    BitSet numbers = study.outages();
    int first = study.network().branchCount();
    numbers.set(first, first + study.get(Settings.OUTAGES).size());
    return numbers;
  }

  boolean isListed(int outage) {
    return outage >= first;
  }

  /** Ascending. */
  int[] branches(int outage) {
    return outage == Inference.INTACT
        ? NONE
        : isListed(outage) ? branches[outage - first] : new int[] {outage};
  }

  boolean isOut(int branch, int outage) {
    return isListed(outage)
        ? Arrays.binarySearch(branches[outage - first], branch) >= 0
        : branch == outage;
  }

  /** The buses that get load or generation. */
  List<Integer> injecting(int outage) {
    return isListed(outage) ? listed.get(outage - first).injecting() : List.of();
  }

  boolean switchesOff(int bus, int outage) {
    return isListed(outage) && listed.get(outage - first).buses().contains(bus);
  }

  Contingency contingency(int outage) {
    return isListed(outage)
        ? new Contingency.Listed(listed.get(outage - first))
        : new Contingency.Outage(outage);
  }
}
