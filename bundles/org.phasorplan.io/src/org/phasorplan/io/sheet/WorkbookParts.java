package org.phasorplan.io.sheet;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.phasorplan.io.Source;

/** What fastexcel does not tell of a workbook, from the files in it. */
final class WorkbookParts {
  private static final String STRICT = "http://purl.oclc.org/ooxml/";
  private static final Pattern RELATION = Pattern.compile("<(?:\\w+:)?Relationship\\s[^<>]*>");
  private static final Pattern MERGE =
      Pattern.compile("mergeCell\\s+ref=[\"']([A-Z]{1,3}\\d{1,7}:[A-Z]{1,3}\\d{1,7})");
  private static final Pattern RECALCULATE = Pattern.compile("fullCalcOnLoad=[\"'](1|true)");

  private final Source source;
  private final Map<String, Source> parts = new LinkedHashMap<>();

  WorkbookParts(Source source) {
    this.source = source;
    for (Source part : source.members()) {
      if (part.extension().matches("xml|rels")) {
        if (part.text().contains("<!DOCTYPE")) {
          throw source.error(0, 0, "a DOCTYPE is not read, since it can name other files");
        }
        parts.put(
            source.path().relativize(part.path()).toString().replace(File.separatorChar, '/'),
            part);
      }
    }
  }

  private String text(String name) {
    return parts.containsKey(name) ? parts.get(name).text() : "";
  }

  /** Strict Open XML differs from the usual form in its namespaces, and has a type for dates. */
  byte[] inUsualForm() throws IOException {
    if (!text("xl/workbook.xml").contains(STRICT)) {
      return source.bytes();
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(1);
      for (Map.Entry<String, Source> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(
            part.getValue()
                .text()
                .replace(
                    STRICT + "officeDocument/",
                    "http://schemas.openxmlformats.org/officeDocument/2006/")
                .replace(
                    STRICT + "spreadsheetml/",
                    "http://schemas.openxmlformats.org/spreadsheetml/2006/")
                .replace(" t=\"d\"", " t=\"str\"")
                .getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  /** A program that cannot compute formulas saves 0 for each, and asks Excel to compute them. */
  boolean awaitsCalculation() {
    return RECALCULATE.matcher(text("xl/workbook.xml")).find();
  }

  /** Formats take time to read, and only these matter. */
  boolean hasPercentages() {
    return Pattern.compile("%|numFmtId=[\"'](9|10)[\"']").matcher(text("xl/styles.xml")).find();
  }

  /** The merged cells of the sheet that the workbook refers to by this id. */
  List<CellRangeAddress> merges(String id) {
    return RELATION
        .matcher(text("xl/_rels/workbook.xml.rels"))
        .results()
        .map(MatchResult::group)
        .filter(relation -> attribute(relation, "Id").equals(id))
        .map(relation -> text("xl/" + attribute(relation, "Target").replaceFirst("^/xl/", "")))
        .flatMap(sheet -> MERGE.matcher(sheet).results())
        .map(found -> CellRangeAddress.valueOf(found.group(1)))
        .toList();
  }

  private static String attribute(String element, String name) {
    Matcher value = Pattern.compile("\\s" + name + "=[\"']([^\"']*)").matcher(element);
    return value.find() ? value.group(1) : "";
  }
}
