package weir.model.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static weir.model.document.Scenarios.json;
import static weir.model.document.Scenarios.load;
import static weir.model.document.Scenarios.paper;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weir.model.scenario.Vm;
import weir.model.value.Constant;

class SettingsByPathTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          topology.ring=5                                            | topology | {ring:5}
          topology.random=9 & topology.degree=3 & topology.random=8  | topology | {random:8,degree:3}
          topology.random=9 & topology.degree=3 & topology.mesh=8    | topology | {mesh:8}
          topology.links=[[1,2]] & topology.vms=[1,2]                | topology | {links:[[1,2]],vms:[1,2]}
          topology.vms=[1,2] & topology.links=[] & topology.file=a.b | topology | {file:'a.b'}
          topology.grid=[2,2] & topology.grid.1=5                    | topology | {grid:[2,5]}
          vms.capacity=15 & vms.price.poisson=2                      | vms      | {capacity:15,price:{poisson:2}}
          vms.capacity=1 & vms.capacity.uniform=[1,2] & vms.price=0  | vms      | {capacity:{uniform:[1,2]},price:0}
          vms.capacity=1 & vms.price={'trace':'a','hold':2} & vms.price.trace=b | vms | {capacity:1,price:{trace:b,hold:2}}
          vms.capacity=1 & vms.price={'trace':'a','hold':2} & vms.price.poisson=1 | vms | {capacity:1,price:{poisson:1}}
          vms={'capacity':1,'price':1} & vms.each.'at1.at'.price=2   | vms      | {capacity:1,price:1,each:{'at1.at':{price:2}}}
          vms={'capacity':1,'price':1,'each':{'a':{},'b':{}}} & vms.each.*.price=2 | vms | {capacity:1,price:1,each:{a:{price:2},b:{price:2}}}
          links.price=1 & links.capacity=1 & links.each.0->1.latency=2 | links  | {capacity:1,price:1,each:{'0->1':{latency:2}}}
          services=[{'chain':['a']},{}] & services.*.rate=3          | services | [{chain:[a],rate:3},{rate:3}]
          services=[{'name':'x','chain':['a']}] & services.x.chain.0.work=2 | services | [{name:x,chain:[{vnf:a,work:2}]}]
          services=[{'rate':1},{}] & services.1=null & services.0.rate=null | services | [{}]
          events.0={'slot':1} & events.1={'slot':2}                  | events   | [{slot:1},{slot:2}]
          slots=5 & slots=null                                       | slots    | 20000
          """)
  void setsWhatThePathNames(String settings, String key, String expected) {
    assertThat(paper(settings.split(" & ", -1)).json().get(key)).isEqualTo(json(expected));
  }

  @Test
  void eachStillWinsOverALaterSettingForAll() {
    assertThat(load("topology.mesh=2", "vms.each.1.capacity=3", "vms.capacity=15").vms())
        .extracting(Vm::capacity)
        .containsExactly(new Constant(15), new Constant(3));
  }

  @Test
  void aDocumentNeverChanges() {
    ScenarioDocument paper = paper();
    assertThat(paper.with("seed=9").withWarmup(1).load().scenario().seed()).isEqualTo(9);
    paper.json().remove("seed");
    assertThat(paper.json()).isEqualTo(paper().json());
  }

  @Test
  void onlyCommasOutsideBracketsSeparateValues() {
    String vary = "vms.each.\"a=b\".price=1, [2,3],{\"uniform\":[0,1]},\"x,\\\"]\"";
    assertThat(SettingText.path(vary)).isEqualTo("vms.each.\"a=b\".price");
    assertThat(SettingText.splitValues(SettingText.rest(vary)))
        .containsExactly("1", "[2,3]", "{\"uniform\":[0,1]}", "\"x,\\\"]\"");
    assertThatThrownBy(() -> SettingText.splitValues("1,,2")).hasMessageContaining("empty");
    assertThatThrownBy(() -> SettingText.splitValues("[1,2")).hasMessageContaining("bracket");
  }
}
