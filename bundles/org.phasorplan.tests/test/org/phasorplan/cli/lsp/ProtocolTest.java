package org.phasorplan.cli.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.phasorplan.tests.InFolder;

/** The language server, by its messages as they are on the wire. */
@Timeout(60)
class ProtocolTest extends InFolder {
  private OutputStream requests = OutputStream.nullOutputStream();
  private InputStream answers = InputStream.nullInputStream();
  private int id;

  @BeforeEach
  void start() throws IOException {
    Pipe in = Pipe.open();
    Pipe out = Pipe.open();
    requests = Channels.newOutputStream(in.sink());
    answers = Channels.newInputStream(out.source());
    Thread server =
        new Thread(
            () ->
                GridServer.serve(
                    Channels.newInputStream(in.source()), Channels.newOutputStream(out.sink())));
    server.setDaemon(true);
    server.start();
    ask(
        "initialize",
        "{capabilities: {workspace: {didChangeWatchedFiles: {dynamicRegistration: true}}}}");
    send("method: initialized, params: {}");
  }

  @AfterEach
  void stop() throws IOException {
    requests.close();
  }

  private void send(String members) throws IOException {
    byte[] body =
        JsonParser.parseString("{jsonrpc: '2.0', " + members + "}")
            .toString()
            .getBytes(StandardCharsets.UTF_8);
    requests.write(
        ("Content-Length: " + body.length + "\r\n\r\n").getBytes(StandardCharsets.UTF_8));
    requests.write(body);
  }

  private JsonObject await(Predicate<JsonObject> wanted) throws IOException {
    while (true) {
      StringBuilder header = new StringBuilder();
      while (header.indexOf("\r\n\r\n") < 0) {
        header.append((char) answers.read());
      }
      JsonObject message =
          JsonParser.parseString(
                  new String(
                      answers.readNBytes(Integer.parseInt(header.toString().replaceAll("\\D", ""))),
                      StandardCharsets.UTF_8))
              .getAsJsonObject();
      if (wanted.test(message)) {
        return message;
      }
    }
  }

  private String awaitText(String part) throws IOException {
    return await(message -> message.toString().contains(part)).toString();
  }

  private String ask(String method, String params) throws IOException {
    send("id: " + ++id + ", method: '" + method + "', params: " + params);
    JsonObject answer = await(message -> !message.has("method"));
    assertTrue(answer.has("result"), answer.toString());
    return answer.get("result").toString();
  }

  /** Gives the member that names the text in a request. */
  private String open(String name, String text) throws IOException {
    String uri = "uri: '" + folder.resolve(name).toUri() + "'";
    send(
        "method: 'textDocument/didOpen', params: {textDocument: {"
            + uri
            + ", languageId: grid, version: 1, text: "
            + new JsonPrimitive(text)
            + "}}");
    return "textDocument: {" + uri + "}";
  }

  @Test
  void aChangedImportIsSeenWithOrWithoutTheClientsHelp() throws IOException {
    assertTrue(awaitText("client/registerCapability").contains("**/*.grid"));
    write("chain.net7", CHAIN);
    open("s.grid", "import \"chain.net7\" study S on Chain { require 5 }");
    awaitText("**/*.net7");
    awaitText("\"diagnostics\":[]");
    write("chain.net7", "network Chain { bus 1, 2 line 1-2 }");
    awaitText("has no bus '5'");
  }

  @Test
  void nothingIsNullAndAFaultyTextHasNoEdits() throws IOException {
    String text = open("s.grid", "network   N {\n\n bus }");
    assertEquals(
        "null", ask("textDocument/hover", "{" + text + ", position: {line: 1, character: 0}}"));
    assertEquals(
        "[]",
        ask(
            "textDocument/formatting",
            "{" + text + ", options: {tabSize: 4, insertSpaces: true}}"));
  }

  @Test
  void aDefinitionFollowsUnsavedLines() throws IOException {
    write("chain.grid", CHAIN);
    open("chain.grid", "\n\n\n" + CHAIN);
    String text = open("s.grid", "import \"chain.grid\"\nstudy S on Chain { require 4 }");
    assertTrue(
        ask("textDocument/definition", "{" + text + ", position: {line: 1, character: 27}}")
            .contains("\"start\":{\"line\":5,\"character\":8}"));
  }
}
