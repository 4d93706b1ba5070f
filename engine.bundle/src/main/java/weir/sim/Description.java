package weir.sim;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import weir.api.JsonResult;
import weir.model.text.JsonFields;

/**
 * What was understood of a scenario.
 *
 * @param about the scenario's own description, or empty
 * @param edgeRecords the edges that the topology lists, with parallel ones and self loops
 * @param mergedEdges those between two VMs that another edge already joined
 * @param events the slot of each change that the events make
 * @param notes sentences on what was taken from the topology's attributes
 */
public record Description(
    String name,
    String about,
    long slots,
    long warmup,
    long seed,
    String topologyFormat,
    int edgeRecords,
    int mergedEdges,
    int selfLoops,
    int components,
    List<VmInfo> vms,
    List<LinkInfo> links,
    List<String> vnfs,
    List<ServiceInfo> services,
    List<Long> events,
    List<TraceInfo> traces,
    List<String> notes,
    List<String> warnings)
    implements JsonResult {
  /**
   * A VM, with the mean capacity and price of each instance.
   *
   * @param position x and y, or empty
   */
  public record VmInfo(
      String name,
      String label,
      int instances,
      double capacity,
      double price,
      List<String> allowed,
      int installSlots,
      double installFee,
      List<Double> position) {}

  /** A directed link, with its mean capacity and price. */
  public record LinkInfo(String name, double capacity, double price, int latency) {}

  /** A position in a chain. */
  public record StageInfo(String vnf, double work, double scale) {}

  /**
   * A service type.
   *
   * @param rate its mean arrivals per slot, over the network
   */
  public record ServiceInfo(
      String name,
      List<StageInfo> chain,
      double rate,
      int ingressVms,
      Optional<String> egress,
      OptionalInt deadline) {}

  /**
   * A trace, before any rescaling.
   *
   * @param key the place in the scenario that uses it
   */
  public record TraceInfo(
      String key,
      String file,
      String format,
      int columns,
      long slots,
      double min,
      double mean,
      double max,
      List<String> notes) {}

  /** The instances of all VMs. */
  public int instances() {
    return vms.stream().mapToInt(VmInfo::instances).sum();
  }

  @Override
  public String toJson() {
    return toJson(false, false);
  }

  /** As {@link #toJson()}, and if asked with every VM and every link. */
  public String toJson(boolean vmList, boolean linkList) {
    return new JsonFields()
        .put("name", name)
        .put("vms", vms.size())
        .put("links", links.size())
        .put("components", components)
        .put("instances", instances())
        .put("topologyFormat", topologyFormat)
        .put("edgeRecords", edgeRecords)
        .put("mergedEdges", mergedEdges)
        .put("selfLoops", selfLoops)
        .put("slots", slots)
        .put("warmup", warmup)
        .put("seed", seed)
        .put("vnfs", vnfs)
        .put("services", services.stream().map(Description::json).toList())
        .put("changes", events.size())
        .put("traces", traces)
        .put("notes", notes)
        .put("warnings", warnings)
        .putIf(vmList, "vmList", () -> vms.stream().map(Description::json).toList())
        .putIf(linkList, "linkList", () -> links)
        .toJson();
  }

  private static JsonFields json(ServiceInfo service) {
    return new JsonFields()
        .put("name", service.name)
        .put("chain", service.chain.stream().map(StageInfo::vnf).toList())
        .put("rate", service.rate)
        .put("ingressVms", service.ingressVms)
        .putAny("egress", service.egress)
        .putAny("deadline", service.deadline);
  }

  private static JsonFields json(VmInfo vm) {
    return new JsonFields()
        .put("name", vm.name)
        .put("capacity", vm.capacity)
        .put("price", vm.price)
        .put("label", vm.label)
        .put("instances", vm.instances)
        .put("allowed", vm.allowed)
        .putIf(!vm.position.isEmpty(), "position", vm::position);
  }
}
