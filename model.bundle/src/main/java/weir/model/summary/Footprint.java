package weir.model.summary;

import java.util.List;
import java.util.function.Supplier;
import weir.model.input.Heap;
import weir.model.scenario.Link;
import weir.model.scenario.ScenarioModel;
import weir.model.scenario.Service;
import weir.model.scenario.Vm;

/**
 * The sizes of a scenario that decide how much memory its work takes. The bytes for each are those
 * that stay in use after a collection, with the hungriest built-in policy, plus room for the
 * collector.
 *
 * @param instanceLinks the directed links between instances, the free ones too
 * @param inFlight the slots of latency over all links
 * @param stages over all services, where an egress is one
 */
public record Footprint(
    long vms,
    long links,
    long instances,
    long instanceLinks,
    long inFlight,
    long stages,
    long services) {

  public static Footprint of(ScenarioModel scenario) {
    return of(scenario.vms(), scenario.links()).with(scenario.services());
  }

  /** A network that has no services yet. */
  public static Footprint of(List<Vm> vms, List<Link> links) {
    long free = vms.stream().mapToLong(vm -> vm.instances() * (vm.instances() - 1L)).sum();
    long shared =
        links.stream()
            .mapToLong(
                link -> (long) vms.get(link.from()).instances() * vms.get(link.to()).instances())
            .sum();
    return new Footprint(
        vms.size(),
        links.size(),
        vms.stream().mapToLong(Vm::instances).sum(),
        free + shared,
        links.stream().mapToLong(Link::latency).sum(),
        0,
        0);
  }

  /** A topology of which nothing else is known yet. */
  public static Footprint of(long vms, long links) {
    return new Footprint(vms, links, vms, links, 0, 0, 0);
  }

  public Footprint with(List<Service> all) {
    return with(
        all.stream().mapToLong(s -> s.chain().size() + s.egress().stream().count()).sum(),
        all.size());
  }

  public Footprint with(long allStages, long allServices) {
    return new Footprint(vms, links, instances, instanceLinks, inFlight, allStages, allServices);
  }

  public long queues() {
    return instances * queuesEach();
  }

  /** The bytes of one run. */
  public long run(boolean delays) {
    return 800 * instances
        + 240 * instanceLinks
        + 8000 * services
        + (delays ? 600 : 96) * queues()
        + (delays ? 64 : 24) * inFlight;
  }

  /** The bytes that a copy of a run's simulation takes at least. */
  public long copy() {
    return run(false) / 4;
  }

  /** The bytes of a search for the bound or the headroom, which lists every possible move. */
  public long bound() {
    return 800 * vms
        + 320 * links
        + 160 * vms * queuesEach()
        + 56 * (links + vms) * (stages + services);
  }

  /** Refuses a run that would not fit into the heap. */
  public void requireRun(boolean delays, Supplier<String> where) {
    Heap.require(
        run(delays),
        () -> where.get() + ": a run of this size" + (delays ? " that measures delays" : ""));
  }

  private long queuesEach() {
    return 2 * stages - services;
  }
}
