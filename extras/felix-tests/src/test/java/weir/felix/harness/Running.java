package weir.felix.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** A process whose output is collected as it comes. Closing kills it. */
public final class Running implements AutoCloseable {
  /** Only a hang takes this long, even on a busy machine. */
  private static final Duration PATIENCE = Duration.ofMinutes(10);

  private final Process process;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final List<CompletableFuture<Void>> readers;

  Running(Process process) {
    this.process = process;
    readers =
        List.of(collect(process.getInputStream(), out), collect(process.getErrorStream(), err));
  }

  public String out() {
    return out.toString(UTF_8);
  }

  public String err() {
    return err.toString(UTF_8);
  }

  /** Writes a line to its standard input. Weir runs it at once. */
  public Running send(String line) {
    return type(line + "\n");
  }

  public Running type(String keys) {
    try {
      process.getOutputStream().write(keys.getBytes(UTF_8));
      process.getOutputStream().flush();
      return this;
    } catch (IOException e) {
      throw new AssertionError("It no longer reads, after:\n" + out() + err(), e);
    }
  }

  /** Waits until some text has come on either stream. */
  public Running await(String text) {
    return await(() -> out().contains(text) || err().contains(text));
  }

  /** Waits for a condition, which must come true before the process ends. */
  public Running await(BooleanSupplier condition) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (true) {
      boolean over = readers.stream().allMatch(Future::isDone) || System.nanoTime() > deadline;
      if (condition.getAsBoolean()) {
        return this;
      }
      assertThat(over).as("what was awaited never came, after:%n%s%s", out(), err()).isFalse();
      LockSupport.parkNanos(Duration.ofMillis(10).toNanos());
    }
  }

  /** Sends a signal such as {@code INT} or {@code KILL}. */
  public Running signal(String name) throws IOException, InterruptedException {
    new ProcessBuilder("sh", "-c", "kill -s " + name + " " + process.pid()).start().waitFor();
    return this;
  }

  /** Ends its input, and waits for it to exit. */
  public Result finish() {
    try {
      process.getOutputStream().close();
      boolean ended = process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS);
      assertThat(ended).as("it hangs, after:%n%s%s", out(), err()).isTrue();
      readers.forEach(CompletableFuture::join);
      return new Result(process.exitValue(), out(), err());
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    } finally {
      close();
    }
  }

  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.toHandle().destroyForcibly();
  }

  private static CompletableFuture<Void> collect(InputStream from, OutputStream to) {
    return CompletableFuture.runAsync(
        () -> {
          try (from) {
            from.transferTo(to);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        },
        task -> new Thread(task).start());
  }
}
