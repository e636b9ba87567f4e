package org.phasorplan.extensions;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads {@code plugin.xml} files directly, so that the command line starts without Equinox. */
final class FlatRegistry {
  private final Map<String, List<Extension>> byPoint = new HashMap<>();

  /** The extension points, without their bundles' names. */
  private final Set<String> declared = new HashSet<>();

  FlatRegistry(List<File> dropins) {

    ClassLoader product = requireNonNull(FlatRegistry.class.getClassLoader());
    try {
      for (URL url : Collections.list(product.getResources("plugin.xml"))) {
        String[] path = url.getPath().split("!?/");
        try (InputStream in = url.openStream()) {
          read(path[path.length - 2], in, product);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    List<Dropin> accepted = Dropin.accepted(dropins);
    for (Dropin dropin : accepted) {
      addDropin(dropin, accepted, product);
    }
    accepted.forEach(
        dropin -> dropin.checkPoints(point -> declared.contains(point.replaceFirst(".*\\.", ""))));
  }

  List<Extension> extensions(String point) {
    return byPoint.getOrDefault(point, List.of());
  }

  // A loader of its own keeps a plug-in's classes from hiding those of another.
  private void addDropin(Dropin dropin, List<Dropin> all, ClassLoader product) {
    try (ZipFile jar = new ZipFile(dropin.file)) {
      ZipEntry entry = jar.getEntry("plugin.xml");
      if (entry != null) {
        List<Dropin> needed = new ArrayList<>(List.of(dropin));
        List<URL> path = new ArrayList<>();
        for (int i = 0; i < needed.size(); i++) {
          addJars(needed.get(i), path);
          all.stream()
              .filter(needed.get(i)::requires)
              .filter(other -> !needed.contains(other))
              .toList()
              .forEach(needed::add);
        }
        read(
            dropin.file.getName(),
            jar.getInputStream(entry),
            new URLClassLoader(path.toArray(URL[]::new), product));
      }
    } catch (IOException e) {
      Extensions.leaveOut(
          dropin.file.getName(), "it is not a readable jar (" + e.getMessage() + ")");
    }
  }

  /** Its own, and those inside it that its manifest puts on its class path. */
  private static void addJars(Dropin dropin, List<URL> path) throws IOException {
    path.add(dropin.file.toURI().toURL());
    try (ZipFile jar = new ZipFile(dropin.file)) {
      for (HeaderClause inner : dropin.clauses("Bundle-ClassPath")) {
        ZipEntry entry = jar.getEntry(inner.name());
        if (entry != null && entry.isDirectory()) {
          path.add(URI.create("jar:" + dropin.file.toURI() + "!/" + entry.getName()).toURL());
        } else if (entry != null) {
          Path copy = Files.createTempFile("phasorplan", ".jar");
          copy.toFile().deleteOnExit();
          Files.write(copy, jar.getInputStream(entry).readAllBytes());
          path.add(copy.toUri().toURL());
        }
      }
    }
  }

  private void read(String plugin, InputStream in, ClassLoader loader) {
    List<Map.Entry<String, Extension>> found = new ArrayList<>();
    try {
      XMLStreamReader reader = Dropin.reader(in);
      String point = null;
      int depth = 0;
      while (reader.hasNext()) {
        int event = reader.next();
        if (event == XMLStreamConstants.END_ELEMENT) {
          depth--;
        } else if (event == XMLStreamConstants.START_ELEMENT && ++depth == 2) {
          point = reader.getAttributeValue(null, "point");
          if (reader.getLocalName().equals("extension-point")) {
            declared.add(reader.getAttributeValue(null, "id"));
          }
        } else if (event == XMLStreamConstants.START_ELEMENT && depth == 3 && point != null) {
          found.add(Map.entry(point, extension(plugin, reader, loader)));
          depth--;
        }
      }
    } catch (XMLStreamException e) {
      Extensions.leaveOut(plugin, "its plugin.xml is not well-formed XML");
      return;
    }
    for (Map.Entry<String, Extension> entry : found) {
      byPoint.computeIfAbsent(entry.getKey(), point -> new ArrayList<>()).add(entry.getValue());
    }
  }

  /** Reads an element to its end. */
  private static Extension extension(String plugin, XMLStreamReader element, ClassLoader loader)
      throws XMLStreamException {
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < element.getAttributeCount(); i++) {
      attributes.put(element.getAttributeLocalName(i), element.getAttributeValue(i));
    }
    List<Extension> children = new ArrayList<>();
    while (element.next() != XMLStreamConstants.END_ELEMENT) {
      if (element.isStartElement()) {
        children.add(extension(plugin, element, loader));
      }
    }
    String className = attributes.getOrDefault("class", "");
    return new Extension(
        plugin,
        attributes,
        children,
        () -> requireNonNull(loader.loadClass(className).getConstructor().newInstance()));
  }
}
