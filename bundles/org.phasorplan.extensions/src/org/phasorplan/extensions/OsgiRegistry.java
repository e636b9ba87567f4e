package org.phasorplan.extensions;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.FrameworkWiring;

/** The Equinox extension registry, after installing the dropped-in bundles without p2. */
final class OsgiRegistry {
  private static final String DROPIN = "phasorplan-dropin:";

  OsgiRegistry(List<File> dropins) {
    BundleContext context = FrameworkUtil.getBundle(IExtensionRegistry.class).getBundleContext();
    FrameworkWiring wiring = requireNonNull(context.getBundle(0).adapt(FrameworkWiring.class));
    Map<String, File> byLocation = new LinkedHashMap<>();
    for (File jar : dropins) {
      byLocation.put(DROPIN + jar.getAbsolutePath() + "@" + jar.lastModified(), jar);
    }
    // The framework remembers bundles, also those whose jar has since been changed or removed.
    for (Bundle bundle : context.getBundles()) {
      if (bundle.getLocation().startsWith(DROPIN)
          && !byLocation.containsKey(bundle.getLocation())) {
        uninstall(bundle);
      }
    }
    Map<Bundle, File> installed = new LinkedHashMap<>();
    byLocation.forEach(
        (location, jar) -> {
          try (InputStream in = new FileInputStream(jar)) {
            installed.put(context.installBundle(location, in), jar);
          } catch (BundleException | IOException e) {
            Extensions.leaveOut(
                jar.getName(), "it is not a readable bundle (" + PluginException.describe(e) + ")");
          }
        });
    wiring.resolveBundles(installed.keySet());
    installed.forEach(
        (bundle, jar) -> {
          if (bundle.getSymbolicName() == null) {
            Extensions.leaveOut(jar.getName(), "its manifest has no Bundle-SymbolicName");
          } else if (bundle.getState() == Bundle.INSTALLED) {
            Extensions.leaveOut(jar.getName(), "it requires a bundle that is not installed");
          }
        });
  }

  private static void uninstall(Bundle bundle) {
    try {
      bundle.uninstall();
    } catch (BundleException e) {
      Extensions.leaveOut(bundle.getLocation(), PluginException.describe(e));
    }
  }

  List<Extension> extensions(String point) {
    return Arrays.stream(RegistryFactory.getRegistry().getConfigurationElementsFor(point))
        .map(OsgiRegistry::extension)
        .toList();
  }

  private static Extension extension(IConfigurationElement element) {
    Map<String, String> attributes = new HashMap<>();
    for (String name : element.getAttributeNames()) {
      attributes.put(name, element.getAttribute(name));
    }
    return new Extension(
        element.getContributor().getName(),
        attributes,
        Arrays.stream(element.getChildren()).map(OsgiRegistry::extension).toList(),
        () -> element.createExecutableExtension("class"));
  }
}
