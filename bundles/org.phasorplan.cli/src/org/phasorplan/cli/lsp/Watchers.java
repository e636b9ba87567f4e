package org.phasorplan.cli.lsp;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;
import org.phasorplan.io.Documents;

/** Asks the client to tell when a file changes that a text may import, or name as a table. */
final class Watchers {
  volatile boolean supported;
  private final Set<String> watched = ConcurrentHashMap.newKeySet();

  void start(LanguageClient client) {
    watch(
        Stream.concat(Documents.extensions().stream(), Stream.of("con"))
            .map(extension -> "**/*." + extension),
        client);
  }

  /** A file may have any extension, since its content tells its format. */
  void add(List<Path> files, LanguageClient client) {
    watch(
        files.stream()
            .map(file -> "**/" + String.valueOf(file.getFileName()).replaceFirst(".*\\.", "*.")),
        client);
  }

  private void watch(Stream<String> globs, LanguageClient client) {
    List<FileSystemWatcher> fresh =
        globs
            .filter(glob -> supported && watched.add(glob))
            .map(glob -> new FileSystemWatcher(Either.forLeft(glob)))
            .toList();
    if (!fresh.isEmpty()) {
      client.registerCapability(
          new RegistrationParams(
              List.of(
                  new Registration(
                      "files" + watched.size(),
                      "workspace/didChangeWatchedFiles",
                      new DidChangeWatchedFilesRegistrationOptions(fresh)))));
    }
  }
}
