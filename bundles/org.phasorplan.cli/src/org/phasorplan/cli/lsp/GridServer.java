package org.phasorplan.cli.lsp;

import com.google.gson.JsonElement;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** A language server for {@code .grid} files. */
public final class GridServer implements LanguageServer {
  private final Session session = new Session();
  private final Texts texts = new Texts(session);
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private volatile boolean shutDown;

  private GridServer() {}

  /**
   * Serves until the client exits or its stream ends. Returns whether it asked for a shutdown
   * first.
   */
  public static boolean serve(InputStream in, OutputStream out) {
    GridServer server = new GridServer();
    Launcher<LanguageClient> launcher = LSPLauncher.createServerLauncher(server, in, out);
    server.session.client.complete(launcher.getRemoteProxy());
    Future<Void> listening = launcher.startListening();
    CompletableFuture.runAsync(
        () -> {
          try {
            listening.get();
          } catch (InterruptedException | ExecutionException e) {
            server.ended.complete(false);
          }
          server.exit();
        },
        work -> new Thread(work, "PhasorPlan client").start());
    return server.ended.join();
  }

  @Override
  @SuppressWarnings("deprecation") // Older clients name their folder by the root's URI alone.
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    Stream.concat(
            Stream.ofNullable(params.getWorkspaceFolders())
                .flatMap(List::stream)
                .map(WorkspaceFolder::getUri),
            Stream.ofNullable(params.getRootUri()))
        .distinct()
        .map(OpenFile::path)
        .forEach(session.folders::add);
    texts.snippets =
        Optional.ofNullable(params.getCapabilities())
            .map(all -> all.getTextDocument())
            .map(text -> text.getCompletion())
            .map(completion -> completion.getCompletionItem())
            .map(item -> item.getSnippetSupport())
            .orElse(false);
    session.watchers.supported =
        Optional.ofNullable(params.getCapabilities())
            .map(all -> all.getWorkspace())
            .map(workspace -> workspace.getDidChangeWatchedFiles())
            .map(files -> files.getDynamicRegistration())
            .orElse(false);
    ServerCapabilities can = new ServerCapabilities();
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Full);
    sync.setSave(true);
    can.setTextDocumentSync(sync);
    can.setCompletionProvider(new CompletionOptions(false, List.of("-", "\"")));
    can.setHoverProvider(true);
    can.setDefinitionProvider(true);
    can.setReferencesProvider(true);
    can.setRenameProvider(true);
    can.setDocumentHighlightProvider(true);
    can.setDocumentSymbolProvider(true);
    can.setDocumentFormattingProvider(true);
    can.setFoldingRangeProvider(true);
    can.setCodeActionProvider(true);
    can.setExecuteCommandProvider(new ExecuteCommandOptions(List.of(Texts.FIX)));
    can.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(
            new SemanticTokensLegend(Shapes.TOKEN_TYPES, List.of()), true));
    return CompletableFuture.completedFuture(
        new InitializeResult(can, new ServerInfo("PhasorPlan")));
  }

  @Override
  public void initialized(InitializedParams params) {
    session.watchers.start(session.client.join());
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    shutDown = true;
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    ended.complete(shutDown);
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return texts;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return new Workspace();
  }

  @Override
  public void setTrace(SetTraceParams params) {}

  private final class Workspace implements WorkspaceService {
    @Override
    public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
      return texts.fix(
          params.getArguments().stream()
              .map(argument -> ((JsonElement) argument).getAsString())
              .toList());
    }

    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {}

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
      session.check();
    }
  }
}
