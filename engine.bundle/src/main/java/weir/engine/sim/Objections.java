package weir.engine.sim;

import weir.api.Network;

/** Puts into words why a move was refused. It is kept apart so that the checks stay small. */
record Objections(QueueGraph graph, Conditions conditions) {
  String toInstall(int node, int vnf) {
    if (node < 0 || node >= graph.nodes()) {
      return missing("node", node, graph.nodes());
    }
    if (vnf < 0 || vnf >= graph.vnfs()) {
      return missing("VNF", vnf, graph.vnfs());
    }
    return "VM " + graph.nodeName(node) + " is not allowed to install " + graph.vnfName(vnf);
  }

  String toProcess(int node, int stage, double amount) {
    if (node < 0 || node >= graph.nodes()) {
      return missing("node", node, graph.nodes());
    }
    if (stage < 0 || stage >= graph.stages()) {
      return missing("stage", stage, graph.stages());
    }
    String processor = "the processor of VM " + graph.nodeName(node);
    return toAmount(processor, amount, graph.work(stage), conditions.vmCapacity[graph.vmOf(node)]);
  }

  String toVnf(int node, int stage, int installed) {
    int needed = graph.vnfOf(stage);
    return "VM %s was to process stage %d of service '%s', which needs %s, but has %s installed"
        .formatted(
            graph.nodeName(node),
            stage - graph.firstStage(graph.serviceOf(stage)) + 1,
            graph.serviceName(graph.serviceOf(stage)),
            needed == Network.NONE ? "only to reach its egress" : graph.vnfName(needed),
            installed == Network.NONE ? "no VNF" : graph.vnfName(installed));
  }

  String toSend(int link, int queue, double amount) {
    if (link < 0 || link >= graph.links()) {
      return missing("link", link, graph.links());
    }
    if (queue < 0 || queue >= graph.queues()) {
      return missing("queue", queue, graph.queues());
    }
    String name =
        "link " + graph.nodeName(graph.from(link)) + "->" + graph.nodeName(graph.to(link));
    if (graph.nodeOf(queue) != graph.from(link)) {
      return name + " cannot take from a queue at VM " + graph.nodeName(graph.nodeOf(queue));
    }
    double size = graph.size(graph.stageOf(queue));
    return toAmount(name, amount, size, conditions.wireCapacity[graph.wire(link)]);
  }

  private static String toAmount(String resource, double amount, double load, double capacity) {
    if (!(amount >= 0 && Double.isFinite(amount))) {
      return resource + " was given the amount " + amount + ", not a finite number of 0 or more";
    }
    if (!CheckedDecision.fits(amount * load, capacity)) {
      return resource
          + " was given a load of "
          + amount * load
          + ", over its capacity of "
          + capacity;
    }
    return resource + " was given two moves in one slot";
  }

  private static String missing(String kind, int number, int count) {
    return "there is no " + kind + " " + number + ": the network has " + count + ", from 0";
  }
}
