package weir.engine.experiment;

import java.util.concurrent.Semaphore;

/** Lets only as many jobs work at once as fit into the heap together. Thread-safe. */
final class MemoryGate {
  private static final int KILOBYTE = 1 << 10;

  private final int all;
  private final Semaphore free;

  /** A job's share of the memory, which closing gives back. */
  interface Share extends AutoCloseable {
    @Override
    void close();
  }

  MemoryGate(long bytes) {
    all = (int) Math.min(Integer.MAX_VALUE, bytes / KILOBYTE + 1);
    free = new Semaphore(all, true);
  }

  /** Waits for so many bytes. A job that needs more than there are gets its turn alone. */
  Share take(long bytes) throws InterruptedException {
    int taken = (int) Math.min(all, bytes / KILOBYTE);
    free.acquire(taken);
    return () -> free.release(taken);
  }
}
