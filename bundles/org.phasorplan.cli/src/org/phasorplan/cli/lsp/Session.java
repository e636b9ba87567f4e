package org.phasorplan.cli.lsp;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.phasorplan.core.InputException;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.dsl.ide.Link;
import org.phasorplan.dsl.ide.Mention;
import org.phasorplan.dsl.ide.Snapshot;
import org.phasorplan.dsl.ide.Span;
import org.phasorplan.extensions.PluginException;
import org.phasorplan.io.FileStamps;
import org.phasorplan.io.Source;

/**
 * The open files and folders of one client. All work on them is done on one thread, in its order.
 */
final class Session {
  private static final long PAUSE_MILLIS = 150;
  private static final long POLL_MILLIS = 1_000;
  private static final int MAX_DEPTH = 8;

  final Map<String, OpenFile> open = new ConcurrentHashMap<>();
  final List<Path> folders = new CopyOnWriteArrayList<>();
  final CompletableFuture<LanguageClient> client = new CompletableFuture<>();

  final Watchers watchers = new Watchers();
  private final AtomicLong changes = new AtomicLong();
  private final ScheduledExecutorService worker =
      Executors.newSingleThreadScheduledExecutor(
          work -> {
            Thread thread = new Thread(work, "PhasorPlan language server");
            thread.setDaemon(true);
            return thread;
          });

  Session() {
    worker.scheduleWithFixedDelay(this::poll, POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
  }

  /** Not every client watches files, and few do outside their folders. */
  private void poll() {
    open.values().stream().filter(file -> file.dependencies.isStale()).forEach(this::publish);
  }

  /** One request, with the text as it was when that arrived. */
  record Request(OpenFile file, String text, Lines lines, Progress progress) {
    Snapshot snapshot() {
      return file.model.analyse(text);
    }
  }

  <T> CompletableFuture<T> answer(TextDocumentIdentifier document, Function<Request, T> work) {
    return answer(document, worker, work);
  }

  /** A refusal becomes the request's error, whose message the client shows. */
  <T> CompletableFuture<T> answer(
      TextDocumentIdentifier document, Executor executor, Function<Request, T> work) {
    CompletableFuture<T> answer = new CompletableFuture<>();
    Optional<OpenFile> file = Optional.ofNullable(open.get(document.getUri()));
    String text = file.map(known -> known.text).orElse("");
    executor.execute(
        () -> {
          try {
            if (!answer.isCancelled()) {
              answer.complete(
                  work.apply(
                      new Request(
                          file.orElseThrow(
                              () -> new InputException(document.getUri() + " is not open")),
                          text,
                          new Lines(text),
                          answer::isCancelled)));
            }
          } catch (RuntimeException e) {
            answer.completeExceptionally(
                new ResponseErrorException(
                    new ResponseError(
                        ResponseErrorCode.RequestFailed,
                        e instanceof InputException refusal
                            ? refusal.problem().message()
                            : "a fault in PhasorPlan: " + PluginException.describe(e),
                        null)));
          }
        });
    return answer;
  }

  /** After a pause in typing. Any file may import the one that has changed. */
  void check() {
    long change = changes.incrementAndGet();
    worker.schedule(
        () ->
            open.values().stream()
                .takeWhile(file -> changes.get() == change)
                .forEach(this::publish),
        PAUSE_MILLIS,
        TimeUnit.MILLISECONDS);
  }

  private void publish(OpenFile file) {
    String text = file.text;
    Lines lines = new Lines(text);
    file.dependencies = FileStamps.NONE;
    try {
      Snapshot snapshot = file.model.analyse(text);
      file.dependencies = snapshot.dependencies();
      watchers.add(snapshot.dependencies().files(), client.join());
      List<org.eclipse.lsp4j.Diagnostic> found =
          snapshot.diagnostics().stream()
              .map(diagnostic -> Shapes.diagnostic(diagnostic, lines))
              .toList();
      if (text.equals(file.text) && open.containsKey(file.uri)) {
        client.join().publishDiagnostics(new PublishDiagnosticsParams(file.uri, found));
      }
    } catch (RuntimeException e) {
      client
          .join()
          .showMessage(
              new MessageParams(
                  MessageType.Error, "a fault in PhasorPlan: " + PluginException.describe(e)));
    }
  }

  private Optional<OpenFile> at(Path path) {
    return open.values().stream().filter(file -> file.model.path().equals(path)).findFirst();
  }

  /** Where an open file declares what is mentioned. The link itself knows only the saved text. */
  Optional<Span> declaration(Link link, Optional<Mention> used) {
    return at(link.file()).stream()
        .flatMap(file -> file.model.analyse(file.text).mentions().stream())
        .filter(
            mention ->
                mention.declares()
                    && used.filter(use -> use.referent().equals(mention.referent())).isPresent())
        .map(Mention::span)
        .findFirst();
  }

  String uri(Path path) {
    return at(path).map(file -> file.uri).orElseGet(() -> path.toUri().toString());
  }

  String text(Path path) {
    return at(path)
        .map(file -> file.text)
        .orElseGet(() -> Source.of(path, warning -> {}).original());
  }

  /** The open files, and those in the client's folders or, without any, beside the given file. */
  Set<Path> gridFiles(OpenFile near) {
    Set<Path> files = new HashSet<>();
    open.values().forEach(file -> files.add(file.model.path()));
    if (folders.isEmpty()) {
      collect(near.model.path().resolveSibling(".").normalize().toFile(), 0, files);
    }
    folders.forEach(folder -> collect(folder.toFile(), MAX_DEPTH, files));
    return files;
  }

  private static void collect(File folder, int depth, Set<Path> files) {
    for (File file : Objects.requireNonNullElse(folder.listFiles(), new File[0])) {
      if (file.isFile() && file.getName().endsWith(".grid")) {
        files.add(file.toPath());
      } else if (depth > 0
          && !file.getName().startsWith(".")
          && !Files.isSymbolicLink(file.toPath())) {
        collect(file, depth - 1, files);
      }
    }
  }
}
