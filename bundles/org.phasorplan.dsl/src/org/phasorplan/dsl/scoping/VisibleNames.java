package org.phasorplan.dsl.scoping;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasorplan.model.GridFile;
import org.phasorplan.model.GridPackage;
import org.phasorplan.model.Import;
import org.phasorplan.model.MeasurementSet;
import org.phasorplan.model.Named;
import org.phasorplan.model.Network;
import org.phasorplan.model.Rule;

/**
 * The networks, measurement sets and rules that a file can name: its own, and those of all that it
 * imports.
 */
public final class VisibleNames {
  private final Map<String, Network> networks = new LinkedHashMap<>();
  private final Map<String, MeasurementSet> sets = new LinkedHashMap<>();
  private final Map<String, Rule> rules = new LinkedHashMap<>();
  private final Map<Import, String> clashes = new LinkedHashMap<>();
  private final Set<GridFile> visited = new HashSet<>();
  private boolean complete = true;

  private VisibleNames() {}

  public static VisibleNames in(EObject element) {
    GridFile file = (GridFile) EcoreUtil.getRootContainer(element);
    VisibleNames names = new VisibleNames();
    file.getNetworks()
        .forEach(
            network ->
                names.networks.putIfAbsent(Objects.toString(network.getName(), ""), network));
    file.getMeasurementSets()
        .forEach(set -> names.sets.putIfAbsent(Objects.toString(set.getName(), ""), set));
    file.getRules()
        .forEach(rule -> names.rules.putIfAbsent(Objects.toString(rule.getName(), ""), rule));
    file.getImports().forEach(statement -> names.add(statement, statement));
    return names;
  }

  private void add(Import statement, Import blamed) {
    Imports.Imported imported = Imports.resolve(statement);
    complete &= !imported.failed();
    GridFile file = imported.root();
    if (statement.getAlias() == null) {
      file.getNetworks().forEach(network -> put(networks, network.getName(), network, blamed));
    } else if (file.getNetworks().size() == 1) {
      put(networks, statement.getAlias(), file.getNetworks().get(0), blamed);
    } else if (!imported.failed()) {
      clashes.put(
          blamed,
          "'as' names a file's one network, and this file declares " + file.getNetworks().size());
    }
    if (visited.add(file)) {
      file.getMeasurementSets().forEach(set -> put(sets, set.getName(), set, blamed));
      file.getRules().forEach(rule -> put(rules, rule.getName(), rule, blamed));
      file.getImports().forEach(nested -> add(nested, blamed));
    }
  }

  private <T extends Named> void put(Map<String, T> names, String name, T element, Import blamed) {
    names.putIfAbsent(name, element);
    if (names.get(name) != element) {
      clashes.put(blamed, "this brings a second " + noun(element.eClass()) + " named " + name);
    }
  }

  public Map<String, Network> networks() {
    return Collections.unmodifiableMap(networks);
  }

  public Map<String, MeasurementSet> sets() {
    return Collections.unmodifiableMap(sets);
  }

  public Map<String, Rule> rules() {
    return Collections.unmodifiableMap(rules);
  }

  /** The networks, the measurement sets or the rules. */
  public Map<String, ? extends Named> of(EClass type) {
    return type == GridPackage.Literals.NETWORK
        ? networks()
        : type == GridPackage.Literals.RULE ? rules() : sets();
  }

  public static String noun(EClass type) {
    return type == GridPackage.Literals.NETWORK
        ? "network"
        : type == GridPackage.Literals.RULE ? "rule" : "measurement set";
  }

  /** The imports whose names cannot be used, each with the reason. */
  public Map<Import, String> clashes() {
    return Collections.unmodifiableMap(clashes);
  }

  /** Whether every import was read, so that a name which is not here is truly unknown. */
  public boolean isComplete() {
    return complete;
  }
}
