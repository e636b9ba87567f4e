package org.phasorplan.io.common;

import java.io.IOException;
import java.io.StringReader;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.phasorplan.io.Source;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads XML that names no other file. */
public final class Xml {
  private Xml() {}

  public static void parse(Source source, DefaultHandler content) {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setNamespaceAware(true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory
          .newSAXParser()
          .parse(new InputSource(new StringReader(source.text().stripLeading())), content);
    } catch (SAXParseException e) {
      throw source.error(
          e.getLineNumber(),
          e.getColumnNumber(),
          String.valueOf(e.getMessage()).contains("DOCTYPE")
              ? "a DOCTYPE is not read, since it can name other files"
              : "this is not well-formed XML: " + e.getMessage());
    } catch (SAXException | ParserConfigurationException | IOException e) {
      throw source.error(1, 0, "the file cannot be read as XML: " + e.getMessage());
    }
  }
}
