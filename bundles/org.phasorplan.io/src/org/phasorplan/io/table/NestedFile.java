package org.phasorplan.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.phasorplan.core.BusSelectors;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Rule;
import org.phasorplan.io.Document;
import org.phasorplan.io.Documents;
import org.phasorplan.io.Source;

/**
 * Reads the network of another state, or rules. That runs on a thread of its own, since the file
 * may be a {@code .grid} file, and the validator that asks for it cannot be entered twice on one
 * thread.
 */
final class NestedFile extends Thread {
  /** What this file and those that have led to it are read as. */
  private final List<String> roles;

  private NestedFile(Runnable reading, List<String> roles) {
    super(reading, "PhasorPlan nested file");
    this.roles = roles;
    setDaemon(true);
  }

  /** The network, under the name of its file, or its path if that name is taken. */
  static Network state(Source source, List<Network> earlier) {
    String name =
        earlier.stream().anyMatch(state -> state.name().equals(source.stem()))
            ? source.path().toString()
            : source.stem();
    return read(
        source,
        "as a state cannot name states",
        () -> network(Documents.open(source)).toBuilder(name).build());
  }

  /** The option that chooses among networks is for the study's own file. */
  private static Network network(Document document) {
    try {
      return document.network();
    } catch (InputException several) {
      throw new InputException(
          "a state is one network, and this file has "
              + Phrases.all(document.networks().stream().map(Network::name).toList())
              + "; give each state a file of its own");
    }
  }

  static List<Rule> rules(Source source, BusSelectors selectors) {
    return read(
        source,
        "for its rules cannot name a file of rules",
        () -> Documents.rules(source, selectors));
  }

  private static <T> T read(Source source, String role, Callable<T> work) {
    List<String> roles =
        new ArrayList<>(currentThread() instanceof NestedFile outer ? outer.roles : List.of());
    // A file that names itself would be read without end.
    if (roles.contains(role)) {
      throw new InputException("a file that is read " + role + " itself");
    }
    roles.add(role);
    FutureTask<T> reading = new FutureTask<>(work);
    new NestedFile(reading, roles).start();
    try {
      return reading.get();
    } catch (InterruptedException e) {
      reading.cancel(true);
      currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof InputException refusal) {
        throw refusal.at(source.path().toString(), 0, 0);
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
    }
  }
}
