package org.phasorplan.extensions;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads {@code plugin.xml} files directly, so that the command line starts without Equinox. */
final class FlatRegistry {
  private final Map<String, List<Extension>> byPoint = new HashMap<>();
  private final XMLInputFactory xml = XMLInputFactory.newDefaultFactory();

  FlatRegistry(List<File> dropins) {
    xml.setProperty(XMLInputFactory.SUPPORT_DTD, false);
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
    for (File jar : dropins) {
      addDropin(jar, product);
    }
  }

  List<Extension> extensions(String point) {
    return byPoint.getOrDefault(point, List.of());
  }

  // A loader of its own keeps a plug-in's classes from hiding those of another.
  private void addDropin(File file, ClassLoader product) {
    try (ZipFile jar = new ZipFile(file)) {
      ZipEntry entry = jar.getEntry("plugin.xml");
      if (entry == null) {
        Extensions.leaveOut(file.getName(), "it has no plugin.xml");
        return;
      }
      read(
          file.getName(),
          jar.getInputStream(entry),
          new URLClassLoader(new URL[] {file.toURI().toURL()}, product));
    } catch (IOException e) {
      Extensions.leaveOut(file.getName(), "it is not a readable jar (" + e.getMessage() + ")");
    }
  }

  private void read(String plugin, InputStream in, ClassLoader loader) {
    List<Map.Entry<String, Extension>> found = new ArrayList<>();
    try {
      XMLStreamReader reader = xml.createXMLStreamReader(in);
      String point = null;
      int depth = 0;
      while (reader.hasNext()) {
        int event = reader.next();
        if (event == XMLStreamConstants.END_ELEMENT) {
          depth--;
        } else if (event == XMLStreamConstants.START_ELEMENT && ++depth == 2) {
          point = reader.getAttributeValue(null, "point");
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
