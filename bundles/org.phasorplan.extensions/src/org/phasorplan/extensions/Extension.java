package org.phasorplan.extensions;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;

/** One element that a plug-in contributes to an extension point. */
public final class Extension {
  private final String contributor;
  private final Map<String, String> attributes;
  private final List<Extension> children;
  private final Callable<Object> factory;

  Extension(
      String contributor,
      Map<String, String> attributes,
      List<Extension> children,
      Callable<Object> factory) {
    this.children = List.copyOf(children);
    this.contributor = contributor;
    this.attributes = Map.copyOf(attributes);
    this.factory = factory;
  }

  /** The name of the plug-in, for messages. */
  public String contributor() {
    return contributor;
  }

  /** The attribute's value, or the empty string. */
  public String attribute(String name) {
    return attributes.getOrDefault(name, "");
  }

  /** The elements inside this one. */
  public List<Extension> children() {
    return List.copyOf(children);
  }

  /** Orders extensions by their {@code priority} attribute, highest first; the default is 0. */
  int priority() {
    String priority = attribute("priority");
    return priority.matches("-?\\d{1,9}") ? Integer.parseInt(priority) : 0;
  }

  /**
   * Loads and instantiates the element's {@code class}. Nothing of the plug-in is loaded earlier.
   *
   * @throws PluginException if that fails
   */
  public <T> T create(Class<T> type) {
    try {
      return type.cast(factory.call());
    } catch (Exception | LinkageError e) {
      throw new PluginException(
          "plug-in "
              + contributor
              + " cannot create "
              + attribute("class")
              + ": "
              + PluginException.describe(e),
          e);
    }
  }
}
