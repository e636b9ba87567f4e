package org.phasorplan.model.mapping;

import java.io.File;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Parameter;
import org.phasorplan.core.ProgrammeSettings;
import org.phasorplan.core.Settings;
import org.phasorplan.core.StudyBuilder;
import org.phasorplan.core.analysis.InstalledAnalyses;
import org.phasorplan.core.analysis.Parameters;
import org.phasorplan.core.analysis.Question;
import org.phasorplan.core.constraint.InstalledConstraints;
import org.phasorplan.io.DeclaredStudy;
import org.phasorplan.io.Document;
import org.phasorplan.io.Source;
import org.phasorplan.io.table.CostTable;
import org.phasorplan.io.table.MeasurementCsv;
import org.phasorplan.io.table.SettingTables;
import org.phasorplan.model.Argument;
import org.phasorplan.model.BranchEnd;
import org.phasorplan.model.Bus;
import org.phasorplan.model.BusMeasurement;
import org.phasorplan.model.BusMeasurementKind;
import org.phasorplan.model.BusRange;
import org.phasorplan.model.ConstraintUse;
import org.phasorplan.model.Cost;
import org.phasorplan.model.FlowMeasurement;
import org.phasorplan.model.GridFactory;
import org.phasorplan.model.GridFile;
import org.phasorplan.model.Layout;
import org.phasorplan.model.Measurement;
import org.phasorplan.model.MeasurementSet;
import org.phasorplan.model.MeasurementTable;
import org.phasorplan.model.NamedAnalysis;
import org.phasorplan.model.Network;
import org.phasorplan.model.NetworkUser;
import org.phasorplan.model.Rule;
import org.phasorplan.model.Study;
import org.phasorplan.model.TableFile;

/** Copies a valid file together with all that it imports, so that the copy needs no other file. */
public final class Standalone {
  private Standalone() {}

  /**
   * @param networks the file's own and imported networks, under the names that it knows them by
   * @param sets likewise its measurement sets
   */
  public static GridFile copy(
      GridFile file, Map<String, Network> networks, Map<String, MeasurementSet> sets) {
    EcoreUtil.Copier copier = new EcoreUtil.Copier();
    GridFile copy = GridFactory.eINSTANCE.createGridFile();
    copy.getNetworks().addAll(copier.copyAll(new LinkedHashSet<>(networks.values())));
    copy.getMeasurementSets().addAll(copier.copyAll(new LinkedHashSet<>(sets.values())));
    Set<Rule> rules = new LinkedHashSet<>(file.getRules());
    file.getStudies().forEach(study -> rules.addAll(study.getFollowedRules()));
    copy.getRules().addAll(copier.copyAll(rules));
    copy.getStudies().addAll(copier.copyAll(file.getStudies()));
    copier.copyReferences();
    networks.forEach((name, network) -> ((Network) copier.get(network)).setName(name));
    copier.forEach(
        (original, duplicate) -> {
          EStructuralFeature plan = original.eClass().getEStructuralFeature(Question.PLAN);
          if (plan != null && original.eGet(plan) instanceof String path) {
            duplicate.eSet(plan, fromAnywhere(original, path));
          } else if (original instanceof Argument argument && namesFile(argument)) {
            ((Argument) duplicate)
                .getValues()
                .set(0, fromAnywhere(argument, argument.getValues().get(0)));
          } else if (original instanceof TableFile table
              && table.getPath() != null
              && (table.eContainer() instanceof Rule
                  || Stream.of(
                          Settings.OUTAGES,
                          Settings.ALSO,
                          DeviceSettings.UPGRADES,
                          ProgrammeSettings.RULES,
                          ProgrammeSettings.BASELINE)
                      .map(SettingFeatures::of)
                      .anyMatch(table.eContainingFeature()::equals))) {
            ((TableFile) duplicate).setPath(fromAnywhere(table, table.getPath()));
          } else if (original instanceof NetworkUser user) {
            inlineTables(user, (NetworkUser) duplicate);
          }
        });
    return copy;
  }

  /**
   * The model of a case file. Its measurements become a set, named after the network, and a study
   * that uses them.
   */
  public static GridFile of(Document document) {
    GridFile file = GridFactory.eINSTANCE.createGridFile();
    document.networks().forEach(network -> file.getNetworks().add(Networks.toModel(network)));
    for (DeclaredStudy declared : document.studies()) {
      org.phasorplan.core.Network studied = declared.study().network();
      Network network = file.getNetworks().get(document.networks().indexOf(studied));
      Map<String, Bus> byLabel =
          network.getBuses().stream().collect(Collectors.toMap(Bus::getLabel, bus -> bus));
      MeasurementSet set = GridFactory.eINSTANCE.createMeasurementSet();
      set.setName(studied.name() + "_meters");
      set.setNetwork(network);
      declared
          .study()
          .declaredMeasurements()
          .forEach(row -> set.getMeasurements().add(statement(row, studied, byLabel)));
      declared
          .study()
          .get(DeviceSettings.INSTALLED_DEVICES)
          .forEach(
              device ->
                  set.getInstalledRows()
                      .add(
                          SettingRows.row(
                              device, studied, bus -> byLabel.get(studied.label(bus)))));
      Translated.keep(set, declared.study());
      Study study = GridFactory.eINSTANCE.createStudy();
      study.setName(declared.study().name());
      study.setNetwork(network);
      study.getSets().add(set);
      file.getMeasurementSets().add(set);
      file.getStudies().add(study);
    }
    return file;
  }

  private static boolean namesFile(Argument argument) {
    Parameters declared =
        argument.eContainer() instanceof ConstraintUse use
            ? new InstalledConstraints().get(use.getName()).declared()
            : new InstalledAnalyses()
                .get(((NamedAnalysis) argument.eContainer()).getName())
                .declared();
    return declared
        .find(argument.getKey())
        .filter(parameter -> parameter.form() == Parameter.Form.FILE)
        .isPresent();
  }

  /**
   * Outages, states, upgrades, a baseline and what an analysis reads cannot be written in, so the
   * copy names it by its whole path.
   */
  private static String fromAnywhere(EObject owner, String path) {
    return Translation.resolve(owner, path)
        .toAbsolutePath()
        .normalize()
        .toString()
        .replace(File.separatorChar, '/');
  }

  private static void inlineTables(NetworkUser original, NetworkUser copy) {
    org.phasorplan.core.Network network = Networks.studied(original.getNetwork()).orElseThrow();
    Map<String, Bus> byLabel = new HashMap<>();
    Networks.allBuses(copy.getNetwork()).forEach(bus -> byLabel.put(bus.getLabel(), bus));
    IntFunction<Bus> bus = index -> byLabel.get(network.label(index));
    for (Measurement statement : List.copyOf(copy.getMeasurements())) {
      if (statement instanceof MeasurementTable table) {
        int position = copy.getMeasurements().indexOf(table);
        copy.getMeasurements().remove(position);
        copy.getMeasurements()
            .addAll(
                position,
                read(
                        original,
                        table.getPath(),
                        table.getEncoding(),
                        table.getLayout(),
                        source -> MeasurementCsv.read(source, network))
                    .stream()
                    .map(row -> statement(row, network, byLabel))
                    .toList());
      }
    }
    if (copy instanceof Study study) {
      Study declared = (Study) original;
      Stream.concat(
              Stream.ofNullable(declared.getOutages()),
              declared.getFollowedRules().stream()
                  .flatMap(rule -> Stream.ofNullable(rule.getOutages())))
          .forEach(list -> checkOutages(declared, list, network));
      Translated.of(original, org.phasorplan.core.Study.class)
          .ifPresent(whole -> SettingRows.inline(whole, study, bus));
    }
    if (copy instanceof Study study && study.getCostTable() != null) {
      read(
              original,
              study.getCostTable(),
              study.getCostTableEncoding(),
              study.getCostTableLayout(),
              source -> CostTable.read(source, network))
          .forEach(
              (index, value) -> {
                Cost cost = GridFactory.eINSTANCE.createCost();
                cost.setValue(value);
                cost.getBuses().add(range(bus.apply(index)));
                study.getCosts().add(cost);
              });
      study.setCostTable(null);
      study.setCostTableEncoding(null);
      study.setCostTableLayout(null);
    }
  }

  // Its warnings were given when the file was validated.
  private static <T> T read(
      EObject owner,
      String path,
      @Nullable String encoding,
      @Nullable Layout layout,
      Function<Source, T> reader) {
    return Origin.read(
        owner, Translation.resolve(owner, path), encoding, layout, warning -> {}, reader);
  }

  /**
   * The copy's network lacks the identifiers of a case file, by which a list of outages may name
   * things.
   */
  private static void checkOutages(
      Study original, TableFile list, org.phasorplan.core.Network network) {
    org.phasorplan.core.Network.Builder bare = org.phasorplan.core.Network.builder(network.name());
    network.declaredBuses().forEach(bare::add);
    network.declaredBranches().forEach(bare::add);
    StudyBuilder study = org.phasorplan.core.Study.on(bare.build());
    try {
      read(
          list,
          list.getPath(),
          list.getEncoding(),
          list.getLayout(),
          source -> {
            SettingTables.read(Settings.OUTAGES, source, study);
            return study;
          });
    } catch (InputException e) {
      throw new InputException(
          e.problem().source(),
          e.problem().line(),
          0,
          "the study "
              + original.getName()
              + " cannot be converted, since its outages use identifiers that only the case file has");
    }
  }

  private static Measurement statement(
      org.phasorplan.core.Measurement row,
      org.phasorplan.core.Network network,
      Map<String, Bus> byLabel) {
    Measurement statement;
    if (row.branch() >= 0) {
      FlowMeasurement flow = GridFactory.eINSTANCE.createFlowMeasurement();
      flow.getEnds()
          .add(end(network, row.bus(), row.branch(), bus -> byLabel.get(network.label(bus))));
      statement = flow;
    } else {
      BusMeasurement atBus = GridFactory.eINSTANCE.createBusMeasurement();
      atBus.setKind(BusMeasurementKind.get(row.kind().keyword()));
      atBus.getBuses().add(range(byLabel.get(row.label(network))));
      statement = atBus;
    }
    row.sigma().ifPresent(statement::setSigma);
    return statement;
  }

  static BusRange range(Bus bus) {
    BusRange range = GridFactory.eINSTANCE.createBusRange();
    range.setFirst(bus);
    return range;
  }

  static BranchEnd end(
      org.phasorplan.core.Network network, int near, int branch, IntFunction<Bus> bus) {
    BranchEnd end = GridFactory.eINSTANCE.createBranchEnd();
    end.setFrom(bus.apply(near));
    end.setTo(bus.apply(network.graph().farEnd(branch, near)));
    end.setCircuit(network.graph().hasParallel(branch) ? network.distinctCircuit(branch) : null);
    return end;
  }
}
