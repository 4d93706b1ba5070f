package weir.felix.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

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
