package org.phasorplan.io.powsybl.bridge;

import com.powsybl.cgmes.conversion.CgmesImport;
import com.powsybl.commons.datasource.ReadOnlyMemDataSource;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.impl.NetworkFactoryImpl;
import com.powsybl.iidm.serde.JsonImporter;
import com.powsybl.iidm.serde.XMLImporter;
import com.powsybl.ucte.converter.UcteImporter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.phasorplan.core.Phrases;
import org.phasorplan.io.Document;
import org.phasorplan.io.Source;
import org.phasorplan.io.powsybl.Importer;

/** Has PowSyBl import the files. */
public final class PowsyblImporter implements Importer {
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
    ReadOnlyMemDataSource data = new ReadOnlyMemDataSource(single.isEmpty() ? "" : "model");
    files.forEach(
        (name, content) -> data.putData(single.isEmpty() ? name : "model." + extension, content));
    Network network = imported(source, data, extension);
    IidmNetwork converted = new IidmNetwork(network, source.stem());
    return new Document(List.of(converted.network()), List.of(), dependencies)
        .withNotes(List.of(network.getSourceFormat() + ", through PowSyBl"))
        .withNotes(converted.notes());
  }

  private static Network imported(Source source, ReadOnlyMemDataSource data, String extension) {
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
              + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
    } finally {
      thread.setContextClassLoader(before);
    }
  }
}
