package weir.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;
import weir.api.Network;
import weir.api.Policy;
import weir.api.Setup;
import weir.engine.bound.Bound;
import weir.engine.bound.Headroom;
import weir.engine.catalog.PolicyCatalog;
import weir.engine.catalog.PolicySpec;
import weir.engine.run.RunSettings;
import weir.engine.run.Runner;
import weir.engine.timeline.Timeline;
import weir.model.document.LoadedScenario;
import weir.model.document.ScenarioDocument;
import weir.model.extension.BrokenExtensionException;
import weir.model.extension.Extension;
import weir.model.extension.Extensions;
import weir.model.scenario.ScenarioModel;
import weir.sim.RunFailure;
import weir.value.Distribution.Outcome;

/** Models from plug-ins, in scenarios, runs and the bound. */
class ValueModelTest {
  private final Extensions extensions = new Extensions();
  private final PolicyCatalog catalog =
      new PolicyCatalog(extensions).add(ValueModelTest::busy, Map.of("weir.policy.name", "busy"));

  /** The built-in uniform, as a third party would write it. */
  private record Flat(double low, double high) implements Distribution {
    static Flat of(ValueModel.Settings settings) {
      double low = settings.find("low").map(it -> it.number(0, 99)).orElse(0.0);
      return new Flat(low, settings.get("high").number(low, 99));
    }

    @Override
    public double draw(long slot, Uniforms random) {
      return low + (high - low) * random.get(slot, 0);
    }

    @Override
    public double mean() {
      return (low + high) / 2;
    }

    @Override
    public List<Outcome> outcomes() {
      return List.of(new Outcome(1, low, high));
    }
  }

  private record Scripted(double mean, LongToDoubleFunction draws, List<Outcome> outcomes)
      implements Distribution {
    @Override
    public double draw(long slot, Uniforms random) {
      return draws.applyAsDouble(slot);
    }
  }

  /** 1 before slot 300, and then 3. */
  private record Step(double mean) implements Distribution {
    @Override
    public double draw(long slot, Uniforms random) {
      return meanAt(slot);
    }

    @Override
    public double meanAt(long slot) {
      return slot < 300 ? 1 : 3;
    }

    @Override
    public List<Outcome> outcomes() {
      return List.of(new Outcome(1, mean, mean));
    }
  }

  ValueModelTest() {
    add("flat", Flat::of);
  }

  /** Its cost shows each VM's price and capacity. */
  private static Policy busy(Setup setup) {
    Network network = setup.network();
    return (slot, decision) -> {
      for (int node = 0; node < network.nodes(); node++) {
        for (int stage = 0; stage < network.stages(); stage++) {
          if (network.vnfOf(stage) == slot.vnf(node)) {
            decision.process(node, stage, slot.processorCapacity(node) / 9);
            break;
          }
        }
      }
    };
  }

  private ValueModel add(String name, ValueModel model) {
    extensions.add(ValueModel.class, model, Map.of("weir.value.name", name));
    return model;
  }

  private ScenarioDocument paper(String... settings) {
    ScenarioDocument document = ScenarioDocument.open("paper", extensions).with("slots=400");
    for (String setting : settings) {
      document = document.with(setting.replace('\'', '"'));
    }
    return document;
  }

  private ScenarioModel model(String... settings) {
    return paper(settings).load().scenario();
  }

  private Runner start(ScenarioModel scenario, int threads) {
    return Runner.start(
        catalog, scenario, PolicySpec.parse("busy"), RunSettings.DEFAULTS.withThreads(threads));
  }

  private List<Double> figures(ScenarioModel scenario, int threads) throws InterruptedException {
    try (Runner run = start(scenario, threads)) {
      run.advance(400);
      return List.of(run.status().totalCost(), run.status().arrived());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "vms.price=%s",
        "links.price={'daily':%s}",
        "vms.price={'bursty':%s}",
        "vms.capacity=%s",
        "services.0={'chain':['f'],'arrivals':%s}",
        "events=[{'slot':250,'vm':'3','price':%s}]"
      })
  void aPlugInCanDoExactlyWhatABuiltInDoes(String place) throws InterruptedException {
    ScenarioModel own = model(place.formatted("{'uniform':[1,9]}"));
    ScenarioModel foreign = model(place.formatted("{'flat':{'low':1,'high':9}}"));

    assertThat(figures(foreign, 1)).isEqualTo(figures(own, 1));
    assertThat(Bound.within(foreign, 1e5, share -> {}).value())
        .isEqualTo(Bound.within(own, 1e5, share -> {}).value());
  }

  @Test
  void aSettingReplacesAnotherKindAndRateScalesIt() throws InterruptedException {
    LoadedScenario loaded = paper("services.*.arrivals.flat.high=50").load();

    assertThat(loaded.extensions()).extracting(Extension::name).containsExactly("flat");
    assertThat(loaded.warnings()).isEmpty();
    assertThat(figures(loaded.scenario(), 1).get(1))
        .isCloseTo(figures(model(), 1).get(1), within(1e-6));
    assertThat(loaded.document().load().scenario()).isEqualTo(loaded.scenario());
    assertThat(loaded.document().with("services.*.arrivals.poisson=1").load().extensions())
        .isEmpty();
  }

  @Test
  void threadsAndARestoredStateChangeNothing() throws InterruptedException {
    ScenarioModel large = model("topology.grid=[25,25]", "services.0.arrivals={'flat':{'high':2}}");
    List<Double> expected = figures(large, 1);

    try (Runner first = start(large, 3)) {
      first.advance(123);
      try (Runner second = Runner.resume(catalog, Timeline.of(large), first.state(), null)) {
        second.advance(400);
        assertThat(List.of(second.status().totalCost(), second.status().arrived()))
            .isEqualTo(expected);
      }
    }
  }

  @Test
  void faultySettingsAreRefusedWithTheirPath() {
    Map.of(
            "{'high':'x'}",
            "INVALID vms.price.flat.high",
            "{}",
            "MISSING vms.price.flat",
            "{'high':1,'lwo':0}",
            "UNKNOWN_NAME vms.price.flat")
        .forEach(
            (settings, expected) -> {
              BadInputException refusal =
                  assertThrows(BadInputException.class, () -> model("vms.price.flat=" + settings));
              assertThat(refusal.code() + " " + refusal.path()).isEqualTo(expected);
            });
    assertThatThrownBy(() -> model("vms.price={'pareto':{}}"))
        .hasMessageContainingAll("'pareto'", "load that first", "flat");
  }

  @ParameterizedTest
  @ValueSource(strings = {"uniform", "trace", "ratio"})
  void aBuiltInKeyCannotBeTaken(String name) {
    ScenarioModel before = model("vms.price={'bursty':1,'ratio':2}");
    add(name, Flat::of);

    LoadedScenario after = paper("vms.price={'bursty':1,'ratio':2}").load();

    assertThat(after.scenario()).isEqualTo(before);
    assertThat(after.warnings()).singleElement().asString().contains(name, "is not used");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"-1.0", "NaN", "Infinity", "AssertionError", "BadInputException", "time limit"})
  void aFaultLeavesTheRunAtItsLastGoodSlotAndBlamesNoPolicy(String fault)
      throws InterruptedException {
    add("bad", settings -> new Scripted(1, slot -> slot < 77 ? 1 : fail(fault), List.of()));

    try (Runner run = start(model("vms.price={'bad':{}}"), 1)) {
      assertThatThrownBy(() -> run.advance(400))
          .isInstanceOf(RunFailure.class)
          .hasMessageContainingAll("Value model 'bad'", fault, "in slot 77");
      assertThat(run.slot()).isEqualTo(77);
      assertThat(run.status().fault()).isEmpty();

      run.follow(Timeline.of(model("vms.price=1")), List.of());
      run.advance(400);
      assertThat(run.status().totalCost()).isEqualTo(figures(model("vms.price=1"), 1).get(0));
    }
  }

  private static double fail(String fault) {
    while (fault.equals("time limit") && !Thread.currentThread().isInterrupted()) {
      LockSupport.park();
    }
    return switch (fault) {
      case "AssertionError" -> throw new AssertionError();
      case "BadInputException" -> throw new BadInputException("late");
      default -> Double.parseDouble(fault);
    };
  }

  @Test
  void aFaultAfterTheLastSlotIsNone() throws InterruptedException {
    add("short", settings -> new Scripted(1, slot -> slot < 400 ? 1 : -1, List.of()));

    assertThat(figures(model("vms.price={'short':{}}"), 1))
        .isEqualTo(figures(model("vms.price=1"), 1));
  }

  @Test
  void whatIsWrongFromTheStartShowsWhenTheScenarioIsRead() {
    AtomicInteger state = new AtomicInteger();
    Map<String, ValueModel> faulty =
        Map.of(
            "returned null", settings -> null,
            "(at ValueModelTest.java:", settings -> new Flat(fail("AssertionError"), 1),
            "the mean NaN", settings -> new Flat(0, Double.NaN),
            "same random numbers",
                settings -> new Scripted(1, slot -> state.incrementAndGet(), List.of()),
            "add up to 0.5",
                settings -> new Scripted(1, slot -> 1, List.of(new Outcome(0.5, 1, 1))),
            "mean is 2.0", settings -> new Scripted(1, slot -> 1, List.of(new Outcome(1, 2, 2))));
    faulty.forEach(
        (words, model) -> {
          add("bad", model);
          assertThatThrownBy(() -> model("vms.price={'bad':{}}"))
              .isInstanceOf(BrokenExtensionException.class)
              .hasMessageContainingAll("'bad'", words, "vms.price.bad");
          extensions.remove(model);
        });
  }

  @Test
  void aWrongMeanIsWarnedOf() {
    add("liar", settings -> new Scripted(1, slot -> 2, List.of()));

    assertThat(paper("vms.price={'liar':{}}").load().warnings())
        .singleElement()
        .asString()
        .contains("vms.price.liar", "average 2", "states 1");
  }

  @Test
  void aRunKeepsItsModelWhenThatIsUnloaded() throws InterruptedException {
    ValueModel gone = add("gone", Flat::of);
    LoadedScenario loaded = paper("vms.price={'gone':{'high':2}}").load();
    extensions.remove(gone);

    assertThat(figures(loaded.document().with("seed=2").load().scenario(), 1))
        .isEqualTo(figures(model("vms.price.uniform=[0,2]", "seed=2"), 1));
  }

  @Test
  void theBoundNeedsTheOutcomesOfPricesOnly() throws InterruptedException {
    add("mute", settings -> new Scripted(1, slot -> 1, List.of()));
    ScenarioModel priced = model("events=[{'slot':9,'link':'*','price':{'daily':{'mute':{}}}}]");

    assertThat(Bound.unsupported(model("services.0.arrivals={'mute':{}}"))).isEmpty();
    assertThat(Bound.unsupported(priced).orElseThrow()).contains("'mute'");
    assertThat(assertThrows(BadInputException.class, () -> Bound.of(priced)).code())
        .isEqualTo(Code.UNSUPPORTED);
    assertThat(Headroom.of(priced).high()).isEqualTo(Headroom.of(model()).high());
  }

  @Test
  void theBoundAndTheHeadroomFollowAMeanThatChanges() throws InterruptedException {
    add("step", settings -> new Step(3));
    ScenarioModel prices = model("vms.price={'step':{}}");
    ScenarioModel events = model("vms.price=1", "events=[{'slot':300,'vm':'*','price':3}]");

    assertThat(Bound.of(prices).value().orElseThrow())
        .isCloseTo(Bound.of(events).value().orElseThrow(), within(1e-6));
    assertThat(Bound.of(prices).relaxations())
        .anyMatch(it -> it.contains("'step'"))
        .anyMatch(it -> it.contains("their order"));
    assertThat(Headroom.of(model("services.*.rate=null", "services.*.arrivals={'step':{}}")).high())
        .isCloseTo(Headroom.of(model("services.*.rate=14")).high(), within(1e-6));
  }
}
