package weir.felix.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weir.felix.harness.Weir;

/** The shell in a real terminal, which tmux provides. */
class TerminalTest {
  private static final String ENDLESS = "run paper --slots 1000000000";

  @TempDir Path folder;

  @BeforeEach
  void openTerminal() {
    boolean installed =
        Weir.in(folder).launch(List.of("sh", "-c", "command -v tmux")).finish().code() == 0;
    assumeTrue(installed || "true".equals(System.getenv("CI")), "tmux is not installed");
  }

  @Test
  void thePromptCompletesRemembersAndOutlivesCtrlC() throws IOException {
    Files.writeString(Files.createDirectory(folder.resolve("my nets")).resolve("ring.json"), "{}");
    inTerminal(
        "",
        () -> {
          await("weir>");
          type("descr\tmy\t\t--js\t");
          await("describe my\\ nets/ring.json --json");
          type("\n");
          await("\"vms\":7");
          type("run pap\t--pol\tlearn-\t:eps\t0.1 --slots 1000000000\n");
          await("run paper --policy learn-and-adapt:epsilon=0.1");
          await(" left");
          type("\003");
          await("Stopped.\nweir>");
          type("open paper --name busy\n");
          await("queued\nweir>");
          type("close --name bu\t\n");
          await("busy: closed at slot 0 of 20,000\nweir>");
          type("weir:hel\tscr:inf\t\n");
          await("weir:help scr:info");
          await("A Gogo command of");
          type("echo %(6 * 7)\n");
          await("\n42\nweir>");
          type("\020 again\n");
          await("\n42 again\nweir>");
          type("\004");
          await("exit code 0");
        });
    assertThat(folder.resolve(".history")).content().contains("echo %(6 * 7) again");
  }

  @Test
  void ctrlCEndsASingleCommandAndTakesItsProgressAway() {
    inTerminal(
        ENDLESS,
        () -> {
          await(" left");
          type("\003");
          await("exit code 1");
          assertThat(screen().strip()).isEqualTo("Stopped.\nexit code 1");
        });
  }

  private void inTerminal(String arguments, Runnable steps) {
    String script = "trap : INT; \"$0\" " + arguments + "; echo exit code $?; read -r line";
    tmux(
        "new-session", "-d", "-x", "200", "-y", "50", "sh", "-c", script, Weir.LAUNCHER.toString());
    try {
      steps.run();
    } finally {
      tmux("kill-server");
    }
  }

  private void type(String keys) {
    tmux("send-keys", "-l", keys);
  }

  private void await(String text) {
    long deadline = System.nanoTime() + Duration.ofMinutes(2).toNanos();
    while (!screen().contains(text) && System.nanoTime() < deadline) {
      LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
    }
    assertThat(screen()).contains(text);
  }

  private String screen() {
    return tmux("capture-pane", "-p");
  }

  private String tmux(String... arguments) {
    List<String> command = new ArrayList<>(List.of("tmux", "-f", "/dev/null", "-S", "socket"));
    command.addAll(List.of(arguments));
    return Weir.in(folder).launch(command).finish().expect(0).out();
  }
}
