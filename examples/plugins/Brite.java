import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import weir.format.DataFile;
import weir.format.TopologyFormat;
import weir.format.WeirFormat;

/** Reads the output of the topology generator BRITE, such as {@code waxman.brite}. */
@Component
@WeirFormat(name = "brite", summary = "Topologies from the generator BRITE")
public class Brite implements TopologyFormat {
  @Override
  public boolean recognizes(DataFile file) {
    return file.head().startsWith("Topology: (");
  }

  @Override
  public void read(DataFile file, Graph graph) {
    List<String> lines = file.text().lines().toList();
    String section = "";
    for (int line = 0; line < lines.size(); line++) {
      String[] cell = lines.get(line).strip().split("\\s+");
      if (cell[0].endsWith(":")) {
        section = cell[0];
      } else if (cell[0].isEmpty() || section.equals("Topology:")) {
        continue;
      } else if (section.equals("Nodes:") && cell.length >= 3) {
        graph.node(cell[0], Map.of("x", cell[1], "y", cell[2]));
      } else if (section.equals("Edges:") && cell.length >= 6) {
        graph.edge(cell[1], cell[2], false, Map.of("delay", cell[4], "capacity", cell[5]));
      } else {
        throw file.problem(line + 1, "this is neither a node nor an edge. The file may be cut off.");
      }
    }
  }
}
