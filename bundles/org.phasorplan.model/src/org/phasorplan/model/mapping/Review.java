package org.phasorplan.model.mapping;

import static org.phasorplan.model.GridPackage.Literals.BRANCH__FROM;
import static org.phasorplan.model.GridPackage.Literals.BRANCH__RATIO;
import static org.phasorplan.model.GridPackage.Literals.BRANCH__REACTANCE;
import static org.phasorplan.model.GridPackage.Literals.BRANCH__SHIFT;
import static org.phasorplan.model.GridPackage.Literals.BUS_DATA__BASE_KV;
import static org.phasorplan.model.GridPackage.Literals.BUS_DATA__STAR;
import static org.phasorplan.model.GridPackage.Literals.BUS_DATA__SUBSTATION;
import static org.phasorplan.model.GridPackage.Literals.NAMED__NAME;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.Setting;
import org.phasorplan.core.Settings;
import org.phasorplan.core.review.Check;
import org.phasorplan.core.review.Doubt;
import org.phasorplan.core.review.NetworkReview;
import org.phasorplan.core.review.StudyReview;
import org.phasorplan.model.Branch;
import org.phasorplan.model.Bus;
import org.phasorplan.model.Network;
import org.phasorplan.model.NetworkUser;
import org.phasorplan.model.Study;
import org.phasorplan.model.Switch;

/** Puts each doubt of the core's reviews at the element that it is about. */
public final class Review {
  private final Findings findings = new Findings();

  /** One statement may declare many buses. */
  private final Set<List<Object>> told = new HashSet<>();

  Review() {}

  /**
   * Of its own buses and branches, and not of those that it inherits. It must have been translated.
   */
  public static List<Finding> of(Network network) {
    Review review = new Review();
    review.add(network);
    return review.all();
  }

  List<Finding> all() {
    return findings.all();
  }

  void add(Network network) {
    Networks.studied(network)
        .ifPresent(
            studied ->
                add(
                    network,
                    studied,
                    Optional.ofNullable(network.getBase()).flatMap(Networks::studied)));
  }

  private void add(
      Network network,
      org.phasorplan.core.Network studied,
      Optional<org.phasorplan.core.Network> base) {
    NetworkReview review = new NetworkReview(studied);
    int buses = base.map(inherited -> inherited.declaredBuses().size()).orElse(0);
    Set<Doubt> old =
        new HashSet<>(
            base.map(inherited -> new NetworkReview(inherited).ofBuses()).orElse(List.of()));
    for (Doubt doubt : review.ofBuses()) {
      if (doubt.index() >= buses) {
        add(network.getBuses().get(doubt.index() - buses), doubt);
      } else if (doubt.check() == Check.DEAD_ISLAND && !old.contains(doubt)) {
        findings.at(network, NAMED__NAME).doubt(doubt);
      }
    }
    int first = base.map(inherited -> inherited.declaredBranches().size()).orElse(0);
    List<Branch> own = network.getBranches();
    for (Doubt doubt : review.ofBranches()) {
      int index = doubt.index() - first;
      if (index >= own.size()) {
        // The switches that a merger adds.
        findings.at(network, NAMED__NAME).doubt(doubt);
      } else if (index >= 0 && doubt.check() != Check.ZERO_REACTANCE) {
        findings.at(own.get(index), feature(doubt.check())).doubt(doubt);
      }
    }
    List<org.phasorplan.core.Branch> declared = studied.declaredBranches();
    for (int i = 0; i < own.size(); i++) {
      if (own.get(i).isSetReactance()
          && own.get(i).getReactance() == 0
          && !(own.get(i) instanceof Switch)) {
        findings
            .at(own.get(i), BRANCH__REACTANCE)
            .doubt(NetworkReview.zeroReactance(declared.get(first + i), first + i));
      }
    }
  }

  private void add(Bus bus, Doubt doubt) {
    EObject statement = bus.getDeclaration() == null ? bus : bus.getDeclaration().eContainer();
    if (told.add(List.of(statement, doubt.check()))) {
      findings.at(statement, feature(doubt.check())).doubt(doubt);
    }
  }

  private static EStructuralFeature feature(Check check) {
    return switch (check) {
      case BASE_VOLTAGE -> BUS_DATA__BASE_KV;
      case STAR_LOAD, DEAD_ISLAND -> BUS_DATA__STAR;
      case SPREAD_SUBSTATION -> BUS_DATA__SUBSTATION;
      case HUGE_REACTANCE -> BRANCH__REACTANCE;
      case RATIO -> BRANCH__RATIO;
      case SHIFT -> BRANCH__SHIFT;
      default -> BRANCH__FROM;
    };
  }

  void add(Study study, org.phasorplan.core.Study translated) {
    StudyReview review = new StudyReview(translated);
    for (Setting<?> setting : Settings.ALL) {
      List<Doubt> untold = new ArrayList<>();
      for (Doubt doubt : review.of(setting)) {
        row(study, translated, doubt)
            .ifPresentOrElse(
                row -> findings.at(row, feature(row, "name")).doubt(doubt),
                () -> untold.add(doubt));
      }
      if (!untold.isEmpty()) {
        Doubt first = untold.get(0);
        findings
            .at(study, SettingFeatures.of(setting))
            .doubt(
                untold.size() == 1
                    ? first
                    : new Doubt(
                        first.check(),
                        first.index(),
                        first.check().summary(untold.stream().map(Doubt::message).toList()),
                        ""));
      }
    }
    addSigmas(study);
  }

  /** The statement that stands for a row of a table. */
  private static Optional<EObject> row(
      Study study, org.phasorplan.core.Study translated, Doubt doubt) {
    Stream<? extends EObject> rows =
        switch (doubt.check()) {
          case USELESS_DEVICE ->
              study.getDeviceRows().stream()
                  .filter(
                      row ->
                          row.getName()
                              .equals(
                                  translated
                                      .get(DeviceSettings.DEVICES)
                                      .get(doubt.index())
                                      .name()));
          case SPREAD_SUBSTATION ->
              study.getSubstationRows().stream()
                  .filter(
                      row ->
                          row.getName()
                              .equals(translated.hardware().substations().name(doubt.index())));
          default -> Stream.empty();
        };
    return rows.findFirst().map(EObject.class::cast);
  }

  void addSigmas(NetworkUser owner) {
    for (EObject statement : owner.eContents()) {
      EStructuralFeature sigma = statement.eClass().getEStructuralFeature("sigma");
      if (sigma != null && statement.eGet(sigma) instanceof Double value) {
        StudyReview.ofSigma(value).ifPresent(findings.at(statement, sigma)::doubt);
      }
    }
  }

  private static EStructuralFeature feature(EObject element, String name) {
    return Objects.requireNonNull(element.eClass().getEStructuralFeature(name));
  }
}
