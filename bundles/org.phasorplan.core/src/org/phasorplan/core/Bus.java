package org.phasorplan.core;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/** A bus as its file declares it. Each {@code with} method returns a changed copy. */
public final class Bus {
  /**
   * What holds a bus's voltage in a power flow.
   *
   * @since 0.2
   */
  public enum Control {
    NONE,
    /** A generator holds its magnitude. */
    REGULATED,
    /** It holds its angle too, and balances its island's power. */
    SLACK;

    /** By the bus type of MATPOWER, PSS/E and the IEEE format. */
    public static Control ofType(double type) {
      return type == 3 ? SLACK : type == 2 ? REGULATED : NONE;
    }
  }

  private final String label;
  private String name = "";
  private String area = "";
  private String zone = "";
  private String owner = "";
  private String substation = "";
  private List<Unit> units = List.of();
  private double baseKv;
  private double magnitude = Double.NaN;
  private double angle = Double.NaN;
  private Control control = Control.NONE;
  private boolean boundary;
  private Power load = Power.ZERO;
  private Optional<Power> generation = Optional.empty();
  private Power shunt = Power.ZERO;
  private Optional<Position> position = Optional.empty();
  private Optional<Location> location = Optional.empty();
  private boolean dcTerminal;
  private boolean unknownInjection;
  private boolean star;
  private boolean inService = true;

  private Bus(String label) {
    this.label = label;
  }

  /** A bus in service, with nothing connected. */
  public static Bus of(String label) {
    if (label.isBlank()) {
      throw new InputException("a bus needs a label");
    }
    return new Bus(label);
  }

  /** The file's own identifier. */
  public String label() {
    return label;
  }

  /** A name for people, or the empty string. */
  public String name() {
    return name;
  }

  /** The file's area, or the empty string. */
  public String area() {
    return area;
  }

  /**
   * The file's zone, or the empty string.
   *
   * @since 0.2
   */
  public String zone() {
    return zone;
  }

  /**
   * The file's owner, or the empty string.
   *
   * @since 0.2
   */
  public String owner() {
    return owner;
  }

  /**
   * Its generating units, also those that are off. They say nothing of what it injects.
   *
   * @since 0.2
   */
  public List<Unit> units() {
    return List.copyOf(units);
  }

  /** The substation that the file puts it in, or the empty string. */
  public String substation() {
    return substation;
  }

  /** The base voltage, or 0 if unknown. */
  public double baseKv() {
    return baseKv;
  }

  /**
   * Of its voltage in the file, in per unit. A power flow starts from it, or holds it.
   *
   * @since 0.2
   */
  public OptionalDouble magnitude() {
    return Double.isNaN(magnitude) ? OptionalDouble.empty() : OptionalDouble.of(magnitude);
  }

  /**
   * Of its voltage in the file, in degrees. It has none without a magnitude.
   *
   * @since 0.2
   */
  public OptionalDouble angle() {
    return Double.isNaN(angle) ? OptionalDouble.empty() : OptionalDouble.of(angle);
  }

  /**
   * @since 0.2
   */
  public Control control() {
    return control;
  }

  /**
   * A magnitude that is no positive number counts as not given, and so does an angle that is no
   * number.
   *
   * @since 0.2
   */
  public Bus withVoltage(double perUnit, double degrees) {
    return copy(
        bus -> {
          bus.magnitude = perUnit > 0 && Double.isFinite(perUnit) ? perUnit : Double.NaN;
          bus.angle = Double.isFinite(degrees + bus.magnitude) ? degrees + 0.0 : Double.NaN;
        });
  }

  /**
   * With a generator in service that controls its voltage so. A slack bus stays one.
   *
   * @param setPoint in per unit; NaN keeps the bus's own magnitude
   * @since 0.2
   */
  public Bus controlled(Control by, double setPoint) {
    return by == Control.NONE
        ? this
        : copy(
            bus -> {
              bus.control = control == Control.SLACK ? control : by;
              bus.generation = Optional.of(generation.orElse(Power.ZERO));
              bus.magnitude = setPoint > 0 && Double.isFinite(setPoint) ? setPoint : magnitude;
            });
  }

  public Power load() {
    return load;
  }

  /**
   * Present if a generator, source or storage is in service here, even one that delivers nothing.
   */
  public Optional<Power> generation() {
    return generation;
  }

  /** The MW that the shunt consumes and the Mvar that it injects, at 1 p.u. */
  public Power shunt() {
    return shunt;
  }

  public Optional<Position> position() {
    return position;
  }

  /**
   * Its place on the earth, where the file says that its coordinates are such.
   *
   * @since 0.2
   */
  public Optional<Location> location() {
    return location;
  }

  public boolean isDcTerminal() {
    return dcTerminal;
  }

  /**
   * Whether this is the star point of a three-winding transformer, which holds no PMU and need not
   * be observed.
   */
  public boolean isStar() {
    return star;
  }

  public boolean isInService() {
    return inService;
  }

  /** Whether power flows here to a part of the grid that was cut away. */
  public boolean isBoundary() {
    return boundary;
  }

  /** Whether power enters or leaves the network here. A shunt does not count. */
  public boolean injects() {
    return !load.isZero() || generation.isPresent() || dcTerminal || boundary;
  }

  /**
   * Whether power may enter or leave here although no value says so: the file has a load without a
   * value, equipment that is not understood, or no word on loads at all.
   */
  public boolean hasUnknownInjection() {
    return unknownInjection;
  }

  /** Whether all that is connected here is known to be passive. */
  public boolean isPassive() {
    return !injects() && !unknownInjection;
  }

  public Bus withUnknownInjection() {
    return copy(bus -> bus.unknownInjection = true);
  }

  public Bus withName(String value) {
    return copy(bus -> bus.name = value);
  }

  public Bus withArea(String value) {
    return copy(bus -> bus.area = value);
  }

  /**
   * @since 0.2
   */
  public Bus withZone(String value) {
    return copy(bus -> bus.zone = value);
  }

  /**
   * @since 0.2
   */
  public Bus withOwner(String value) {
    return copy(bus -> bus.owner = value);
  }

  /**
   * @since 0.2
   */
  public Bus plusUnit(Unit unit) {
    return copy(bus -> bus.units = Stream.concat(units.stream(), Stream.of(unit)).toList());
  }

  public Bus withSubstation(String value) {
    return copy(bus -> bus.substation = value);
  }

  public Bus withBoundary(boolean value) {
    return copy(bus -> bus.boundary = value);
  }

  /**
   * Loads that happen to cancel still make this no zero injection, so a negative one counts as a
   * source. Nor does one that is idle just now.
   */
  public Bus plusLoad(Power more) {
    if (more.isZero()) {
      return withUnknownInjection();
    }
    return !load.isZero() && load.plus(more).isZero()
        ? plusGeneration(more.times(-1))
        : withLoad(load.plus(more));
  }

  public Bus plusGeneration(Power more) {
    return withGeneration(generation.orElse(Power.ZERO).plus(more));
  }

  public Bus plusShunt(Power more) {
    return withShunt(shunt.plus(more));
  }

  public Bus withBaseKv(double value) {
    return copy(bus -> bus.baseKv = value);
  }

  public Bus withLoad(Power value) {
    return copy(bus -> bus.load = value);
  }

  public Bus withGeneration(Power value) {
    return copy(bus -> bus.generation = Optional.of(value));
  }

  public Bus withShunt(Power value) {
    return copy(bus -> bus.shunt = value);
  }

  public Bus withPosition(Position value) {
    return copy(bus -> bus.position = Optional.of(value));
  }

  /**
   * @since 0.2
   */
  public Bus withLocation(Location value) {
    return copy(bus -> bus.location = Optional.of(value));
  }

  /**
   * At a position whose x is a longitude and whose y is a latitude, if those can be such.
   *
   * @since 0.2
   */
  public Bus withGeographicPosition(Position value) {
    return Location.ifKnown(value.y(), value.x())
        .map(this::withLocation)
        .orElse(this)
        .withPosition(value);
  }

  public Bus withDcTerminal(boolean value) {
    return copy(bus -> bus.dcTerminal = value);
  }

  public Bus withStar(boolean value) {
    return copy(bus -> bus.star = value);
  }

  public Bus withInService(boolean value) {
    return copy(bus -> bus.inService = value);
  }

  private Bus copy(Consumer<Bus> change) {
    Bus copy = new Bus(label);
    copy.name = name;
    copy.area = area;
    copy.zone = zone;
    copy.owner = owner;
    copy.units = units;
    copy.substation = substation;
    copy.boundary = boundary;
    copy.baseKv = baseKv;
    copy.magnitude = magnitude;
    copy.angle = angle;
    copy.control = control;
    copy.load = load;
    copy.generation = generation;
    copy.shunt = shunt;
    copy.position = position;
    copy.location = location;
    copy.dcTerminal = dcTerminal;
    copy.unknownInjection = unknownInjection;
    copy.star = star;
    copy.inService = inService;
    change.accept(copy);
    return copy;
  }

  private List<Object> values() {
    return List.of(
        label,
        name,
        area,
        zone,
        owner,
        units,
        substation,
        boundary,
        baseKv,
        magnitude,
        angle,
        control,
        load,
        generation,
        shunt,
        position,
        location,
        dcTerminal,
        unknownInjection,
        star,
        inService);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Bus bus && values().equals(bus.values());
  }

  @Override
  public int hashCode() {
    return label.hashCode();
  }

  @Override
  public String toString() {
    return "Bus" + values();
  }
}
