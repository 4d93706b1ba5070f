package weir.engine.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static weir.engine.bound.Cases.pair;
import static weir.engine.bound.Cases.single;
import static weir.engine.bound.Cases.trace;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weir.api.Network;
import weir.engine.sim.QueueGraph;
import weir.model.scenario.Event;
import weir.model.scenario.ScenarioModel;
import weir.model.scenario.Settings;

/**
 * A case for each feature, worked out by hand. Paths that cost {@code p x²} and {@code q x²} share
 * a flow x best at the cost {@code x² / (1/p + 1/q)}, and so do the slots of one resource.
 */
class WorkedBoundsTest {
  private static final String ONLY_B_PROCESSES = "vms.each.a.allowed=[]";

  @TempDir Path folder;

  @Test
  void sharesWorkWithANeighbour() throws Exception {
    assertBound(pair(), 2 * 2 + (1 + 1));
  }

  @Test
  void keepsToCapacities() throws Exception {
    assertBound(pair("vms.capacity=1.6"), 1.6 * 1.6 + 2 * 1.4 * 1.4);
    assertBound(pair("links.capacity=0.5"), 2.5 * 2.5 + 2 * 0.5 * 0.5);
  }

  @Test
  void carriesALoadThatJustFits() throws Exception {
    assertBound(pair("vms.capacity=1.5"), 3 * 1.5 * 1.5);
    assertThat(Bound.of(pair("vms.capacity=1.4999")).value()).isEmpty();
  }

  @Test
  void fillsWhatIsFreeFirst() throws Exception {
    assertBound(pair("vms.each.a={'price':0,'capacity':2}"), 1 + 1);
    assertBound(pair("vms.each.a.price=0"), 0);
    assertBound(pair("vms.each.b.price=0", "links.price=0"), 0);
  }

  @Test
  void sendsProcessedWorkOverALink() throws Exception {
    assertBound(pair("services.0.chain=['f','g']", "vms.each.b.allowed=[]"), 6 * 6 + 9 + 9);
  }

  @Test
  void instancesShareWorkOverFreeLinks() throws Exception {
    assertBound(single("services.0.chain=['f','g']", "vms.instances=3"), 3 * 2 * 2);
  }

  @Test
  void instancesShareOneWire() throws Exception {
    assertBound(pair(ONLY_B_PROCESSES, "vms.instances=3"), 9 + 3 * 1);
  }

  @Test
  void countsWorkScaleAndEgress() throws Exception {
    String chain = "services.0.chain=[{'vnf':'f','work':2,'scale':0.5}]";
    assertBound(pair(chain, ONLY_B_PROCESSES, "services.0.egress='a'"), 9 + 6 * 6 + 1.5 * 1.5);
    assertBound(pair(chain, ONLY_B_PROCESSES, "services.0.egress='b'"), 9 + 6 * 6);
  }

  @Test
  void leavesOutInstallationAndLatencyAndSaysSo() throws Exception {
    ScenarioModel scenario = pair("vms.installation={'time':3,'fee':7}", "links.latency=4");

    assertBound(scenario, 6);
    assertThat(Bound.of(pair()).relaxations()).hasSize(1);
    assertThat(Bound.of(scenario).relaxations())
        .anyMatch(words -> words.startsWith("Installation"))
        .anyMatch(words -> words.startsWith("Link latency"));
  }

  @Test
  void waitsForLowUniformPrices() throws Exception {
    assertBound(single("vms.price={'uniform':[1,2]}"), 9 / Math.log(2));
  }

  @Test
  void handlesAUniformPriceFromZero() throws Exception {
    // At the weight 1, capacity 1 binds for prices below 1/2. Above, the load is 1 / (2 price).
    double load = 0.5 + Math.log(2) / 2;
    assertBound(
        single("vms={'capacity':1,'price':{'uniform':[0,1]}}", "services.0.arrivals=" + load),
        1.0 / 8 + Math.log(2) / 4);
  }

  @Test
  void sumsOverPoissonPrices() throws Exception {
    // At full load each slot costs 3² times its price.
    assertBound(single("vms={'capacity':3,'price':{'poisson':2.5}}"), 9 * 2.5);
    // The price is 0 in 1/e of the slots, which is room for all.
    assertBound(single("vms={'capacity':9,'price':{'poisson':1}}"), 0);
  }

  @Test
  void waitsForTheEndOfABurst() throws Exception {
    // The price is 1/2 in three slots of four, and else 5/2.
    String price = "vms.price={'bursty':1,'ratio':5,'burstSlots':10,'calmSlots':30}";
    assertBound(single(price), 9 / (0.75 / 0.5 + 0.25 / 2.5));
  }

  @Test
  void followsACycle() throws Exception {
    // The mean of 1 / (1 + s sin t) is 1 / sqrt(1 - s²).
    assertBound(single("vms.price={'daily':1,'swing':0.6,'period':50}"), 9 * 0.8);
  }

  @Test
  void readsTracesInTheMeasuredSlotsAlone() throws Exception {
    String prices = "vms.price=" + trace(folder, 0, 0, 1, 4, 0);
    String arrivals = "services.0.arrivals=" + trace(folder, 50, 50, 2, 6, 50);

    assertBound(single(prices, arrivals, "warmup=2", "slots=4"), 4 * 4 / ((1 + 0.25) / 2));
  }

  @Test
  void pairsEachSlotsPriceWithItsCapacity() throws Exception {
    String prices = "vms.price=" + trace(folder, 1, 4);
    String capacities = "vms.capacity=" + trace(folder, 2, 10);

    assertBound(single(prices, capacities), (1 * 2 * 2 + 4 * 4 * 4) / 2.0);
  }

  @Test
  void makesUpForAnOutage() throws Exception {
    String events =
        "events=[{'slot':%s,'vm':'a','state':'down'},{'slot':%s,'vm':'a','state':'up'}]";

    assertBound(single(events.formatted(10, 100)), 9);
    assertBound(single(events.formatted(10, 125)), 0.75 * 4 * 4);
    assertThat(Bound.of(single(events.formatted(10, 125))).relaxations())
        .anyMatch(words -> words.contains("outage"));
  }

  @Test
  void followsChangesOfPriceAndRate() throws Exception {
    String events = "events=[{'slot':150,'vm':'a','price':4},{'slot':175,'service':'s','rate':7}]";
    assertBound(single(events), 4 * 4 / ((1 + 0.25) / 2));
  }

  @Test
  void usesEachSeedsOwnCapacities() throws Exception {
    for (long seed = 1; seed <= 3; seed++) {
      ScenarioModel scenario = pair("links.capacity={'uniform':[0.1,0.9]}").withSeed(seed);
      double sent = new Settings(scenario).capacity(Event.Part.LINK, 0).mean();

      assertBound(scenario, (3 - sent) * (3 - sent) + 2 * sent * sent);
    }
  }

  @Test
  void costsNothingWithoutArrivals() throws Exception {
    assertBound(pair("services.0.arrivals=0"), 0);
  }

  @Test
  void valuesAQueuedServiceAtItsMarginalCost() throws Exception {
    ScenarioModel scenario = pair();
    Network network = new QueueGraph(scenario);

    double[] multipliers = Bound.of(scenario).multipliers(network);

    assertThat(multipliers[network.inputQueue(0, 0)]).isCloseTo(2 * 2, within(1e-3));
    assertThat(multipliers[network.inputQueue(1, 0)]).isCloseTo(2 * 1, within(1e-3));
  }

  private static void assertBound(ScenarioModel scenario, double optimum)
      throws InterruptedException {
    Bound bound = Bound.of(scenario);
    assertThat(bound.value().orElseThrow()).isBetween(optimum * (1 - 1e-7), optimum * (1 + 1e-12));
    assertThat(bound.feasibleCost().orElseThrow()).isCloseTo(optimum, within(1e-7 * optimum));
  }
}
