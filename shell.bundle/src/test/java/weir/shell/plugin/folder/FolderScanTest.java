package weir.shell.plugin.folder;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderScanTest {
  @TempDir Path home;

  @Test
  void reportsPluginsThatAreThereAtTheFirstLook() throws IOException {
    for (String name :
        List.of("b.jar", "A.JAVA", ".#A.java", "A.java~", "notes.txt", "c.jar.part")) {
      Files.writeString(home.resolve(name), "x");
    }
    Files.createDirectory(home.resolve("folder.jar"));
    FolderScan scan = new FolderScan(home);

    assertThat(scan.look().written())
        .containsExactly(home.resolve("A.JAVA"), home.resolve("b.jar"));
    assertThat(scan.look().written()).isEmpty();
  }

  @Test
  void waitsUntilAFileStopsGrowingInAFolderMadeLater() throws IOException {
    FolderScan scan = new FolderScan(home.resolve("plugins"));
    assertThat(scan.look().written()).isEmpty();
    Path file = Files.createDirectory(home.resolve("plugins")).resolve("a.jar");

    for (String content : List.of("1", "12", "123")) {
      Files.writeString(file, content);
      assertThat(scan.look().written()).isEmpty();
    }
    assertThat(scan.look().written()).containsExactly(file);
  }

  @Test
  void tellsARemovalFromAFileThatIsWrittenAnew() throws IOException {
    Path file = Files.writeString(home.resolve("a.jar"), "1");
    FolderScan scan = new FolderScan(home);
    scan.look();

    Files.delete(file);
    assertThat(removedIn(scan, FolderScan.LOOKS_UNTIL_GONE - 1)).isEmpty();
    Files.writeString(file, "12");
    scan.look();
    assertThat(scan.look().written()).containsExactly(file);

    Files.delete(file);
    assertThat(removedIn(scan, FolderScan.LOOKS_UNTIL_GONE - 1)).isEmpty();
    assertThat(removedIn(scan, 2 * FolderScan.LOOKS_UNTIL_GONE)).containsExactly(file);
  }

  private static List<Path> removedIn(FolderScan scan, int looks) {
    return Stream.generate(scan::look)
        .limit(looks)
        .flatMap(changes -> changes.removed().stream())
        .toList();
  }
}
