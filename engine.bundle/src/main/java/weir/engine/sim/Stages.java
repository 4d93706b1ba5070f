package weir.engine.sim;

import java.util.List;
import weir.api.Network;
import weir.model.scenario.Service;

/** The services' chains, laid end to end, and the order of the queues that each node has. */
final class Stages {
  final int count;
  final int[] first;
  final int[] service;
  final int[] vnf;
  final double[] work;
  final double[] size;

  /** The VM that completes a stage's services as soon as they reach it, or {@code NONE}. */
  final int[] completedAt;

  /** Where a stage's output queue stands among a node's queues, or {@code NONE}. */
  final int[] outputOffset;

  /** The stage of each of a node's queues. */
  final int[] atOffset;

  Stages(List<Service> services) {
    first = new int[services.size() + 1];
    for (int s = 0; s < services.size(); s++) {
      Service next = services.get(s);
      first[s + 1] = first[s] + next.chain().size() + (next.egress().isPresent() ? 1 : 0);
    }
    count = first[services.size()];
    service = new int[count];
    vnf = new int[count];
    work = new double[count];
    size = new double[count];
    completedAt = new int[count];
    outputOffset = new int[count];
    atOffset = new int[2 * count - services.size()];
    for (int s = 0; s < services.size(); s++) {
      layOut(s, services.get(s));
    }
  }

  private void layOut(int number, Service described) {
    double scaled = 1;
    for (int stage = first[number]; stage < first[number + 1]; stage++) {
      int position = stage - first[number];
      service[stage] = number;
      size[stage] = scaled;
      atOffset[stage] = stage;
      outputOffset[stage] = position == 0 ? Network.NONE : count + stage - number - 1;
      if (position > 0) {
        atOffset[outputOffset[stage]] = stage;
      }
      if (position < described.chain().size()) {
        Service.Stage step = described.chain().get(position);
        vnf[stage] = step.vnf();
        work[stage] = step.work();
        completedAt[stage] = Network.NONE;
        scaled *= step.scale();
      } else {
        vnf[stage] = Network.NONE;
        work[stage] = 1;
        completedAt[stage] = described.egress().orElseThrow();
      }
    }
  }
}
