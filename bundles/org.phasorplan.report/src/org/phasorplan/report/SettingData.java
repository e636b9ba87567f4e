package org.phasorplan.report;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.phasorplan.core.Device;
import org.phasorplan.core.DeviceType;
import org.phasorplan.core.Grouping;
import org.phasorplan.core.Location;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.NamedOutage;
import org.phasorplan.core.Network;
import org.phasorplan.core.Parameter;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Quota;
import org.phasorplan.core.Rule;
import org.phasorplan.core.Setting;
import org.phasorplan.core.Settings;
import org.phasorplan.core.Study;
import org.phasorplan.core.solver.SolveOptions;

/** All that a study says, for JSON, under the names of the options. */
final class SettingData {
  private final Study study;
  private final Network network;

  private SettingData(Study study) {
    this.study = study;
    network = study.network();
  }

  /** A setting that is not given, and has no default to name, is an empty optional. */
  static Map<String, Object> of(Study study, SolveOptions options) {
    SettingData own = new SettingData(study);
    Map<String, Object> data = own.measurements();
    for (Setting<?> setting : Settings.ALL) {
      Object value = Objects.requireNonNull(study.get(setting));
      data.put(
          setting.id(),
          study.has(setting) || value instanceof Enum || value instanceof Boolean
              ? own.value(setting, value)
              : Optional.empty());
    }
    if (!study.constraints().isEmpty()) {
      data.put(
          "constraints",
          study.constraints().stream()
              .map(
                  each ->
                      OrderPart.object(
                          List.of("id", "arguments"),
                          each.id(),
                          new TreeMap<>(each.given().arguments())))
              .toList());
    }
    data.put("solver", options.solver());
    data.put("option", oneLine(options.values(), key -> key, value -> value));
    data.put("time-limit", options.timeLimit().map(time -> BigDecimal.valueOf(time.toNanos(), 9)));
    data.put("gap", Phrases.decimal(options.gap()));
    return data;
  }

  private Map<String, Object> measurements() {
    Map<String, Object> data = new LinkedHashMap<>();
    List<Measurement> all = study.declaredMeasurements();
    BiConsumer<String, Measurement.Kind> list =
        (option, kind) ->
            data.put(
                option,
                all.stream()
                    .filter(each -> each.kind() == kind && each.sigma().isEmpty())
                    .map(
                        each ->
                            each.branch() < 0
                                ? each.label(network)
                                : end(each.bus(), each.branch()))
                    .toList());
    list.accept("zero-injection", Measurement.Kind.ZERO_INJECTION);
    list.accept("flows", Measurement.Kind.FLOW);
    list.accept("injections", Measurement.Kind.INJECTION);
    list.accept("voltages", Measurement.Kind.VOLTAGE);
    list.accept("installed", Measurement.Kind.PMU);
    data.put(
        "measurements",
        all.stream()
            .filter(each -> each.sigma().isPresent())
            .map(
                each ->
                    OrderPart.object(
                        List.of("type", "at", "sigma"),
                        each.kind().keyword(),
                        each.branch() < 0 ? each.label(network) : end(each.bus(), each.branch()),
                        each.sigma().getAsDouble()))
            .toList());
    return data;
  }

  private String end(int bus, int branch) {
    return network.label(bus)
        + "-"
        + network.label(network.graph().farEnd(branch, bus))
        + (network.graph().hasParallel(branch) ? ":" + network.distinctCircuit(branch) : "");
  }

  private String circuit(int branch) {
    return end(network.graph().from(branch), branch);
  }

  private static <K> Map<String, Object> oneLine(
      Map<K, ?> map, Function<K, String> key, UnaryOperator<Object> value) {
    Map<String, Object> line = new Json.OneLine();
    new TreeMap<>(map).forEach((each, held) -> line.put(key.apply(each), value.apply(held)));
    return line;
  }

  private Object value(Setting<?> setting, Object value) {
    return setting.parameter().form() == Parameter.Form.CIRCUITS
        ? ((BitSet) value).stream().mapToObj(this::circuit).toList()
        : value(value);
  }

  private Object value(Object value) {
    if (value instanceof BitSet buses) {
      return network.labels(buses);
    } else if (value instanceof Optional<?> maybe) {
      return maybe.map(this::value);
    } else if (value instanceof List<?> list) {
      return list.stream().map(this::value).toList();
    } else if (value instanceof Map<?, ?> map) {
      return oneLine(
          map,
          key -> key instanceof Integer bus ? network.label(bus) : key.toString(),
          this::value);
    } else if (value instanceof Grouping grouping) {
      return value(grouping.rule() == Grouping.Rule.LISTED ? grouping.named() : grouping.rule());
    } else if (value instanceof Enum<?> word) {
      return word.name().toLowerCase(Locale.ROOT).replace('_', '-');
    } else if (value instanceof Network state) {
      return state.name();
    } else if (value instanceof Rule rule) {
      return rule(rule);
    }
    return value instanceof Record ? row(value) : value;
  }

  private Map<String, Object> rule(Rule rule) {
    Map<String, Object> data = new LinkedHashMap<>(Map.of("name", rule.name()));
    rule.stage().ifPresent(stage -> data.put("stage", stage));
    Rule.SETTINGS.stream()
        .filter(rule::has)
        .forEach(setting -> data.put(setting.id(), value(setting, rule.get(setting))));
    return data;
  }

  private static Optional<Double> sigma(DeviceType type) {
    return type.sigma().stream().boxed().findFirst();
  }

  private Map<String, Object> row(Object value) {
    if (value instanceof Location at) {
      return OrderPart.object(List.of("latitude", "longitude"), at.latitude(), at.longitude());
    } else if (value instanceof Quota quota) {
      return OrderPart.object(List.of("count", "buses"), quota.count(), value(quota.buses()));
    } else if (value instanceof DeviceType type) {
      return OrderPart.object(
          List.of("name", "channels", "cost", "sigma"),
          type.name(),
          Optional.of(type.channels()).filter(channels -> channels != DeviceType.ANY),
          type.cost(),
          sigma(type));
    } else if (value instanceof Device device) {
      Map<String, Object> data = OrderPart.data(study, List.of(device)).get(0);
      sigma(device.type()).ifPresent(sigma -> data.put("sigma", sigma));
      if (device.type().isUpgrade()) {
        data.put("cost", device.type().cost());
      }
      return data;
    }
    NamedOutage outage = (NamedOutage) value;
    return OrderPart.object(
        List.of("name", "branches", "buses", "injecting"),
        outage.name(),
        outage.branches().stream().map(this::circuit).toList(),
        value(Pictures.set(outage.buses())),
        value(Pictures.set(outage.injecting())));
  }
}
