package weir.engine.sim;

import java.util.Arrays;
import weir.api.Network;

/** Carries out one block's part of a checked decision, and bills what really moves. */
final class Mover implements Lanes.Job {
  private final QueueGraph graph;
  private final Stages stages;
  private final Wiring wiring;
  private final State state;
  private final Conditions conditions;
  private final CheckedDecision decision;
  private final Meter meter;
  private final double[] incoming;

  Mover(
      QueueGraph graph, State state, Conditions conditions, CheckedDecision decision, Meter meter) {
    this.graph = graph;
    this.state = state;
    this.conditions = conditions;
    this.decision = decision;
    this.meter = meter;
    stages = graph.stages;
    wiring = graph.wiring;
    incoming = new double[graph.queues()];
  }

  @Override
  public void run(int lane, Block block) {
    install(block);
    process(block);
    send(block);
    admit(block);
    settle(block);
  }

  private void install(Block block) {
    block.fees = 0;
    block.installs = 0;
    for (int node = block.fromNode; node < block.toNode; node++) {
      if (decision.vnf[node] != state.vnf[node]) {
        state.vnf[node] = decision.vnf[node];
        state.installing[node] = graph.installSlots(node);
        block.fees += graph.installFee(node);
        block.installs++;
      }
      if (state.installing[node] > 0) {
        state.installing[node]--;
        decision.processed[node] = 0;
      }
    }
  }

  private void process(Block block) {
    double cost = 0;
    double completed = 0;
    Arrays.fill(block.completedByService, 0);
    for (int node = block.fromNode; node < block.toNode; node++) {
      double wanted = decision.processed[node];
      if (wanted > 0) {
        int stage = decision.processedStage[node];
        int source = graph.inputQueue(node, stage);
        decision.asked[source] += wanted;
        double moved = granted(source, wanted);
        decision.processed[node] = moved;
        int vm = wiring.vmOf[node];
        double load = moved * stages.work[stage];
        cost += conditions.vmPrice[vm] * load * load;
        meter.countVm(vm, load, conditions.vmCapacity[vm]);
        int target = graph.afterProcessing(node, stage);
        if (target == Network.DONE) {
          completed += moved;
          block.completedByService[stages.service[stage]] += moved;
        } else {
          incoming[target] += moved;
        }
      }
    }
    block.processingCost = cost;
    block.completed = completed;
  }

  private void send(Block block) {
    int fromQueue = graph.firstQueue(block.fromNode);
    int toQueue = graph.firstQueue(block.toNode);
    double cost = 0;
    int outbounds = 0;
    for (int i = 0; i < block.sends; i++) {
      double moved = granted(block.source[i], block.amount[i]);
      block.amount[i] = moved;
      int link = block.link[i];
      int wire = wiring.wire(link);
      double load = moved * stages.size[block.stage[i]];
      cost += conditions.wirePrice[wire] * load * load;
      meter.countWire(wire, load, conditions.wireCapacity[wire]);
      int target = graph.afterLink(link, block.stage[i]);
      if (target >= fromQueue && target < toQueue && wiring.wireLatency[wire] == 0) {
        incoming[target] += moved;
      } else {
        block.outbound[outbounds++] = i;
      }
    }
    block.routingCost = cost;
    block.outbounds = outbounds;
  }

  /** Where more is asked of a queue than it holds, all that is asked shrinks in proportion. */
  private double granted(int queue, double wanted) {
    double asked = decision.asked[queue];
    double held = state.held[queue];
    return asked > held ? held * (wanted / asked) : wanted;
  }

  private void admit(Block block) {
    double arrived = 0;
    for (int service = 0; service < conditions.arrivals.length; service++) {
      double[] byVm = conditions.arrivals[service];
      int stage = stages.first[service];
      double ofService = 0;
      for (int node = block.fromNode; node < block.toNode; node++) {
        int vm = wiring.vmOf[node];
        double share = byVm[vm] / wiring.instances(vm);
        incoming[graph.inputQueue(node, stage)] += share;
        arrived += share;
        ofService += share;
      }
      block.arrivedByService[service] = ofService;
    }
    block.arrived = arrived;
  }

  private void settle(Block block) {
    double[] held = state.held;
    double[] asked = decision.asked;
    double sum = 0;
    for (int queue = graph.firstQueue(block.fromNode), end = graph.firstQueue(block.toNode);
        queue < end;
        queue++) {
      double left = held[queue] - asked[queue];
      // The positive part, exactly, and without a branch that could be mispredicted.
      double now = (left + Math.abs(left)) * 0.5 + incoming[queue];
      held[queue] = now;
      incoming[queue] = 0;
      sum += now;
    }
    block.held = sum;
  }
}
