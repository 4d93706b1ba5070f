package weir.engine.sim;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import weir.api.Network;
import weir.api.Policy;
import weir.model.scenario.ScenarioModel;
import weir.model.summary.Footprint;
import weir.observer.ObservedSlot;
import weir.sim.Delays;
import weir.sim.Observation;

/**
 * A scenario in motion. Each slot is first {@link #decide decided}, which may fail and moves
 * nothing, and then {@link #commit committed}. Neither allocates, unless an event is due.
 *
 * <p>It is for one thread at a time. But while a thread is stuck in {@code decide}, another may
 * read the figures and {@link #save} them, to go on in a new simulation.
 */
public final class Simulation implements AutoCloseable {
  private final ScenarioModel scenario;
  private final QueueGraph graph;
  private final Block[] blocks;
  private final State state;
  private final Conditions conditions;
  private final Lanes lanes;
  private final SlotView view;
  private final CheckedDecision decision;
  private final Meter meter;
  private final Mover mover;
  private final Transit transit;
  private final Ledger ledger;
  private final @Nullable Ages ages;
  private final Lanes.Job opening = (lane, block) -> open(block);
  private @Nullable EndedSlot ended;
  private boolean drawn;
  private boolean decided;

  /**
   * Sets up slot 0.
   *
   * @param threads the most that may work on one slot; results do not depend on it
   * @param delays whether to measure {@link #delays}, which takes time and memory
   */
  public Simulation(ScenarioModel scenario, int threads, boolean delays) {
    Footprint.of(scenario).requireRun(delays, scenario::name);
    this.scenario = scenario;
    graph = new QueueGraph(scenario);
    blocks = Block.partition(graph);
    state = new State(graph);
    conditions = new Conditions(scenario, graph, blocks);
    decision = new CheckedDecision(graph, state, conditions, blocks);
    meter = new Meter(graph);
    mover = new Mover(graph, state, conditions, decision, meter);
    transit = new Transit(graph, state);
    ledger = new Ledger(graph.services());
    ages = delays ? new Ages(scenario, graph, state, transit.slowWires.length) : null;
    lanes = new Lanes(blocks, threads);
    view = new SlotView(graph, state, conditions, ledger, lanes);
  }

  /**
   * Lets due events take effect and a policy decide the next slot, in place of any earlier decision
   * on it. What the policy throws passes through.
   *
   * @throws IllegalDecisionException if the decision breaks a rule of the model
   */
  public void decide(Policy policy) {
    open();
    policy.decide(view, decision);
    decision.end();
    decided = true;
  }

  /** Lets due events take effect, and shows the next slot as a policy will see it. */
  public Observation observe() {
    if (!drawn) {
      open();
    }
    return view;
  }

  private void open() {
    decided = false;
    conditions.advanceTo(state.slot);
    decision.begin();
    lanes.forAll(opening);
    drawn = true;
  }

  private void open(Block block) {
    if (!drawn) {
      conditions.draw(state.slot, block);
    }
    decision.clear(block);
  }

  /** Carries out and bills the slot that was decided. */
  public void commit() {
    if (!decided) {
      throw new IllegalStateException("slot " + state.slot + " has not been decided");
    }
    decided = false;
    drawn = false;
    if (state.slot == scenario.warmup()) {
      startMeasuring();
    }
    lanes.forAll(mover);
    if (ages != null) {
      for (Block block : blocks) {
        ages.follow(block, decision, view);
      }
    }
    transit.deliver(blocks, ages);
    ledger.book(blocks, transit);
    meter.countSlot(blocks);
    state.slot++;
  }

  /** Commits, and shows what happened in a view that lasts until the next slot is looked at. */
  public ObservedSlot commitObserved() {
    if (ended == null) {
      ended = new EndedSlot(graph, conditions, decision, blocks, ledger);
    }
    ended.noteStart(state, state.slot >= scenario.warmup());
    commit();
    ended.noteMoves();
    return ended;
  }

  private void startMeasuring() {
    meter.reset();
    if (ages != null) {
      ages.reset();
    }
  }

  public Network network() {
    return graph;
  }

  /** The slots done, which is the number of the next. */
  public long slot() {
    return state.slot;
  }

  /** The last slot's cost. */
  public double cost() {
    return ledger.cost;
  }

  /** All that is queued or in flight. */
  public double backlog() {
    return ledger.backlog;
  }

  /** What a queue holds, and what is in flight to it. */
  public double backlog(int queue) {
    return state.backlog[queue];
  }

  public double held(int queue) {
    return state.held[queue];
  }

  public double slotArrived() {
    return ledger.arrived;
  }

  public double slotCompleted() {
    return ledger.completed;
  }

  /** What arrived in the last slot, by service type. The next slot overwrites it. */
  public double[] arrivedByService() {
    return ledger.arrivedByService;
  }

  /** What completed in the last slot, likewise. */
  public double[] completedByService() {
    return ledger.completedByService;
  }

  /** Adds up what is queued or in flight, by service type. */
  public double[] backlogByService() {
    double[] backlogs = new double[graph.services()];
    for (int queue = 0; queue < graph.queues(); queue++) {
      backlogs[graph.serviceOf(graph.stageOf(queue))] += state.held[queue];
    }
    for (Transit.Flight flight : transit.inFlight()) {
      backlogs[graph.serviceOf(flight.stage())] += flight.amount();
    }
    return backlogs;
  }

  public double arrived() {
    return ledger.totalArrived.value();
  }

  public double completed() {
    return ledger.totalCompleted.value();
  }

  public double totalCost() {
    return ledger.totalCost.value();
  }

  /** The VNF that a node has or is installing, or {@link Network#NONE}. */
  public int vnf(int node) {
    return state.vnf[node];
  }

  /** The slots for which an installation still idles a node. */
  public int installing(int node) {
    return state.installing[node];
  }

  public Usage usage() {
    return meter.usage();
  }

  /** For each service, or empty if delays are not measured. */
  public List<Delays> delays() {
    return ages == null ? List.of() : ages.delays(transit.inFlight());
  }

  /** A copy of the state between two slots. */
  public Map<String, double[]> save() {
    Snapshot snapshot = new Snapshot(new TreeMap<>());
    state.save(snapshot);
    transit.save(snapshot);
    ledger.save(snapshot);
    meter.save(snapshot);
    if (ages != null) {
      ages.save(snapshot);
    }
    return snapshot.entries();
  }

  /**
   * Makes a new simulation go on from a saved state, bit for bit.
   *
   * @throws weir.api.BadInputException if the state does not fit this network
   */
  public void restore(Map<String, double[]> saved) {
    if (state.slot != 0) {
      throw new IllegalStateException("only a new simulation can be restored");
    }
    Snapshot snapshot = new Snapshot(saved);
    state.restore(snapshot);
    transit.restore(snapshot);
    ledger.restore(snapshot);
    meter.restore(snapshot);
    if (ages != null) {
      ages.restore(snapshot);
    }
  }

  /** Replaces the threads that help with the slots, to drop what a policy has left in them. */
  public void renewThreads() {
    lanes.renew();
  }

  /** Ends the threads that helped with the slots. */
  @Override
  public void close() {
    lanes.close();
  }
}
