package weir.model.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static weir.model.document.Scenarios.LINE;
import static weir.model.document.Scenarios.file;
import static weir.model.document.Scenarios.link;
import static weir.model.document.Scenarios.load;
import static weir.model.document.Scenarios.means;
import static weir.model.document.Scenarios.paper;
import static weir.model.document.Scenarios.with;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weir.api.BadInputException;
import weir.model.input.InputFile;
import weir.model.scenario.Event;
import weir.model.scenario.Link;
import weir.model.scenario.ScenarioModel;
import weir.model.scenario.Service;
import weir.model.scenario.Vm;
import weir.model.summary.TraceSummary;
import weir.model.value.Bursty;
import weir.model.value.Constant;
import weir.model.value.Cycle;
import weir.model.value.Poisson;
import weir.model.value.Uniform;

class ScenarioDocumentTest {
  @TempDir Path folder;

  @Test
  void paperIsAsDocumented() {
    LoadedScenario loaded = paper().load();
    ScenarioModel paper = loaded.scenario();
    assertThat(List.of(paper.seed(), paper.slots(), paper.warmup()))
        .containsExactly(1L, 20_000L, 10_000L);
    assertThat(paper.vms()).extracting(Vm::name).containsExactly("0", "1", "2", "3", "4", "5", "6");
    assertThat(paper.links())
        .hasSize(42)
        .contains(new Link(6, 0, new Uniform(10, 20), new Uniform(0.1, 1), 0));
    assertThat(paper.vnfs()).containsExactly("f1", "f2", "f3");
    assertThat(paper.services().get(1).chain())
        .extracting(Service.Stage::vnf)
        .containsExactly(2, 0, 1);
    assertThat(paper.services().get(1).ingress())
        .hasSize(7)
        .allMatch(at -> at.arrivals().equals(new Uniform(0, 2)));
    assertThat(loaded.warnings()).isEmpty();
    assertThat(loaded.inputs()).isEmpty();
  }

  @Test
  void rateMultipliesTheDraws() {
    ScenarioModel scenario = load("services.0.ingress=[3,1]", "services.1.arrivals={'poisson':4}");
    assertThat(scenario.services().get(0).ingress())
        .containsExactly(
            new Service.Ingress(1, new Uniform(0, 7)), new Service.Ingress(3, new Uniform(0, 7)));
    assertThat(scenario.services().get(1).ingress().get(0).arrivals())
        .isEqualTo(new Poisson(4, 0.25));
  }

  @Test
  void modelsWrapAnyValue() {
    ScenarioModel scenario =
        load(
            "services.0.arrivals={'daily':{'bursty':2,'ratio':3},'swing':0.6,'period':100,'shift':-25}",
            "services.0.rate=28");
    assertThat(scenario.services().get(0).ingress().get(0).arrivals())
        .isEqualTo(new Cycle(new Bursty(new Constant(4), 3, 20, 80), 0.6, 100, 75));
  }

  @Test
  void missingSettingsAreThoseOfPaper() throws IOException {
    ScenarioModel scenario =
        file(
                folder,
                "s.json",
                "// a comment\n{\"slots\": 11, \"vms\": {\"price\": 0}, \"services\": [{\"chain\": [\"x\"]}]}")
            .load()
            .scenario();
    assertThat(scenario.warmup()).isEqualTo(5);
    assertThat(scenario.vms().get(0))
        .isEqualTo(
            new Vm(
                "0",
                "0",
                null,
                1,
                new Uniform(10, 20),
                new Constant(0),
                List.of(0),
                List.of(),
                0,
                0));
    assertThat(means(scenario.services().get(0))).hasSize(7).containsOnly(1.0);
  }

  @Test
  void aTopologyFileGetsThePapersSettings() throws IOException {
    LoadedScenario loaded =
        file(
                folder,
                "net.json",
                "{\"nodes\":[{\"id\":7},{\"id\":9,\"w\":NaN}],\"links\":[{\"source\":7,\"target\":9}]}")
            .load();
    assertThat(loaded.scenario().linkName(1)).isEqualTo("9->7");
    assertThat(means(loaded.scenario().services().get(0))).containsExactly(3.5, 3.5);
    assertThat(loaded.inputs())
        .extracting(InputFile::path)
        .containsExactly(folder.resolve("net.json"));
  }

  @Test
  void tracesAreFoundBesideTheScenarioOrWhereTheyWereSent() throws IOException {
    Files.writeString(folder.resolve("t.csv"), "b,a\n1,3\n2,6\n");
    Path sent = Files.writeString(folder.resolve("sent"), "a,b\n1,1\n1,1\n");
    ScenarioDocument document =
        with(
            file(folder, "s.json", "{\"slots\": 2}"),
            "topology={'vms':['a','b'],'links':[['a','b']]}",
            "vms.capacity.trace=t.csv",
            "services.0.arrivals.trace=t.csv",
            "services.0.rate=12");
    LoadedScenario loaded = document.load();
    assertThat(loaded.scenario().vms().get(0).capacity().meanAt(1)).isEqualTo(6);
    assertThat(means(loaded.scenario().services().get(0))).containsExactly(9.0, 3.0);
    assertThat(loaded.inputs()).extracting(InputFile::reference).containsExactly("t.csv");
    TraceSummary trace = loaded.traces().get(0);
    assertThat(List.of(trace.values().getMin(), trace.mean(), trace.values().getMax()))
        .containsExactly(1.0, 3.0, 6.0);
    assertThat(means(document.withFiles(Map.of("t.csv", sent)).load().scenario().services().get(0)))
        .containsExactly(6.0, 6.0);
    assertThatThrownBy(document.with("slots=3")::load)
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("t.csv", "repeat");
    assertThatThrownBy(with(document, LINE)::load)
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("t.csv", "'c'");
  }

  @Test
  void aGuessedEncodingIsOwnedUpTo() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("net"), "from;to\nKöln;Genève", Charset.forName("windows-1252"));
    LoadedScenario loaded = ScenarioDocument.open(file.toString()).load();
    assertThat(loaded.scenario().linkName(0)).isEqualTo("Köln->Genève");
    assertThat(loaded.warnings()).singleElement().asString().contains("windows-1252");
  }

  @Test
  void theMoreExactNameWins() {
    ScenarioModel scenario =
        load(
            "topology.fatTree=2",
            "vms={'capacity':1,'each':{'host0-0-0':{'capacity':4},'*0':{'capacity':2},'host*':{'capacity':3}}}",
            "links={'latency':1,'each':{'core0->agg0-0':{'latency':4},'agg0-0<->core0':{'latency':3},'core*->*':{'latency':2}}}");
    assertThat(scenario.vms())
        .extracting(vm -> vm.capacity().mean())
        .containsExactly(2.0, 2.0, 2.0, 4.0, 2.0, 2.0, 3.0);
    assertThat(Stream.of("core0->agg0-0", "agg0-0->core0", "core0->agg1-0", "agg1-0->core0"))
        .extracting(name -> link(scenario, name).latency())
        .containsExactly(4, 3, 2, 1);
  }

  @Test
  void theKeptScenarioOfFormatOneStillMeansTheSame() throws URISyntaxException {
    Path kept = Path.of(getClass().getResource("/kept/scenario-format-1.json").toURI());
    ScenarioModel scenario = ScenarioDocument.open(kept.toString()).load().scenario();
    assertThat(List.of(scenario.name(), scenario.seed(), scenario.slots(), scenario.warmup()))
        .isEqualTo(List.of("kept", 3L, 400L, 100L));
    assertThat(scenario.vms().get(0))
        .isEqualTo(
            new Vm(
                "a",
                "Alpha",
                new Vm.Position(4, 52),
                2,
                new Constant(20),
                new Uniform(0.1, 1),
                List.of(0, 1),
                List.of(1, 0),
                2,
                5));
    assertThat(scenario.vms().get(1).allowed()).isEmpty();
    assertThat(scenario.links()).extracting(Link::latency).containsExactly(3, 3, 1, 1);
    assertThat(scenario.services())
        .containsExactly(
            new Service(
                "web",
                List.of(new Service.Stage(0, 2, 0.5), new Service.Stage(1, 1, 1)),
                List.of(new Service.Ingress(0, new Cycle(new Poisson(2, 2), 0.5, 100, 0))),
                OptionalInt.of(2),
                OptionalInt.of(40)));
    assertThat(scenario.events())
        .containsExactly(
            new Event(50, new Event.NewCapacity(Event.Part.VM, 2, new Constant(5))),
            new Event(50, new Event.NewPrice(Event.Part.VM, 2, new Constant(0))),
            new Event(200, new Event.Outage(Event.Part.LINK, 0, true)),
            new Event(200, new Event.Outage(Event.Part.LINK, 1, true)),
            new Event(250, new Event.Outage(Event.Part.LINK, 0, false)),
            new Event(250, new Event.Outage(Event.Part.LINK, 1, false)),
            new Event(
                300,
                new Event.NewArrivals(
                    0,
                    List.of(new Service.Ingress(0, new Cycle(new Poisson(2, 4), 0.5, 100, 0))))));
  }

  @Test
  void aServiceCanStartFromARateOfZero() {
    ScenarioModel scenario =
        load("services.0.rate=0", "events=[{'slot':9,'service':'first','rate':14}]");
    assertThat(means(scenario.services().get(0))).containsOnly(0.0);
    assertThat(((Event.NewArrivals) scenario.events().get(0).change()).ingress().get(0).arrivals())
        .isEqualTo(new Uniform(0, 4));
  }

  @Test
  void outagesAreNamedAsInTheFile() {
    Names names =
        Names.of(load("topology={'vms':[{'name':'a','label':'Oslo'},'b'],'links':[['Oslo','b']]}"));
    assertThat(names.outage("Oslo", true))
        .containsExactly(new Event.Outage(Event.Part.VM, 0, true));
    assertThat(names.outage("b->Oslo", false))
        .containsExactly(new Event.Outage(Event.Part.LINK, 1, false));
    assertThat(names.outage("a <-> b", true)).hasSize(2);
    assertThatThrownBy(() -> names.outage("Olso", true))
        .hasMessageContainingAll("paper", "'Oslo'?");
  }
}
