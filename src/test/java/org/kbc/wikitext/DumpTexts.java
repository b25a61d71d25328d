package org.kbc.wikitext;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;

/** The wikitext of every page of a bzip2 dump, redirects and all namespaces included. */
public final class DumpTexts {
  private DumpTexts() { }

  /** Each page's text by its title, in dump order. */
  public static Map<String, String> read(Path dump) throws IOException, XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    Map<String, String> pages = new LinkedHashMap<>();
    try (InputStream in = new BZip2CompressorInputStream(new BufferedInputStream(Files.newInputStream(dump)), true)) {
      XMLStreamReader xml = factory.createXMLStreamReader(in);
      String title = "";
      while (xml.hasNext()) {
        String element = xml.next() == XMLStreamReader.START_ELEMENT ? xml.getLocalName() : "";
        if (element.equals("title")) {
          title = xml.getElementText();
        } else if (element.equals("text")) {
          pages.put(title, xml.getElementText());
        }
      }
    }
    return pages;
  }
}
