package weir.engine.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import weir.api.Network;
import weir.model.document.LoadedScenario;
import weir.model.document.ScenarioDocument;
import weir.model.scenario.ScenarioModel;

/** The warning reasons about VMs. Here it is held to a plain search of the engine's own queues. */
class StuckTrafficWarningTest {
  @Test
  void trafficIsCalledStuckJustWhereNoMovesCompleteIt() {
    Random random = new Random(1);
    int stuck = 0;
    for (int round = 0; round < 300; round++) {
      LoadedScenario loaded = randomScenario(random).load();
      boolean finishes = finishes(loaded.scenario());
      assertThat(loaded.warnings().isEmpty())
          .as("%s", loaded.document().json())
          .isEqualTo(finishes);
      stuck += finishes ? 0 : 1;
    }
    assertThat(stuck).isBetween(50, 250);
  }

  private static ScenarioDocument randomScenario(Random random) {
    ScenarioDocument document =
        ScenarioDocument.open("paper")
            .with("topology.ring=4")
            .with("services=[{\"chain\":[0,1," + random.nextInt(2) + "],\"ingress\":0}]")
            .with("services.0.egress=" + (random.nextBoolean() ? "null" : random.nextInt(4)));
    for (int vm = 0; vm < 4; vm++) {
      int next = (vm + 1) % 4;
      document =
          document
              .with(
                  "vms.each."
                      + vm
                      + ".allowed="
                      + List.of("[]", "0", "1", "[0,1]").get(random.nextInt(4)))
              .with("vms.each." + vm + ".instances=" + (1 + random.nextInt(2)))
              .with("links.each." + vm + "->" + next + ".capacity=" + random.nextInt(3))
              .with("links.each." + next + "->" + vm + ".capacity=" + random.nextInt(2));
    }
    return document;
  }

  private static boolean finishes(ScenarioModel scenario) {
    Network network = new QueueGraph(scenario);
    Set<Integer> seen = new HashSet<>();
    Deque<Integer> open = new ArrayDeque<>(List.of(network.inputQueue(0, 0)));
    while (!open.isEmpty() && !open.contains(Network.DONE)) {
      int queue = open.pop();
      if (!seen.add(queue)) {
        continue;
      }
      int node = network.nodeOf(queue);
      int stage = network.stageOf(queue);
      int vnf = network.vnfOf(stage);
      if (!network.isOutput(queue) && vnf != Network.NONE && network.mayRun(node, vnf)) {
        open.add(network.afterProcessing(node, stage));
      }
      for (int link = network.firstLink(node); link < network.firstLink(node + 1); link++) {
        if (network.isFree(link)
            || scenario.links().get(network.wire(link)).capacity().mean() > 0) {
          open.add(network.afterLink(link, stage));
        }
      }
    }
    return !open.isEmpty();
  }
}
