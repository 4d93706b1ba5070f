package weir.engine.sim;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import weir.api.Slot;
import weir.api.VmTask;

/** What a policy sees. It hands out numbers only, so nothing can be written through it. */
final class SlotView implements Slot {
  private final State state;
  private final Conditions conditions;
  private final Wiring wiring;
  private final Lanes lanes;
  private final Lanes.Job job = this::runTask;
  private @Nullable VmTask task;

  SlotView(QueueGraph graph, State state, Conditions conditions, Lanes lanes) {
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
