package weir.engine.sim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weir.api.Network;

/**
 * Delivers the moves over links that a {@link Block} cannot finish by itself: those whose target is
 * in another block, and those over a link with latency. It runs on one thread after all blocks have
 * moved, so that sums are added in a fixed order.
 */
final class Transit {
  private final QueueGraph graph;
  private final State state;

  /**
   * The wires with latency. Each has a ring buffer with one cell for each slot of its latency: a
   * move that is sent in slot t is kept in cell {@code t % latency}, and arrives when that cell's
   * turn comes again.
   */
  final int[] slowWires;

  private final int[] firstCell;
  private final double[] cellAmount;
  private final int[] cellLink;
  private final int[] cellStage;

  /** By queue: the amount that is in flight to it. */
  private final double[] flying;

  /**
   * By queue: the number of moves in flight to it. When the last arrives, the amount is set to
   * exactly 0, so that no rounding error is left behind.
   */
  private final int[] flights;

  private double flyingToEgress;
  private int flightsToEgress;
  private double completed;
  private double queued;

  /** What reached its egress in the last slot. */
  final double[] completedByService;

  /** One move that is under way. */
  record Flight(int wire, int stage, double amount) {}

  Transit(QueueGraph graph, State state) {
    this.graph = graph;
    this.state = state;
    int[] latency = graph.wiring.wireLatency;
    slowWires = IntStream.range(0, latency.length).filter(wire -> latency[wire] > 0).toArray();
    firstCell = new int[slowWires.length == 0 ? 0 : latency.length];
    int cells = 0;
    for (int wire : slowWires) {
      firstCell[wire] = cells;
      cells = Math.addExact(cells, latency[wire]);
    }
    cellAmount = new double[cells];
    cellLink = new int[cells];
    cellStage = new int[cells];
    flying = new double[cells == 0 ? 0 : graph.queues()];
    flights = new int[flying.length];
    completedByService = new double[graph.services()];
  }

  /** Lets the moves arrive whose latency is over, and then takes on this slot's moves. */
  void deliver(Block[] blocks, @Nullable Ages ages) {
    completed = 0;
    queued = 0;
    Arrays.fill(completedByService, 0);
    for (int wire : slowWires) {
      land(wire, ages);
    }
    for (Block block : blocks) {
      for (int out = 0; out < block.outbounds; out++) {
        int i = block.outbound[out];
        if (graph.latency(block.link[i]) == 0) {
          arrive(graph.afterLink(block.link[i], block.stage[i]), block.stage[i], block.amount[i]);
        } else if (block.amount[i] > 0) {
          takeOff(block.link[i], block.stage[i], block.amount[i]);
        }
      }
    }
    queued += flyingToEgress + updateBacklog();
  }

  /** What reached its egress in the last slot. */
  double completed() {
    return completed;
  }

  /**
   * The part of the total backlog that the blocks did not count in the last slot: what was
   * delivered after they had added up their queues, and what is still in flight.
   */
  double queued() {
    return queued;
  }

  /** All moves in flight, wire by wire, in the order in which they will arrive. */
  List<Flight> inFlight() {
    List<Flight> all = new ArrayList<>();
    for (int wire : slowWires) {
      int latency = graph.wiring.wireLatency[wire];
      for (long slot = state.slot; slot < state.slot + latency; slot++) {
        int cell = firstCell[wire] + (int) (slot % latency);
        if (cellAmount[cell] > 0) {
          all.add(new Flight(wire, cellStage[cell], cellAmount[cell]));
        }
      }
    }
    return all;
  }

  private void land(int wire, @Nullable Ages ages) {
    int cell = cell(wire);
    double amount = cellAmount[cell];
    if (amount > 0) {
      cellAmount[cell] = 0;
      int target = graph.afterLink(cellLink[cell], cellStage[cell]);
      if (target == Network.DONE) {
        flyingToEgress = --flightsToEgress == 0 ? 0 : Math.max(0, flyingToEgress - amount);
      } else {
        flying[target] = --flights[target] == 0 ? 0 : Math.max(0, flying[target] - amount);
      }
      arrive(target, cellStage[cell], amount);
      if (ages != null) {
        ages.land(wire, target, cellStage[cell], amount);
      }
    }
  }

  private void takeOff(int link, int stage, double amount) {
    int cell = cell(graph.wire(link));
    cellAmount[cell] = amount;
    cellLink[cell] = link;
    cellStage[cell] = stage;
    int target = graph.afterLink(link, stage);
    if (target == Network.DONE) {
      flyingToEgress += amount;
      flightsToEgress++;
    } else {
      flying[target] += amount;
      flights[target]++;
    }
  }

  private void arrive(int target, int stage, double amount) {
    if (target == Network.DONE) {
      completed += amount;
      completedByService[graph.serviceOf(stage)] += amount;
    } else {
      state.held[target] += amount;
      queued += amount;
    }
  }

  private int cell(int wire) {
    return firstCell[wire] + (int) (state.slot % graph.wiring.wireLatency[wire]);
  }

  private double updateBacklog() {
    double sum = 0;
    for (int queue = 0; queue < flying.length; queue++) {
      state.backlog[queue] = state.held[queue] + flying[queue];
      sum += flying[queue];
    }
    return sum;
  }

  void save(Snapshot snapshot) {
    snapshot.put("flight.amount", cellAmount);
    snapshot.putWhole("flight.link", cellLink);
    snapshot.putWhole("flight.stage", cellStage);
    snapshot.put("flight.toQueue", flying);
    snapshot.putWhole("flight.movesToQueue", flights);
    snapshot.put("flight.toEgress", flyingToEgress, flightsToEgress);
  }

  void restore(Snapshot snapshot) {
    snapshot.read("flight.amount", cellAmount);
    snapshot.readWhole("flight.link", cellLink);
    snapshot.readWhole("flight.stage", cellStage);
    snapshot.read("flight.toQueue", flying);
    snapshot.readWhole("flight.movesToQueue", flights);
    double[] toEgress = snapshot.get("flight.toEgress", 2);
    flyingToEgress = toEgress[0];
    flightsToEgress = (int) toEgress[1];
    updateBacklog();
  }
}
