package org.phasorplan.ui.results;

import java.util.BitSet;
import java.util.Optional;
import org.phasorplan.core.Device;
import org.phasorplan.core.DeviceType;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Study;
import org.phasorplan.core.analysis.Question;
import org.phasorplan.io.DeclaredStudy;

/**
 * The PMUs that are shown. Each run has a network of its own, so they are carried over by their
 * labels.
 *
 * @param posed the study as it was run, before any what-if took installed PMUs away
 */
record ShownPmus(String study, Study posed, Placement placement) {
  static Optional<ShownPmus> in(Results results) {
    return results
        .atStage()
        .flatMap(shown -> shown.report().placed())
        .map(
            placement -> {
              Session session = results.session().orElseThrow();
              return new ShownPmus(session.study(), session.posed(), placement);
            });
  }

  /**
   * These PMUs, if the Analysis box begins with a question about them. A file's own analyses mean
   * the same here as on the command line.
   */
  Optional<Placement> meantBy(String name, DeclaredStudy asked, boolean fromBox) {
    if (!fromBox || !name.equals(study) || !asked.questions().get(0).has(Question.AS_PLACED)) {
      return Optional.empty();
    }
    Study now = asked.study();
    BitSet removed = posed.installed();
    removed.andNot(placement.allPmus());
    BitSet gone = carried(removed, now);
    gone.and(now.installed());
    return Optional.of(
        (now.usesDevices() && posed.usesDevices()
                ? Placement.of(
                    Plan.of(
                        now,
                        placement.plan().devices().stream()
                            .map(device -> carried(device, now))
                            .toList()))
                : Placement.of(now, carried(placement.pmus(), now)))
            .toggled(gone));
  }

  private BitSet carried(BitSet buses, Study now) {
    return now.network().buses(posed.network().labels(buses).toArray(String[]::new));
  }

  /** The type is the study's present one of the same name. */
  private Device carried(Device device, Study now) {
    Device moved = device.in(now.network(), posed.network());
    DeviceType type =
        now.hardware().types().stream()
            .filter(each -> each.name().equals(device.type().name()))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "the study no longer has the device type "
                            + device.type().name()
                            + "; place anew"));
    return new Device(moved.bus(), type, moved.circuits(), moved.stage());
  }
}
