package weir.model.scenario;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import weir.model.scenario.Event.Part;
import weir.model.value.Constant;
import weir.model.value.Randomness;
import weir.model.value.TraceSeries;
import weir.model.value.Value;

/**
 * The values in force at one moment: a scenario's own, with the changes so far applied. For one
 * thread.
 */
public final class Settings {
  private static final Value NONE = new Constant(0);

  private final ScenarioModel scenario;
  private final Value[][] prices;
  private final Value[][] capacities;
  private final BitSet[] down = {new BitSet(), new BitSet()};
  private final Value[][] arrivals;
  private final List<Map<Value, IntToDoubleFunction>> drawers =
      List.of(new HashMap<>(), new HashMap<>());

  /** The settings before slot 0's events. */
  public Settings(ScenarioModel scenario) {
    this.scenario = scenario;
    prices =
        new Value[][] {
          scenario.vms().stream().map(Vm::price).toArray(Value[]::new),
          scenario.links().stream().map(Link::price).toArray(Value[]::new)
        };
    capacities =
        new Value[][] {
          scenario.vms().stream().map(Vm::capacity).toArray(Value[]::new),
          scenario.links().stream().map(Link::capacity).toArray(Value[]::new)
        };
    arrivals = scenario.services().stream().map(s -> byVm(s.ingress())).toArray(Value[][]::new);
  }

  public void apply(Event.Change change) {
    if (change instanceof Event.Outage outage) {
      down[row(outage.part())].set(outage.index(), outage.down());
    } else if (change instanceof Event.NewCapacity next) {
      capacities[row(next.part())][next.index()] = next.capacity();
    } else if (change instanceof Event.NewPrice next) {
      prices[row(next.part())][next.index()] = next.price();
    } else if (change instanceof Event.NewArrivals next) {
      arrivals[next.service()] = byVm(next.ingress());
    }
  }

  public Value price(Part part, int index) {
    return prices[row(part)][index];
  }

  /** The capacity under the scenario's seed: a constant or a series, and 0 during an outage. */
  public Value capacity(Part part, int index) {
    Value capacity = isUp(part, index) ? capacities[row(part)][index] : NONE;
    if (capacity instanceof Constant || capacity instanceof TraceSeries) {
      return capacity;
    }
    return new Constant(
        drawers
            .get(row(part))
            .computeIfAbsent(capacity, it -> it.once(stream(2 + row(part))))
            .applyAsDouble(index));
  }

  /** Whether it works. A link also needs the VMs at both its ends. */
  public boolean isUp(Part part, int index) {
    if (down[row(part)].get(index)) {
      return false;
    }
    return part == Part.VM
        || (isUp(Part.VM, scenario.links().get(index).from())
            && isUp(Part.VM, scenario.links().get(index).to()));
  }

  public Value arrivals(int service, int vm) {
    return arrivals[service][vm];
  }

  /** The random stream of prices, in which a VM or link has its own index. */
  public long priceStream(Part part) {
    return stream(row(part));
  }

  /** The random stream of a service's arrivals, in which a VM has its own index. */
  public long arrivalStream(int service) {
    return stream(4 + service);
  }

  private long stream(int number) {
    return Randomness.key(scenario.seed(), number);
  }

  private Value[] byVm(List<Service.Ingress> ingress) {
    Value[] values = new Value[scenario.vms().size()];
    Arrays.fill(values, NONE);
    ingress.forEach(entry -> values[entry.vm()] = entry.arrivals());
    return values;
  }

  private static int row(Part part) {
    return part == Part.VM ? 0 : 1;
  }
}
