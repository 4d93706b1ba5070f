package weir.model.topology;

import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weir.model.input.Spelling;
import weir.model.scenario.Vm.Position;

/** A node of a topology, which becomes a VM named by its id. */
public record Node(String id, String label, @Nullable Position position, Attributes attributes) {

  public Node {
    id = Spelling.name(id);
    label = Spelling.name(label);
  }

  /** A node without attributes. */
  public static Node plain(String id, @Nullable Position position) {
    return new Node(id, id, position, Attributes.NONE);
  }

  /** A node whose label and position are taken from the attributes that usually hold them. */
  public static Node described(String id, Attributes attributes) {
    String label =
        Stream.of("label", "name")
            .flatMap(name -> attributes.text(name).stream())
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse(id);
    Position position = onEarth(attributes);
    if (position == null) {
      position = position(attributes.number("x"), attributes.number("y"));
    }
    return new Node(id, label, position, attributes);
  }

  /** Whether its position is called a longitude and a latitude, and not just x and y. */
  boolean isGeographic() {
    return position != null && !attributes.names().isEmpty() && onEarth(attributes) != null;
  }

  private static @Nullable Position onEarth(Attributes attributes) {
    return position(
        attributes.number("Longitude", "lon", "lng", "long"), attributes.number("Latitude", "lat"));
  }

  private static @Nullable Position position(OptionalDouble x, OptionalDouble y) {
    return x.isPresent() && y.isPresent() ? new Position(x.getAsDouble(), y.getAsDouble()) : null;
  }
}
