package org.phasorplan.io.powsybl.bridge;

import com.powsybl.cgmes.conversion.CgmesImport;
import com.powsybl.commons.datasource.ReadOnlyMemDataSource;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.impl.NetworkFactoryImpl;
import com.powsybl.iidm.serde.IidmSerDeConstants;
import com.powsybl.iidm.serde.JsonImporter;
import com.powsybl.iidm.serde.XMLImporter;
import com.powsybl.ucte.converter.UcteImporter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phasorplan.core.Phrases;
import org.phasorplan.io.Document;
import org.phasorplan.io.Source;
import org.phasorplan.io.powsybl.Importer;

/** Has PowSyBl import the files. */
public final class PowsyblImporter implements Importer {
  private static final int HEAD = 4000;

  @Override
  public Document read(Source source, Map<String, byte[]> files, List<Path> dependencies) {
    List<String> single = files.keySet().stream().filter(name -> !name.endsWith(".xml")).toList();
    if (!single.isEmpty() && files.size() > 1) {
      throw source.error(
          0,
          0,
          "this holds several networks; name one of " + Phrases.some(List.copyOf(files.keySet())));
    }
    String extension =
        single.isEmpty()
            ? "xml"
            : Source.extension(Path.of(single.get(0).replaceFirst(".*\\.", "model.")));
    if (single.isEmpty() && files.size() == 1 && !source.isContainer()) {
      source.warn(
          0,
          0,
          "a CGMES model has several files, and this one is read alone; name their folder or zip archive");
    }
    if (single.isEmpty()) {
      return cgmes(source, files, dependencies);
    }
    byte[] content = files.get(single.get(0));
    checkVersion(source, content, extension);
    return document(
        source,
        imported(source, Map.of("model." + extension, content), extension, ""),
        Set.of(),
        Map.of(),
        dependencies);
  }

  private static Document cgmes(Source source, Map<String, byte[]> files, List<Path> dependencies) {
    CgmesModel model = new CgmesModel(source, files);
    String hint = model.boundaryHint();
    Network first = imported(source, model.files(), "xml", hint);
    if (!hint.isEmpty()) {
      source.warn(0, 0, hint);
    }
    boolean again = model.standInForMissing(id -> first.getIdentifiable(id) != null);
    return document(
        source,
        again ? imported(source, model.files(), "xml", hint) : first,
        model.outOfService(),
        model.stations(),
        dependencies);
  }

  private static Document document(
      Source source,
      Network network,
      Set<String> outOfService,
      Map<String, IidmNetwork.Station> stations,
      List<Path> dependencies) {
    IidmNetwork converted = new IidmNetwork(network, source.stem(), outOfService, stations);
    return new Document(List.of(converted.network()), List.of(), dependencies)
        .withNotes(List.of(network.getSourceFormat() + ", through PowSyBl"))
        .withNotes(converted.notes());
  }

  /** The PowSyBl releases that read newer files need Java 21. */
  private static void checkVersion(Source source, byte[] content, String extension) {
    Matcher version =
        Pattern.compile(
                extension.equals("jiidm")
                    ? "\"version\"\\s*:\\s*\"(\\d{1,4})\\.(\\d{1,4})\""
                    : "/schema/iidm/(?:equipment/)?(\\d{1,4})_(\\d{1,4})\"")
            .matcher(
                new String(
                    content, 0, Math.min(HEAD, content.length), StandardCharsets.ISO_8859_1));
    String newest = IidmSerDeConstants.CURRENT_IIDM_VERSION.toString(".");
    if (version.find()
        && (!version.group(1).equals("1")
            || Integer.parseInt(version.group(2)) > Integer.parseInt(newest.substring(2)))) {
      throw source.error(
          1,
          0,
          "IIDM version "
              + version.group(1)
              + "."
              + version.group(2)
              + " is not read; export it with iidm.export.xml.version set to "
              + newest
              + " or less");
    }
  }

  /**
   * @param hint a likely cause of any failure, or the empty string
   */
  private static Network imported(
      Source source, Map<String, byte[]> files, String extension, String hint) {
    ReadOnlyMemDataSource data = new ReadOnlyMemDataSource(extension.equals("xml") ? "" : "model");
    files.forEach(data::putData);
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(PowsyblImporter.class.getClassLoader());
    try {
      Properties options = new Properties();
      options.setProperty(CgmesImport.POST_PROCESSORS, "cgmesGLImport");
      options.setProperty(CgmesImport.IMPORT_CGM_WITH_SUBNETWORKS, "false");
      com.powsybl.iidm.network.Importer importer =
          switch (extension) {
            case "xml" -> new CgmesImport();
            case "uct" -> new UcteImporter();
            case "jiidm" -> new JsonImporter();
            default -> new XMLImporter();
          };
      return importer.importData(data, new NetworkFactoryImpl(), options);
    } catch (RuntimeException e) {
      throw source.error(
          0,
          0,
          "PowSyBl cannot read this: "
              + String.valueOf(e.getMessage()).lines().findFirst().orElse("")
              + (hint.isEmpty() ? "" : "; " + hint));
    } finally {
      thread.setContextClassLoader(before);
    }
  }
}
