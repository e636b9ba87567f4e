package org.phasorplan.cli.lsp;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Path;
import org.phasorplan.dsl.ide.EditorModel;
import org.phasorplan.io.FileStamps;

/** A text that the client has open. */
final class OpenFile {
  final String uri;
  final EditorModel model;
  volatile String text;

  /** What was read for its last diagnostics. */
  volatile FileStamps dependencies = FileStamps.NONE;

  OpenFile(String uri, String text) {
    this.uri = uri;
    this.text = text;
    model = new EditorModel(path(uri));
  }

  /** A text that is not saved yet imports from the working folder. */
  static Path path(String uri) {
    try {
      return Path.of(new URI(uri)).normalize();
    } catch (URISyntaxException | IllegalArgumentException | FileSystemNotFoundException e) {
      return Path.of("untitled" + Integer.toHexString(uri.hashCode()) + ".grid").toAbsolutePath();
    }
  }
}
