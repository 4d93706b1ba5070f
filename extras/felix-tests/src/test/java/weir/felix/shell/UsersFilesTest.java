package weir.felix.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weir.felix.harness.Result;
import weir.felix.harness.Weir;

/** Users' files in the runtime, where the libraries that unpack them are bundles. */
class UsersFilesTest {
  @TempDir Path folder;

  @Test
  void everyCommandWarnsOfWhatAReadingLeavesUnexplained() throws IOException {
    Files.writeString(folder.resolve("t.csv"), "t,load\n1,2\n0,1\n");
    Files.writeString(
        folder.resolve("s.json"),
        """
        {"slots": 2, "services": [{"chain": ["f"], "arrivals": {"trace": "t.csv"}}]}
        """);
    StringBuilder script = new StringBuilder();
    for (String command :
        List.of("describe s.json", "run s.json", "bound s.json", "compare s.json dual --seeds 1")) {
      script.append(command).append('\n').append(command).append(" --json\n");
    }
    Result result = Weir.in(folder).script(script.toString()).expect(0);
    assertThat(result.err().lines())
        .filteredOn(line -> line.contains("'t' seems to hold times"))
        .hasSize(8);
  }

  @Test
  void archivesPackedWithBzip2AndXzAreRead() throws Exception {
    Files.writeString(folder.resolve("tm.txt"), "DEMANDS (\nd ( 0 1 ) 1 1234 1\n)\n");
    for (String archive : List.of("m.tar.bz2", "m.tar.xz")) {
      Process tar =
          new ProcessBuilder("tar", "-caf", archive, "tm.txt").directory(folder.toFile()).start();
      assertThat(tar.waitFor()).isZero();
      String arrivals = "services.0.arrivals={\"trace\": \"" + archive + "\", \"repeat\": true}";
      assertThat(Weir.in(folder).run("describe", "paper", "--set", arrivals).expect(0).out())
          .contains("SNDlib matrices", "1,234");
    }
  }
}
