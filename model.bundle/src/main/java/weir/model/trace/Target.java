package weir.model.trace;

import java.util.List;

/**
 * A VM or a link that takes its values from a trace.
 *
 * @param aliases what else a file may call it, such as its label
 */
public record Target(String name, List<String> aliases) {

  boolean isLink() {
    return name.contains("->");
  }
}
