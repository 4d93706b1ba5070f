package weir.engine.sim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import weir.model.scenario.Event;
import weir.model.scenario.Event.Part;
import weir.model.scenario.ScenarioModel;
import weir.model.scenario.Settings;

/** The prices, capacities and arrivals of the current slot, by VM and by wire. */
final class Conditions {
  final double[] vmPrice;
  final double[] vmMeanPrice;
  final double[] vmCapacity;
  final double[] wirePrice;
  final double[] wireMeanPrice;
  final double[] wireCapacity;

  /** By service, then by VM. */
  final double[][] arrivals;

  private final Settings settings;
  private final List<Event> events;
  private final Block[] blocks;
  private final Draws[][] draws;
  private int nextEvent;
  private long nextEventSlot;
  private boolean outdated = true;

  Conditions(ScenarioModel scenario, QueueGraph graph, Block[] blocks) {
    this.blocks = blocks;
    settings = new Settings(scenario);
    events = scenario.events();
    draws = new Draws[blocks.length][];
    vmPrice = new double[graph.vms()];
    vmMeanPrice = new double[graph.vms()];
    vmCapacity = new double[graph.vms()];
    wirePrice = new double[graph.wires()];
    wireMeanPrice = new double[graph.wires()];
    wireCapacity = new double[graph.wires()];
    Arrays.fill(wireCapacity, graph.wiring.realWires, graph.wires(), Double.POSITIVE_INFINITY);
    arrivals = new double[graph.services()][graph.vms()];
  }

  /** Gets ready to {@link #draw} a slot. */
  void advanceTo(long slot) {
    if (slot >= nextEventSlot) {
      applyEvents(slot);
    }
    if (outdated) {
      for (Block block : blocks) {
        draws[block.number] = drawsOf(block);
      }
      Arrays.setAll(vmMeanPrice, vm -> settings.price(Part.VM, vm).mean());
      for (int wire = 0; wire < blocks[blocks.length - 1].toWire; wire++) {
        wireMeanPrice[wire] = settings.price(Part.LINK, wire).mean();
      }
      outdated = false;
    }
  }

  void draw(long slot, Block block) {
    for (Draws part : draws[block.number]) {
      part.draw(slot);
    }
  }

  private void applyEvents(long slot) {
    while (nextEvent < events.size() && events.get(nextEvent).slot() <= slot) {
      settings.apply(events.get(nextEvent++).change());
      outdated = true;
    }
    nextEventSlot = nextEvent < events.size() ? events.get(nextEvent).slot() : Long.MAX_VALUE;
  }

  private Draws[] drawsOf(Block block) {
    List<Draws> all = new ArrayList<>();
    all.add(prices(Part.VM, block.fromVm, block.toVm, vmPrice));
    all.add(prices(Part.LINK, block.fromWire, block.toWire, wirePrice));
    all.add(capacities(Part.VM, block.fromVm, block.toVm, vmCapacity));
    all.add(capacities(Part.LINK, block.fromWire, block.toWire, wireCapacity));
    for (int service = 0; service < arrivals.length; service++) {
      all.add(arrivals(service, block));
    }
    return all.stream().filter(part -> !part.isConstant()).toArray(Draws[]::new);
  }

  private Draws prices(Part part, int from, int to, double[] into) {
    return new Draws(i -> settings.price(part, i), settings.priceStream(part), from, to, into);
  }

  private Draws capacities(Part part, int from, int to, double[] into) {
    // A capacity is a constant or a trace by now, and needs no random stream.
    return new Draws(i -> settings.capacity(part, i), 0, from, to, into);
  }

  private Draws arrivals(int service, Block block) {
    long stream = settings.arrivalStream(service);
    return new Draws(
        vm -> settings.arrivals(service, vm), stream, block.fromVm, block.toVm, arrivals[service]);
  }
}
