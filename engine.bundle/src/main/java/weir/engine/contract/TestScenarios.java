package weir.engine.contract;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import weir.model.scenario.Event;
import weir.model.scenario.Event.Part;
import weir.model.scenario.ScenarioModel;
import weir.model.scenario.Service.Ingress;
import weir.model.scenario.Service.Stage;
import weir.model.value.Bursty;
import weir.model.value.Constant;
import weir.model.value.Cycle;
import weir.model.value.Poisson;
import weir.model.value.Uniform;

/** The scenarios of the checks, which together use every feature of the model. */
final class TestScenarios {
  private static final int SLOTS = 300;
  private static final int NO_LINK = -1;

  private TestScenarios() {}

  /** Those whose load is at most about a fifth of what they can carry. */
  static List<ScenarioModel> light() {
    return List.of(mesh(), ring(), clusters());
  }

  static List<ScenarioModel> all() {
    return List.of(mesh(), ring(), clusters(), eventful(), overloaded(), islands(), grid());
  }

  private static ScenarioModel mesh() {
    Sketch sketch = new Sketch(6, (from, to) -> 0);
    sketch.servePapersChains(new Uniform(0, 0.6));
    return sketch.finish("a mesh with the paper's chains", SLOTS);
  }

  private static ScenarioModel ring() {
    Sketch sketch =
        new Sketch(
            7, (from, to) -> Set.of(1, 6).contains(Math.abs(from - to)) ? from % 3 : NO_LINK);
    sketch.allow(6);
    sketch.allow(1, 1, 2);
    List<Stage> uneven = List.of(new Stage(0, 2, 0.5), new Stage(1, 0.5, 3), new Stage(0, 1, 1));
    sketch.serve(uneven, List.of(new Ingress(6, new Poisson(0.6, 1))), OptionalInt.of(2));
    sketch.serve(Sketch.chain(2), sketch.everywhere(new Constant(0.1)), OptionalInt.of(6));
    return sketch.finish("a ring with work, scale, egresses, latency and restricted VMs", SLOTS);
  }

  private static ScenarioModel clusters() {
    Sketch sketch = new Sketch(4, (from, to) -> 0);
    sketch.instances(vm -> 1 + vm % 3);
    sketch.servePapersChains(new Uniform(0, 0.8));
    return sketch.finish("a mesh with several instances per VM", SLOTS);
  }

  private static ScenarioModel eventful() {
    Sketch sketch = new Sketch(5, (from, to) -> (from + to) % 2);
    sketch.instances(vm -> vm == 4 ? 2 : 1);
    sketch.installation(3, 2);
    sketch.servePapersChains(new Cycle(new Bursty(new Poisson(0.5, 1), 5, 10, 30), 0.6, 100, 0));
    sketch.at(25, new Event.NewPrice(Part.VM, 0, new Constant(0)));
    sketch.at(25, new Event.NewPrice(Part.LINK, 1, new Constant(0)));
    sketch.at(75, new Event.NewCapacity(Part.VM, 2, new Constant(0)));
    sketch.at(75, new Event.NewCapacity(Part.LINK, 2, new Constant(0.25)));
    sketch.at(125, new Event.Outage(Part.LINK, 0, true));
    sketch.at(140, new Event.Outage(Part.VM, 1, true));
    sketch.at(140, new Event.Outage(Part.VM, 4, true));
    sketch.at(175, new Event.Outage(Part.VM, 1, false));
    sketch.at(200, new Event.Outage(Part.LINK, 0, false));
    sketch.at(225, new Event.NewArrivals(0, List.of()));
    return sketch.finish("a mesh with installation time, outages, bursts and prices of 0", SLOTS);
  }

  private static ScenarioModel overloaded() {
    Sketch sketch = new Sketch(3, (from, to) -> 0);
    sketch.servePapersChains(new Uniform(0, 40));
    return sketch.finish("an overloaded mesh", SLOTS);
  }

  /** Only VMs 0 and 1 are linked, and none may run the last VNF. */
  private static ScenarioModel islands() {
    Sketch sketch = new Sketch(3, (from, to) -> from + to == 1 ? 0 : NO_LINK);
    IntStream.range(0, 3).forEach(vm -> sketch.allow(vm, 0, 1));
    sketch.servePapersChains(new Uniform(0, 1));
    sketch.serve(Sketch.chain(1), sketch.everywhere(new Constant(1)), OptionalInt.of(2));
    return sketch.finish("a network with an isolated VM and traffic that can never finish", SLOTS);
  }

  /** Large enough for the engine to divide each slot among threads. */
  static ScenarioModel grid() {
    int side = 18;
    Sketch sketch =
        new Sketch(
            side * side,
            (from, to) ->
                Math.abs(from / side - to / side) + Math.abs(from % side - to % side) == 1
                    ? 0
                    : NO_LINK);
    sketch.servePapersChains(new Uniform(0, 2));
    return sketch.finish("a grid of " + side * side + " VMs", 24);
  }
}
