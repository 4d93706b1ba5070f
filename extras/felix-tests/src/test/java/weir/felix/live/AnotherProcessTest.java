package weir.felix.live;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weir.felix.harness.Weir;

class AnotherProcessTest {
  @TempDir Path folder;

  @Test
  void checkpointAndScriptLeadToTheSameStateFromAnotherFolder() throws IOException {
    Path scenarios = Files.createDirectory(folder.resolve("my scenarios"));
    Files.writeString(
        scenarios.resolve("pair.json"),
        """
        {"slots": 90, "topology": {"vms": ["a.1", "b"], "links": [["a.1", "b"]]}}
        """);
    Files.writeString(folder.resolve("it's.csv"), "a.1,b\n" + "0.5,0.25\n0.125,1\n".repeat(45));
    String first =
        """
        open 'my scenarios/pair.json' --policy learn-and-adapt --seed 4
        step 30
        set 'vms.price={"trace": "it'\\''s.csv"}' 'vms.each."a.1".capacity={"uniform": [3, 4]}'
        fail a.1->b
        step 30
        save run.weir
        step 30
        history --script replay.gosh
        status --json
        """;
    JsonObject original = Weir.in(folder).script(first).expect(0).jsonLines().get(0);

    String second =
        Files.readString(folder.resolve("replay.gosh"))
            + "status --json; restore ../run.weir; play --wait; status --json";
    List<JsonObject> repeated =
        Weir.in(Files.createDirectory(folder.resolve("elsewhere")))
            .script(second)
            .expect(0)
            .jsonLines();

    assertThat(repeated).hasSize(2);
    for (String field : List.of("slot", "arrived", "completed", "queued", "totalCost")) {
      assertThat(repeated)
          .extracting(status -> status.get(field))
          .containsOnly(original.get(field));
    }
  }
}
