package weir.engine.sim;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import weir.api.Decision;
import weir.api.Network;

/** Collects a slot's decision, and refuses all that the model does not allow. */
final class CheckedDecision implements Decision {
  /** Room for the rounding of an amount that was worked out as capacity over work. */
  private static final double ROUNDING = 1 + 1e-12;

  /** The VNF that each node has after this slot's installations. */
  final int[] vnf;

  final int[] processedStage;
  final double[] processed;

  /** The sum of all that is asked of each queue. */
  final double[] asked;

  private final QueueGraph graph;
  private final Stages stages;
  private final Wiring wiring;
  private final State state;
  private final Conditions conditions;
  private final Objections objections;
  private final Block[] blockOf;
  private final long[] wireTakenIn;
  private long attempt;
  private @Nullable String objection;

  CheckedDecision(QueueGraph graph, State state, Conditions conditions, Block[] blocks) {
    this.graph = graph;
    this.state = state;
    this.conditions = conditions;
    stages = graph.stages;
    wiring = graph.wiring;
    objections = new Objections(graph, conditions);
    vnf = new int[graph.nodes()];
    processedStage = new int[graph.nodes()];
    processed = new double[graph.nodes()];
    asked = new double[graph.queues()];
    wireTakenIn = new long[graph.wires()];
    blockOf = new Block[graph.nodes()];
    for (Block block : blocks) {
      Arrays.fill(blockOf, block.fromNode, block.toNode, block);
    }
  }

  static boolean fits(double load, double capacity) {
    return load <= capacity * ROUNDING && load <= Double.MAX_VALUE;
  }

  /** Starts an empty decision, together with {@link #clear} for each block. */
  void begin() {
    attempt++;
    objection = null;
  }

  void clear(Block block) {
    block.sends = 0;
    for (int node = block.fromNode; node < block.toNode; node++) {
      vnf[node] = state.vnf[node];
      processed[node] = 0;
    }
    Arrays.fill(asked, graph.firstQueue(block.fromNode), graph.firstQueue(block.toNode), 0);
  }

  @Override
  public void install(int node, int wanted) {
    if (node < 0
        || node >= vnf.length
        || (wanted != state.vnf[node] && !graph.mayRun(node, wanted))) {
      throw refuse(objections.toInstall(node, wanted));
    }
    vnf[node] = wanted;
  }

  @Override
  public void process(int node, int stage, double amount) {
    if (node >= 0 && node < vnf.length && stage >= 0 && stage < stages.count) {
      if (amount > 0
          && processed[node] == 0
          && fits(amount * stages.work[stage], conditions.vmCapacity[wiring.vmOf[node]])) {
        processed[node] = amount;
        processedStage[node] = stage;
        return;
      }
      if (amount == 0) {
        return;
      }
    }
    throw refuse(objections.toProcess(node, stage, amount));
  }

  @Override
  public void send(int link, int queue, double amount) {
    if (link >= 0 && link < wiring.from.length) {
      int node = wiring.from[link];
      int offset = queue - graph.firstQueue(node);
      if (offset >= 0 && offset < stages.atOffset.length) {
        int stage = stages.atOffset[offset];
        int wire = wiring.wire(link);
        if (amount > 0
            && wireTakenIn[wire] != attempt
            && fits(amount * stages.size[stage], conditions.wireCapacity[wire])) {
          wireTakenIn[wire] = attempt;
          asked[queue] += amount;
          Block block = blockOf[node];
          int index = block.sends++;
          block.link[index] = link;
          block.source[index] = queue;
          block.stage[index] = stage;
          block.amount[index] = amount;
          return;
        }
        if (amount == 0) {
          return;
        }
      }
    }
    throw refuse(objections.toSend(link, queue, amount));
  }

  /** Checks what depends on the whole decision. It also stops a policy that caught a refusal. */
  void end() {
    if (objection != null) {
      throw new IllegalDecisionException(objection);
    }
    for (int node = 0; node < vnf.length; node++) {
      int needed = stages.vnf[processedStage[node]];
      if (processed[node] > 0 && (needed != vnf[node] || needed == Network.NONE)) {
        throw refuse(objections.toVnf(node, processedStage[node], vnf[node]));
      }
    }
  }

  private IllegalDecisionException refuse(String reason) {
    objection = reason;
    return new IllegalDecisionException(reason);
  }
}
