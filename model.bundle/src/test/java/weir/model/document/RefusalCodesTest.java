package weir.model.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;

/** What a program reads from a refusal. */
class RefusalCodesTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
    services.0.rate=-1 | INVALID | services.0.rate
    services.0.rat=1 | UNKNOWN_NAME | services.0.rat
    services.7.rate=1 | UNKNOWN_NAME | services.7.rate
    services.0.rate={ | SYNTAX | services.0.rate
    services.0.chain=[] | MISSING | services.0.chain
    services.0.ingress=['0','x'] | UNKNOWN_NAME | services.0.ingress.1
    services.1.name=first | CONFLICT | services.1.name
    vms.price={'uniform':[1,2],'poisson':1} | CONFLICT | vms.price
    vms.price={'uniform':[1,'x']} | INVALID | vms.price.uniform.1
    vms.capacity={'daily':1} | UNSUPPORTED | vms.capacity
    vms.price={'fromFile':'cost'} | UNKNOWN_NAME | vms.price.fromFile
    links.each={'0->9':{}} | UNKNOWN_NAME | links.each.0->9
    links.latency=1e9 | TOO_LARGE | links.latency
    events=[{'vm':'0','state':'down'}] | MISSING | events.0
    events=3 | INVALID | events
    format=2 | UNSUPPORTED | format
    warmup=20000 | CONFLICT | warmup
    topology.mesh=9000 | TOO_LARGE | topology
    topology.file=none.gml | FILE | topology.file
    topology.file=cut.gml | SYNTAX | topology.file
    topology.file=stray.json | UNKNOWN_NAME | topology.file
    topology.file=odd.json | INVALID | topology.file
    vms.price={'trace':'none.csv'} | FILE | vms.price.trace
    vms.price={'trace':'text.csv','repeat':true} | SYNTAX | vms.price.trace
    vms.price={'trace':'spot.json'} | MISSING | vms.price.trace
    vms.price={'trace':'cut.gz'} | DAMAGED | vms.price.trace
    vms.price={'trace':'text.csv','hold':0} | INVALID | vms.price.hold
    vms.price={'trace':'text.csv','column':'x'} | UNKNOWN_NAME | vms.price.trace
    """)
  void aRefusalHasItsCodeAndThePathOfTheFaultyValue(String setting, Code code, String path)
      throws IOException {
    Files.writeString(folder.resolve("cut.gml"), "graph [ node [");
    Files.writeString(
        folder.resolve("stray.json"),
        "{\"nodes\": [{\"id\": \"a\"}], \"links\": [{\"source\": \"a\", \"target\": \"b\"}]}");
    Files.writeString(folder.resolve("odd.json"), "{\"nodes\": 3, \"links\": []}");
    Files.writeString(folder.resolve("text.csv"), "price\n1\n2\nmuch\n3\n");
    Files.writeString(folder.resolve("spot.json"), "[{}]");
    Files.write(folder.resolve("cut.gz"), new byte[] {0x1f, (byte) 0x8b, 8});
    ScenarioDocument paper = Scenarios.file(folder, "s.json", "{}");

    BadInputException refusal =
        assertThrows(BadInputException.class, () -> Scenarios.with(paper, setting).load());

    assertThat(refusal.code() + " " + refusal.path())
        .as(refusal.getMessage())
        .isEqualTo(code + " " + path);
    assertThat(refusal.getMessage()).doesNotContain(" --");
  }
}
