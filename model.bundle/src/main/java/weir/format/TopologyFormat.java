package weir.format;

import java.io.IOException;
import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/** Reads one kind of topology file. {@link WeirFormat} names it. */
@ConsumerType
public interface TopologyFormat {
  /** Whether a file is of this kind. It is asked of every topology file, so it should be quick. */
  boolean recognizes(DataFile file);

  /** Adds the file's nodes and edges to a graph, in any order. */
  void read(DataFile file, Graph graph) throws IOException;

  /** Takes nodes and edges, on the calling thread. {@code fromFile} reads their attributes. */
  @ProviderType
  interface Graph {
    /**
     * Adds a VM. {@code label}, {@code x} and {@code y}, or {@code lon} and {@code lat} describe
     * it.
     */
    void node(String id, Map<String, String> attributes);

    /** Whether a node has been added. */
    boolean has(String id);

    /**
     * Adds a link in each direction. Parallel edges become one, and self loops are dropped.
     *
     * @param directed whether the way back takes the attributes only if it has no edge of its own
     */
    void edge(String source, String target, boolean directed, Map<String, String> attributes);
  }
}
