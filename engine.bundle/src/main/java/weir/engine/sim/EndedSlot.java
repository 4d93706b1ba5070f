package weir.engine.sim;

import java.util.Arrays;
import weir.api.Network;
import weir.api.VmTask;
import weir.observer.ObservedSlot;

/**
 * What observers see: a copy of the state at the start of a slot, with its moves and its outcome.
 */
final class EndedSlot extends SlotView implements ObservedSlot {
  private final QueueGraph graph;
  private final State start;
  private final Ledger before;
  private final Ledger after;
  private final Block[] blocks;
  private final CheckedDecision decision;
  private final double[] linkLoad;
  private final int[] source;
  private boolean measured;

  EndedSlot(
      QueueGraph graph,
      Conditions conditions,
      CheckedDecision decision,
      Block[] blocks,
      Ledger ledger) {
    this(graph, new State(graph), conditions, decision, blocks, new Ledger(0), ledger);
  }

  private EndedSlot(
      QueueGraph graph,
      State start,
      Conditions conditions,
      CheckedDecision decision,
      Block[] blocks,
      Ledger before,
      Ledger after) {
    super(graph, start, conditions, before, new Lanes(blocks, 1));
    this.graph = graph;
    this.start = start;
    this.decision = decision;
    this.blocks = blocks;
    this.before = before;
    this.after = after;
    linkLoad = new double[graph.links()];
    source = new int[graph.links()];
  }

  /** Copies what the slot is about to change. */
  void noteStart(State state, boolean isMeasured) {
    start.copy(state);
    before.cost = after.cost;
    before.completed = after.completed;
    measured = isMeasured;
  }

  /** Sorts the sends by link, once they have been cut to what really moved. */
  void noteMoves() {
    Arrays.fill(linkLoad, 0);
    for (Block block : blocks) {
      for (int i = 0; i < block.sends; i++) {
        linkLoad[block.link[i]] = block.amount[i] * graph.size(block.stage[i]);
        source[block.link[i]] = block.source[i];
      }
    }
  }

  /** It keeps no state, so an observer that hangs in a task is not in the way of the next. */
  @Override
  public void forAllVms(VmTask task) {
    for (Block block : blocks) {
      task.run(0, block.fromVm, block.toVm);
    }
  }

  @Override
  public boolean isMeasured() {
    return measured;
  }

  @Override
  public double processorLoad(int node) {
    return decision.processed[node] * graph.work(decision.processedStage[node]);
  }

  @Override
  public int processedStage(int node) {
    return processorLoad(node) > 0 ? decision.processedStage[node] : Network.NONE;
  }

  @Override
  public double linkLoad(int link) {
    return linkLoad[link];
  }

  @Override
  public int sourceQueue(int link) {
    return linkLoad[link] > 0 ? source[link] : Network.NONE;
  }

  @Override
  public double cost() {
    return after.cost;
  }

  @Override
  public double arrived() {
    return after.arrived;
  }

  @Override
  public double completed() {
    return after.completed;
  }

  @Override
  public double queued() {
    return after.backlog;
  }
}
