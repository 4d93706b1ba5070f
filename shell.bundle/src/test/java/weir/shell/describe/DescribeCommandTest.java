package weir.shell.describe;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weir.shell.command.ShellConsole;
import weir.shell.dispatch.Call;
import weir.sim.Weir;

class DescribeCommandTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  private String scenario;

  @BeforeEach
  void writeScenario(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("net.csv"), "source,target\na,b\nb,a\nc,c\n");
    Files.writeString(folder.resolve("prices.csv"), "a,b,c\n1,2,3\n4,5,9\n");
    String json =
        """
        {"slots": 2, "topology": {"file": "net.csv"}, "links": {"capacity": 7, "latency": 2},
         "vms": {"capacity": 1.5, "price": {"trace": "prices.csv"}}}
        """;
    scenario = Files.writeString(folder.resolve("s.json"), json).toString();
  }

  private int describe(String... arguments) {
    return Call.run(new DescribeCommand(Weir.create()), ShellConsole.of(out, err), arguments);
  }

  @Test
  void theTextShowsSizeTracesAndStuckTraffic() {
    assertThat(describe(scenario, "--vms", "--links")).isZero();
    assertThat(out.toString().replaceAll(" +", " "))
        .contains(
            "3 VMs, 2 directed links, 2 components",
            "3 edges, 1 merged as parallel or reverse, 1 self loop dropped",
            "capacity 1.5, mean price 2.5 to 6",
            "3 2 1.000 4.000 9.000",
            "b->a 7.000 0.5500 2",
            "at VM 'c' (33.3% of all arrivals) can never finish");
    assertThat(err.toString()).contains("warning: ", "can never finish");
  }

  @Test
  void theJsonHasTheSameOnOneLine() {
    assertThat(describe(scenario, "--json", "--vms")).isZero();
    assertThat(out.toString()).hasLineCount(1).contains("\"vms\":3,\"links\":2,\"components\":2");
    JsonObject json = JsonParser.parseString(out.toString()).getAsJsonObject();
    assertThat(json.getAsJsonArray("traces").get(0).getAsJsonObject().get("max").getAsDouble())
        .isEqualTo(9);
    assertThat(json.getAsJsonArray("vmList").get(2).getAsJsonObject().get("price").getAsDouble())
        .isEqualTo(6);
    assertThat(json.get("warnings").toString()).contains("isolated");
    assertThat(err.toString()).contains("isolated");
  }

  @Test
  void badInputExitsWithTwo() {
    assertThat(describe("paper", "--set", "vms.capacity=-1")).isEqualTo(2);
    assertThat(out.toString()).isEmpty();
    assertThat(err.toString()).hasLineCount(1).contains("vms.capacity", "negative");
  }
}
