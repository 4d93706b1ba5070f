package weir.model.scenario;

import java.util.List;
import weir.model.value.Value;

/** A change that takes effect at the start of a slot and holds from then on. */
public record Event(long slot, Change change) {

  /** What an event changes. */
  public sealed interface Change {}

  /** Which list an index refers to. */
  public enum Part {
    VM,
    LINK
  }

  /** A VM or a directed link goes down or comes up. */
  public record Outage(Part part, int index, boolean down) implements Change {}

  /** A VM or a directed link gets another capacity. */
  public record NewCapacity(Part part, int index, Value capacity) implements Change {}

  /** A VM or a directed link gets another price. */
  public record NewPrice(Part part, int index, Value price) implements Change {}

  /** A service's arrivals are replaced, at all VMs. */
  public record NewArrivals(int service, List<Service.Ingress> ingress) implements Change {}
}
