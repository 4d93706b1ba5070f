package weir.testkit;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import weir.api.Decision;
import weir.api.Memory;
import weir.api.Network;
import weir.api.Policy;
import weir.api.PolicyProvider;
import weir.api.Setup;
import weir.api.Slot;
import weir.api.WeirPolicy;
import weir.toolkit.MultiplierPolicy;
import weir.toolkit.Multipliers;
import weir.toolkit.Rules;

/** Each check catches a policy with the fault that it is there for. */
class PolicyContractTest {
  @Test
  void catchesAMoveThatIsIllegalOnlyDuringAnOutage() {
    PolicyContract contract =
        contractOf(
            setup ->
                (slot, decision) -> {
                  if (setup.network().links() > 0 && slot.linkCapacity(0) == 0) {
                    decision.send(0, 0, 1);
                  }
                });
    assertBreach(contract::decidesLegally, "outages", "in slot 125", "illegal");
  }

  @Test
  void catchesAnError() {
    PolicyContract contract =
        contractOf(
            setup ->
                (slot, decision) -> {
                  throw new StackOverflowError();
                });
    assertBreach(
        contract::decidesLegally, "in slot 0", "StackOverflowError", "PolicyContractTest.java");
  }

  @Test
  void catchesAPolicyThatHangs() {
    Policy hanging =
        (slot, decision) -> {
          while (slot.number() == 3 && !Thread.currentThread().isInterrupted()) {
            LockSupport.park();
          }
        };
    assertBreach(
        contractOf(setup -> hanging, Duration.ofMillis(500))::decidesLegally,
        "in slot 3",
        "time limit");
  }

  @Test
  void catchesUnseededRandomNumbers() {
    PolicyContract contract = contractOf(setup -> new Weighted(setup, () -> 1 + Math.random()));
    assertBreach(contract::isDeterministic, "second run on the same seed");
    assertBreach(contract::goesOnFromSavedState, "cannot be judged");
  }

  @Test
  void catchesStateThatRunsShare() {
    long[] latestSeed = new long[1];
    PolicyContract contract =
        contractOf(
            setup -> {
              latestSeed[0] = setup.seed();
              AtomicInteger calls = new AtomicInteger();
              return new Weighted(
                  setup, () -> calls.incrementAndGet() % 2 == 0 ? latestSeed[0]++ % 5 + 1 : 1);
            });
    assertBreach(contract::isDeterministic, "beside a second run");
  }

  @Test
  void catchesDecisionsThatDependOnTheThreads() {
    PolicyContract contract =
        contractOf(
            setup ->
                (slot, decision) -> {
                  CountDownLatch helped = new CountDownLatch(slot.number() == 0 ? 1 : 0);
                  slot.forAllVms(
                      (lane, from, to) -> {
                        if (lane > 0) {
                          decision.install(from, (slot.vnf(from) + 1) % 3);
                          helped.countDown();
                        } else if (to < setup.network().vms() && from == 0) {
                          await(helped);
                        }
                      });
                });
    assertBreach(contract::isDeterministic, "grid", "two threads");
  }

  @Test
  void catchesAPolicyThatIgnoresEgresses() {
    PolicyContract contract =
        contractOf(
            setup ->
                new MultiplierPolicy(setup.network(), Rules.of(5, true), 0.1) {
                  @Override
                  public double multiplier(Slot slot, int queue) {
                    Network network = setup.network();
                    return network.vnfOf(network.stageOf(queue)) == Network.NONE
                        ? 0
                        : 0.1 * slot.backlog(queue);
                  }
                });
    assertBreach(contract::isStableUnderLightLoad, "a ring", "still grows");
  }

  @Test
  void catchesASlopeThatIsTooLowAndSaysWhatToDo() {
    PolicyContract contract = contractOf(setup -> new Weighted(setup, () -> 4));
    assertBreach(contract::isStableUnderLightLoad, "several instances", "slope, leave that out");
  }

  @Test
  void aMeasuredSlopeExcusesNoPolicyThatIsUnstable() {
    PolicyContract contract =
        contractOf(setup -> measured(setup, (slot, queue) -> Math.min(0.01, slot.backlog(queue))));
    assertBreach(contract::isStableUnderLightLoad, "still grows");
  }

  @Test
  void aMeasuredSlopeFollowsMultipliersThatAreCurvedOrWorkedOutBeforehand() {
    List<PolicyProvider> makers =
        List.of(
            setup -> measured(setup, (slot, queue) -> 0.1 * Math.pow(slot.held(queue), 2)),
            setup -> measured(setup, (slot, queue) -> Math.sqrt(slot.backlog(queue))),
            setup -> {
              double[] values = new double[setup.network().queues()];
              Policy policy = measured(setup, (slot, queue) -> values[queue]);
              return new Policy() {
                @Override
                public void decide(Slot slot, Decision decision) {
                  Arrays.setAll(values, queue -> 0.5 * slot.backlog(queue));
                  policy.decide(slot, decision);
                }

                @Override
                public boolean sharesWires() {
                  return true;
                }
              };
            });
    for (PolicyProvider maker : makers) {
      assertThatCode(contractOf(maker)::isStableUnderLightLoad).doesNotThrowAnyException();
    }
  }

  @Test
  void catchesAMultiplierWhoseStateTheMeasuringWouldChange() {
    PolicyContract contract =
        contractOf(
            setup -> {
              double[] mean = new double[setup.network().queues()];
              return measured(
                  setup,
                  (slot, queue) -> mean[queue] = 0.9 * mean[queue] + 0.01 * slot.backlog(queue));
            });
    assertBreach(contract::decidesLegally, "several instances", "Change state in decide");
  }

  private static Policy measured(Setup setup, Multipliers multipliers) {
    return new MultiplierPolicy(setup.network(), Rules.of(5, true)) {
      @Override
      public double multiplier(Slot slot, int queue) {
        return multipliers.multiplier(slot, queue);
      }
    };
  }

  @Test
  void catchesStateThatIsNotSaved() throws InterruptedException {
    PolicyContract contract = contractOf(Ageing::new);
    contract.isDeterministic();
    assertBreach(contract::goesOnFromSavedState, "in slot 7", "saved and restored");
  }

  @Test
  void catchesASaveThatChangesTheState() {
    PolicyContract contract =
        contractOf(
            setup ->
                new Ageing(setup) {
                  @Override
                  public void save(Memory memory) {
                    age = 0;
                  }
                });
    assertBreach(contract::goesOnFromSavedState, "save must change nothing");
  }

  @Test
  void catchesARestoreThatCountsOnItsEntries() {
    PolicyContract contract =
        contractOf(
            setup ->
                new Ageing(setup) {
                  @Override
                  public void save(Memory memory) {
                    memory.put("age", age);
                  }

                  @Override
                  public void restore(Memory memory) {
                    age = BigDecimal.valueOf(memory.number("age", Double.NaN)).intValue();
                  }
                });
    assertBreach(contract::goesOnFromSavedState, "NumberFormatException", "an empty memory");
  }

  /** Gives a second thread, if there is one, the time to take a part. */
  private static void await(CountDownLatch helped) {
    try {
      boolean unused = helped.await(300, TimeUnit.MILLISECONDS);
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
    }
  }

  private static void assertBreach(Executable check, String... words) {
    assertThatThrownBy(check::execute)
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll(words);
  }

  private static PolicyContract contractOf(PolicyProvider maker) {
    return contractOf(maker, Duration.ofMinutes(1));
  }

  private static PolicyContract contractOf(PolicyProvider maker, Duration limit) {
    return new PolicyContract() {
      @Override
      protected PolicyProvider provider() {
        return new Suspect(maker);
      }

      @Override
      protected Duration timeLimit() {
        return limit;
      }
    };
  }

  @WeirPolicy(name = "suspect")
  private record Suspect(PolicyProvider maker) implements PolicyProvider {
    @Override
    public Policy create(Setup setup) {
      return maker.create(setup);
    }
  }

  private static final class Weighted extends MultiplierPolicy {
    private final DoubleSupplier weight;

    Weighted(Setup setup, DoubleSupplier weight) {
      super(setup.network(), Rules.of(5, true), 0.1);
      this.weight = weight;
    }

    @Override
    public double multiplier(Slot slot, int queue) {
      return 0.1 * weight.getAsDouble() * slot.backlog(queue);
    }
  }

  private static class Ageing extends MultiplierPolicy {
    int age;

    Ageing(Setup setup) {
      super(setup.network(), Rules.of(5, true), 0.1);
    }

    @Override
    public void decide(Slot slot, Decision decision) {
      super.decide(slot, decision);
      age++;
    }

    @Override
    public double multiplier(Slot slot, int queue) {
      return (0.1 + 1.0 / (1 + age)) * slot.backlog(queue);
    }
  }
}
