package weir.shell.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import weir.sim.Run;

/** The pace of {@code play} after a fault. */
class PaceTest {
  private final Desk desk = new Desk();
  private Run run;

  @BeforeEach
  void playIntoAFault() {
    desk.addFlaky();
    desk.ok("open paper --policy flaky --slots 1000000000; play --pace 300");
    run = desk.weir.runs().get(0);
    assertThatThrownBy(run::await).hasMessageContaining("oops");
  }

  @AfterEach
  void close() {
    desk.close();
  }

  @Test
  void isTheOneItHadAlsoAfterATryThatFailed() {
    assertThat(desk.call("play").code()).isEqualTo(1);
    desk.ok("swap dual; step 5; play");
    assertThat(run.status().pace()).hasValue(300);
  }

  @Test
  void givesWayToANewOneAndIsNotKeptOverAPause() {
    desk.ok("swap dual; play --pace 7");
    assertThat(run.status().pace()).hasValue(7);
    desk.ok("pause; play");
    assertThat(run.status().pace()).hasValue(Double.POSITIVE_INFINITY);
  }
}
