package weir.model.topology;

import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weir.model.scenario.Vm.Position;

/** A node of a topology, which becomes a VM named by its id. */
public record Node(String id, String label, @Nullable Position position, Attributes attributes) {

  public Node {
    id = id.strip();
    label = label.strip();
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
    Position position =
        position(
            attributes.number("Longitude", "lon", "lng", "long"),
            attributes.number("Latitude", "lat"));
    if (position == null) {
      position = position(attributes.number("x"), attributes.number("y"));
    }
    return new Node(id, label, position, attributes);
  }

  private static @Nullable Position position(OptionalDouble x, OptionalDouble y) {
    return x.isPresent() && y.isPresent() ? new Position(x.getAsDouble(), y.getAsDouble()) : null;
  }
}
