package org.tauscope.core.internal.registry;

import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads a {@code plugin.xml} with the JDK alone, so that plain Java needs no part of Eclipse. */
final class PluginXml {
  private PluginXml() {}

  /** Returns the {@code extension} elements. */
  static List<XmlElement> extensions(InputStream xml) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    XMLStreamReader reader = factory.createXMLStreamReader(xml);
    Deque<XmlElement> open = new ArrayDeque<>();
    open.push(new XmlElement("", Map.of(), new ArrayList<>()));
    while (reader.hasNext()) {
      int event = reader.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        XmlElement element =
            new XmlElement(reader.getLocalName(), attributes(reader), new ArrayList<>());
        open.getFirst().children().add(element);
        open.push(element);
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        open.pop();
      }
    }
    return open.getFirst().children().get(0).children("extension");
  }

  static String describe(XMLStreamException fault) {
    String cause = String.valueOf(fault.getMessage()).replaceFirst("(?s).*Message: ", "");
    String line =
        fault.getLocation() == null ? "" : " at line " + fault.getLocation().getLineNumber();
    return "its plugin.xml is malformed" + line + ": " + cause;
  }

  private static Map<String, String> attributes(XMLStreamReader reader) {
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
    }
    return attributes;
  }
}
