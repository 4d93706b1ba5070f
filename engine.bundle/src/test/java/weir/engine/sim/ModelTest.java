package weir.engine.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import weir.api.Decision;
import weir.api.Network;
import weir.sim.Delays;

/** Each rule and feature of the model, against figures worked out by hand. */
class ModelTest {
  private static final int A = 0;
  private static final int B = 1;
  private static final int A_TO_B = 0;
  private static final int B_TO_A = 1;

  @Test
  void processedWorkCrossesALinkBeforeItsNextVnf() {
    Rig rig = new Rig().idle();
    rig.step(d -> d.process(A, 0, 3));
    assertThat(rig.sim.held(rig.out(A, 1))).isEqualTo(3);
    assertThat(rig.sim.cost()).isEqualTo(9);
    rig.step(d -> d.send(A_TO_B, rig.out(A, 1), 2));
    assertThat(rig.sim.held(rig.in(B, 1))).isEqualTo(2);
    rig.step(d -> d.process(B, 1, 2));
    assertThat(rig.sim.completed()).isEqualTo(2);
    assertThat(rig.sim.backlog()).isEqualTo(14);
    assertThat(rig.sim.totalCost()).isEqualTo(9 + 4 + 4);
  }

  @Test
  void arrivalsCannotMoveInTheirOwnSlot() {
    Rig rig = new Rig().step(d -> d.process(A, 0, 4));
    assertThat(rig.sim.cost()).isZero();
    assertThat(rig.sim.held(rig.in(A, 0))).isEqualTo(4);
  }

  @Test
  void allThatIsAskedOfAShortQueueShrinksInProportion() {
    Rig rig = new Rig().idle();
    rig.step(
        d -> {
          d.process(A, 0, 6);
          d.send(A_TO_B, rig.in(A, 0), 2);
        });
    assertThat(rig.sim.held(rig.out(A, 1))).isEqualTo(3);
    assertThat(rig.sim.held(rig.in(B, 0))).isEqualTo(1);
    assertThat(rig.sim.cost()).isEqualTo(9 + 1);
  }

  @Test
  void workIsTheLoadThatIsBilledAndLimited() {
    Rig rig = new Rig("services.0.chain=[{'vnf':'f','work':2.5},'g']").idle();
    assertThatThrownBy(() -> rig.step(d -> d.process(A, 0, 4.1))).hasMessageContaining("capacity");
    rig.step(d -> d.process(A, 0, 2));
    assertThat(rig.sim.cost()).isEqualTo(25);
    assertThat(rig.sim.held(rig.out(A, 1))).isEqualTo(2);
  }

  @Test
  void scaleChangesTheLinkLoadAfterItsVnfButNotTheCount() {
    Rig rig = new Rig("services.0.chain=[{'vnf':'f','scale':3},'g']").idle();
    rig.step(d -> d.send(A_TO_B, rig.in(A, 0), 2));
    assertThat(rig.sim.cost()).isEqualTo(4);
    rig.step(d -> d.process(A, 0, 4));
    assertThatThrownBy(() -> rig.step(d -> d.send(A_TO_B, rig.out(A, 1), 4)))
        .hasMessageContaining("capacity");
    rig.step(d -> d.send(A_TO_B, rig.out(A, 1), 2));
    assertThat(rig.sim.cost()).isEqualTo(36);
    assertThat(rig.sim.held(rig.in(B, 1))).isEqualTo(2);
  }

  @Test
  void aServiceIsCompleteOnReachingItsEgress() {
    Rig rig = new Rig("services.0.chain=['f']", "services.0.egress='b'").idle();
    rig.step(d -> d.process(A, 0, 3));
    assertThat(rig.sim.completed()).isZero();
    rig.step(d -> d.send(A_TO_B, rig.out(A, 1), 3));
    assertThat(rig.sim.completed()).isEqualTo(3);
  }

  @Test
  void aServiceWhoseLastVnfRanAtItsEgressIsCompleteAtOnce() {
    Rig rig = new Rig("services.0.chain=['f']", "services.0.egress='a'").idle();
    assertThat(rig.step(d -> d.process(A, 0, 3)).sim.completed()).isEqualTo(3);
  }

  @Test
  void whatIsInFlightCountsAsQueuedButCannotMove() {
    Rig rig = new Rig("links.latency=2").idle();
    rig.step(d -> d.send(A_TO_B, rig.in(A, 0), 3));
    assertThat(rig.sim.cost()).isEqualTo(9);
    rig.step(d -> d.send(A_TO_B, rig.in(A, 0), 1));
    assertThat(rig.sim.held(rig.in(B, 0))).isZero();
    assertThat(rig.sim.backlog(rig.in(B, 0))).isEqualTo(4);
    rig.step(d -> d.send(B_TO_A, rig.in(B, 0), 3));
    assertThat(rig.sim.cost()).isZero();
    assertThat(rig.sim.held(rig.in(B, 0))).isEqualTo(3);
    assertThat(rig.idle().sim.held(rig.in(B, 0))).isEqualTo(4);
  }

  @Test
  void anInstallationCostsItsFeeAndIdlesTheProcessor() {
    Rig rig = new Rig("vms.installation={'time':2,'fee':7}", "vms.initial='g'").idle();
    Consumer<Decision> installAndProcess =
        d -> {
          d.process(A, 0, 3);
          d.install(A, 0);
        };
    assertThat(rig.step(installAndProcess).sim.cost()).isEqualTo(7);
    assertThat(rig.seen(slot -> slot.installing(A))).isEqualTo(1);
    assertThat(rig.step(installAndProcess).sim.cost()).isZero();
    assertThat(rig.step(installAndProcess).sim.cost()).isEqualTo(9);
    assertThat(rig.sim.usage().installationCost()).isEqualTo(7.0 / 4);
  }

  @Test
  void aVmStartsWithTheNextVnfThatItMayRun() {
    assertThat(new Rig().sim.vnf(B)).isEqualTo(1);
    assertThat(new Rig("vms.each.b.allowed=['f']").sim.vnf(B)).isZero();
    assertThat(new Rig("vms.each.b.allowed=[]").sim.vnf(B)).isEqualTo(Network.NONE);
  }

  @Test
  void servicesWaitAtAVmThatIsDown() {
    Rig rig =
        new Rig("events=[{'slot':1,'vm':'a','state':'down'},{'slot':2,'vm':'a','state':'up'}]");
    assertThat(rig.seen(slot -> slot.processorCapacity(A))).isEqualTo(10);
    rig.idle();
    assertThat(
            rig.seen(s -> s.processorCapacity(A) + s.linkCapacity(A_TO_B) + s.linkCapacity(B_TO_A)))
        .isZero();
    assertThat(rig.idle().sim.held(rig.in(A, 0))).isEqualTo(8);
    assertThat(rig.step(d -> d.process(A, 0, 8)).sim.cost()).isEqualTo(64);
  }

  @Test
  void eventsChangePricesCapacitiesAndRates() {
    Rig rig =
        new Rig(
            "events=[{'slot':1,'vm':'a','price':3,'capacity':2},{'slot':1,'service':'web','rate':6}]");
    rig.idle().step(d -> d.process(A, 0, 2));
    assertThat(rig.sim.cost()).isEqualTo(12);
    assertThat(rig.sim.arrived()).isEqualTo(4 + 6);
    assertThat(rig.seen(slot -> slot.processorCapacity(A))).isEqualTo(2);
    assertThat(rig.seen(slot -> slot.meanProcessorPrice(A))).isEqualTo(3);
  }

  @Test
  void instancesShareArrivalsAndHaveFreeLinks() {
    Rig rig = new Rig("vms.instances=2").idle();
    assertThat(rig.sim.held(rig.in(1, 0))).isEqualTo(2);
    int free = rig.net.firstLink(1) - 1;
    rig.step(d -> d.send(free, rig.in(0, 0), 1000));
    assertThat(rig.sim.cost()).isZero();
    assertThat(rig.sim.held(rig.in(1, 0))).isEqualTo(2 + 2 + 2);
  }

  @Test
  void usageCoversTheSlotsAfterTheWarmUp() {
    Rig rig = new Rig("warmup=2").idle();
    rig.step(d -> d.process(A, 0, 4)).step(d -> d.process(A, 0, 3));
    rig.step(d -> d.send(A_TO_B, rig.out(A, 1), 5));
    Usage usage = rig.sim.usage();
    assertThat(usage.slots()).isEqualTo(2);
    assertThat(usage.processingCost()).isEqualTo(4.5);
    assertThat(usage.routingCost()).isEqualTo(12.5);
    assertThat(usage.vms())
        .containsExactly(new Usage.Resource(1.5, 0.15), new Usage.Resource(0, 0));
    assertThat(usage.links())
        .containsExactly(new Usage.Resource(2.5, 0.25), new Usage.Resource(0, 0));
  }

  @Test
  void delaysCountFromArrivalFirstComeFirstServed() {
    Rig rig = new Rig("services.0.chain=['f']", "services.0.deadline=2").idle().idle().idle();
    // In slot 3: four of slot 0, four of slot 1, and two of slot 2.
    Delays delays = rig.step(d -> d.process(A, 0, 10)).sim.delays().get(0);
    // Six are left, of slots 2 and 3, and each can still be in time.
    assertThat(delays)
        .isEqualTo(
            new Delays("web", 10, 2.2, 2, 3, 3, OptionalDouble.of(0.4), 6, 0, 6 / 16.0, true));
  }

  @Test
  void whatIsOverdueAndStillQueuedIsLate() {
    Rig rig = new Rig("services.0.chain=['f']", "services.0.deadline=2").idle();
    rig.step(d -> d.process(A, 0, 4)).idle().idle().idle();
    // Slot 0's were in time. Those of slots 1 and 2 cannot be any more, and those of 3 and 4 can.
    Delays delays = rig.sim.delays().get(0);
    assertThat(delays.overdue()).isEqualTo(8);
    assertThat(delays.lateShare()).hasValue(8 / 12.0);
    assertThat(delays.leftOut()).isEqualTo(16 / 20.0);
  }

  @Test
  void whatBecameOverdueInTheWarmUpIsNotCountedAgain() {
    Rig rig = new Rig("services.0.chain=['f']", "services.0.deadline=1", "warmup=4");
    rig.idle().idle().idle().idle().step(d -> d.process(A, 0, 1));
    Delays delays = rig.sim.delays().get(0);
    assertThat(delays.overdue()).isEqualTo(15);
    assertThat(delays.leftOut()).isEqualTo(4 / 5.0);
    assertThat(delays.lateShare()).hasValue(1);
  }

  @Test
  void whatIsInFlightCanBeOverdue() {
    Rig rig =
        new Rig(
            "services.0.chain=['f']",
            "services.0.egress='b'",
            "links.latency=9",
            "services.0.deadline=3");
    rig.idle().step(d -> d.process(A, 0, 4)).step(d -> d.send(A_TO_B, rig.out(A, 1), 3)).idle();
    Delays delays = rig.sim.delays().get(0);
    assertThat(delays.queued()).isEqualTo(16);
    assertThat(delays.overdue()).isEqualTo(4);
    assertThat(delays.lateShare()).hasValue(1);
    assertThat(rig.sim.backlogByService()).containsExactly(16);
  }

  @Test
  void delaysIncludeTheFlightToTheEgress() {
    Rig rig = new Rig("services.0.chain=['f']", "services.0.egress='b'", "links.latency=3").idle();
    rig.step(d -> d.process(A, 0, 4)).step(d -> d.send(A_TO_B, rig.out(A, 1), 4)).idle().idle();
    assertThat(rig.sim.completed()).isZero();
    assertThat(rig.idle().sim.delays().get(0).mean()).isEqualTo(5);
  }
}
