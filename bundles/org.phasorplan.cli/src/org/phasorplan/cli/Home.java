package org.phasorplan.cli;

import java.net.URI;
import java.nio.file.Path;

/** The folder of the installation. */
final class Home {
  private Home() {}

  /** After speed-up this class comes from a copy in a folder beside the plug-ins. */
  static Path folder() {
    return Path.of(
            URI.create(Home.class.getProtectionDomain().getCodeSource().getLocation().toString()))
        .resolveSibling("..")
        .normalize();
  }
}
