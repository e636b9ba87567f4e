package org.phasorplan.model.mapping;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Setting;
import org.phasorplan.model.GridPackage;

/** Where the metamodel keeps each setting: in the study's feature that is named after it. */
public final class SettingFeatures {
  private static final Map<String, String> OTHER_NAMES =
      Map.of("require", "required", "forbid", "forbidden", "costs", "costTable");

  private SettingFeatures() {}

  public static EStructuralFeature of(Setting<?> setting) {
    return in(GridPackage.Literals.STUDY, setting);
  }

  /**
   * The same in a study or a rule.
   *
   * @since 0.2
   */
  public static EStructuralFeature in(EClass owner, Setting<?> setting) {
    String[] words = setting.id().split("-");
    for (int i = 1; i < words.length; i++) {
      words[i] = Character.toUpperCase(words[i].charAt(0)) + words[i].substring(1);
    }
    return requireNonNull(
        owner.getEStructuralFeature(OTHER_NAMES.getOrDefault(setting.id(), String.join("", words))),
        "the metamodel lacks a setting");
  }

  /** The values of an attribute as text; none if it is not set. */
  public static List<String> texts(EObject element, EStructuralFeature attribute) {
    return values(element, attribute, Object.class).stream()
        .map(
            value ->
                value instanceof BigDecimal number ? Phrases.number(number) : String.valueOf(value))
        .toList();
  }

  /** The values of a feature, whether it holds one or many; none if it is not set. */
  public static <T> List<T> values(EObject element, EStructuralFeature feature, Class<T> type) {
    Object value = element.eGet(feature);
    return !element.eIsSet(feature)
        ? List.of()
        : (value instanceof List<?> list ? list : List.of(value)).stream().map(type::cast).toList();
  }
}
