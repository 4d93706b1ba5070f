package weir.model.scenario;

import java.util.List;

/**
 * Everything that a run depends on, apart from its policy.
 *
 * @param name what to call it in messages and reports
 * @param warmup the slots that the means leave out; less than {@code slots}
 * @param links directed, without repeats, sorted by source and then by target
 * @param vnfs the VNFs' names, in order of first mention
 * @param events sorted by slot; those of one slot in the order in which they take effect
 */
public record ScenarioModel(
    String name,
    long seed,
    long slots,
    long warmup,
    List<Vm> vms,
    List<Link> links,
    List<String> vnfs,
    List<Service> services,
    List<Event> events) {

  /** The same scenario with other random draws. */
  public ScenarioModel withSeed(long newSeed) {
    return new ScenarioModel(name, newSeed, slots, warmup, vms, links, vnfs, services, events);
  }

  /** A link's name, as in {@code a->b}. */
  public String linkName(int link) {
    return vms.get(links.get(link).from()).name() + "->" + vms.get(links.get(link).to()).name();
  }

  /** Whether some VM runs several VNFs at once. */
  public boolean hasClusters() {
    return vms.stream().anyMatch(vm -> vm.instances() > 1);
  }
}
