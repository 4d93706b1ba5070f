package weir.engine.sim;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import weir.api.Network;
import weir.api.VmTask;
import weir.sim.Observation;

/** What a policy sees. It hands out numbers only, so nothing can be written through it. */
class SlotView implements Observation {
  private final QueueGraph graph;
  private final State state;
  private final Conditions conditions;
  private final Wiring wiring;
  private final Ledger ledger;
  private final Lanes lanes;
  private final Lanes.Job job = this::runTask;
  private @Nullable VmTask task;

  SlotView(QueueGraph graph, State state, Conditions conditions, Ledger ledger, Lanes lanes) {
    this.graph = graph;
    this.ledger = ledger;
    this.state = state;
    this.conditions = conditions;
    this.lanes = lanes;
    wiring = graph.wiring;
  }

  @Override
  public long number() {
    return state.slot;
  }

  @Override
  public double backlog(int queue) {
    return state.backlog[queue];
  }

  @Override
  public double held(int queue) {
    return state.held[queue];
  }

  @Override
  public double arrivals(int node, int service) {
    int vm = wiring.vmOf[node];
    return conditions.arrivals[service][vm] / wiring.instances(vm);
  }

  @Override
  public int vnf(int node) {
    return state.vnf[node];
  }

  @Override
  public int installing(int node) {
    return state.installing[node];
  }

  @Override
  public double processorCapacity(int node) {
    return conditions.vmCapacity[wiring.vmOf[node]];
  }

  @Override
  public double processorPrice(int node) {
    return conditions.vmPrice[wiring.vmOf[node]];
  }

  @Override
  public double meanProcessorPrice(int node) {
    return conditions.vmMeanPrice[wiring.vmOf[node]];
  }

  @Override
  public double linkCapacity(int link) {
    return conditions.wireCapacity[wiring.wire(link)];
  }

  @Override
  public double linkPrice(int link) {
    return conditions.wirePrice[wiring.wire(link)];
  }

  @Override
  public double meanLinkPrice(int link) {
    return conditions.wireMeanPrice[wiring.wire(link)];
  }

  @Override
  public double lastCost() {
    return ledger.cost;
  }

  @Override
  public double lastCompleted() {
    return ledger.completed;
  }

  @Override
  public Network network() {
    return graph;
  }

  @Override
  public int size(Field field) {
    return switch (field) {
      case BACKLOG, HELD -> graph.queues();
      case ARRIVALS -> graph.nodes() * graph.services();
      case LINK_CAPACITY, LINK_PRICE, MEAN_LINK_PRICE -> graph.links();
      default -> graph.nodes();
    };
  }

  @Override
  public int copy(Field field, double[] into, int offset) {
    int size = size(field);
    Objects.checkFromIndexSize(offset, size, into.length);
    for (int index = 0; index < size; index++) {
      into[offset + index] = value(field, index);
    }
    return offset + size;
  }

  private double value(Field field, int index) {
    return switch (field) {
      case BACKLOG -> backlog(index);
      case HELD -> held(index);
      case ARRIVALS -> arrivals(index / graph.services(), index % graph.services());
      case VNF -> vnf(index);
      case INSTALLING -> installing(index);
      case PROCESSOR_CAPACITY -> processorCapacity(index);
      case PROCESSOR_PRICE -> processorPrice(index);
      case MEAN_PROCESSOR_PRICE -> meanProcessorPrice(index);
      case LINK_CAPACITY -> linkCapacity(index);
      case LINK_PRICE -> linkPrice(index);
      case MEAN_LINK_PRICE -> meanLinkPrice(index);
    };
  }

  @Override
  public void forAllVms(VmTask next) {
    if (task != null) {
      throw new IllegalStateException("forAllVms was called from within one of its own tasks");
    }
    task = Objects.requireNonNull(next);
    try {
      lanes.forAll(job);
    } finally {
      task = null;
    }
  }

  private void runTask(int lane, Block block) {
    Objects.requireNonNull(task).run(lane, block.fromVm, block.toVm);
  }
}
