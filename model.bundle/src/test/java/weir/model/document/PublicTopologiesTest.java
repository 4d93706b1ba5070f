package weir.model.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static weir.model.document.Scenarios.link;
import static weir.model.document.Scenarios.means;
import static weir.model.document.Scenarios.with;

import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weir.model.scenario.ScenarioModel;
import weir.model.scenario.Service;
import weir.model.scenario.Vm;
import weir.model.value.Constant;
import weir.testing.NeedsSharedData;
import weir.testing.SharedData;

@NeedsSharedData
class PublicTopologiesTest {
  private static ScenarioDocument open(String file, String... settings) {
    return with(ScenarioDocument.open(SharedData.path("topologies/" + file).toString()), settings);
  }

  @Test
  void allGiveTheExpectedCounts() throws IOException {
    List<String> rows = Files.readAllLines(SharedData.path("topologies/expected.tsv"));
    assertThat(rows).hasSizeGreaterThan(20);
    for (String row : rows.subList(1, rows.size())) {
      String file = row.substring(0, row.indexOf('\t'));
      LoadedScenario loaded = open(file).load();
      ScenarioModel scenario = loaded.scenario();
      assertThat(
              Stream.of(
                      file,
                      scenario.vms().size(),
                      loaded.topology().edgeRecords(),
                      scenario.links().size() / 2,
                      loaded.topology().components())
                  .map(Object::toString)
                  .collect(Collectors.joining("\t")))
          .isEqualTo(row);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "zoo/Geant2012.gml, zoo/Geant2012.graphml",
    "zoo/Interoute.gml, zoo/Interoute.graphml",
    "topohub/africa_nosc.gml, topohub/africa_nosc.json",
    "sndlib-layout/madeup5.txt, sndlib-layout/madeup5.xml"
  })
  void twoFormatsOfOneNetworkGiveTheSameScenario(String one, String other) {
    String links =
        "links={'capacity':{'fromFile':true,'default':1},'latency':{'fromFile':true,'default':0}}";
    ScenarioModel first = open(one, links, "name=same").load().scenario();
    assertThat(first).isEqualTo(open(other, links, "name=same").load().scenario());
    assertThat(first.vms()).anyMatch(vm -> vm.position() != null);
  }

  @ParameterizedTest
  @CsvSource({
    "zoo/Geant2012.graphml, 1e-9, 39->38, 10",
    "zoo/Geant2012.graphml, 1e-9, 36->37, 0.5",
    "totem/topology-anonymised.xml, 1e-3, 3->14, 155",
    "sndlib-layout/madeup5.txt, 1, no1.no->se1.se, 622",
    "sndlib-layout/madeup5.txt, 1, se1.se->dk1.dk, 9920",
    "coord-sim/triangle.graphml, 1, New York->Washington DC, 1024",
    "coord-sim/triangle.graphml, 1, 2->0, 512",
    "coord-sim/triangle.graphml, 1, 1->0, 1024"
  })
  void capacitiesComeFromTheFile(String file, String factor, String name, double expected) {
    ScenarioModel scenario =
        open(file, "links.capacity={'fromFile':true,'default':0.5,'factor':" + factor + "}")
            .load()
            .scenario();
    assertThat(link(scenario, name).capacity().mean()).isCloseTo(expected, within(1e-9));
  }

  @Test
  void coordSimGivesMarksCapacitiesAndDelays() {
    ScenarioModel scenario =
        open(
                "coord-sim/triangle.graphml",
                "vms.capacity.fromFile=true",
                "links.latency.fromFile=true",
                "services.0.ingress.fromFile=true")
            .load()
            .scenario();
    assertThat(scenario.vms()).extracting(Vm::capacity).containsOnly(new Constant(10));
    assertThat(scenario.services().get(0).ingress())
        .extracting(Service.Ingress::vm)
        .containsExactly(0, 1);
    assertThat(link(scenario, "2->1").latency()).isEqualTo(15);
    // New York to Chicago is 1,146 km, at 200 km a millisecond as in every other file.
    assertThat(link(scenario, "0->1").latency()).isEqualTo(6);
  }

  @Test
  void aRepeatedLabelNamesNoVm() {
    assertThatThrownBy(open("zoo/Kdl.graphml", "services.0.egress=Lebanon")::load)
        .hasMessageContaining("6 VMs have the label 'Lebanon'");
  }

  @Test
  void matricesSplitByEgressKeepTheirTotal() {
    String matrices =
        new JsonPrimitive(SharedData.path("traffic/sndlib-layout/xml").toString()).toString();
    ScenarioDocument whole =
        open("sndlib-layout/madeup5.xml", "slots=4", "services=[{'name':'s','chain':['f']}]")
            .with("services.0.arrivals.trace=" + matrices);
    ScenarioModel split = with(whole, "services.0.egress.fromTrace=true").load().scenario();
    assertThat(split.services())
        .hasSizeGreaterThan(1)
        .allMatch(s -> s.name().equals("s->" + split.vms().get(s.egress().getAsInt()).name()));
    assertThat(total(split)).isPositive().isCloseTo(total(whole.load().scenario()), within(1e-9));
    assertThat(
            total(
                with(whole, "services.0.egress.fromTrace=true", "services.0.rate=5")
                    .load()
                    .scenario()))
        .isCloseTo(5, within(1e-9));
  }

  private static double total(ScenarioModel scenario) {
    return scenario.services().stream()
        .flatMap(service -> means(service).stream())
        .mapToDouble(mean -> mean)
        .sum();
  }
}
