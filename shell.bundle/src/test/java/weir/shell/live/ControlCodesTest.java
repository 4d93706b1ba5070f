package weir.shell.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weir.shell.live.Desk.Reply;

/** Names from a file must not steer the terminal. */
class ControlCodesTest {
  private static final String VM = "a\033[2J\007\u009b\177";

  @Test
  void noneIsPrintedAndJsonKeepsThemEscaped(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("odd.json"),
            """
            {"slots": 50, "topology": {"vms": ["VM", "b"], "links": [["VM", "b"]]},
             "services": [{"name": "VM", "chain": ["VM"], "arrivals": 1}]}
            """
                .replace("VM", "a\\u001b[2J\\u0007\\u009b\\u007f"));
    try (Desk desk = new Desk()) {
      desk.ok("open '" + file + "'; step 20");
      for (String command :
          List.of(
              "run '" + file + "' --delays --utilisation",
              "fail " + VM,
              "repair " + VM,
              "set vms.each.\"" + VM + "\".capacity=3",
              "history",
              "queues",
              "placement",
              "watch")) {
        Reply reply = desk.call(command);
        assertThat(reply.code()).as(reply.err()).isZero();
        assertThat(reply.out() + reply.err())
            .as(command)
            .contains("a?[2J???")
            .doesNotContainPattern("[\\p{Cc}&&[^\n]]");
      }
      assertThat(desk.ok("placement --json").strip()).doesNotContainPattern("\\p{Cc}");
      assertThat(
              desk.json("placement")
                  .getAsJsonArray("placement")
                  .get(0)
                  .getAsJsonObject()
                  .get("vm")
                  .getAsString())
          .isEqualTo(VM);
    }
  }
}
