package weir.engine.bound.flow;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import weir.engine.bound.supply.Interrupts;
import weir.engine.bound.supply.Window;
import weir.model.scenario.Link;
import weir.model.scenario.Vm;

/** Lists the moves that the model allows, queue by queue, over resources that have a capacity. */
final class Moves {
  final IntStream.Builder sources = IntStream.builder();
  final IntStream.Builder targets = IntStream.builder();
  final IntStream.Builder resources = IntStream.builder();
  final DoubleStream.Builder loads = DoubleStream.builder();

  private final Window window;
  private final Layers layers;
  private final List<Vm> vms;
  private final List<Link> links;

  Moves(Window window, Layers layers) throws InterruptedException {
    this.window = window;
    this.layers = layers;
    vms = window.scenario().vms();
    links = window.scenario().links();
    for (int layer = 0; layer < layers.count(); layer++) {
      Interrupts.check();
      addLayer(layer, false);
      if (layer > 0 && layers.get(layer - 1).ahead() > 0) {
        addLayer(layer, true);
      }
    }
  }

  private void addLayer(int layer, boolean output) {
    Layers.Layer stage = layers.get(layer);
    int link = 0;
    for (int vm = 0; vm < vms.size(); vm++) {
      int source = layers.queueOf(layer, vm, output);
      // A free link takes processed work to another instance, which can do all that this one can.
      boolean free = output && vms.get(vm).instances() > 1;
      if (free) {
        add(source, arrival(layer, vm, false), vm, 0);
      } else if (!output && stage.hosts().get(vm) && window.capacity(vm) > 0) {
        int target = stage.ahead() == 0 ? layers.queues() : arrival(layer + 1, vm, true);
        add(source, target, vm, stage.work());
      }
      for (; link < links.size() && links.get(link).from() == vm; link++) {
        if (!free && window.capacity(vms.size() + link) > 0) {
          add(source, arrival(layer, links.get(link).to(), false), vms.size() + link, stage.size());
        }
      }
    }
  }

  /** Where services end up that reach a layer at a VM: complete, if that is their egress. */
  private int arrival(int layer, int vm, boolean output) {
    Layers.Layer stage = layers.get(layer);
    boolean complete = stage.ahead() == 0 && stage.egress() == vm;
    return complete ? layers.queues() : layers.queueOf(layer, vm, output);
  }

  private void add(int source, int target, int resource, double load) {
    sources.add(source);
    targets.add(target);
    resources.add(resource);
    loads.add(load);
  }
}
