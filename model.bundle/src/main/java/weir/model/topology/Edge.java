package weir.model.topology;

import weir.model.input.Spelling;

/**
 * An edge record of a topology file. Every edge gives a link in each direction.
 *
 * @param directed whether its attributes speak of the way from source to target alone; the way back
 *     then takes them only if it has no record of its own
 */
public record Edge(String source, String target, boolean directed, Attributes attributes) {
  public Edge {
    source = Spelling.name(source);
    target = Spelling.name(target);
  }
}
