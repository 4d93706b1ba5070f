package weir.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * The time from typing a swap, or saving a source file, to the new policy's first decision in a
 * playing run. It is taken from outside a real shell, so parsing, watching and compiling all count.
 */
public final class HotSwap implements AutoCloseable {
  private static final int SAVES = 10;
  private static final int SWAPS = 200;

  /** The scaffold's policy, changed to speak up in its first slot. */
  private static final String PROBE =
      """
      boolean spoken;
      public void decide(Slot slot, weir.api.Decision decision) {
        super.decide(slot, decision);
        if (!spoken) {
          spoken = true;
          System.err.println("deciding %d.");
        }
      }
      // What it is worth""";

  private final Path home = Files.createTempDirectory("weir-hot-swap");
  private final Process shell;
  private final BufferedReader output;
  private final Writer input;

  private HotSwap() throws IOException {
    String launcher = Path.of(System.getProperty("weir.checkout"), "weir").toString();
    shell = new ProcessBuilder(launcher).directory(home.toFile()).redirectErrorStream(true).start();
    output = shell.inputReader(UTF_8);
    input = shell.outputWriter(UTF_8);
  }

  public static void main(String[] arguments) throws IOException {
    try (HotSwap benchmark = new HotSwap()) {
      benchmark.measure();
    }
  }

  private void measure() throws IOException {
    type("scaffold probe; open paper --slots 1000000000; play --pace 10000");
    await("playing");
    String source = Files.readString(home.resolve("probe/src/main/java/policies/Probe.java"));
    Path file = Files.createDirectory(home.resolve("plugins")).resolve("Probe.java");
    IntFunction<String> version =
        number -> source.replace("// What it is worth", PROBE.formatted(number));

    report(
        "First save, with the compiler's start",
        1,
        round -> {
          Files.writeString(file, version.apply(0));
          await("Loaded policy");
          type("swap probe");
          await("deciding 0.");
        });
    report(
        "Later saves",
        SAVES,
        round -> {
          Files.writeString(file, version.apply(round));
          await("deciding " + round + ".");
        });
    // A paced run rests between its slots, which is no part of a swap.
    type("play");
    await("playing");
    report(
        "A swap that keeps what was learned",
        SWAPS,
        round -> {
          type("swap probe:period=" + (4 + round % 2));
          await("deciding " + SAVES + ".");
        });
  }

  private interface Round {
    void run(int number) throws IOException;
  }

  private static void report(String title, int rounds, Round round) throws IOException {
    double[] millis = new double[rounds];
    for (int i = 0; i < rounds; i++) {
      // As a person would, leave the shell time to finish with the last round.
      LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
      long start = System.nanoTime();
      round.run(i + 1);
      millis[i] = (double) (System.nanoTime() - start) / 1e6;
    }
    Arrays.sort(millis);
    System.out.printf(
        Locale.ROOT,
        "%-40s median %,8.1f ms  (%,.1f to %,.1f; n = %d)%n",
        title,
        millis[rounds / 2],
        millis[0],
        millis[rounds - 1],
        rounds);
  }

  private void type(String line) throws IOException {
    input.write(line + "\n");
    input.flush();
  }

  private void await(String text) throws IOException {
    for (String line = ""; !line.contains(text); ) {
      line = output.readLine();
      if (line == null || line.startsWith("warning:") || line.startsWith("error:")) {
        throw new IOException("no '" + text + "', but: " + line);
      }
    }
  }

  @Override
  public void close() throws IOException {
    input.close();
    shell.onExit().join();
    try (Stream<Path> files = Files.walk(home)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
