package weir.engine.bound;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import weir.engine.bound.flow.FlowGraph;
import weir.engine.bound.flow.ShortestPaths;
import weir.model.scenario.ScenarioModel;

/**
 * What limits the load: processors and links that are all full at the greatest load, however it is
 * routed. Where several such sets exist, this is one of them. The lists are empty where nothing
 * arrives, or where some traffic can never finish.
 *
 * @param vms the names of the VMs whose processors are full
 * @param links the names of the links that are full
 * @param description the same in a few words, to follow "the bottleneck is"
 */
public record Bottleneck(List<String> vms, List<String> links, String description) {
  private static final int MAX_NAMES = 4;

  static final Bottleneck NONE = new Bottleneck(List.of(), List.of(), "none, as nothing arrives");

  static Bottleneck of(ScenarioModel scenario, IntStream resources) {
    int vmCount = scenario.vms().size();
    List<String> vms = new ArrayList<>();
    List<String> links = new ArrayList<>();
    resources.forEach(
        resource -> {
          if (resource < vmCount) {
            vms.add(scenario.vms().get(resource).name());
          } else {
            links.add(scenario.linkName(resource - vmCount));
          }
        });
    List<String> parts = new ArrayList<>();
    if (!vms.isEmpty()) {
      parts.add("the processing capacity of " + inWords(vms, vmCount, "VM"));
    }
    if (!links.isEmpty()) {
      parts.add("the capacity of " + inWords(links, scenario.links().size(), "link"));
    }
    return new Bottleneck(List.copyOf(vms), List.copyOf(links), String.join(", with ", parts));
  }

  /** The first traffic that cannot finish, if there is any. */
  static Optional<Bottleneck> deadEnd(FlowGraph graph, ShortestPaths paths) {
    ScenarioModel scenario = graph.window().scenario();
    for (int service = 0; service < scenario.services().size(); service++) {
      List<String> stuck = new ArrayList<>();
      for (int vm = 0; vm < scenario.vms().size(); vm++) {
        if (graph.window().arrivals(service, vm) > 0
            && !paths.canFinish(graph.layers().queue(service, 0, vm, false))) {
          stuck.add(scenario.vms().get(vm).name());
        }
      }
      if (!stuck.isEmpty()) {
        String words =
            "service %s, which can never finish from %s"
                .formatted(
                    scenario.services().get(service).name(),
                    inWords(stuck, scenario.vms().size(), "VM"));
        return Optional.of(new Bottleneck(List.of(), List.of(), words));
      }
    }
    return Optional.empty();
  }

  private static String inWords(List<String> names, int all, String kind) {
    if (names.size() == 1) {
      return kind + " " + names.get(0);
    }
    if (names.size() == all) {
      return (all == 2 ? "both" : "all " + all) + " " + kind + "s";
    }
    boolean cut = names.size() > MAX_NAMES + 1;
    int listed = cut ? MAX_NAMES : names.size() - 1;
    String last = cut ? (names.size() - listed) + " more" : names.get(listed);
    return kind + "s " + String.join(", ", names.subList(0, listed)) + " and " + last;
  }
}
