package weir.felix.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weir.felix.harness.Result;

class FaultyBundleTest extends InFelix {
  @ParameterizedTest
  @CsvSource({
    "exception, ArithmeticException: out of luck, 60",
    "recursion, StackOverflowError, 60",
    "memory, OutOfMemoryError, 60",
    "linkage, NoClassDefFoundError, 60",
    "illegal, NaN, 60",
    "endless, time limit, 0.7"
  })
  void aFaultStopsItsRunAtTheLastGoodSlot(String fault, String cause, String limit)
      throws Exception {
    String name = "faulty-" + fault;
    load(new Specimen(name).fault(fault), name + ".jar").expect(0);
    String flags = " paper --slots 100 --time-limit " + limit + " --policy " + name;
    run("open paper --name bystander; step 20; open" + flags);

    Result played = felix.run("play --wait").expect(1);

    assertThat(played.err()).contains(name, "slot 40", cause);
    assertThat(status().get("slot").getAsLong()).isEqualTo(40);
    assertThat(status().get("state").getAsString()).isNotEqualTo("playing");
    assertUndisturbed();
    run("swap two-timescale; step 10");
    assertUndisturbed();
    run("close; step 30");
    assertUndisturbed();
    run("close");

    assertThat(felix.run("run" + flags).expect(1).err()).contains(name, "slot 40", cause);
    JsonObject rescued = run("run" + flags + " --fallback dual --json").json();
    assertThat(rescued.get("fallback").getAsString()).isEqualTo("dual");
    assertThat(rescued.get("history").toString()).contains(cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"unload", "stop", "uninstall"})
  void aPolicyThatDisappearsPausesItsRunUntilItIsBack(String command) throws Exception {
    String name = "gone-by-" + command;
    load(new Specimen(name), name + ".jar").expect(0);
    run("open paper --time-limit 0.7 --policy " + name + "; step 25");

    run(command + " " + (command.equals("unload") ? name : felix.bundle(name).getBundleId()));

    assertThat(felix.run("step").expect(1).err()).contains(name, "slot 25", "unloaded");
    load(home.resolve(name + ".jar")).expect(0);
    run("step 25");
    assertUndisturbed();
    run("close");
  }

  @Test
  void verifyNamesTheChecksThatFail() throws Exception {
    load(new Specimen("suspect").fault("illegal"), "suspect.jar").expect(0);

    Result verdict = felix.run("verify suspect --json").expect(1);

    assertThat(verdict.json().get("passed").getAsBoolean()).isFalse();
    assertThat(verdict.json().getAsJsonArray("checks").get(0).toString())
        .contains("legal decisions", "slot 40", "NaN");
    assertThat(felix.run("verify suspect:epsilon=0").expect(2).err())
        .contains("'epsilon' cannot be '0'");
  }
}
