package weir.policy.baseline;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import weir.api.Slot;
import weir.api.VmTask;

/** A slot in which everything seems free. */
final class PriceBlindSlot implements Slot {
  private @Nullable Slot slot;

  Slot over(Slot real) {
    slot = real;
    return this;
  }

  private Slot real() {
    return Objects.requireNonNull(slot);
  }

  @Override
  public double processorPrice(int node) {
    return 0;
  }

  @Override
  public double meanProcessorPrice(int node) {
    return 0;
  }

  @Override
  public double linkPrice(int link) {
    return 0;
  }

  @Override
  public double meanLinkPrice(int link) {
    return 0;
  }

  @Override
  public long number() {
    return real().number();
  }

  @Override
  public double backlog(int queue) {
    return real().backlog(queue);
  }

  @Override
  public double held(int queue) {
    return real().held(queue);
  }

  @Override
  public double arrivals(int node, int service) {
    return real().arrivals(node, service);
  }

  @Override
  public int vnf(int node) {
    return real().vnf(node);
  }

  @Override
  public int installing(int node) {
    return real().installing(node);
  }

  @Override
  public double processorCapacity(int node) {
    return real().processorCapacity(node);
  }

  @Override
  public double linkCapacity(int link) {
    return real().linkCapacity(link);
  }

  @Override
  public double lastCost() {
    return real().lastCost();
  }

  @Override
  public double lastCompleted() {
    return real().lastCompleted();
  }

  @Override
  public void forAllVms(VmTask task) {
    real().forAllVms(task);
  }
}
