package org.phasorplan.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.phasorplan.core.Changes;
import org.phasorplan.core.Device;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.ProgrammeSettings;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.Assessment;

/**
 * What counts against a placement besides its cost: the wishes that it forgoes, and its changes to
 * a baseline.
 */
final class ObjectivePart implements Part {
  private final Assessment assessment;
  private final Study study;
  private final Network network;
  private final Optional<Changes> changes;
  private final BitSet forgone;

  ObjectivePart(Assessment assessment) {
    this.assessment = assessment;
    study = assessment.placement().study();
    network = study.network();
    changes =
        study
            .get(ProgrammeSettings.BASELINE)
            .map(given -> Changes.of(assessment.placement().plan()));
    forgone = study.get(ProgrammeSettings.WANTED);
    forgone.and(assessment.dark());
  }

  static boolean isOf(Study study) {
    return study.has(ProgrammeSettings.WANTED) || study.has(ProgrammeSettings.BASELINE);
  }

  /** An ideal PMU by its bus alone. */
  static String describe(Study study, Device device) {
    return study.usesDevices()
        ? OrderPart.describe(study.network(), device)
        : "PMU at bus " + study.network().label(device.bus());
  }

  List<Fact> figures() {
    List<Fact> figures = new ArrayList<>();
    if (study.has(ProgrammeSettings.WANTED)) {
      figures.add(Figures.count(forgone.cardinality(), "wanted bus", " dark"));
    }
    changes.ifPresent(all -> figures.add(Figures.count(all.count(), "change", " to the baseline")));
    return figures;
  }

  @Override
  public List<Fact> facts() {
    List<Fact> facts = new ArrayList<>();
    if (study.has(ProgrammeSettings.WANTED)) {
      facts.add(
          new Fact(
              "Forgone",
              forgone.isEmpty()
                  ? "nothing: every wanted bus is observed"
                  : Phrases.money(study, assessment.forgone())
                      + ", for the wanted "
                      + Phrases.allBuses(network, forgone)));
    }
    changes.ifPresent(
        all -> {
          facts.add(
              new Fact(
                  "Changes",
                  all.count()
                      + " to the baseline: "
                      + all.kept().size()
                      + " kept, "
                      + all.dropped().size()
                      + " dropped, "
                      + all.added().size()
                      + " added"));
          facts.addAll(
              Facts.all(
                  "Dropped",
                  all.dropped().stream().map(device -> describe(study, device)).toList()));
          facts.addAll(
              Facts.all(
                  "Added", all.added().stream().map(device -> describe(study, device)).toList()));
        });
    if (study.hasObjective()) {
      facts.add(Fact.money("Objective", study, assessment.objective()));
    }
    return facts;
  }

  @Override
  public void addTo(Map<String, Object> data) {
    if (isOf(study)) {
      data.put("objective", assessment.objective());
    }
    if (study.has(ProgrammeSettings.WANTED)) {
      data.put("forgone", assessment.forgone());
      data.put("darkWanted", network.labels(forgone));
    }
    changes.ifPresent(
        all -> {
          data.put("kept", OrderPart.data(study, all.kept()));
          data.put("dropped", OrderPart.data(study, all.dropped()));
          data.put("added", OrderPart.data(study, all.added()));
        });
  }

  @Override
  public List<Section> sections() {
    List<Section> sections = new ArrayList<>();
    changes.ifPresent(
        all ->
            sections.add(
                new Section(
                    "Changes",
                    "The plan against its baseline. A device with another type or other currents is both dropped and added.",
                    List.of("change", "substation", "device"),
                    Facts.joined(
                        rows("dropped", all.dropped()),
                        rows("added", all.added()),
                        rows("kept", all.kept())))));
    if (!forgone.isEmpty()) {
      sections.add(
          Sites.buses("Forgone", "These buses are wanted, and stay dark.", study, forgone));
    }
    return sections;
  }

  private List<Section.Row> rows(String change, List<Device> devices) {
    return devices.stream()
        .map(
            device ->
                new Section.Row(
                    List.of(
                        change,
                        study.hardware().substations().name(device.bus()),
                        describe(study, device)),
                    Pictures.buses(Pictures.set(List.of(device.bus())))))
        .toList();
  }
}
