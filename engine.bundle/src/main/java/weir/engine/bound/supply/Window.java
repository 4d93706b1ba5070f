package weir.engine.bound.supply;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import weir.model.scenario.Event;
import weir.model.scenario.Event.Part;
import weir.model.scenario.ScenarioModel;
import weir.model.scenario.Settings;
import weir.model.value.Constant;
import weir.model.value.Value;

/**
 * A scenario's measured slots, under its seed and with its events. A <b>resource</b> is a VM's
 * processors or a link; the VMs are numbered first.
 */
public final class Window {
  private final ScenarioModel scenario;
  private final List<List<Phase>> histories = new ArrayList<>();
  private final double[][] arrivals;
  private final double[] capacities;

  public Window(ScenarioModel scenario) throws InterruptedException {
    this.scenario = scenario;
    capacities = new double[scenario.vms().size() + scenario.links().size()];
    arrivals = new double[scenario.services().size()][scenario.vms().size()];
    for (int resource = 0; resource < resources(); resource++) {
      histories.add(new ArrayList<>(1));
    }
    Settings settings = new Settings(scenario);
    long from = scenario.warmup();
    for (Event event : scenario.events()) {
      long to = Math.min(event.slot(), scenario.slots());
      if (to > from) {
        add(new Slots(from, to), settings);
        from = to;
      }
      settings.apply(event.change());
    }
    if (from < scenario.slots()) {
      add(new Slots(from, scenario.slots()), settings);
    }
    for (int resource = 0; resource < resources(); resource++) {
      for (Phase phase : histories.get(resource)) {
        double mean = phase.slots().meanOf(phase.capacity());
        capacities[resource] += copies(resource) * shareOf(phase.slots()) * mean;
      }
    }
  }

  public ScenarioModel scenario() {
    return scenario;
  }

  public int resources() {
    return capacities.length;
  }

  /** A resource's mean capacity per slot. */
  public double capacity(int resource) {
    return capacities[resource];
  }

  /** The expected arrivals per slot. */
  public double arrivals(int service, int vm) {
    return arrivals[service][vm];
  }

  /** Works out each resource's supply. */
  public Supply[] supplies() throws InterruptedException {
    Map<List<Phase>, Supply> shapes = new HashMap<>();
    Supply[] supplies = new Supply[resources()];
    for (int resource = 0; resource < resources(); resource++) {
      double unit = unitOf(histories.get(resource));
      List<Phase> history = histories.get(resource).stream().map(p -> inUnits(p, unit)).toList();
      Supply shape = shapes.get(history);
      if (shape == null) {
        Mixture mixture = new Mixture(history);
        shape = new Supply(new Curve(mixture), 1, 1, mixture.isRounded());
        shapes.put(history, shape);
      }
      supplies[resource] = shape.stretched(unit, copies(resource));
    }
    return supplies;
  }

  private void add(Slots slots, Settings settings) throws InterruptedException {
    Interrupts.check();
    int vms = scenario.vms().size();
    for (int resource = 0; resource < resources(); resource++) {
      Part part = resource < vms ? Part.VM : Part.LINK;
      int index = resource < vms ? resource : resource - vms;
      new Phase(slots, settings.price(part, index), settings.capacity(part, index))
          .appendTo(histories.get(resource));
    }
    Map<Value, Double> means = new HashMap<>();
    for (int service = 0; service < arrivals.length; service++) {
      for (int vm = 0; vm < vms; vm++) {
        Value value = settings.arrivals(service, vm);
        Double mean = means.get(value);
        if (mean == null) {
          mean = slots.meanOf(value);
          means.put(value, mean);
        }
        arrivals[service][vm] += shareOf(slots) * mean;
      }
    }
  }

  private double shareOf(Slots slots) {
    return (double) slots.length() / (double) (scenario.slots() - scenario.warmup());
  }

  private int copies(int resource) {
    return resource < scenario.vms().size() ? scenario.vms().get(resource).instances() : 1;
  }

  private static double unitOf(List<Phase> history) {
    double most = history.stream().mapToDouble(phase -> phase.capacity().mean()).max().orElse(0);
    return most > 0 ? most : 1;
  }

  private static Phase inUnits(Phase phase, double unit) {
    Value capacity =
        phase.capacity() instanceof Constant constant
            ? new Constant(constant.value() / unit)
            : phase.capacity().times(1 / unit);
    return new Phase(phase.slots(), phase.price(), capacity);
  }
}
