package org.phasorplan.cli.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.phasorplan.core.InputException;
import org.phasorplan.dsl.GridWords;
import org.phasorplan.dsl.ide.Diagnostic;
import org.phasorplan.dsl.ide.Edit;
import org.phasorplan.dsl.ide.Fix;
import org.phasorplan.dsl.ide.Folds;
import org.phasorplan.dsl.ide.HoverText;
import org.phasorplan.dsl.ide.Usages;

/** The requests about one text. */
final class Texts implements TextDocumentService {
  static final String FIX = "phasorplan.fix";

  private final Session session;
  volatile boolean snippets;

  Texts(Session session) {
    this.session = session;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    String uri = params.getTextDocument().getUri();
    session.open.put(uri, new OpenFile(uri, params.getTextDocument().getText()));
    session.check();
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    Optional.ofNullable(session.open.get(params.getTextDocument().getUri()))
        .ifPresent(
            file -> params.getContentChanges().forEach(change -> file.text = change.getText()));
    session.check();
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    session.open.remove(params.getTextDocument().getUri());
    session
        .client
        .join()
        .publishDiagnostics(
            new PublishDiagnosticsParams(params.getTextDocument().getUri(), List.of()));
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    session.check();
  }

  private <T> CompletableFuture<T> at(
      TextDocumentPositionParams params, BiFunction<Session.Request, Integer, T> work) {
    return session.answer(
        params.getTextDocument(),
        request -> work.apply(request, request.lines().offset(params.getPosition())));
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return at(
        params,
        (request, offset) -> {
          List<CompletionItem> items = new ArrayList<>();
          request
              .file()
              .model
              .complete(request.text(), offset)
              .forEach(
                  proposal ->
                      items.add(Shapes.item(proposal, items.size(), request.lines(), snippets)));
          // A long list is cut, and typing more may bring others.
          return Either.forRight(new CompletionList(true, items));
        });
  }

  @Override
  @SuppressWarnings("null") // The protocol's answer for nothing is null.
  public CompletableFuture<Hover> hover(HoverParams params) {
    return at(params, (request, offset) -> HoverText.at(request.snapshot(), offset))
        .thenApply(
            text ->
                text.isEmpty() ? null : new Hover(new MarkupContent(MarkupKind.PLAINTEXT, text)));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return at(
        params,
        (request, offset) ->
            Either.forLeft(
                request.snapshot().linkAt(offset).stream()
                    .map(
                        link -> {
                          boolean edited = link.file().equals(request.file().model.path());
                          String text =
                              edited
                                  ? request.text()
                                  : link.target().isEmpty() && link.bus().isEmpty()
                                      ? ""
                                      : textIfAny(link.file());
                          return new Location(
                              session.uri(link.file()),
                              new Lines(text)
                                  .range(
                                      edited
                                          ? link.targetIn(text, true)
                                          : session
                                              .declaration(
                                                  link, request.snapshot().mentionAt(offset))
                                              .orElseGet(() -> link.targetIn(text, false))));
                        })
                    .toList()));
  }

  private String textIfAny(Path file) {
    try {
      return session.text(file);
    } catch (InputException binary) {
      return "";
    }
  }

  private Usages usages(Session.Request request, int offset) {
    return new Usages(
        request.snapshot(),
        offset,
        session.gridFiles(request.file()),
        session::text,
        request.progress());
  }

  private List<Location> locations(List<Usages.Usage> usages) {
    Map<Path, Lines> lines = new HashMap<>();
    return usages.stream()
        .map(
            usage ->
                new Location(
                    session.uri(usage.file()),
                    lines
                        .computeIfAbsent(usage.file(), file -> new Lines(usage.text()))
                        .range(usage.mention().span())))
        .toList();
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    return at(
        params,
        (request, offset) ->
            request.snapshot().mentionAt(offset).isEmpty()
                ? List.of()
                : locations(
                    usages(request, offset).all().stream()
                        .filter(
                            usage ->
                                params.getContext().isIncludeDeclaration()
                                    || !usage.mention().declares())
                        .toList()));
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    return at(
        params,
        (request, offset) -> {
          Usages usages = usages(request, offset);
          List<Location> places = locations(usages.renamedTo(params.getNewName()));
          usages
              .caveat()
              .ifPresent(
                  caveat ->
                      session
                          .client
                          .join()
                          .showMessage(new MessageParams(MessageType.Warning, caveat)));
          return new WorkspaceEdit(
              places.stream()
                  .collect(
                      Collectors.groupingBy(
                          Location::getUri,
                          Collectors.mapping(
                              place ->
                                  new TextEdit(
                                      place.getRange(), GridWords.label(params.getNewName())),
                              Collectors.toList()))));
        });
  }

  @Override
  public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(
      DocumentHighlightParams params) {
    return at(
        params,
        (request, offset) ->
            request.snapshot().occurrences(offset).stream()
                .map(
                    mention ->
                        new DocumentHighlight(
                            request.lines().range(mention.span()),
                            mention.declares()
                                ? DocumentHighlightKind.Write
                                : DocumentHighlightKind.Read))
                .toList());
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return session.answer(
        params.getTextDocument(),
        request ->
            request.snapshot().outline().stream()
                .map(
                    entry ->
                        Either.<SymbolInformation, DocumentSymbol>forRight(
                            Shapes.symbol(entry, request.lines())))
                .toList());
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
    return session.answer(
        params.getTextDocument(),
        request ->
            request.snapshot().parses()
                ? request.file().model.layOut(request.text()).stream()
                    .map(request.lines()::edit)
                    .toList()
                : List.of());
  }

  @Override
  public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
    return session.answer(
        params.getTextDocument(),
        request ->
            Folds.of(request.text()).stream()
                .map(request.lines()::range)
                .map(
                    range -> new FoldingRange(range.getStart().getLine(), range.getEnd().getLine()))
                .toList());
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
    return session.answer(
        params.getTextDocument(), request -> Shapes.tokens(request.snapshot(), request.lines()));
  }

  /** A fix is a command, since finding its edit may take a solver. */
  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    return session.answer(
        params.getTextDocument(),
        request -> {
          List<Either<Command, CodeAction>> actions = new ArrayList<>();
          for (Diagnostic diagnostic : request.snapshot().diagnostics()) {
            Range range = request.lines().range(diagnostic.span());
            boolean near =
                range.getStart().getLine() <= params.getRange().getEnd().getLine()
                    && range.getEnd().getLine() >= params.getRange().getStart().getLine();
            for (Fix fix : near ? diagnostic.fixes() : List.<Fix>of()) {
              CodeAction action = new CodeAction(fix.label());
              action.setKind(CodeActionKind.QuickFix);
              action.setDiagnostics(List.of(Shapes.diagnostic(diagnostic, request.lines())));
              action.setCommand(
                  new Command(
                      fix.label(),
                      FIX,
                      List.of(
                          request.file().uri,
                          Integer.toString(diagnostic.span().offset()),
                          fix.label())));
              actions.add(Either.forRight(action));
            }
          }
          return actions;
        });
  }

  /**
   * @param arguments the file, the diagnostic's offset and the fix's label
   */
  CompletableFuture<Object> fix(List<String> arguments) {
    return session.answer(
        new TextDocumentIdentifier(arguments.get(0)),
        work -> new Thread(work, "PhasorPlan quick fix").start(),
        request -> {
          Edit edit =
              request.snapshot().diagnostics().stream()
                  .filter(
                      diagnostic ->
                          Integer.toString(diagnostic.span().offset()).equals(arguments.get(1)))
                  .flatMap(diagnostic -> diagnostic.fixes().stream())
                  .filter(fix -> fix.label().equals(arguments.get(2)))
                  .findFirst()
                  .map(fix -> fix.edit().apply(request.progress()))
                  .filter(found -> request.text().equals(request.file().text))
                  .orElseThrow(() -> new InputException("the text has changed meanwhile"));
          session
              .client
              .join()
              .applyEdit(
                  new ApplyWorkspaceEditParams(
                      new WorkspaceEdit(
                          Map.of(request.file().uri, List.of(request.lines().edit(edit)))),
                      arguments.get(2)));
          return true;
        });
  }
}
