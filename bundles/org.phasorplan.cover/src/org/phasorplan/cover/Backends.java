package org.phasorplan.cover;

import java.util.ArrayList;
import java.util.List;
import org.phasorplan.extensions.Extension;
import org.phasorplan.extensions.Extensions;

/** The installed back ends. */
public final class Backends {
  private static final String POINT = "org.phasorplan.cover.backends";

  private Backends() {}

  /** The back ends, best first. None is loaded before it is given a problem. */
  public static List<Backend> installed() {
    List<Backend> backends = new ArrayList<>();
    for (Extension extension : Extensions.of(POINT)) {
      backends.add((problem, budget) -> extension.create(Backend.class).solve(problem, budget));
    }
    return backends;
  }
}
