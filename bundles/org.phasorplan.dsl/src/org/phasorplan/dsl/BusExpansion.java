package org.phasorplan.dsl;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.xtext.resource.DerivedStateAwareResource;
import org.eclipse.xtext.resource.IDerivedStateComputer;
import org.phasorplan.core.InputException;
import org.phasorplan.core.LabelRanges;
import org.phasorplan.model.Bus;
import org.phasorplan.model.BusDeclaration;
import org.phasorplan.model.GridFactory;
import org.phasorplan.model.GridFile;
import org.phasorplan.model.GridPackage;
import org.phasorplan.model.LabelRange;
import org.phasorplan.model.Network;

/** Derives a network's buses from its {@code bus} statements, so that each can be referred to. */
public class BusExpansion implements IDerivedStateComputer {
  /** Bounds the memory that a short text can ask for. */
  private static final long MAX_RANGE = 5_000_000;

  private static final long BYTES_PER_BUS = 1_000;

  /**
   * The number of buses that a range declares.
   *
   * @throws InputException if it is no range, or too long
   */
  public static long length(LabelRange range) {
    long length =
        range.getLast() == null ? 1 : LabelRanges.length(range.getFirst(), range.getLast());
    if (length > MAX_RANGE) {
      throw new InputException(
          "a range may declare at most " + MAX_RANGE + " buses, and this has " + length);
    }
    if (length > Runtime.getRuntime().maxMemory() / BYTES_PER_BUS) {
      throw new InputException(
          "a range of " + length + " buses needs more memory than Java was given");
    }
    return length;
  }

  @Override
  public void installDerivedState(DerivedStateAwareResource resource, boolean preLinking) {
    for (Network network : networks(resource)) {
      List<Bus> buses = new ArrayList<>();
      network
          .getBusDeclarations()
          .forEach(
              declaration ->
                  declaration.getLabels().forEach(range -> expand(declaration, range, buses)));
      ((InternalEList<Bus>) network.getBuses()).addAllUnique(buses);
    }
  }

  @Override
  public void discardDerivedState(DerivedStateAwareResource resource) {
    networks(resource).forEach(network -> network.getBuses().clear());
  }

  private static List<Network> networks(DerivedStateAwareResource resource) {
    return resource.getParseResult() != null
            && resource.getParseResult().getRootASTElement() instanceof GridFile file
        ? file.getNetworks()
        : List.of();
  }

  private static void expand(BusDeclaration declaration, LabelRange range, List<Bus> buses) {
    long length;
    try {
      length = range.getFirst() == null ? 0 : length(range);
    } catch (InputException e) {
      // The validator reports it.
      return;
    }
    for (long i = 0; i < length; i++) {
      Bus bus = GridFactory.eINSTANCE.createBus();
      bus.setLabel(i == 0 ? range.getFirst() : Long.toString(Long.parseLong(range.getFirst()) + i));
      bus.setDeclaration(range);
      for (EAttribute value : GridPackage.Literals.BUS_DATA.getEAttributes()) {
        if (declaration.eIsSet(value)) {
          bus.eSet(value, declaration.eGet(value));
        }
      }
      for (EAttribute value : GridPackage.Literals.BUS_DECLARATION.getEAttributes()) {
        if (declaration.eIsSet(value)) {
          bus.eSet(
              GridPackage.Literals.BUS.getEStructuralFeature(value.getName()),
              declaration.eGet(value));
        }
      }
      declaration.getUnits().forEach(unit -> bus.getUnits().add(EcoreUtil.copy(unit)));
      buses.add(bus);
    }
  }
}
