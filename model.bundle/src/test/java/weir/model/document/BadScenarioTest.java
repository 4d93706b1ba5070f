package weir.model.document;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static weir.model.document.Scenarios.file;
import static weir.model.document.Scenarios.load;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weir.api.BadInputException;

class BadScenarioTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'slot': 5}                                       | unknown key 'slot' & 'slots'?
          {'policy': 'dual'}                                | policy = "dual" & start a run
          {'links': {'delay': 2}}                           | links.delay = 2 & 'latency'?
          {'vms': {'installation': 5}}                      | found 5 & {"time": 5, "fee": 1}
          {'vms': {'price': {'trace': 'p', 'loop': true}}}  | 'repeat'? & slotSeconds
          {'vms': {'price': {'daily': {'amplitude': 1}}}}   | "daily": {"poisson": 2}, "swing"
          {'services': [{'chain': ['f'], 'work': [2]}]}     | 'chain'? & {"vnf": "f2", "work": 2
          {'events': [{'slot': 1, 'vm': 0, 'down': true}]}  | 'state'? & "state": "down"
          {'topology': {'random': {'vms': 9}}}              | "random": 50, "degree"
          {'nodes': {'capacity': 5}}                        | unknown key 'nodes' & 'vms'?
          {'vms': ['a', 'b']}                               | vms = ["a","b"] & under "topology"
          {'links': {'price': {'trace': 'absent.csv'}}}     | links.price & absent.csv & no such file
          {'slots': 5} {'seed': 2}                          | line 1 & more text after its end
          {'format': 2, 'novelty': 1}                       | format = 2 & later version
          {'slots': 5, 'slots': 6}                          | line 1 & duplicate key 'slots'
          {'slots': 5,}                                     | line 1 & not valid JSON
          'slots': 5}                                       | line 1 & not valid JSON
          [1]                                               | expected a scenario
          {'slots': 0}                                      | slots & found 0
          {'slots': 2.5}                                    | slots & whole number & 2.5
          {'slots': 10, 'warmup': 10}                       | warmup = 10 & more slots
          {'topology': {'mseh': 3}}                         | topology & 'mseh' & 'mesh'?
          {'topology': {'mesh': 3, 'ring': 3}}              | exclude each other
          {'topology': {'grid': [3]}}                       | topology.grid & [ROWS, COLUMNS]
          {'topology': {'fatTree': 3}}                      | even number & 3
          {'topology': {'file': 'absent.gml'}}              | topology.file & absent.gml & no such file
          {'topology': {'vms': ['a', 'a']}}                 | topology.vms.1 & duplicate name & 'a'
          {'topology': {'vms': ['a1'], 'links': [['a1', 'a2']]}} | topology.links.0 & no VM 'a2' & 'a1'?
          {'vms': {'capacty': 1}}                           | vms & 'capacty' & 'capacity'?
          {'vms': {'capacity': -1}}                         | vms.capacity & negative & -1
          {'vms': {'capacity': 1e999}}                      | vms.capacity & finite & 1e999
          {'vms': {'capacity': NaN}}                        | line 1 & NaN & 'vms.capacity'
          {'vms': {'capacity': '5'}}                        | vms.capacity & a number & "5"
          {'vms': {'capacity': {'daily': 5}}}               | vms.capacity & drawn once
          {'vms': {'price': {'unifrom': [0, 1]}}}           | vms.price & 'uniform'?
          {'vms': {'price': {'uniform': [2, 1]}}}           | vms.price.uniform = [2,1] & [LOW, HIGH]
          {'vms': {'price': {'uniform': [-2, 1]}}}          | vms.price.uniform.0 & -2
          {'vms': {'instances': 0}}                         | vms.instances & found 0
          {'vms': {'each': {'7': {'price': 1}}}}            | vms.each.7 & no VM '7'
          {'vms': {'price': -1, 'each': {'*': {'price': 1}}}} | vms.price & -1
          {'vms': {'allowed': ['f4']}}                      | vms.allowed.0 & f4 & f1, f2, f3
          {'vms': {'allowed': ['f1'], 'initial': 'f2'}}     | vms.initial & f2 & not allowed
          {'vms': {'initial': ['f1', 'f2']}}                | vms.initial & 1 instance
          {'vms': {'installation': {'fees': 1}}}            | vms.installation & 'fee'?
          {'links': {'latency': 0.5}}                       | links.latency & whole number
          {'links': {'each': {'0-1': {}}}}                  | links.each.0-1 & a->b
          {'links': {'each': {'0<->1': {'price': 1}, '1<->0': {'price': 2}}}} | duplicate & 0<->1 & 1<->0
          {'topology': {'ring': 4}, 'links': {'each': {'0->2': {}}}} | no link '0->2' & 0->1, 0->3
          {'links': {'capacity': {'fromFile': true}}}       | links.capacity & 42 of 42 & default
          {'services': []}                                  | services & at least one
          {'services': [{'name': 'a'}]}                     | services.0 & 'chain' is missing
          {'services': [{'chain': []}]}                     | services.0.chain = [] & empty
          {'services': [{'chain': [{'vnf': 'f', 'work': 0}]}]} | services.0.chain.0.work & found 0
          {'services': [{'name': 'a', 'chain': ['f']}, {'name': 'a', 'chain': ['f']}]} | services.1.name & duplicate name
          {'services': [{'chain': ['f'], 'arrivals': 0, 'rate': 1}]} | services.0.rate = 1 & 0 everywhere
          {'services': [{'chain': ['f'], 'ingress': [1, 1]}]} | services.0.ingress.1 & duplicate
          {'services': [{'chain': ['f'], 'egress': 'x'}]}   | services.0.egress & no VM 'x'
          {'services': [{'chain': ['f'], 'egress': {'fromTrace': true}}]} | services.0.egress & matrices
          {'events': [{'vm': 0, 'state': 'down'}]}          | events.0 & 'slot' is missing
          {'events': [{'slot': 1, 'vm': 0, 'rate': 1}]}     | events.0 & state, capacity, price
          {'events': [{'slot': 1, 'vm': 0, 'state': 'off'}]} | events.0.state & down & off
          {'events': [{'slot': 1, 'service': 'frist', 'rate': 1}]} | events.0.service & 'first'?
          {'topology': {'mesh': 100000}}                    | topology.mesh & directed links & limit of 4,000,000
          {'topology': {'ring': 99999999999}}               | topology.ring & VMs & limit of 250,000
          {'topology': {'grid': [100000, 100000]}}          | topology.grid & VMs & limit
          {'topology': {'fatTree': 1000}}                   | topology.fatTree & VMs & limit
          {'topology': {'random': 9000, 'degree': 9000}}    | directed links & limit
          {'vms': {'instances': 1000000}}                   | vms.instances & limit of 256
          {'topology': {'mesh': 20}, 'vms': {'instances': 200}} | links between instances & limit
          {'links': {'latency': 2000000000}}                | links.latency & limit of 100,000
          {'topology': {'mesh': 20}, 'links': {'latency': 100000}} | latency over all links & limit
          """)
  void theMessageNamesFileKeyValueAndCure(String json, String parts) {
    assertThatThrownBy(() -> file(folder, "bad.json", json.replace('\'', '"')).load())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("bad.json")
        .hasMessageContainingAll(parts.split(" & ", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          topology.mesh        | no '='
          topology..mesh=3     | empty part
          vms.each.'a.price=3  | not closed
          services.2.rate=3    | index from 0 to 1
          services.frist.rate=3 | 'first'?
          vms.each.*.price=3   | no entries
          topology.grid=[2,    | not valid JSON
          topolgy.mesh=3       | 'topology'?
          vms.capasity=null    | 'capacity'?
          services[0].rate=3   | services.0.rate
          vms.capacity=lots    | "lots"
          vms.capacity=NaN     | NaN
          """)
  void aBadSettingIsQuoted(String setting, String part) {
    assertThatThrownBy(() -> load(setting))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(setting.replace('\'', '"'), part);
  }

  @Test
  void aMistypedBuiltInNameGetsTheNearest() {
    assertThatThrownBy(() -> ScenarioDocument.open("papr")).hasMessageContaining("'paper'?");
  }

  @Test
  void tooManyQueuesAreRefusedBeforeTheyAreMade() {
    String chain = "services.0.chain=[" + "'f',".repeat(5000) + "'f']";
    assertThatThrownBy(() -> load("topology.ring=2500", chain))
        .hasMessageContaining("queues are over the limit");
  }
}
