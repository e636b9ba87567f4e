package org.phasorplan.extensions;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;

/**
 * The installed extensions: those of the Equinox registry under OSGi, else those of every {@code
 * plugin.xml} on the class path. Both include the jars in the folder that the system property
 * {@code phasorplan.dropins} names.
 */
public final class Extensions {
  private static final List<String> PROBLEMS = new CopyOnWriteArrayList<>();
  private static final Function<String, List<Extension>> REGISTRY = openRegistry();

  private Extensions() {}

  /** The extensions of a point, by falling {@code priority} and then by {@code id}. */
  public static List<Extension> of(String point) {
    List<Extension> extensions = new ArrayList<>(REGISTRY.apply(point));
    extensions.sort(
        (a, b) ->
            a.priority() != b.priority()
                ? Integer.compare(b.priority(), a.priority())
                : a.attribute("id").compareTo(b.attribute("id")));
    return extensions;
  }

  /** One message for each plug-in that was left out because it cannot be read. */
  public static List<String> problems() {
    return List.copyOf(PROBLEMS);
  }

  static void leaveOut(String plugin, String reason) {
    PROBLEMS.add("plug-in " + plugin + " is left out: " + reason);
  }

  private static Function<String, List<Extension>> openRegistry() {
    return runsUnderOsgi()
        ? new OsgiRegistry(dropins())::extensions
        : new FlatRegistry(dropins())::extensions;
  }

  // By name, since the OSGi classes are absent from a plain class path.
  private static boolean runsUnderOsgi() {
    ClassLoader loader = Extensions.class.getClassLoader();
    return loader != null && loader.getClass().getName().startsWith("org.eclipse.osgi.");
  }

  private static List<File> dropins() {
    String folder = System.getProperty("phasorplan.dropins");
    File[] jars =
        folder == null
            ? null
            : new File(folder)
                .listFiles((parent, name) -> name.toLowerCase(Locale.ROOT).endsWith(".jar"));
    return jars == null ? List.of() : Arrays.stream(jars).sorted().toList();
  }
}
