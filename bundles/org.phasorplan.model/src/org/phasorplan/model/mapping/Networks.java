package org.phasorplan.model.mapping;

import static org.phasorplan.model.GridPackage.Literals.BRANCH__FROM;
import static org.phasorplan.model.GridPackage.Literals.BUS__LABEL;
import static org.phasorplan.model.GridPackage.Literals.LABEL_RANGE__FIRST;
import static org.phasorplan.model.GridPackage.Literals.NAMED__NAME;
import static org.phasorplan.model.GridPackage.Literals.NETWORK__BASE_MVA;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.emf.ecore.util.InternalEList;
import org.phasorplan.core.Branch.Kind;
import org.phasorplan.core.Bus.Control;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Location;
import org.phasorplan.core.Position;
import org.phasorplan.core.Power;
import org.phasorplan.model.Branch;
import org.phasorplan.model.Bus;
import org.phasorplan.model.GridFactory;
import org.phasorplan.model.GridPackage;
import org.phasorplan.model.Network;
import org.phasorplan.model.Switch;
import org.phasorplan.model.Transformer;
import org.phasorplan.model.Unit;

/** Translates networks, in both directions. */
public final class Networks {
  private Networks() {}

  /** The network as it is studied; empty if it has errors, or its file has not been translated. */
  public static Optional<org.phasorplan.core.Network> studied(Network network) {
    return Translated.of(network, org.phasorplan.core.Network.class);
  }

  /**
   * The network and those that it is derived from, nearest first, as far as they are resolved and
   * form no circle.
   */
  public static List<Network> lineage(Network network) {
    List<Network> lineage = new ArrayList<>();
    for (Network next = network;
        next != null && !next.eIsProxy() && !lineage.contains(next);
        next = next.getBase()) {
      lineage.add(next);
    }
    return lineage;
  }

  /** The buses that can be named in it: those that it inherits, and then its own. */
  public static List<Bus> allBuses(Network network) {
    List<Network> oldestFirst = lineage(network);
    Collections.reverse(oldestFirst);
    return oldestFirst.stream().flatMap(each -> each.getBuses().stream()).toList();
  }

  /** The EMF form of a network that a reader has produced. */
  public static Network toModel(org.phasorplan.core.Network studied) {
    Network network = GridFactory.eINSTANCE.createNetwork();
    network.setName(studied.name());
    network.setBaseMva(studied.baseMva());
    Map<String, Bus> byLabel = new LinkedHashMap<>();
    studied.declaredBuses().forEach(bus -> byLabel.put(bus.label(), toModel(bus)));
    ((InternalEList<Bus>) network.getBuses()).addAllUnique(byLabel.values());
    ((InternalEList<Branch>) network.getBranches())
        .addAllUnique(
            studied.declaredBranches().stream().map(branch -> toModel(branch, byLabel)).toList());
    Translated.keep(network, studied);
    return network;
  }

  public static Bus toModel(org.phasorplan.core.Bus source) {
    Bus bus = GridFactory.eINSTANCE.createBus();
    bus.setLabel(source.label());
    bus.setName(source.name().isEmpty() ? null : source.name());
    bus.setBaseKv(source.baseKv());
    bus.setArea(source.area().isEmpty() ? null : source.area());
    bus.setSubstation(source.substation().isEmpty() ? null : source.substation());
    bus.setZone(source.zone().isEmpty() ? null : source.zone());
    bus.setOwner(source.owner().isEmpty() ? null : source.owner());
    source.units().forEach(unit -> bus.getUnits().add(toModel(unit)));
    bus.setLoadP(source.load().active());
    bus.setLoadQ(source.load().reactive());
    source
        .generation()
        .ifPresent(
            power -> {
              bus.setGenerationP(power.active());
              bus.setGenerationQ(power.reactive());
            });
    source.magnitude().ifPresent(bus::setMagnitude);
    source.angle().ifPresent(bus::setAngle);
    bus.setRegulated(source.control() == Control.REGULATED);
    bus.setSlack(source.control() == Control.SLACK);
    bus.setShuntG(source.shunt().active());
    bus.setShuntB(source.shunt().reactive());
    source
        .position()
        .ifPresent(
            position -> {
              bus.setX(position.x());
              bus.setY(position.y());
            });
    source
        .location()
        .ifPresent(
            location -> {
              bus.setLatitude(location.latitude());
              bus.setLongitude(location.longitude());
            });
    bus.setDcTerminal(source.isDcTerminal());
    bus.setInjectionUnknown(source.hasUnknownInjection());
    bus.setStar(source.isStar());
    bus.setOutOfService(!source.isInService());
    return bus;
  }

  private static Unit toModel(org.phasorplan.core.Unit source) {
    Unit unit = GridFactory.eINSTANCE.createUnit();
    source.rating().ifPresent(unit::setRating);
    source.mva().ifPresent(unit::setMva);
    unit.setFuel(source.fuel().isEmpty() ? null : source.fuel());
    return unit;
  }

  private static Branch toModel(org.phasorplan.core.Branch source, Map<String, Bus> byLabel) {
    Branch branch =
        switch (source.kind()) {
          case LINE -> GridFactory.eINSTANCE.createLine();
          case TRANSFORMER -> GridFactory.eINSTANCE.createTransformer();
          case SWITCH -> GridFactory.eINSTANCE.createSwitch();
        };
    branch.setFrom(byLabel.get(source.from()));
    branch.setTo(byLabel.get(source.to()));
    branch.setResistance(source.resistance());
    // Only among other impedances is a reactance of 0 more than a value that was left out.
    if (source.reactance() != 0 || source.resistance() != 0) {
      branch.setReactance(source.reactance());
    }
    branch.setCharging(source.charging());
    branch.setRatio(source.ratio());
    branch.setShift(source.shift());
    branch.setCircuit(source.circuit().isEmpty() ? null : source.circuit());
    branch.setOutOfService(!source.inService());
    return branch;
  }

  static void translate(Network network, Findings findings) {
    Translated.forget(network);
    int failures = findings.failures();
    org.phasorplan.core.Network.Builder builder =
        base(network, findings)
            .map(base -> base.toBuilder(network.getName()))
            .orElse(org.phasorplan.core.Network.builder(network.getName()));
    if (findings.failures() > failures) {
      return;
    }
    if (network.getBase() == null) {
      findings.at(network, NETWORK__BASE_MVA).attempt(() -> builder.baseMva(network.getBaseMva()));
    } else if (network.eIsSet(NETWORK__BASE_MVA)) {
      findings
          .at(network, NETWORK__BASE_MVA)
          .error("a derived network has the base power of the one that it comes from");
    }
    for (Bus bus : network.getBuses()) {
      place(bus, findings).attempt(() -> builder.add(toCore(bus)));
    }
    for (Branch branch : network.getBranches()) {
      findings.at(branch, BRANCH__FROM).attempt(() -> builder.add(toCore(branch, findings)));
    }
    if (findings.failures() > failures) {
      return;
    }
    org.phasorplan.core.Network studied = Edits.apply(network, builder.build(), findings);
    if (findings.failures() > failures) {
      return;
    }
    if (studied.busCount() == 0) {
      findings
          .at(network, NAMED__NAME)
          .error("network " + network.getName() + " has no bus in service");
      return;
    }
    Translated.keep(network, studied);
    for (Bus bus : network.getBuses()) {
      OptionalInt index = studied.find(bus.getLabel());
      if (index.isPresent()
          && studied.graph().degree(index.getAsInt()) == 0
          && studied.label(index.getAsInt()).equals(bus.getLabel())) {
        place(bus, findings)
            .warn("bus " + bus.getLabel() + " is isolated: no branch in service ends at it");
      }
    }
  }

  private static Optional<org.phasorplan.core.Network> base(Network network, Findings findings) {
    if (network.getBase() == null) {
      return Optional.empty();
    }
    findings
        .at(network, GridPackage.Literals.NETWORK__BASE)
        .attempt(
            () -> {
              if (lineage(network).stream().anyMatch(each -> each.getBase() == network)) {
                throw new InputException(
                    "network " + network.getName() + " is derived from itself");
              }
              studied(Findings.resolved(network.getBase())).orElseThrow(Findings.Unresolved::new);
            });
    return studied(network.getBase());
  }

  private static Findings.Place place(Bus bus, Findings findings) {
    return bus.getDeclaration() == null
        ? findings.at(bus, BUS__LABEL)
        : findings.at(bus.getDeclaration(), LABEL_RANGE__FIRST);
  }

  private static org.phasorplan.core.Bus toCore(Bus source) {
    org.phasorplan.core.Bus bus =
        org.phasorplan.core.Bus.of(source.getLabel())
            .withName(Objects.toString(source.getName(), ""))
            .withBaseKv(source.getBaseKv())
            .withArea(Objects.toString(source.getArea(), ""))
            .withZone(Objects.toString(source.getZone(), ""))
            .withOwner(Objects.toString(source.getOwner(), ""))
            .withSubstation(Objects.toString(source.getSubstation(), ""))
            .withLoad(new Power(source.getLoadP(), source.getLoadQ()))
            .withShunt(new Power(source.getShuntG(), source.getShuntB()))
            .withDcTerminal(source.isDcTerminal())
            .withStar(source.isStar())
            .withInService(!source.isOutOfService());
    for (Unit unit :
        source.eIsSet(GridPackage.Literals.BUS__UNITS) ? source.getUnits() : List.<Unit>of()) {
      bus =
          bus.plusUnit(
              org.phasorplan.core.Unit.of(
                  unit.isSetRating() ? unit.getRating() : Double.NaN,
                  unit.isSetMva() ? unit.getMva() : Double.NaN,
                  Objects.toString(unit.getFuel(), "")));
    }
    if (source.isSetMagnitude() || source.isSetAngle()) {
      if (!(source.getMagnitude() > 0)) {
        throw new InputException("the voltage of bus " + source.getLabel() + " must be positive");
      }
      bus =
          bus.withVoltage(
              source.getMagnitude(), source.isSetAngle() ? source.getAngle() : Double.NaN);
    }
    bus =
        bus.controlled(
            source.isSlack()
                ? Control.SLACK
                : source.isRegulated() ? Control.REGULATED : Control.NONE,
            Double.NaN);
    if (source.isInjectionUnknown()) {
      bus = bus.withUnknownInjection();
    }
    if (source.isSetGenerationP() || source.getGenerationQ() != 0) {
      bus = bus.withGeneration(new Power(source.getGenerationP(), source.getGenerationQ()));
    }
    if (source.isSetLatitude() != source.isSetLongitude()) {
      throw new InputException(
          "bus " + source.getLabel() + " needs both a latitude and a longitude");
    }
    if (source.isSetLatitude()) {
      bus = bus.withLocation(new Location(source.getLatitude(), source.getLongitude()));
    }
    return source.isSetX() ? bus.withPosition(new Position(source.getX(), source.getY())) : bus;
  }

  private static org.phasorplan.core.Branch toCore(Branch branch, Findings findings) {
    Bus from = Findings.resolved(branch.getFrom());
    Bus to = Findings.resolved(branch.getTo());
    if (from == to) {
      findings
          .at(branch, BRANCH__FROM)
          .warn("a branch from bus " + from.getLabel() + " to itself is ignored");
    }
    Kind kind =
        branch instanceof Switch
            ? Kind.SWITCH
            : branch instanceof Transformer ? Kind.TRANSFORMER : Kind.LINE;
    return new org.phasorplan.core.Branch(
        kind,
        from.getLabel(),
        to.getLabel(),
        branch.getResistance(),
        branch.getReactance(),
        branch.getCharging(),
        branch.getRatio(),
        branch.getShift(),
        Objects.toString(branch.getCircuit(), ""),
        !branch.isOutOfService());
  }
}
