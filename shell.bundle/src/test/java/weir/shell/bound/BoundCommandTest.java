package weir.shell.bound;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.StringWriter;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import weir.shell.command.ShellConsole;
import weir.shell.dispatch.Call;
import weir.sim.Weir;

class BoundCommandTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @Test
  void printsTheBoundAndTheHeadroom() {
    run();

    assertThat(out.toString())
        .contains(
            "106.89 per slot", "within 0.001%", "2.500 times", "all 7 VMs", "What is relaxed");
    assertThat(out.toString().lines()).allMatch(line -> line.length() <= 80);
    assertThat(err.toString()).isEmpty();
  }

  @Test
  void givesTheFieldsThatScriptsRelyOn() {
    JsonObject json = json();

    assertThat(json.get("bound").getAsDouble()).isBetween(106.885, 106.895);
    assertThat(json.get("headroom").getAsDouble()).isEqualTo(2.5);
    assertThat(json.get("distance").getAsDouble()).isBetween(0.0, 1e-5);
  }

  @Test
  void saysThatANetworkIsOverloaded() {
    run("--set", "services.*.rate=35");

    assertThat(out.toString()).contains("OVERLOADED", "0.5000 times");
  }

  @Test
  void givesNoBoundUnderOverload() {
    JsonObject json = json("--set", "services.*.rate=35");

    assertThat(json.get("bound").isJsonNull()).isTrue();
    assertThat(json.get("headroom").getAsDouble()).isEqualTo(0.5);
  }

  @Test
  void givesNoHeadroomWithoutArrivals() {
    JsonObject json = json("--set", "services.*.rate=0");

    assertThat(json.get("bound").getAsDouble()).isZero();
    assertThat(json.get("headroom").isJsonNull()).isTrue();
  }

  @Test
  void warnsOfAnOverloadThatTheMeanHides() {
    JsonObject json = json("--set", "events=[{\"slot\":19000,\"vm\":\"3\",\"state\":\"down\"}]");

    assertThat(json.get("headroom").getAsDouble()).isGreaterThan(2);
    assertThat(json.get("headroomAfterEvents").getAsDouble()).isZero();
    assertThat(err.toString()).contains("not after the last event", "never finish from VM 3");
  }

  private JsonObject json(String... more) {
    run(Stream.concat(Stream.of("--json"), Stream.of(more)).toArray(String[]::new));
    return JsonParser.parseString(out.toString()).getAsJsonObject();
  }

  private void run(String... more) {
    Stream<String> paper =
        Stream.of("paper", "--set", "vms.capacity=15", "--set", "links.capacity=15");
    String[] arguments = Stream.concat(paper, Stream.of(more)).toArray(String[]::new);
    assertThat(Call.run(new BoundCommand(Weir.create()), ShellConsole.of(out, err), arguments))
        .isZero();
  }
}
