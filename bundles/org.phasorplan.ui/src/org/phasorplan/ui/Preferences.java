package org.phasorplan.ui;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.osgi.service.prefs.BackingStoreException;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.report.diagram.Lens;

/** What the workspace remembers of the user's wishes. */
public final class Preferences {
  public static final IPreferenceStore STORE =
      new ScopedPreferenceStore(InstanceScope.INSTANCE, Ui.PLUGIN);
  public static final String TIME_LIMIT = "timeLimit";
  static final String SEED = "seed";
  static final String COLOURING = "colouring";
  static final String NAMES = "names";

  private Preferences() {}

  /** What a study declares comes first. */
  public static SolveOptions applyTo(SolveOptions declared) {
    double seconds = STORE.getDouble(TIME_LIMIT);
    SolveOptions limited =
        declared.timeLimit().isEmpty() && seconds > 0 ? declared.withTimeLimit(seconds) : declared;
    return declared.seed() == 0 ? limited.withSeed(STORE.getLong(SEED)) : limited;
  }

  public static Optional<Lens.Colouring> colouring() {
    return Arrays.stream(Lens.Colouring.values())
        .filter(kind -> kind.name().equals(STORE.getString(COLOURING)))
        .findFirst();
  }

  public static boolean names() {
    return STORE.getBoolean(NAMES);
  }

  private static IEclipsePreferences placesOf(String network) {
    return InstanceScope.INSTANCE.getNode(
        Ui.PLUGIN + ".places/" + URLEncoder.encode("of " + network, StandardCharsets.UTF_8));
  }

  /** The buses that the user has moved in the network of this name. */
  public static Map<String, Lens.Place> places(String network) {
    Map<String, Lens.Place> places = new HashMap<>();
    try {
      for (String key : placesOf(network).keys()) {
        if (key.startsWith("x")) {
          places.put(
              URLDecoder.decode(key.substring(1), StandardCharsets.UTF_8),
              new Lens.Place(
                  placesOf(network).getDouble(key, 0),
                  placesOf(network).getDouble("y" + key.substring(1), 0)));
        }
      }
    } catch (BackingStoreException e) {
      Notices.post("The moved buses cannot be read: " + e.getMessage());
    }
    return places;
  }

  public static void keepPlaces(String network, Map<String, Lens.Place> places) {
    try {
      IEclipsePreferences node = placesOf(network);
      node.clear();
      places.forEach(
          (bus, place) -> {
            node.putDouble("x" + URLEncoder.encode(bus, StandardCharsets.UTF_8), place.x());
            node.putDouble("y" + URLEncoder.encode(bus, StandardCharsets.UTF_8), place.y());
          });
      node.flush();
    } catch (BackingStoreException e) {
      Notices.post("The moved buses cannot be saved: " + e.getMessage());
    }
  }
}
