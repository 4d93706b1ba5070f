package weir.policy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weir.api.Policy;
import weir.engine.catalog.PolicyCatalog;
import weir.engine.catalog.PolicySpec;
import weir.engine.sim.Simulation;
import weir.model.document.LoadedScenario;
import weir.model.document.ScenarioDocument;
import weir.model.input.Json;
import weir.model.scenario.Service;
import weir.policy.paper.TwoTimescale;
import weir.testing.NeedsSharedData;
import weir.testing.SharedData;

/** Three days of GÉANT's traffic on its own topology, at Polish electricity prices. */
@NeedsSharedData
class RealTrafficTest {
  private static final String MATRICES = "traffic/totem/geant-15min-20050101-20050103.tgz";
  private static final int INTERVALS = 286;
  private static final String SCENARIO =
      """
      {
        "slots": 286,
        "topology": {"file": "topologies/totem/topology-anonymised.xml"},
        "vms": {"price": {"trace": "prices/entsoe/Day-ahead Prices_202201010000-202301010000.csv",
                          "slotSeconds": 900, "mean": 0.55}},
        "services": [{"name": "web", "chain": ["firewall", "cache"],
                      "arrivals": {"trace": "%s", "scale": 1e-6}}]
      }
      """
          .formatted(MATRICES);

  private static final Set<String> DESTINATIONS = new HashSet<>();
  private static double kilobitsPerSecond;

  /** Adds up every demand in the archive's text, with none of the readers under test. */
  @BeforeAll
  static void addUpTheMatrices() throws IOException {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(SharedData.path(MATRICES)))) {
      Matcher demand =
          Pattern.compile("<dst id=\"(\\d+)\">([^<]+)")
              .matcher(new String(in.readAllBytes(), UTF_8));
      while (demand.find()) {
        DESTINATIONS.add("web->" + demand.group(1));
        kilobitsPerSecond += Double.parseDouble(demand.group(2));
      }
    }
    assertThat(kilobitsPerSecond).isPositive();
  }

  @ParameterizedTest(name = "split by egress: {0}")
  @ValueSource(booleans = {false, true})
  void arrivalsAddUpToTheMatrices(boolean byEgress) {
    ScenarioDocument document =
        ScenarioDocument.of(
            "geant", Json.parse("geant", SCENARIO).getAsJsonObject(), SharedData.path(""));
    LoadedScenario loaded =
        (byEgress ? document.with("services.0.egress={\"fromTrace\": true}") : document).load();
    assertThat(loaded.warnings()).isEmpty();
    assertThat(loaded.scenario().services())
        .extracting(Service::name)
        .containsExactlyInAnyOrderElementsOf(byEgress ? DESTINATIONS : Set.of("web"));

    try (Simulation simulation = new Simulation(loaded.scenario(), 1, false)) {
      Policy policy =
          new PolicyCatalog()
              .add(new TwoTimescale())
              .create(PolicySpec.parse("two-timescale"), simulation.network(), 1);
      while (simulation.slot() < INTERVALS) {
        simulation.decide(policy);
        simulation.commit();
      }
      assertThat(simulation.arrived()).isCloseTo(kilobitsPerSecond * 1e-6, withinPercentage(1e-9));
      assertThat(simulation.completed() + simulation.backlog())
          .isCloseTo(simulation.arrived(), withinPercentage(1e-9));
      assertThat(simulation.completed()).isPositive();
      assertThat(simulation.totalCost()).isPositive();
    }
  }
}
