package org.phasorplan.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.phasorplan.core.Network;
import org.phasorplan.io.Document;
import org.phasorplan.io.Documents;
import org.phasorplan.io.Source;

/** A test that writes input files, or starts from the awkward ones in {@code inputs}. */
public abstract class WithInputs extends InFolder {
  public static final Path INPUTS = Shared.project("bundles/org.phasorplan.tests/inputs");
  public static final Path MILL = INPUTS.resolve("mill.m");

  public final List<String> warnings = new ArrayList<>();

  public static String sample(String name) {
    return Source.of(INPUTS.resolve(name), warning -> {}).text();
  }

  public Document open(Path file) {
    return Documents.open(file, warning -> warnings.add(warning.toString()));
  }

  /** A slash stands for a line end. */
  public Path lines(String name, String text) {
    return write(name, text.replace('/', '\n'));
  }

  /** Such as {@code 1-2 2-3}. */
  public static String branches(Network network) {
    return IntStream.range(0, network.branchCount())
        .mapToObj(
            i ->
                network.label(network.graph().from(i)) + "-" + network.label(network.graph().to(i)))
        .collect(Collectors.joining(" "));
  }

  public static String zeroInjections(Network network) {
    return String.join(" ", network.labels(network.zeroInjectionBuses()));
  }

  /** None at all for null. */
  public void assertWarned(String part) {
    assertTrue(
        part == null
            ? warnings.isEmpty()
            : warnings.stream().anyMatch(warning -> warning.contains(part)),
        warnings.toString());
  }

  public Path zip(String name, Map<String, String> files) throws IOException {
    return write(name, zipped(files));
  }

  private static byte[] zipped(Map<String, String> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> file : new TreeMap<>(files).entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  /**
   * Each sheet is its name, a colon, and rows as in {@link #lines} with cells between bars. A name
   * that starts with a dot is that of a hidden sheet, and a cell {@code ^} is merged with the one
   * above.
   */
  public Path workbook(String name, String... sheets) throws IOException {
    return write(name, workbookBytes(sheets));
  }

  public static byte[] workbookBytes(String... sheets) throws IOException {
    String space = " xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    String relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    Map<String, String> files = new HashMap<>();
    StringBuilder list = new StringBuilder();
    StringBuilder links = new StringBuilder();
    for (int i = 1; i <= sheets.length; i++) {
      String[] parts = sheets[i - 1].split(":", 2);
      list.append(
          "<sheet "
              + (parts[0].startsWith(".") ? "state='hidden' " : "")
              + "name='"
              + parts[0].replaceFirst("^\\.", "")
              + "' sheetId='"
              + i
              + "' r:id='r"
              + i
              + "'/>");
      links.append(
          "<Relationship Id='r"
              + i
              + "' Type='"
              + relations
              + "/worksheet' Target='worksheets/sheet"
              + i
              + ".xml'/>");
      files.put(
          "xl/worksheets/sheet" + i + ".xml",
          "<worksheet"
              + space
              + "><sheetData>"
              + rows(parts[1].split("/"))
              + "</sheetData>"
              + merges(parts[1].split("/"))
              + "</worksheet>");
    }
    files.put(
        "xl/workbook.xml",
        "<workbook"
            + space
            + " xmlns:r='"
            + relations
            + "'><sheets>"
            + list
            + "</sheets></workbook>");
    files.put(
        "xl/_rels/workbook.xml.rels",
        "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
            + links
            + "</Relationships>");
    files.put(
        "[Content_Types].xml",
        "<Types xmlns='http://schemas.openxmlformats.org/package/2006/content-types'><Override PartName='/xl/workbook.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>");
    return zipped(files);
  }

  private static String merges(String[] rows) {
    StringBuilder xml = new StringBuilder("<mergeCells>");
    for (int row = 1; row < rows.length; row++) {
      String[] cells = rows[row].split("\\|");
      for (int column = 0; column < cells.length; column++) {
        String letter = letters(column);
        xml.append(
            cells[column].equals("^")
                ? "<mergeCell ref='" + letter + row + ":" + letter + (row + 1) + "'/>"
                : "");
      }
    }
    return xml + "</mergeCells>";
  }

  private static String rows(String[] rows) {
    StringBuilder xml = new StringBuilder();
    for (int row = 1; row <= rows.length; row++) {
      xml.append("<row r='" + row + "'>");
      String[] cells = rows[row - 1].split("\\|");
      for (int column = 0; column < cells.length; column++) {
        String cell = cells[column].equals("^") ? "" : cells[column];
        xml.append("<c r='" + letters(column) + row + "'")
            .append(
                cell.matches("[\\d.]+")
                    ? "><v>" + cell + "</v>"
                    : cell.startsWith("=")
                        ? "><f>" + cell.substring(1) + "</f>"
                        : " t='inlineStr'><is><t>" + cell + "</t></is>")
            .append("</c>");
      }
      xml.append("</row>");
    }
    return xml.toString();
  }

  private static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }
}
