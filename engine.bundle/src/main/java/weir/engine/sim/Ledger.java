package weir.engine.sim;

/** The score: the last slot's figures, and the totals since slot 0. */
final class Ledger {
  final Total totalCost = new Total();
  final Total totalArrived = new Total();
  final Total totalCompleted = new Total();
  double cost;
  double backlog;
  double arrived;
  double completed;
  final double[] arrivedByService;
  final double[] completedByService;

  Ledger(int services) {
    arrivedByService = new double[services];
    completedByService = new double[services];
  }

  void book(Block[] blocks, Transit transit) {
    cost = 0;
    arrived = 0;
    backlog = transit.queued();
    completed = transit.completed();
    for (Block block : blocks) {
      cost += block.processingCost + block.routingCost + block.fees;
      arrived += block.arrived;
      backlog += block.held;
      completed += block.completed;
    }
    for (int service = 0; service < arrivedByService.length; service++) {
      double in = 0;
      double out = transit.completedByService[service];
      for (Block block : blocks) {
        in += block.arrivedByService[service];
        out += block.completedByService[service];
      }
      arrivedByService[service] = in;
      completedByService[service] = out;
    }
    totalCost.add(cost);
    totalArrived.add(arrived);
    totalCompleted.add(completed);
  }

  void save(Snapshot snapshot) {
    snapshot.put("lastSlot", cost, backlog, arrived, completed);
    totalCost.save(snapshot, "total.cost");
    totalArrived.save(snapshot, "total.arrived");
    totalCompleted.save(snapshot, "total.completed");
  }

  void restore(Snapshot snapshot) {
    double[] last = snapshot.get("lastSlot", 4);
    cost = last[0];
    backlog = last[1];
    arrived = last[2];
    completed = last[3];
    totalCost.restore(snapshot, "total.cost");
    totalArrived.restore(snapshot, "total.arrived");
    totalCompleted.restore(snapshot, "total.completed");
  }
}
