package org.phasorplan.io.powsybl;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.phasorplan.io.Source;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * The model files of a source: itself, or those in a folder or a zip archive and in the archives
 * inside that.
 */
final class ModelFiles {
  private static final int MAX_NESTING = 3;
  private static final int MAX_ENTRIES = 10_000;
  private static final int HEAD = 4000;

  private final Source source;
  private final Map<String, byte[]> contents = new TreeMap<>();
  private final List<Path> dependencies = new ArrayList<>();
  private long bytesLeft = Source.maxBytes();
  private int entries;

  ModelFiles(Source source) {
    this.source = source;
    try {
      if (!source.isContainer()) {
        String text =
            source
                .text()
                .stripLeading()
                .replaceFirst("^(<\\?xml[^>]*encoding=.)[\\w-]+", "$1UTF-8");
        add(source.stem(), text.getBytes(StandardCharsets.UTF_8));
      } else if (Files.isDirectory(source.path())) {
        addFolder();
      } else {
        addFile(source.path());
      }
    } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
      throw source.error(
          0, 0, "the archive or folder cannot be read; is it cut off? (" + e.getMessage() + ")");
    }
    if (contents.isEmpty()) {
      throw source.error(
          0,
          0,
          "there is no CGMES, XIIDM or UCTE model in this folder or archive; of any other format, name the file itself");
    }
  }

  private void addFolder() throws IOException {
    try (Stream<Path> files = Files.walk(source.path(), MAX_NESTING)) {
      dependencies.addAll(
          files
              .limit(MAX_ENTRIES)
              .filter(
                  file -> Files.isRegularFile(file) && isWanted(String.valueOf(file.getFileName())))
              .sorted()
              .toList());
    }
    for (Path file : dependencies) {
      addFile(file);
    }
  }

  private static boolean isWanted(String name) {
    return name.matches("(?i)[^.].*\\.(xml|rdf|zip|xiidm|iidm|jiidm|uct|ucte)");
  }

  private void addFile(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      unpack(String.valueOf(file.getFileName()), take(in), 0);
    }
  }

  private byte[] take(InputStream in) throws IOException {
    byte[] bytes = in.readNBytes((int) bytesLeft);
    bytesLeft -= bytes.length;
    if (in.read() >= 0) {
      throw source.error(0, 0, Source.tooLarge("the unpacked content"));
    }
    return bytes;
  }

  private void unpack(String name, byte[] bytes, int depth) throws IOException {
    if (bytes.length < 2 || bytes[0] != 'P' || bytes[1] != 'K') {
      add(name.replaceFirst("\\.\\w+$", ""), bytes);
      return;
    }
    // Names are only told apart, so any bytes will do as characters.
    try (ZipInputStream zip =
        new ZipInputStream(new ByteArrayInputStream(bytes), StandardCharsets.ISO_8859_1)) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (++entries > MAX_ENTRIES || depth >= MAX_NESTING) {
          throw source.error(
              0,
              0,
              "archives may hold "
                  + MAX_ENTRIES
                  + " files, and be nested "
                  + MAX_NESTING
                  + " deep");
        }
        String inner = entry.getName().replaceFirst("(?s).*[/\\\\]", "");
        byte[] content = take(zip);
        if (isWanted(inner)) {
          unpack(inner, content, depth + 1);
        }
      }
    }
    if (!hasDirectory(bytes)) {
      throw new IOException("it lacks the directory that ends an archive");
    }
  }

  /** A stream of entries that is cut between two of them would otherwise pass for whole. */
  private static boolean hasDirectory(byte[] zip) {
    int tail = Math.min(zip.length, 1 << 17);
    return new String(zip, zip.length - tail, tail, StandardCharsets.ISO_8859_1)
        .contains("PK\u0005\u0006");
  }

  private void add(String stem, byte[] bytes) {
    String head =
        new String(bytes, 0, Math.min(HEAD, bytes.length), StandardCharsets.ISO_8859_1)
            .replace("\u0000", "");
    String extension =
        head.contains("iec.ch/TC57/")
            ? "xml"
            : head.contains("/schema/iidm/")
                ? "xiidm"
                : head.contains("##C") || head.contains("##N")
                    ? "uct"
                    : head.contains("\"sourceFormat\"") ? "jiidm" : "";
    if (extension.equals("xml") || extension.equals("xiidm")) {
      checkXml(stem, bytes);
    }
    if (!extension.isEmpty()) {
      contents.put(
          stem
              + (contents.containsKey(stem + "." + extension) ? "_" + contents.size() : "")
              + "."
              + extension,
          bytes);
    }
  }

  /**
   * Gives a fault its line, and keeps any document type, with its entities, from PowSyBl's parsers.
   */
  private void checkXml(String stem, byte[] bytes) {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.newSAXParser().parse(new ByteArrayInputStream(bytes), new DefaultHandler());
    } catch (SAXParseException e) {
      String cause =
          String.valueOf(e.getMessage()).contains("DOCTYPE")
              ? "a DOCTYPE is not read, since it can name other files"
              : "this is not well-formed XML: " + e.getMessage();
      throw source.isContainer()
          ? source.error(0, 0, "in " + stem + ", line " + e.getLineNumber() + ": " + cause)
          : source.error(e.getLineNumber(), e.getColumnNumber(), cause);
    } catch (SAXException | ParserConfigurationException | IOException e) {
      throw source.error(1, 0, stem + " cannot be read as XML: " + e.getMessage());
    }
  }

  Map<String, byte[]> contents() {
    return Collections.unmodifiableMap(contents);
  }

  List<Path> dependencies() {
    return List.copyOf(dependencies);
  }
}
