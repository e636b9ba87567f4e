package org.phasorplan.extensions;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * A jar of the drop-in folder. Both registries take their jars from here, so that the command line
 * and the workbench accept the same ones.
 */
final class Dropin {
  private static final Pattern INSTALLED = Pattern.compile("(.*?)_(\\d+\\.\\d+.*?)(\\.jar)?");

  final File file;
  private final Manifest manifest;
  private final boolean contributes;
  private final Set<String> points = new TreeSet<>();

  private Dropin(File file) throws IOException, XMLStreamException {
    this.file = file;
    try (JarFile jar = new JarFile(file, false)) {
      manifest = Objects.requireNonNullElseGet(jar.getManifest(), Manifest::new);
      ZipEntry entry = jar.getEntry("plugin.xml");
      contributes = entry != null;
      if (entry != null) {
        XMLStreamReader xml = reader(jar.getInputStream(entry));
        while (xml.hasNext()) {
          if (xml.next() == XMLStreamConstants.START_ELEMENT
              && xml.getLocalName().equals("extension")) {
            points.add(Objects.toString(xml.getAttributeValue(null, "point"), ""));
          }
        }
      }
    }
  }

  static XMLStreamReader reader(InputStream in) throws XMLStreamException {
    XMLInputFactory xml = XMLInputFactory.newDefaultFactory();
    xml.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    return xml.createXMLStreamReader(in);
  }

  /** Tells {@link Extensions#leaveOut} of the others. */
  static List<Dropin> accepted(List<File> jars) {
    Map<String, Dropin> byName = new LinkedHashMap<>();
    for (File jar : jars) {
      try {
        Dropin dropin = new Dropin(jar);
        if (byName.containsKey(dropin.name())) {
          Extensions.leaveOut(
              jar.getName(),
              byName.get(dropin.name()).file.getName()
                  + " is the bundle "
                  + dropin.name()
                  + " too; remove one");
        }
        byName.putIfAbsent(dropin.name(), dropin);
      } catch (IOException e) {
        Extensions.leaveOut(jar.getName(), "it is not a readable jar (" + e.getMessage() + ")");
      } catch (XMLStreamException e) {
        Extensions.leaveOut(
            jar.getName(),
            "its plugin.xml is not well-formed XML, in line " + e.getLocation().getLineNumber());
      }
    }
    List<Dropin> accepted = new ArrayList<>(byName.values());
    Map<String, String> installed = jars.isEmpty() ? Map.of() : installed();
    // One that is left out may be required by another.
    for (int before = -1; before != accepted.size(); ) {
      before = accepted.size();
      List<Dropin> others = List.copyOf(accepted);
      for (Dropin dropin : others) {
        dropin
            .refusal(others, installed)
            .ifPresent(
                reason -> {
                  Extensions.leaveOut(dropin.file.getName(), reason);
                  accepted.remove(dropin);
                });
      }
    }
    return accepted;
  }

  /** The version of each bundle of the installation; none if PhasorPlan is a library. */
  private static Map<String, String> installed() {
    Map<String, String> versions = new HashMap<>();
    // After speed-up this class comes from a copy in a folder beside the plug-ins.
    File own =
        new File(
            URLDecoder.decode(
                Dropin.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .getPath()
                    .replace("+", "%2B"),
                StandardCharsets.UTF_8));
    for (String name :
        Objects.requireNonNullElse(
            new File(own.getParentFile(), "../plugins").list(), new String[0])) {
      Matcher bundle = INSTALLED.matcher(name);
      if (bundle.matches()) {
        versions.put(bundle.group(1), bundle.group(2));
      }
    }
    return versions;
  }

  private Optional<String> refusal(List<Dropin> others, Map<String, String> installed) {
    if (!contributes && others.stream().noneMatch(other -> other.requires(this))) {
      return Optional.of("it has no plugin.xml");
    }
    if (installed.containsKey(name())) {
      return Optional.of("its Bundle-SymbolicName is that of an installed bundle");
    }
    Map<String, String> versions = new HashMap<>(installed);
    others.forEach(other -> versions.put(other.name(), other.version()));
    return clauses("Require-Bundle").stream()
        .filter(
            clause ->
                (!installed.isEmpty() || versions.containsKey(clause.name()))
                    && !clause.name().equals("system.bundle")
                    && !clause.isOptional())
        .flatMap(
            clause ->
                (!versions.containsKey(clause.name())
                    ? Stream.of(
                        "it requires the bundle " + clause.name() + ", which is not installed")
                    : clause.admits(versions.get(clause.name()))
                        ? Stream.<String>empty()
                        : Stream.of(
                            "it requires "
                                + clause.name()
                                + " "
                                + clause.range()
                                + ", and "
                                + versions.get(clause.name())
                                + " is installed")))
        .findFirst();
  }

  /** A misspelt point would else be passed over in silence. */
  void checkPoints(Predicate<String> exists) {
    points.stream()
        .filter(point -> point.startsWith("org.phasorplan.") && !exists.test(point))
        .forEach(
            point ->
                Extensions.leaveOut(
                    file.getName() + "'s extension", "there is no extension point " + point));
  }

  private String header(String name) {
    return Objects.toString(manifest.getMainAttributes().getValue(name), "").strip();
  }

  List<HeaderClause> clauses(String header) {
    return HeaderClause.in(header(header));
  }

  /** Its symbolic name, or else one from its file's. */
  String name() {
    return clauses("Bundle-SymbolicName").stream()
        .map(HeaderClause::name)
        .findFirst()
        .orElse("dropin." + file.getName().replaceAll("[^\\w-]", "_"));
  }

  private String version() {
    return header("Bundle-Version")
            .matches("\\d{1,9}(\\.\\d{1,9}){0,2}|\\d{1,9}(\\.\\d{1,9}){2}\\.[\\w-]+")
        ? header("Bundle-Version")
        : "0.0.0";
  }

  boolean requires(Dropin other) {
    Set<String> exported =
        other.clauses("Export-Package").stream()
            .map(HeaderClause::name)
            .collect(Collectors.toSet());
    return other != this
        && (clauses("Require-Bundle").stream()
                .anyMatch(clause -> clause.name().equals(other.name()))
            || clauses("Import-Package").stream()
                .map(HeaderClause::name)
                .anyMatch(exported::contains));
  }

  /**
   * The manifest with which Equinox treats it as the command line does: it reads the extensions of
   * a singleton alone, and shows a bundle only what that asks for.
   */
  Manifest asBundle() {
    Manifest completed = new Manifest(manifest);
    Attributes headers = completed.getMainAttributes();
    Stream.of("Import-Package", "Require-Capability", "Bundle-RequiredExecutionEnvironment")
        .map(Attributes.Name::new)
        .forEach(headers::remove);
    Map.of(
            "Manifest-Version",
            "1.0",
            "Bundle-ManifestVersion",
            "2",
            "Bundle-SymbolicName",
            name() + ";singleton:=true",
            "Bundle-Version",
            version(),
            "DynamicImport-Package",
            "*")
        .forEach(headers::putValue);
    return completed;
  }
}
