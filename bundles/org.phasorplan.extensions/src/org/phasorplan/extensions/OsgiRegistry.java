package org.phasorplan.extensions;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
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
    Map<String, Dropin> byLocation = new LinkedHashMap<>();
    for (Dropin dropin : Dropin.accepted(dropins)) {
      byLocation.put(
          DROPIN + dropin.file.getAbsolutePath() + "#" + dropin.file.lastModified(), dropin);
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
        (location, dropin) -> {
          try {
            Bundle known = context.getBundle(location);
            installed.put(
                known != null ? known : context.installBundle(location, asBundle(dropin)),
                dropin.file);
          } catch (BundleException | IOException e) {
            Extensions.leaveOut(
                dropin.file.getName(),
                "it is not a readable bundle (" + PluginException.describe(e) + ")");
          }
        });
    wiring.resolveBundles(installed.keySet());
    byLocation
        .values()
        .forEach(
            dropin ->
                dropin.checkPoints(
                    point -> RegistryFactory.getRegistry().getExtensionPoint(point) != null));
    installed.forEach(
        (bundle, jar) -> {
          if (bundle.getState() == Bundle.INSTALLED) {
            Extensions.leaveOut(jar.getName(), "it requires a bundle that is not installed");
          }
        });
  }

  /** Without a signature, which the new manifest would break. */
  private static InputStream asBundle(Dropin dropin) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipFile jar = new ZipFile(dropin.file);
        JarOutputStream out = new JarOutputStream(bytes, dropin.asBundle())) {
      for (ZipEntry entry : jar.stream().map(ZipEntry.class::cast).toList()) {
        if (!entry.getName().matches("(?i)META-INF/(MANIFEST\\.MF|[^/]*\\.(SF|RSA|DSA|EC))")) {
          out.putNextEntry(new ZipEntry(entry.getName()));
          jar.getInputStream(entry).transferTo(out);
        }
      }
    }
    return new ByteArrayInputStream(bytes.toByteArray());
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
