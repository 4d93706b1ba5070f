package weir.felix.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The test of the manual can fail. */
class BlockTest {
  @Test
  void onlyATextBlockRightAfterACommandIsItsOutput() {
    List<Block> blocks =
        Block.in(
            """
            ```sh
            one
            ```

            ```text
            1
            ```
            ```gosh
            two
            ```
            Some words.
            ```text
            2
            ```
            ```json
            {}
            ```
            """);
    assertThat(blocks).extracting(Block::text).containsExactly("one\n", "two\n");
    assertThat(blocks.get(0).output()).contains(new Printout(5, "1\n"));
    assertThat(blocks.get(1).output()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "a 1.5|b 2|c 3, true",
    "b 2, true",
    "a 1.5|...|c 3, true",
    "c 3|..., true",
    "a 1.5|c 3, false",
    "b 2|...|a 1.5, false",
    "a 1, false",
    "...|2, false",
    "a 1.6, false"
  })
  void aPrintoutFitsOnlyAsWholeLinesInOrder(String shown, boolean fits) {
    Printout printout = new Printout(1, shown.replace('|', '\n'));
    assertThat(printout.differenceFrom("a 1.5\nb 2 \nc 3\n").isEmpty()).isEqualTo(fits);
  }

  @Test
  void anEditNeedsItsLine(@TempDir Path folder) throws IOException {
    List<Block> blocks =
        Block.in(
            """
            <!-- docs-test: save A.java -->
            ```java
            first
            old line
            ```
            <!-- docs-test: edit A.java old li -->
            ```java
            new
            ```
            """);
    for (Block block : blocks) {
      block.edit(folder);
    }
    assertThat(folder.resolve("A.java")).hasContent("first\nnew");
    assertThatThrownBy(() -> blocks.get(1).edit(folder)).isInstanceOf(AssertionError.class);
  }
}
