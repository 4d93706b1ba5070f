package weir.felix.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import weir.felix.harness.Result;
import weir.felix.harness.Weir;

/**
 * Follows the README and the guides, each page in a folder of its own, and compares the output that
 * they show.
 */
class DocsTest {
  private static final ExecutorService TYPISTS = Executors.newFixedThreadPool(2);

  @TempDir static Path scratch;

  @AfterAll
  static void stop() {
    TYPISTS.shutdownNow();
  }

  @TestFactory
  List<DynamicTest> everyCommandWorks() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page : Manual.pages()) {
      Path folder = Files.createDirectory(scratch.resolve(page.getFileName()));
      Weir weir = checkoutIn(folder);
      CompletableFuture<?> previous = CompletableFuture.completedFuture(null);
      for (Block block : Block.in(Files.readString(page))) {
        String place = page.getFileName() + ":" + block.line();
        if (block.excuse().isPresent()) {
          tests.add(dynamicTest(place, () -> abort(place + " " + block.excuse().get())));
          continue;
        }
        CompletableFuture<?> step =
            previous
                .exceptionally(failure -> null)
                .thenRunAsync(() -> follow(page, block, weir, folder), TYPISTS);
        previous = step;
        tests.add(dynamicTest(place, () -> await(step)));
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  private static void follow(Path page, Block block, Weir weir, Path folder) {
    if (!block.isCommand()) {
      assertThatCode(() -> block.edit(folder))
          .as("%s:%s", page, block.line())
          .doesNotThrowAnyException();
      return;
    }
    Result result = weir.launch(block.command()).finish();
    assertThat(result.code())
        .as("%s:%s:%n%s%s", page, block.line(), result.out(), result.err())
        .isZero();
    block
        .output()
        .ifPresent(
            shown ->
                shown
                    .differenceFrom(result.out())
                    .ifPresent(difference -> fail(page + ":" + shown.line() + ": " + difference)));
  }

  private static void await(CompletableFuture<?> step) throws Throwable {
    try {
      step.join();
    } catch (CompletionException e) {
      throw e.getCause();
    }
  }

  private static Path unpackedPackage() throws IOException {
    try (Stream<Path> staged = Files.list(Weir.CHECKOUT.resolve("cnf/package/target/stage"))) {
      return staged.findFirst().orElseThrow();
    }
  }

  private static Weir checkoutIn(Path folder) throws IOException {
    Path launcher =
        Files.writeString(folder.resolve("weir"), "#!/bin/sh\nexec \"$LAUNCHER\" \"$@\"");
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
    Path examples = Weir.CHECKOUT.resolve("examples");
    try (Stream<Path> files = Files.walk(examples)) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(Weir.CHECKOUT.relativize(file)));
      }
    }
    Weir weir = Block.SLOW_TOO ? Weir.in(folder).with("WEIR_JAVA_OPTS", "") : Weir.in(folder);
    return weir.with("LAUNCHER", Weir.LAUNCHER.toString())
        .with("WEIR", unpackedPackage().toString())
        .with("PATH", folder + File.pathSeparator + System.getenv("PATH"));
  }
}
