package weir.model.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weir.api.BadInputException;

/** What is left when a write fails or its process is killed. */
class DraftsTest {
  @TempDir Path folder;

  /** Stops in the middle of a write, until it is killed. */
  static final class SlowWriter {
    public static void main(String[] arguments) {
      AtomicFile.write(
          Path.of(arguments[0]),
          out -> {
            out.close();
            Drafts.removeAbandoned(Path.of(arguments[0]).getParent());
            System.out.println("writing");
            out.write(System.in.read());
          });
    }
  }

  @Test
  void aDraftStaysWhileItsWriterLivesAndGoesAfterAKill() throws Exception {
    Process writer =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                SlowWriter.class.getName(),
                folder.resolve("slow").toString())
            .start();
    try {
      assertThat(writer.inputReader().lines().filter("writing"::equals).findFirst()).isPresent();
      Drafts.removeAbandoned(folder);
      assertThat(folder).isDirectoryContaining("glob:**.part");
    } finally {
      writer.toHandle().destroyForcibly();
      writer.waitFor();
    }
    Files.writeString(folder.resolve("users.part"), "");

    AtomicFile.write(folder.resolve("next"), "text");

    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("next", "users.part");
  }

  @Test
  void aThreadThatWasInterruptedStillWrites() {
    Thread.currentThread().interrupt();
    try {
      AtomicFile.write(folder.resolve("file"), "last words");
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(folder.resolve("file")).hasContent("last words");
  }

  @Test
  void aFullDiskIsNoBadInputAndLeavesTheOldFile() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "old");
    assertThatThrownBy(
            () ->
                AtomicFile.write(
                    file,
                    out -> {
                      throw new IOException("No space left on device");
                    }))
        .isInstanceOf(WriteFailure.class)
        .hasMessageContaining(file + ": cannot be written: No space left");
    assertThat(folder.toFile().list()).containsExactly("file");
    assertThat(file).hasContent("old");
    assertThat(
            UserFiles.unwritable(file, new FileSystemException("f", null, "Disk quota exceeded")))
        .isInstanceOf(WriteFailure.class);
    assertThat(UserFiles.unwritable(file, new AccessDeniedException("f")))
        .isInstanceOf(BadInputException.class);
  }
}
