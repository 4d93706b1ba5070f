package weir.model.input;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads XML without its DTD, so that no entity is expanded and nothing else is opened. */
public final class Xml {
  private static final Pattern PROLOG_PART =
      Pattern.compile(
          "(?s)\\s+|<\\?.*?\\?>|<!--.*?-->|(?<doctype><!DOCTYPE[^\\[>]*+(\\[.*?]\\s*+)?>)");

  private final TextFile file;
  private final XMLStreamReader reader;
  private final int linesSkipped;
  private long count;

  private Xml(TextFile file, XMLStreamReader reader, int linesSkipped) {
    this.file = file;
    this.reader = reader;
    this.linesSkipped = linesSkipped;
  }

  /** The root element. */
  public static XmlElement parse(TextFile file) {
    String whole = withoutDoctype(file, file.text());
    String text = whole.stripLeading();
    int linesSkipped =
        (int) whole.chars().limit(whole.length() - text.length()).filter(c -> c == '\n').count();
    try {
      XMLStreamReader reader = factory().createXMLStreamReader(new StringReader(text));
      return new Xml(file, reader, linesSkipped).document();
    } catch (XMLStreamException e) {
      int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
      String fault = String.valueOf(e.getMessage()).replaceFirst("(?s).*?Message: ", "");
      throw file.problem(line + (long) linesSkipped, "not valid XML, or cut off: " + fault);
    }
  }

  /** The JDK's parser prints to standard error when a DOCTYPE is damaged, so it never sees one. */
  private static String withoutDoctype(TextFile file, String text) {
    StringBuilder prolog = new StringBuilder();
    Matcher part = PROLOG_PART.matcher(text);
    while (part.region(prolog.length(), text.length()).lookingAt()) {
      String doctype = part.group("doctype");
      if (doctype != null && doctype.contains("<!ENTITY")) {
        throw file.problem("declares XML entities, which are never resolved. Remove its DOCTYPE.");
      }
      prolog.append(doctype == null ? part.group() : doctype.replaceAll("[^\\n]", " "));
    }
    if (text.startsWith("<!DOCTYPE", prolog.length())) {
      throw file.problem("not valid XML: its DOCTYPE is damaged or cut off. Remove it.");
    }
    return prolog + text.substring(prolog.length());
  }

  private static XMLInputFactory factory() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    return factory;
  }

  private XmlElement document() throws XMLStreamException {
    while (reader.next() != XMLStreamConstants.START_ELEMENT) {
      // passes the declaration and comments
    }
    XmlElement root = element(1);
    while (reader.hasNext()) {
      reader.next(); // finds what does not belong after the root
    }
    return root;
  }

  private XmlElement element(int depth) throws XMLStreamException {
    count += 1 + reader.getAttributeCount();
    Limits.check(count, Limits.ELEMENTS, "XML elements and attributes", file.name());
    Limits.check(depth, Limits.NESTING, "levels of nesting", file.name());
    String name = withoutPrefix(reader.getLocalName());
    int line = line();
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      attributes.put(withoutPrefix(reader.getAttributeLocalName(i)), reader.getAttributeValue(i));
    }
    List<XmlElement> children = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    while (reader.next() != XMLStreamConstants.END_ELEMENT) {
      if (reader.isStartElement()) {
        children.add(element(depth + 1));
      } else if (reader.isCharacters()) {
        text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
      }
    }
    return new XmlElement(
        name, Map.copyOf(attributes), List.copyOf(children), text.toString().strip(), line);
  }

  private int line() {
    return reader.getLocation().getLineNumber() + linesSkipped;
  }

  private static String withoutPrefix(String name) {
    return name.substring(name.indexOf(':') + 1);
  }
}
