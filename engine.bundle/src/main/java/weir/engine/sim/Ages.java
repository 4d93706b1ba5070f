package weir.engine.sim;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import weir.api.Network;
import weir.api.Slot;
import weir.model.scenario.ScenarioModel;
import weir.sim.Delays;

/** Follows every amount from its arrival to its completion, to measure delays. */
final class Ages {
  /** Keeps memory flat in an overloaded run: about 100 MB at most, or 16 parcels for each queue. */
  private static final int MOST_PARCELS = 3_000_000;

  private final QueueGraph graph;
  private final State state;
  private final long warmup;

  /** One line for each queue, then one for what is in flight on each wire. */
  private final Parcels[] lines;

  private final DelayHistogram[] histograms;
  private boolean exact = true;

  Ages(ScenarioModel scenario, QueueGraph graph, State state, int slowWires) {
    this.graph = graph;
    this.state = state;
    warmup = scenario.warmup();
    int most = Math.max(16, MOST_PARCELS / graph.queues());
    lines = new Parcels[graph.queues() + (slowWires == 0 ? 0 : graph.wiring.realWires)];
    // Services of several types share a wire, so nothing in flight may be merged.
    Arrays.setAll(lines, line -> new Parcels(line < graph.queues() ? most : Integer.MAX_VALUE / 2));
    histograms =
        scenario.services().stream().map(DelayHistogram::new).toArray(DelayHistogram[]::new);
  }

  /** Follows the moves that a block has just made, and its arrivals. */
  void follow(Block block, CheckedDecision decision, Slot slot) {
    for (int i = 0; i < block.sends; i++) {
      int link = block.link[i];
      int target =
          graph.latency(link) > 0
              ? graph.queues() + graph.wire(link)
              : graph.afterLink(link, block.stage[i]);
      transfer(block.source[i], target, block.stage[i], block.amount[i]);
    }
    for (int node = block.fromNode; node < block.toNode; node++) {
      int stage = decision.processedStage[node];
      transfer(
          graph.inputQueue(node, stage),
          graph.afterProcessing(node, stage),
          stage,
          decision.processed[node]);
      for (int service = 0; service < histograms.length; service++) {
        double amount = slot.arrivals(node, service);
        if (amount > 0) {
          exact &=
              lines[graph.inputQueue(node, graph.firstStage(service))].add(
                  (double) state.slot, amount);
        }
      }
    }
  }

  void land(int wire, int target, int stage, double amount) {
    transfer(graph.queues() + wire, target, stage, amount);
  }

  private void transfer(int source, int target, int stage, double amount) {
    Parcels line = lines[source];
    for (double left = amount; left > 0 && !line.isEmpty(); ) {
      double arrival = line.firstArrival();
      double taken = line.take(left);
      left -= taken;
      if (target == Network.DONE) {
        histograms[graph.serviceOf(stage)].add((double) state.slot - arrival, taken);
      } else {
        exact &= lines[target].add(arrival, taken);
      }
    }
  }

  void reset() {
    Arrays.stream(histograms).forEach(DelayHistogram::reset);
  }

  List<Delays> delays(List<Transit.Flight> flights) {
    long from = state.slot > warmup ? warmup : 0;
    Waiting[] waiting = new Waiting[histograms.length];
    Arrays.setAll(waiting, service -> new Waiting(histograms[service].deadline, from, state.slot));
    for (int queue = 0; queue < graph.queues(); queue++) {
      count(lines[queue].copy(), state.held[queue], waiting[graph.serviceOf(graph.stageOf(queue))]);
    }
    Map<Integer, Parcels> wires = new HashMap<>();
    for (Transit.Flight flight : flights) {
      Parcels line = wires.computeIfAbsent(graph.queues() + flight.wire(), at -> lines[at].copy());
      count(line, flight.amount(), waiting[graph.serviceOf(flight.stage())]);
    }
    return IntStream.range(0, histograms.length)
        .mapToObj(service -> histograms[service].summary(waiting[service], exact))
        .toList();
  }

  /** Takes no more than is really there: rounding leaves crumbs in a line, which would age. */
  private static void count(Parcels line, double amount, Waiting waiting) {
    for (double left = amount; left > 0 && !line.isEmpty(); ) {
      double arrival = line.firstArrival();
      double taken = line.take(left);
      left -= taken;
      waiting.add(arrival, taken);
    }
  }

  void save(Snapshot snapshot) {
    snapshot.put("ages", Arrays.stream(lines).flatMapToDouble(Parcels::cells).toArray());
    snapshot.putWhole("ages.lengths", Arrays.stream(lines).mapToInt(Parcels::cellCount).toArray());
    snapshot.put("ages.exact", exact ? 1 : 0);
    for (int service = 0; service < histograms.length; service++) {
      histograms[service].save(snapshot, "delays." + service);
    }
  }

  void restore(Snapshot snapshot) {
    double[] cells = snapshot.get("ages");
    double[] lengths = snapshot.get("ages.lengths", lines.length);
    for (int line = 0, start = 0; line < lines.length; start += (int) lengths[line++]) {
      lines[line].restore(Arrays.copyOfRange(cells, start, start + (int) lengths[line]));
    }
    exact = snapshot.get("ages.exact", 1)[0] != 0;
    for (int service = 0; service < histograms.length; service++) {
      histograms[service].restore(snapshot, "delays." + service);
    }
  }
}
