package weir.policy.paper;

import weir.api.Decision;
import weir.api.Figures;
import weir.api.Memory;
import weir.api.Network;
import weir.api.Slot;
import weir.api.VmTask;
import weir.toolkit.MultiplierPolicy;
import weir.toolkit.Multipliers;
import weir.toolkit.Rules;
import weir.toolkit.Scheduler;

/**
 * Decides on λ + ε × backlog − θ, and then moves λ along the gradient of the dual.
 *
 * <p>λ plus its step is kept from falling below 0. The paper's brackets around the gradient alone
 * are a misprint.
 */
final class LearningPolicy extends MultiplierPolicy {
  private final Network network;
  private final Scheduler learner;
  private final double epsilon;
  private final double theta;
  private final double eta;
  private final double[] lambda;
  private final double[] gradient;
  private final Multipliers learned;
  private final VmTask ascent = (lane, fromVm, toVm) -> ascend(fromVm, toVm);
  private double age;
  private double step;

  LearningPolicy(Network network, Rules rules, double epsilon, double theta, double eta) {
    super(network, rules, epsilon);
    this.network = network;
    this.epsilon = epsilon;
    this.theta = theta;
    this.eta = eta;
    learner = new Scheduler(network, rules);
    lambda = new double[network.queues()];
    gradient = new double[network.queues()];
    learned = (slot, queue) -> lambda[queue];
  }

  @Override
  public double multiplier(Slot slot, int queue) {
    return lambda[queue] + epsilon * slot.backlog(queue) - theta;
  }

  @Override
  public void decide(Slot slot, Decision decision) {
    super.decide(slot, decision);
    age++;
    step = eta / Math.sqrt(age);
    learner.rehearse(slot, learned, step, gradient);
    slot.forAllVms(ascent);
  }

  private void ascend(int fromVm, int toVm) {
    int end = network.firstQueue(network.firstNode(toVm));
    for (int queue = network.firstQueue(network.firstNode(fromVm)); queue < end; queue++) {
      lambda[queue] = Math.max(0, lambda[queue] + step * gradient[queue]);
    }
  }

  @Override
  public void publish(Figures figures) {
    super.publish(figures);
    figures.put("lambda", lambda);
  }

  @Override
  public void save(Memory memory) {
    memory.put("lambda", lambda);
    memory.put("age", age);
  }

  @Override
  public void restore(Memory memory) {
    if (memory.read("lambda", lambda)) {
      age = memory.number("age", 0);
    }
  }
}
