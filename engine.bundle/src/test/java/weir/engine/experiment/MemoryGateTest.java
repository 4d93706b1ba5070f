package weir.engine.experiment;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;

class MemoryGateTest {
  @Test
  void aJobWaitsOnlyWhereItDoesNotFitBesideTheOthers() throws Exception {
    MemoryGate gate = new MemoryGate(10 << 20);
    MemoryGate.Share first = gate.take(4 << 20);
    gate.take(4 << 20).close();
    FutureTask<MemoryGate.Share> oversized = new FutureTask<>(() -> gate.take(11 << 20));
    new Thread(oversized).start();
    assertThatThrownBy(() -> oversized.get(50, TimeUnit.MILLISECONDS))
        .isInstanceOf(TimeoutException.class);
    first.close();
    oversized.get(1, TimeUnit.MINUTES).close();
  }
}
