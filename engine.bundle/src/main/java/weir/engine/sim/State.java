package weir.engine.sim;

import java.util.Arrays;
import java.util.stream.IntStream;

/** What one slot hands on to the next, apart from what is in flight. */
final class State {
  final double[] held;

  /** What is held or in flight: the same array as {@link #held} where no link has latency. */
  final double[] backlog;

  final int[] vnf;
  final int[] installing;
  long slot;

  State(QueueGraph graph) {
    held = new double[graph.queues()];
    boolean instant = Arrays.stream(graph.wiring.wireLatency).allMatch(latency -> latency == 0);
    backlog = instant ? held : new double[held.length];
    vnf = IntStream.range(0, graph.nodes()).map(graph::initialVnf).toArray();
    installing = new int[graph.nodes()];
  }

  void copy(State other) {
    slot = other.slot;
    System.arraycopy(other.held, 0, held, 0, held.length);
    System.arraycopy(other.backlog, 0, backlog, 0, backlog.length);
    System.arraycopy(other.vnf, 0, vnf, 0, vnf.length);
    System.arraycopy(other.installing, 0, installing, 0, installing.length);
  }

  void save(Snapshot snapshot) {
    snapshot.put("slot", (double) slot);
    snapshot.put("held", held);
    snapshot.putWhole("vnf", vnf);
    snapshot.putWhole("installing", installing);
  }

  void restore(Snapshot snapshot) {
    slot = (long) snapshot.get("slot", 1)[0];
    snapshot.read("held", held);
    snapshot.readWhole("vnf", vnf);
    snapshot.readWhole("installing", installing);
  }
}
