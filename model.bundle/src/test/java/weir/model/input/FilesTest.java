package weir.model.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252"})
  void decodesWithAndWithoutAByteOrderMark(String name) {
    Charset charset = Charset.forName(name);
    if (!name.equals("UTF-32LE")) {
      assertThat(TextFile.of("f", "Köln €\r\nb\rc".getBytes(charset)).text())
          .isEqualTo("Köln €\nb\nc");
    }
    if (name.startsWith("UTF")) {
      assertThat(TextFile.of("f", "\ufeffKöln €".getBytes(charset)).text()).isEqualTo("Köln €");
    }
  }

  @Test
  void takesACodePageFromTheUserOrAnXmlDeclaration() {
    Charset polish = Charset.forName("windows-1250");
    assertThat(TextFile.of("f", "Łódź".getBytes(polish)).encodingGuessed()).isTrue();
    assertThat(TextFile.of("f", "Łódź".getBytes(polish), polish).text()).isEqualTo("Łódź");
    String xml = "<?xml version='1.0' encoding='windows-1250'?><a>Łódź</a>";
    assertThat(Xml.parse(TextFile.of("f", xml.getBytes(polish))).text()).isEqualTo("Łódź");
  }

  @Test
  void refusesWhatIsNoTextFile() throws IOException {
    assertThatThrownBy(() -> TextFile.of("f", "PK\3\4\24\0\6\0\10\0!!!!!!!!!!!!".getBytes(UTF_8)))
        .hasMessageContaining("Save it as CSV");
    Path large = folder.resolve("large.csv");
    try (RandomAccessFile sparse = new RandomAccessFile(large.toFile(), "rw")) {
      sparse.setLength(Limits.FILE_BYTES + 1L);
    }
    assertThatThrownBy(() -> TextFile.read(large))
        .hasMessageContaining("limit of 134,217,728 bytes");
    assertThatThrownBy(() -> TextFile.read(folder.resolve("larg.csv")))
        .hasMessageContaining("no such file. Did you mean 'large.csv'?");
  }

  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse() {
    Path file = folder.resolve("new/result.txt");
    AtomicFile.write(file, "old");
    AtomicFile.Content failing =
        out -> {
          out.write(new byte[100_000]);
          throw new IOException("No space left");
        };
    assertThatThrownBy(() -> AtomicFile.write(file, failing)).hasMessageContaining("No space left");
    assertThat(file).hasContent("old");
    assertThat(folder.resolve("new").toFile().list()).containsExactly("result.txt");
  }

  @Test
  void aFoldersHashFollowsItsVisibleContent() {
    AtomicFile.write(folder.resolve("a/1.txt"), "abc");
    AtomicFile.write(folder.resolve("b/1.txt"), "abc");
    AtomicFile.write(folder.resolve("b/.DS_Store"), "x");
    AtomicFile.write(folder.resolve("c/1.txt"), "abd");
    assertThat(Hashes.sha256(folder.resolve("a/1.txt"))).startsWith("ba7816bf8f01cfea");
    assertThat(Hashes.sha256(folder.resolve("a")))
        .isEqualTo(Hashes.sha256(folder.resolve("b")))
        .isNotEqualTo(Hashes.sha256(folder.resolve("c")));
  }
}
