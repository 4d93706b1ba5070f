package weir.engine.bound.supply;

/** Lets long computations end when their thread is interrupted. */
public final class Interrupts {
  private Interrupts() {}

  public static void check() throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
  }
}
