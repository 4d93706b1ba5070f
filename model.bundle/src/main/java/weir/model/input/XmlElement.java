package weir.model.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An element of an XML file. Names are without their namespace prefix.
 *
 * @param text the text directly inside it, stripped
 */
public record XmlElement(
    String name, Map<String, String> attributes, List<XmlElement> children, String text, int line) {

  public Optional<String> attribute(String attribute) {
    return Optional.ofNullable(attributes.get(attribute));
  }

  public List<XmlElement> children(String named) {
    return children.stream().filter(child -> child.name.equals(named)).toList();
  }

  /** The first child of a name. */
  public Optional<XmlElement> child(String named) {
    for (XmlElement child : children) {
      if (child.name.equals(named)) {
        return Optional.of(child);
      }
    }
    return Optional.empty();
  }

  /** The elements of a name at any depth below this one, in the order of the file. */
  public List<XmlElement> descendants(String named) {
    List<XmlElement> found = new ArrayList<>();
    collect(named, found);
    return found;
  }

  private void collect(String named, List<XmlElement> found) {
    for (XmlElement child : children) {
      if (child.name.equals(named)) {
        found.add(child);
      }
      child.collect(named, found);
    }
  }
}
