package org.phasorplan.cli;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** The version of the running product. */
final class Version {
  private Version() {}

  static String text() {
    try (InputStream in =
        new URL(
                String.valueOf(Version.class.getResource("Version.class"))
                    .replace("org/phasorplan/cli/Version.class", JarFile.MANIFEST_NAME))
            .openStream()) {
      return String.valueOf(new Manifest(in).getMainAttributes().getValue("Bundle-Version"));
    } catch (IOException e) {
      return "(not packaged)";
    }
  }
}
