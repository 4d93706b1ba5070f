package weir.model.guard;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class WatchdogTest {
  /** Stands still for longer than the default limit, as at a breakpoint, and then for too long. */
  public static void main(String[] arguments) {
    for (Duration limit : List.of(Watchdog.DEFAULT_LIMIT, Duration.ofMillis(200))) {
      try {
        System.out.println(Watchdog.call(limit, WatchdogTest::standStill));
      } catch (PluginFault fault) {
        System.out.println(fault.getMessage());
      }
    }
  }

  private static String standStill() {
    try {
      Thread.sleep(Watchdog.DEFAULT_LIMIT.plusSeconds(2).toMillis());
    } catch (InterruptedException stopped) {
      return "stopped";
    }
    return "went on";
  }

  @Test
  void underADebuggerOnlyALimitThatWasGivenApplies() throws Exception {
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-agentlib:jdwp=transport=dt_socket,server=y,suspend=n,quiet=y,address=127.0.0.1:0",
                "-cp",
                System.getProperty("java.class.path"),
                WatchdogTest.class.getName())
            .redirectErrorStream(true)
            .start();
    String out = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(out).containsSubsequence("went on", "overran the time limit of 0.2 s");
  }
}
