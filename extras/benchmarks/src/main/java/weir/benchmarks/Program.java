package weir.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A command line whose speed or result is measured. */
record Program(List<String> command, String javaOptions) {
  /** A call of the checkout's launcher, with arguments that are separated by spaces. */
  static Program weir(String arguments) {
    return weir(List.of(arguments.split(" ", -1)));
  }

  static Program weir(List<String> arguments) {
    String launcher = Path.of(System.getProperty("weir.checkout"), "weir").toString();
    return new Program(Stream.concat(Stream.of(launcher), arguments.stream()).toList(), "");
  }

  static Program of(String... command) {
    return new Program(List.of(command), "");
  }

  Program withHeap(String size) {
    return new Program(command, "-Xmx" + size);
  }

  /** Runs it, and reads the speed that it reports itself. */
  double slotsPerSecond() {
    return json().get("slotsPerSecond").getAsDouble();
  }

  /** Runs it, and reads its result. */
  JsonObject json() {
    return JsonParser.parseString(output()).getAsJsonObject();
  }

  /** Runs it, and times it from start to exit. */
  double seconds() {
    long start = System.nanoTime();
    output();
    return (double) (System.nanoTime() - start) / 1e9;
  }

  private String output() {
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.environment().merge("WEIR_JAVA_OPTS", javaOptions, (given, own) -> given + " " + own);
    try {
      Process process = builder.start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      if (process.waitFor() != 0) {
        throw new IllegalStateException(String.join(" ", command) + " failed");
      }
      return output;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(interrupt);
    }
  }
}
