package weir.felix.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weir.felix.harness.Felix;

class ReplayTest extends InFelix {
  @Test
  void aScriptLoadsEveryVersionThatDecided() throws Exception {
    load(new Specimen("edited"), "edited.jar").expect(0);
    run("open paper --policy edited; step 20");
    // The same version number, by Felix's own update, and at last under another bundle's name.
    load(new Specimen("edited").fault("eager"), "edited.jar").expect(0);
    run("step 20");
    load(new Specimen("edited").fault("exception"), "edited.jar").expect(0);
    felix.run("step 20").expect(1);
    felix.bundle("edited").update(new ByteArrayInputStream(new Specimen("edited").bytes()));
    run("step 20; swap dual; step 5");
    load(new Specimen("renamed").policy("edited").fault("eager"), "edited.jar").expect(0);
    JsonObject original = run("swap edited --json; unload edited --json").jsonLines().get(0);

    Path script = home.resolve("my replay.gosh");
    assertThat(run("history --script").err()).contains("changed at slot 20");
    assertThat(run("history --script '" + script + "'").err()).isEmpty();
    run("close; source '" + script + "'");
    for (String field : List.of("slot", "completed", "queued", "totalCost", "versions")) {
      assertThat(status().get(field)).as(field).isEqualTo(original.get(field));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "=a", "=", "--json", "-h", "--", "-", "007", "1e3", "null", "true", "it's", "a b", "$x",
        "#", "//", "@a", "a;b", "{a", "%(1)", "~/", "\\", "\"", "é", "a\nb", "a\rb", "a\r\nb",
        "a\0b", "\033[2J('\\"
      })
  void anyNameSurvives(String name) throws Exception {
    String json = new JsonPrimitive(name).toString();
    Path scenario =
        Files.writeString(
            home.resolve("names.json"),
            """
            {"topology": {"vms": [%1$s, "b", "c"], "links": [[%1$s, "b"], ["b", "c"]]},
             "services": [{"name": "s", "chain": ["f"], "arrivals": 1}]}
            """
                .formatted(json));
    run("open '" + scenario + "'; step 5");
    List<?> all = (List<?>) Felix.call(felix.service("weir.sim.Weir"), "runs");
    Object live = all.get(all.size() - 1);
    Class<?> type = felix.bundle("weir.engine").loadClass("weir.sim.Run");
    type.getMethod("fail", String[].class).invoke(live, (Object) new String[] {name, name + "->b"});
    run("step 5");
    type.getMethod("repair", String[].class).invoke(live, (Object) new String[] {name});
    JsonObject original = run("step 5 --json").json();
    JsonElement history = run("history --json").json().get("history");
    Path script = home.resolve("names.gosh");

    run("history --script '" + script + "'; close; source '" + script + "'");

    assertThat(run("history --json").json().get("history")).isEqualTo(history);
    assertThat(status().get("totalCost")).isEqualTo(original.get("totalCost"));
  }

  @Test
  void aScriptSaysWhenCodeFromBeforeACheckpointIsMissing() throws Exception {
    load(new Specimen("saved"), "saved.jar").expect(0);
    String checkpoint = "'" + home.resolve("run.weir") + "'";
    run(
        "open paper --policy saved; step 10; save "
            + checkpoint
            + "; close; restore "
            + checkpoint);
    load(new Specimen("saved").version("2.0.0"), "saved.jar").expect(0);
    assertThat(run("step 10; history --script '" + home.resolve("r.gosh") + "'").err())
        .contains("'saved' changed at slot 10");
  }
}
