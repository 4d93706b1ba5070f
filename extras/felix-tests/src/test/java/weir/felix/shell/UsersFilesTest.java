package weir.felix.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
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

  /** Each is a tar of one SNDlib matrix, with a demand of 1234 from VM 0 to VM 1. */
  @ParameterizedTest(name = "{index}")
  @ValueSource(
      strings = {
        "QlpoOTFBWSZTWcN14XIAAIBfgMqQQGF9gCYDCBBkAh5ACAggAHQaEhiAGgGI2oJRRo9Q0GQAAPu3kiCA"
            + "zkEEIdRoL30sgIKKpbC7XmWd1TNNEYnM6wRuQEIoQRgGDRvtdxCp7H+LKMpI4RgftFWdFa8iID8XckU4"
            + "UJDDdeFy",
        "/Td6WFoAAATm1rRGAgAhARYAAAB0L+Wj4Cf/AHddADobQcXSTDWFxZTAxEHVd9FhwAJ5rtSMeKUUu47A"
            + "DRUp52b7URdU1dfWuz5S7AvxYfUpQEWptJ6gUmvFXg7vjhNhcIHduH1YZ4NeZ1s/DADy60NeWQKJm8v8"
            + "W15aSn2db9feiMBKjdPPqJvvBStIwGQlbfkfETAAAAA6I8ddw9wc1wABkwGAUAAACwEi5LHEZ/sCAAAA"
            + "AARZWg=="
      })
  void archivesPackedWithBzip2AndXzAreRead(String base64) throws IOException {
    Files.write(folder.resolve("m"), Base64.getDecoder().decode(base64));
    String arrivals = "services.0.arrivals={\"trace\": \"m\", \"repeat\": true}";
    assertThat(Weir.in(folder).run("describe", "paper", "--set", arrivals).expect(0).out())
        .contains("SNDlib matrices", "1,234");
  }
}
