package org.phasorplan.io.psse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.phasorplan.io.common.Fields;

/** The fields of a record's lines, by name. */
final class RawRecord implements Fields {
  private final Map<String, String> values = new HashMap<>();

  RawRecord with(List<String> names, List<String> fields) {
    for (int i = 0; i < Math.min(names.size(), fields.size()); i++) {
      values.put(names.get(i), fields.get(i));
    }
    return this;
  }

  RawRecord with(String names, List<String> fields) {
    return with(RawLayout.words(names), fields);
  }

  @Override
  public String text(String name) {
    return values.getOrDefault(name, "");
  }
}
