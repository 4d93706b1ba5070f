package weir.model.document;

import static org.assertj.core.api.Assertions.assertThat;
import static weir.model.document.Scenarios.LINE;
import static weir.model.document.Scenarios.paper;
import static weir.model.document.Scenarios.with;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StuckTrafficTest {
  private static List<String> warnings(String settings) {
    ScenarioDocument line = paper(LINE, "services=[{'name':'s','chain':['f','g']}]");
    return with(line, settings.split(" & ", -1)).load().warnings();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          topology.links=[['a','b']]                                | VM 'c' (33.3% & isolated
          vms.allowed=['f']                                         | VMs 'a', 'b', 'c' (100% & 'g' is allowed nowhere
          vms.capacity=0                                            | 'f' is allowed nowhere & no capacity
          links.each.b->c.capacity=0 & services.0.ingress=['a','b'] & services.0.egress=c          | VMs 'a', 'b' & egress 'c' is unreachable
          links.each.b->c.capacity=0 & services.0.ingress=['a','b'] & vms.allowed=['f'] & vms.each.c.allowed=['g'] | VMs 'a', 'b' & VNF 'g' is within reach
          links.each.b->a.capacity=0 & vms.allowed=['f'] & vms.each.a.allowed=['f','g'] & services.0.ingress=a | VM 'a' & must cross a link
          events=[{'slot':7,'vm':'a','state':'down'}]               | VM 'a' & is down & slot 7
          events=[{'slot':20000,'vm':'a','state':'down'}]           | slot 20000 & do not happen
          """)
  void namesTrafficThatCanNeverFinish(String settings, String parts) {
    assertThat(warnings(settings)).singleElement().asString().contains(parts.split(" & ", -1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "vms.allowed=[] & vms.each.a.allowed=['f','g']",
        "topology.links=[] & vms.instances=2",
        "topology.links=[] & services.0.chain=['f']",
        "topology.links=[['a','b']] & services.0.ingress=['a']",
        "events=[{'slot':7,'vm':'b','state':'down'},{'slot':9,'vm':'b','state':'up'}]",
        "vms.capacity=0 & events=[{'slot':7,'vm':'*','capacity':1}]"
      })
  void isSilentWhereSomePolicyCouldFinishIt(String settings) {
    assertThat(warnings(settings)).isEmpty();
  }
}
