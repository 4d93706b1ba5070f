package weir.shell.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** A test with a desk and a folder. */
abstract class DeskTest {
  final Desk desk = new Desk();

  @TempDir Path folder;

  @AfterEach
  void closeRuns() {
    desk.close();
  }

  static String quoted(Path path) {
    return "'" + path + "'";
  }

  String file(String name) {
    return quoted(folder.resolve(name));
  }

  void assertFails(int code, String line, String... words) {
    Desk.Reply reply = desk.call(line);
    assertThat(reply.err()).contains(words);
    assertThat(reply.code()).isEqualTo(code);
    assertThat(reply.out()).isEmpty();
  }
}
