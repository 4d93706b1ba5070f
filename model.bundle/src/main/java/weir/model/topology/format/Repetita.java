package weir.model.topology.format;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import weir.model.input.SourceFile;
import weir.model.input.Spelling;
import weir.model.topology.TopologyBuilder;

/** REPETITA's graphs: a table of nodes, and one of edges that refer to them by their places. */
final class Repetita {
  static final Pattern START = Pattern.compile("NODES\\h+(\\d{1,9})\\s+label\\h+x\\h+y\\s");
  private static final Pattern EDGES = Pattern.compile("(?m)^\\h*+EDGES\\h+(\\d{1,9})\\h*$");

  private Repetita() {}

  static void read(SourceFile file, TopologyBuilder network) {
    String text = file.text();
    Matcher nodes = START.matcher(text);
    Matcher edges = EDGES.matcher(text);
    if (!nodes.find() || !edges.find(nodes.end())) {
      throw file.problem("has no line EDGES below its nodes. It may be cut off.");
    }
    int place = 0;
    for (String line :
        text.substring(nodes.end(), edges.start()).strip().split("\\s*\\n\\s*", -1)) {
      String[] cells = line.split("\\h+", -1);
      if (cells.length != 3) {
        throw file.problem(
            "the node " + Spelling.quote(line) + " must read LABEL X Y. Correct it.");
      }
      network.node(
          Integer.toString(place++), Map.of("label", cells[0], "x", cells[1], "y", cells[2]));
    }
    String rest =
        text.substring(0, edges.end()).replaceAll("[^\\n]+", "") + text.substring(edges.end());
    List<Integer> found =
        EdgeList.read(file.textFile().rewritten(rest), network, file.remarks()).counts();
    if (!found.equals(
        List.of(Integer.parseInt(nodes.group(1)), Integer.parseInt(edges.group(1))))) {
      throw file.problem(
          "announces %s nodes and %s edges, but has %s and %s. It may be cut off; if not, correct the numbers."
              .formatted(nodes.group(1), edges.group(1), found.get(0), found.get(1)));
    }
  }
}
