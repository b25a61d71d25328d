package org.kbc.source.dump;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.exc.WstxEOFException;
import com.ctc.wstx.exc.WstxLazyException;
import com.ctc.wstx.stax.WstxInputFactory;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Walks XML element by element. Woodstox has none of the JDK parser's entity limits, which abort real dumps. */
final class XmlCursor {
  private static final int BUFFER_CHARS = 1 << 15;
  private static final XMLInputFactory FACTORY = factory();

  private final XMLStreamReader xml;
  /** Not a StringBuilder, which copies characters one at a time. */
  private char[] text = new char[BUFFER_CHARS];

  XmlCursor(InputStream in) throws IOException {
    try {
      this.xml = FACTORY.createXMLStreamReader(in);
    } catch (XMLStreamException e) {
      throw fault(e);
    }
  }

  /** Moves to the next child of the current element and gives its name, or leaves the element and gives null. */
  @Nullable String nextChild() throws IOException {
    try {
      while (xml.hasNext()) {
        int event = xml.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
          return xml.getLocalName();
        }
        if (event == XMLStreamConstants.END_ELEMENT) {
          return null;
        }
        if (event == XMLStreamConstants.DTD) {
          throw new NotADumpException("it has a DOCTYPE, which dumps never have and which is refused for safety");
        }
      }
      return null;
    } catch (XMLStreamException | WstxLazyException e) {
      throw fault(e);
    }
  }

  /** An attribute of the current element, or the empty string. */
  String attribute(String name) {
    return Objects.toString(xml.getAttributeValue(null, name), "");
  }

  /** Leaves the current element and gives its text, cut to {@code maxLength}. */
  String text(int maxLength) throws IOException {
    int length = 0;
    try {
      for (int depth = 1; depth > 0;) {
        int event = xml.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
          depth++;
        } else if (event == XMLStreamConstants.END_ELEMENT) {
          depth--;
        } else if (length < maxLength && (xml.isCharacters() || event == XMLStreamConstants.CDATA)) {
          int count = Math.min(xml.getTextLength(), maxLength - length);
          if (length + count > text.length) {
            text = Arrays.copyOf(text, Math.min(maxLength, 2 * (length + count)));
          }
          length += xml.getTextCharacters(0, text, length, count);
        }
      }
      return new String(text, 0, length);
    } catch (XMLStreamException | WstxLazyException e) {
      throw fault(e);
    }
  }

  /** Leaves the current element. */
  void skip() throws IOException {
    text(0);
  }

  private static IOException fault(Exception e) {
    for (Throwable cause = e; cause != null; cause = cause.getCause()) {
      if (cause instanceof IOException beneath) {
        return beneath;
      }
      if (cause instanceof WstxEOFException) {
        return new IOException("the XML ends too early", e);
      }
    }
    return new IOException("bad XML: " + Reasons.of(e), e);
  }

  private static XMLInputFactory factory() {
    XMLInputFactory factory = new WstxInputFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(WstxInputProperties.P_INPUT_BUFFER_LENGTH, BUFFER_CHARS);
    // Parts joined with cat are several documents in one file.
    factory.setProperty(WstxInputProperties.P_INPUT_PARSING_MODE, WstxInputProperties.PARSING_MODE_DOCUMENTS);
    return factory;
  }
}
