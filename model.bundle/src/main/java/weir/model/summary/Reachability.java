package weir.model.summary;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import weir.model.scenario.Event.Part;
import weir.model.scenario.Link;
import weir.model.scenario.ScenarioModel;
import weir.model.scenario.Service;
import weir.model.scenario.Settings;

/** From where work can still be finished, with the capacities that are in force at one moment. */
final class Reachability {
  private final ScenarioModel scenario;
  private final BitSet up = new BitSet();
  private final BitSet processing = new BitSet();
  private final BitSet linked = new BitSet();
  private final int[] firstSender;
  private final int[] senders;

  Reachability(ScenarioModel scenario, Settings settings) {
    this.scenario = scenario;
    int vms = scenario.vms().size();
    for (int vm = 0; vm < vms; vm++) {
      up.set(vm, settings.isUp(Part.VM, vm));
      processing.set(vm, settings.capacity(Part.VM, vm).mean() > 0);
    }
    List<Link> usable =
        IntStream.range(0, scenario.links().size())
            .filter(link -> settings.capacity(Part.LINK, link).mean() > 0)
            .mapToObj(scenario.links()::get)
            .toList();
    firstSender = new int[vms + 1];
    usable.forEach(link -> firstSender[link.to()]++);
    for (int vm = 0; vm < vms; vm++) {
      firstSender[vm + 1] += firstSender[vm];
    }
    senders = new int[usable.size()];
    for (Link link : usable) {
      senders[--firstSender[link.to()]] = link.from();
      linked.set(link.from());
    }
  }

  boolean isUp(int vm) {
    return up.get(vm);
  }

  /** Whether a link with capacity leaves the VM. */
  boolean isLinked(int vm) {
    return linked.get(vm);
  }

  /** The VMs that are allowed to run a VNF and have capacity. */
  BitSet hosts(int vnf) {
    BitSet hosts = new BitSet();
    processing.stream()
        .filter(vm -> Collections.binarySearch(scenario.vms().get(vm).allowed(), vnf) >= 0)
        .forEach(hosts::set);
    return hosts;
  }

  /** The VMs at which a service can arrive and still be completed. */
  BitSet finishing(Service service) {
    // Where the stage at hand may be processed, so that the rest of the chain can follow.
    BitSet places = up;
    if (service.egress().isPresent()) {
      places = reaching(service.egress().getAsInt());
    }
    BitSet waiting = places;
    for (int stage = service.chain().size() - 1; stage >= 0; stage--) {
      BitSet hosts = hosts(service.chain().get(stage).vnf());
      hosts.and(places);
      waiting = reaching(hosts);
      places = oneLinkBefore(waiting);
    }
    return waiting;
  }

  /** The VMs with a path to one VM, and that VM itself. */
  BitSet reaching(int target) {
    BitSet targets = new BitSet();
    targets.set(target);
    return reaching(targets);
  }

  /** The VMs with a path to any of the targets, and the targets themselves. */
  BitSet reaching(BitSet targets) {
    BitSet reached = (BitSet) targets.clone();
    int[] open = Arrays.copyOf(targets.stream().toArray(), scenario.vms().size());
    for (int size = targets.cardinality(); size > 0; ) {
      int vm = open[--size];
      for (int i = firstSender[vm]; i < firstSender[vm + 1]; i++) {
        if (!reached.get(senders[i])) {
          reached.set(senders[i]);
          open[size++] = senders[i];
        }
      }
    }
    return reached;
  }

  /** Processed work must cross a link, which may be one between two instances of a VM. */
  private BitSet oneLinkBefore(BitSet targets) {
    BitSet before = new BitSet();
    for (int vm = targets.nextSetBit(0); vm >= 0; vm = targets.nextSetBit(vm + 1)) {
      if (scenario.vms().get(vm).instances() > 1) {
        before.set(vm);
      }
      for (int i = firstSender[vm]; i < firstSender[vm + 1]; i++) {
        before.set(senders[i]);
      }
    }
    return before;
  }
}
