package org.phasorplan.ui.results;

import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.phasorplan.analysis.Checked;
import org.phasorplan.analysis.Examination;
import org.phasorplan.core.Branch;
import org.phasorplan.core.Bus;
import org.phasorplan.core.Device;
import org.phasorplan.core.DeviceType;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Plan;
import org.phasorplan.core.References;
import org.phasorplan.core.Study;
import org.phasorplan.core.analysis.Kind;
import org.phasorplan.core.analysis.Question;
import org.phasorplan.core.observability.Assessment;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.dsl.ide.Snapshot;
import org.phasorplan.dsl.ide.StudyText;
import org.phasorplan.io.DeclaredStudy;
import org.phasorplan.model.Run;
import org.phasorplan.model.RunCurrent;
import org.phasorplan.model.RunDevice;
import org.phasorplan.model.RunFact;
import org.phasorplan.model.RunPlan;
import org.phasorplan.report.CheckReport;
import org.phasorplan.report.Fact;
import org.phasorplan.report.Frame;
import org.phasorplan.report.RunModels;
import org.phasorplan.report.Section;
import org.phasorplan.report.StudyReport;
import org.phasorplan.report.TrialReport;
import org.phasorplan.report.diagram.Diagram;

/**
 * A kept run. Its headline, figures, order and assumptions are as they were. The diagram and the
 * findings are those of its devices in the study as that is now, as far as they still fit.
 *
 * @param frames those of its stages, if it has any
 * @param changes what is different now
 * @param asItWas false for a file, whose tables are today's, and so its headline and figures too
 */
@NonNullByDefault
record KeptReport(
    Run run, TrialReport today, List<Frame> frames, List<String> changes, boolean asItWas)
    implements StudyReport {
  private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss");

  /** The run bar or the preferences may have given them. */
  private static final Set<String> OF_THE_SEARCH = Set.of("solver", "option", "time-limit", "gap");

  static Session session(Run run, Snapshot snapshot) {
    Optional<DeclaredStudy> declared =
        snapshot.studies().stream()
            .filter(each -> each.name().equals(run.getStudy()))
            .map(StudyText::declared)
            .findFirst();
    Study study = declared.map(DeclaredStudy::study).orElseGet(() -> standIn(run));
    SolveOptions options = declared.map(DeclaredStudy::options).orElse(SolveOptions.DEFAULT);
    String network = RunModels.checksum(study.network());
    List<String> changes = new ArrayList<>();
    if (declared.isEmpty()) {
      changes.add(
          "the file no longer has the study "
              + run.getStudy()
              + " without an error, so only the run's own buses are drawn");
    } else {
      if (!network.equals(run.getNetworkChecksum())) {
        changes.add("the network has changed since this run");
      }
      Map<String, String> now = RunModels.settings(study, options);
      List<String> other =
          run.getSettings().stream()
              .filter(
                  fact ->
                      !OF_THE_SEARCH.contains(fact.getName())
                          && !now.getOrDefault(fact.getName(), fact.getValue())
                              .equals(fact.getValue()))
              .map(RunFact::getName)
              .toList();
      if (!other.isEmpty()) {
        changes.add("these settings have changed since this run: " + Phrases.all(other));
      }
    }
    Assessment today =
        run.getPlan() == null
            ? Assessment.ofNone(study)
            : Assessment.of(
                referenced(carried(run.getPlan().getDevices(), study, changes), run, changes));
    if (!changes.isEmpty() && declared.isPresent() && run.getPlan() != null) {
      changes.add(
          today.meetsStudy()
              ? "its plan meets the study as that is now"
              : "today its plan " + Phrases.shortened(today.faults().get(0)));
    }
    return new Session(
        snapshot,
        run.getStudy(),
        study,
        options,
        List.of(
            Shown.of(
                Question.of("check"),
                new KeptReport(run, new TrialReport(today), frames(run, study), changes, true))),
        Session.inputs(snapshot, List.of()),
        network,
        Optional.empty());
  }

  private static List<Frame> frames(Run run, Study study) {
    List<RunDevice> devices = run.getPlan() == null ? List.of() : run.getPlan().getDevices();
    return IntStream.rangeClosed(1, devices.stream().mapToInt(RunDevice::getStage).max().orElse(0))
        .mapToObj(
            stage -> {
              Placement bought =
                  carried(
                      devices.stream().filter(device -> device.getStage() <= stage).toList(),
                      study,
                      new ArrayList<>());
              return new Frame("Stage " + stage, Diagram.of(Assessment.of(bought)), bought);
            })
        .toList();
  }

  /** For a file. */
  KeptReport consistent() {
    return new KeptReport(run, today, frames, changes, changes.isEmpty());
  }

  @Override
  public Diagram diagram() {
    return frames.isEmpty() ? today.diagram() : frames.get(frames.size() - 1).diagram();
  }

  @Override
  public StudyReport upTo(int frame) {
    return frame == frames.size() - 1
        ? this
        : new KeptReport(
            run,
            new TrialReport(Assessment.of(frames.get(frame).bought())),
            frames.subList(0, frame + 1),
            changes,
            false);
  }

  private static Placement carried(List<RunDevice> kept, Study study, List<String> changes) {
    List<Device> devices = new ArrayList<>();
    List<String> lost = new ArrayList<>();
    for (RunDevice device : kept) {
      try {
        devices.add(carried(device, study));
      } catch (InputException e) {
        lost.add(device.getBus());
      }
    }
    if (!lost.isEmpty()) {
      changes.add(
          "its devices at these buses no longer fit, and are not drawn: " + Phrases.all(lost));
    }
    return study.usesDevices()
        ? Placement.of(Plan.of(study, devices))
        : Placement.of(
            study,
            devices.stream().mapToInt(Device::bus).collect(BitSet::new, BitSet::set, BitSet::or));
  }

  private static Device carried(RunDevice device, Study study) {
    Network network = study.network();
    int bus = network.indexOf(device.getBus());
    network.checkHoldsPmu(bus);
    if (!study.usesDevices()) {
      return Device.ideal(network.graph(), bus);
    }
    List<Integer> circuits =
        device.getCurrents().stream()
            .map(
                current ->
                    network.branchBetween(
                        bus,
                        network.indexOf(current.getTo()),
                        Objects.toString(current.getCircuit(), "")))
            .toList();
    DeviceType type =
        Stream.concat(
                study.hardware().types().stream(),
                study.hardware().upgrades().stream()
                    .filter(upgrade -> upgrade.bus() == bus)
                    .map(Device::type))
            .filter(each -> each.name().equals(device.getType()))
            .findFirst()
            .orElseThrow(() -> new InputException("its type is gone"));
    return study.hardware().checked(new Device(bus, type, circuits, 0));
  }

  /** On a network of the plan's own buses and circuits. */
  private static Study standIn(Run run) {
    Set<String> labels = new LinkedHashSet<>();
    Set<List<String>> ends = new LinkedHashSet<>();
    for (RunDevice device :
        run.getPlan() == null ? List.<RunDevice>of() : run.getPlan().getDevices()) {
      labels.add(device.getBus());
      for (RunCurrent current : device.getCurrents()) {
        labels.add(current.getTo());
        ends.add(Stream.of(device.getBus(), current.getTo()).sorted().toList());
      }
    }
    Network.Builder network = Network.builder(run.getNetwork());
    (labels.isEmpty() ? Set.of(run.getNetwork()) : labels)
        .forEach(label -> network.add(Bus.of(label)));
    ends.forEach(pair -> network.add(Branch.line(pair.get(0), pair.get(1), 0)));
    return Study.on(network.build()).name(run.getStudy()).build();
  }

  /** Its name, or else when it was made. */
  static String title(Run run) {
    return run.getName() == null ? time(run) : run.getName();
  }

  static String time(Run run) {
    try {
      return OffsetDateTime.parse(Objects.toString(run.getDate(), ""))
          .atZoneSameInstant(ZoneId.systemDefault())
          .format(TIME);
    } catch (DateTimeParseException e) {
      return "an unknown time";
    }
  }

  RunPlan plan() {
    return run.getPlan() == null || !asItWas ? RunModels.plan(this) : run.getPlan();
  }

  @Override
  public String analysis() {
    return today.analysis();
  }

  @Override
  public String headline() {
    return (run.getName() == null ? "the run of " : "the run ")
        + title(run)
        + (asItWas
            ? (changes.isEmpty() ? ": " : ", before a change: ") + run.getHeadline()
            : ", as far as it is shown, in today's study"
                + today.headline().replace("what if", ""));
  }

  private static Placement referenced(Placement placement, Run run, List<String> changes) {
    try {
      return Placement.of(
          placement.plan().in(References.given(placement.study(), RunModels.references(run))));
    } catch (InputException e) {
      changes.add("its reference no longer holds: " + e.problem().message());
      return placement;
    }
  }

  @Override
  public List<Fact> figures() {
    return asItWas
        ? facts(run.getFigures())
        : new CheckReport(new Checked(new Examination(today.assessment()), List.of(), false))
            .figures();
  }

  private static List<Fact> facts(List<RunFact> kept) {
    return kept.stream().map(fact -> new Fact(fact.getName(), fact.getValue())).toList();
  }

  @Override
  public List<String> notes() {
    return Stream.concat(
            Stream.of(String.join("; ", changes)).filter(all -> !all.isEmpty()),
            run.getNotes().stream().filter(note -> asItWas))
        .toList();
  }

  @Override
  public List<Fact> answer() {
    return Stream.concat(
            Stream.of(
                new Fact(
                    "Run",
                    time(run)
                        + ", by PhasorPlan "
                        + run.getVersion()
                        + " with the solver "
                        + run.getSolver())),
            notes().stream().map(note -> new Fact("Note", note, Kind.NOTE)))
        .toList();
  }

  @Override
  public List<Fact> assumptions() {
    return asItWas ? facts(run.getAssumptions()) : today.assumptions();
  }

  @Override
  public Assessment assessment() {
    return today.assessment();
  }

  @Override
  public Optional<Placement> subject() {
    return run.getPlan() == null ? Optional.empty() : today.subject();
  }

  @Override
  public boolean isYes() {
    return run.getPlan() != null && today.isYes();
  }

  @Override
  public List<Section> sections() {
    return run.getPlan() == null ? List.of() : today.sections();
  }

  @Override
  public Map<String, Object> data() {
    return today.data();
  }
}
