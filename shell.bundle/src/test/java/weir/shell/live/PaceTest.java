package weir.shell.live;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import weir.engine.live.LiveRun;

/** The pace of {@code play} after a fault. */
class PaceTest {
  private final Desk desk = new Desk();
  private LiveRun live;

  @BeforeEach
  void playIntoAFault() throws InterruptedException {
    desk.addFlaky();
    desk.ok("open paper --policy flaky --slots 1000000000; play --pace 300");
    live = desk.runs.pick(null);
    live.awaitRest();
  }

  @AfterEach
  void close() {
    desk.close();
  }

  @Test
  void isTheOneItHadAlsoAfterATryThatFailed() {
    assertThat(desk.call("play").code()).isEqualTo(1);
    desk.ok("swap dual; step 5; play");
    assertThat(live.pace()).hasValue(300);
  }

  @Test
  void givesWayToANewOneAndIsNotKeptOverAPause() {
    desk.ok("swap dual; play --pace 7");
    assertThat(live.pace()).hasValue(7);
    desk.ok("pause; play");
    assertThat(live.pace()).hasValue(Double.POSITIVE_INFINITY);
  }
}
