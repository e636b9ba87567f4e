package org.phasorplan.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.core.AccuracySettings;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.LineOutage;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Plan;
import org.phasorplan.core.ProgrammeSettings;
import org.phasorplan.core.Settings;
import org.phasorplan.core.Study;
import org.phasorplan.core.StudyBuilder;
import org.phasorplan.core.observability.Assessment;
import org.phasorplan.core.observability.Deviations;
import org.phasorplan.core.observability.Explanation;
import org.phasorplan.core.observability.Failure;
import org.phasorplan.core.observability.Observability;
import org.phasorplan.core.observability.Redundancy;
import org.phasorplan.core.observability.Reliance;
import org.phasorplan.core.solver.Result;

/**
 * What can be found out about one placement. The slow findings are made when they are first asked
 * for.
 */
public final class Examination {
  private final Assessment assessment;
  private final Placement placement;
  private final Once<List<Failure>> losses = new Once<>();
  private final Once<List<Failure>> criticalPhasors = new Once<>();
  private final Once<Redundancy> redundancy = new Once<>();
  private final Once<Reliance> reliance = new Once<>();
  private final Once<List<Failure>> commonLosses = new Once<>();
  private final Once<Accuracy> accuracy = new Once<>();
  private final Once<List<String>> accuracyNotes = new Once<>();

  private static final class Once<T> {
    private final List<T> value = new ArrayList<>(1);

    synchronized T get(Supplier<T> work) {
      if (value.isEmpty()) {
        value.add(work.get());
      }
      return value.get(0);
    }
  }

  public Examination(Assessment assessment) {
    this.assessment = assessment;
    placement = assessment.placement();
  }

  public static Examination of(Placement placement) {
    return new Examination(Assessment.of(placement));
  }

  /** Of the run's best placement or, if it has none, of the installed PMUs alone. */
  public static Examination of(Result result) {
    return result
        .best()
        .map(Examination::new)
        .orElseGet(() -> new Examination(Assessment.ofNone(result.study())));
  }

  public Assessment assessment() {
    return assessment;
  }

  public Placement placement() {
    return placement;
  }

  /** What the loss of each PMU alone blinds. */
  public List<Failure> losses() {
    return losses.get(
        () -> List.copyOf(new Observability(placement.study()).losses(placement.plan())));
  }

  /**
   * The phasors whose loss alone blinds a bus. An estimator cannot detect an error in one of them.
   *
   * @since 0.2
   */
  public List<Failure> criticalPhasors() {
    return criticalPhasors.get(
        () -> List.copyOf(new Observability(placement.study()).criticalPhasors(placement.plan())));
  }

  /** The branches whose outage alone blinds a bus, whether or not the study demands otherwise. */
  public List<Failure> outages() {
    return failures(
        without(placement.study())
            .lineOutage(LineOutage.ALL)
            .reset(Settings.SECURE)
            .set(Settings.OBSERVE, placement.study().targets()));
  }

  private static StudyBuilder without(Study study) {
    return study.toBuilder()
        .pmuLoss(0)
        .reset(ProgrammeSettings.RULES)
        .reset(Settings.OUTAGES)
        .reset(Settings.ALSO)
        .reset(DeviceSettings.SITE_LOSS)
        .reset(Settings.MEASUREMENT_LOSS);
  }

  private List<Failure> failures(StudyBuilder demands) {
    Study study = demands.build();
    return new Observability(study)
        .failures(
            study.usesDevices()
                ? Plan.of(study, placement.plan().devices())
                : Plan.at(study, placement.pmus()));
  }

  /**
   * The outages of one branch and the losses of one substation that blind a bus which is secured
   * against the loss of a device. Its devices then share that branch or that substation. There are
   * none with ideal PMUs, or of a kind that the study itself demands for those buses.
   *
   * @since 0.2
   */
  public List<Failure> commonLosses() {
    return commonLosses.get(
        () -> {
          Study study = placement.study();
          BitSet lines = new BitSet();
          BitSet sites = new BitSet();
          List<Study> demands =
              Stream.concat(Stream.of(study), study.ruleStudies().stream()).toList();
          demands.stream()
              .filter(each -> study.usesDevices() && each.pmuLoss() > 0)
              .forEach(each -> lines.or(each.secured()));
          sites.or(lines);
          demands.stream()
              .filter(each -> each.lineOutage() == LineOutage.ALL)
              .forEach(each -> lines.andNot(each.secured()));
          demands.stream()
              .filter(each -> each.has(DeviceSettings.SITE_LOSS))
              .forEach(each -> sites.andNot(each.secured()));
          return Stream.concat(
                  failuresOf(lines, asked -> asked.lineOutage(LineOutage.ALL)).stream(),
                  failuresOf(
                      sites,
                      asked -> asked.lineOutage(LineOutage.NONE).set(DeviceSettings.SITE_LOSS, 1))
                      .stream())
              .toList();
        });
  }

  private List<Failure> failuresOf(BitSet buses, UnaryOperator<StudyBuilder> event) {
    return buses.isEmpty()
        ? List.of()
        : failures(
            event.apply(
                without(placement.study())
                    .set(Settings.OBSERVE, buses)
                    .set(Settings.SECURE, buses)));
  }

  /**
   * Of the devices that are not critical.
   *
   * @since 0.2
   */
  public Reliance reliance() {
    return reliance.get(
        () -> {
          BitSet asked = new BitSet();
          List<Redundancy.Loss> each = redundancy().losses();
          List<Integer> devices = redundancy().devices();
          IntStream.range(0, each.size())
              .filter(i -> devices.get(i) >= 0 && !each.get(i).isCritical())
              .forEach(i -> asked.set(devices.get(i)));
          return new Reliance(assessment, asked);
        });
  }

  public Redundancy redundancy() {
    return redundancy.get(() -> new Redundancy(placement));
  }

  public Explanation explanation(int bus) {
    return new Explanation(placement, bus);
  }

  /**
   * @throws InputException if the network lacks the impedances that this needs
   */
  public Accuracy accuracy() {
    return accuracy.get(
        () ->
            new Accuracy(
                placement, assessment.deviations().orElseGet(() -> new Deviations(placement))));
  }

  /**
   * In radians, if the study limits it or says how measurements err, or the placement leans on
   * flows or injections.
   */
  public OptionalDouble worstAngle() {
    return (assessment.deviations().isPresent()
                || (AccuracyNote.leans(placement)
                        || AccuracySettings.ALL.stream().anyMatch(placement.study()::has))
                    && placement.study().allowsAccuracy())
            && accuracy().isComplete()
            && !accuracy().buses().isEmpty()
        ? OptionalDouble.of(accuracy().angles().getMax())
        : OptionalDouble.empty();
  }

  /**
   * In radians, however long it takes. Empty if the network lacks impedances, or a bus to observe
   * is not determined.
   *
   * @since 0.2
   */
  public OptionalDouble anyWorstAngle() {
    return !placement.allPmus().isEmpty()
            && placement.study().allowsAccuracy()
            && accuracy().isComplete()
            && !accuracy().buses().isEmpty()
        ? OptionalDouble.of(accuracy().angles().getMax())
        : OptionalDouble.empty();
  }

  /** See {@link AccuracyNote#of}. */
  public List<String> accuracyNotes() {
    return accuracyNotes.get(() -> AccuracyNote.of(placement, this::accuracy));
  }

  /** The same from the full accuracy, however long that takes. */
  public List<String> notesOnFullAccuracy() {
    return Stream.concat(
            AccuracyNote.useless(placement, accuracy()).stream(),
            AccuracyNote.contingencies(placement.study()).stream())
        .toList();
  }
}
