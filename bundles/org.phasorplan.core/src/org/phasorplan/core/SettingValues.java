package org.phasorplan.core;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** The settings that a study has been given. */
final class SettingValues {
  private final Map<Setting<?>, Object> values = new HashMap<>();

  boolean has(Setting<?> setting) {
    return values.containsKey(setting);
  }

  /**
   * The value itself, and no copy. The cast holds, since only {@link #set} and {@link #open} store
   * one.
   */
  @SuppressWarnings("unchecked")
  <T> T get(Setting<T> setting) {
    return has(setting) ? (T) values.get(setting) : setting.preset();
  }

  /** The value, to be changed in place. It counts as given from now on. */
  <T> T open(Setting<T> setting) {
    T value = get(setting);
    values.put(setting, value);
    return value;
  }

  /**
   * An empty list of buses or circuits stays given, since to name none can differ from naming no
   * list.
   */
  <T> void set(Setting<T> setting, T value) {
    if (Objects.equals(value, setting.preset()) && !(value instanceof BitSet)) {
      remove(setting);
    } else {
      values.put(setting, setting.copy(value));
    }
  }

  void remove(Setting<?> setting) {
    values.remove(setting);
  }

  void addAll(SettingValues other) {
    for (Setting<?> setting : other.values.keySet()) {
      take(setting, other);
    }
  }

  private <T> void take(Setting<T> setting, SettingValues other) {
    set(setting, other.get(setting));
  }
}
