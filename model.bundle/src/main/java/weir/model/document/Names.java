package weir.model.document;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import weir.api.BadInputException;
import weir.model.scenario.Event;
import weir.model.scenario.Event.Part;
import weir.model.scenario.ScenarioModel;
import weir.model.scenario.Vm;
import weir.model.topology.Links;
import weir.model.topology.NameIndex;

/** Finds a scenario's VMs and links by the names that its file could use. For one thread. */
public final class Names {
  private final String scenario;
  private final NameIndex index;

  private Names(String scenario, NameIndex index) {
    this.scenario = scenario;
    this.index = index;
  }

  public static Names of(ScenarioModel scenario) {
    List<String> ids = scenario.vms().stream().map(Vm::name).toList();
    List<String> labels = scenario.vms().stream().map(Vm::label).toList();
    return new Names(scenario.name(), new NameIndex(ids, labels, Links.of(scenario.links())));
  }

  /** The VMs that an id, a unique label or a pattern stands for; at least one. */
  public int[] vms(String name) {
    return find(() -> index.vms(name));
  }

  /** The directed links that {@code a->b} or {@code a<->b} stands for; at least one. */
  public int[] links(String name) {
    return find(() -> index.links(name));
  }

  /** The changes that take the named VMs or links down, or bring them up. */
  public List<Event.Change> outage(String name, boolean down) {
    Part part = index.isLink(name) ? Part.LINK : Part.VM;
    return Arrays.stream(part == Part.LINK ? links(name) : vms(name))
        .<Event.Change>mapToObj(found -> new Event.Outage(part, found, down))
        .toList();
  }

  private int[] find(Supplier<int[]> search) {
    try {
      return search.get();
    } catch (BadInputException e) {
      throw new BadInputException(scenario + ": " + e.getMessage(), e);
    }
  }
}
