package org.phasorplan.io.powsybl;

import static java.util.Objects.requireNonNull;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Loads PowSyBl's jars and the bridge apart from everything else, so that its libraries clash with
 * none of the product's or of an Eclipse around it. The jars are copied out of this bundle, and
 * deleted on exit.
 */
final class Isolated extends URLClassLoader {
  private static final String BRIDGE = "org.phasorplan.io.powsybl.bridge.";
  private static final List<Importer> LOADED = new ArrayList<>();

  private Isolated(URL[] jars) {
    super(jars, ClassLoader.getPlatformClassLoader());
  }

  static synchronized Importer importer() {
    try {
      if (LOADED.isEmpty()) {
        LOADED.add(
            (Importer)
                requireNonNull(
                    new Isolated(unpack())
                        .loadClass(BRIDGE + "PowsyblImporter")
                        .getConstructor()
                        .newInstance()));
      }
      return LOADED.get(0);
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException("PowSyBl cannot be loaded", e);
    }
  }

  private static byte[] resource(String name) throws IOException {
    try (InputStream in = Isolated.class.getResourceAsStream("/" + name)) {
      if (in == null) {
        throw new FileNotFoundException(name);
      }
      return in.readAllBytes();
    }
  }

  private static URL[] unpack() throws IOException {
    Path folder = Files.createTempDirectory("phasorplan-powsybl");
    folder.toFile().deleteOnExit();
    List<URL> jars = new ArrayList<>();
    for (String name :
        new String(resource("lib/index.txt"), StandardCharsets.UTF_8).strip().split(",")) {
      Path jar = Files.write(folder.resolve(jars.size() + ".jar"), resource(name));
      jar.toFile().deleteOnExit();
      jars.add(jar.toUri().toURL());
    }
    return jars.toArray(URL[]::new);
  }

  @Override
  protected Class<?> findClass(@Nullable String name) throws ClassNotFoundException {
    String wanted = String.valueOf(name);
    if (!wanted.startsWith(BRIDGE)) {
      return wanted.startsWith("org.phasorplan.")
          ? Class.forName(wanted, false, Isolated.class.getClassLoader())
          : super.findClass(wanted);
    }
    try {
      byte[] code = resource(wanted.replace('.', '/') + ".class");
      return defineClass(wanted, code, 0, code.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(wanted, e);
    }
  }
}
