package weir.model.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weir.api.BadInputException;

class XmlTest {
  private static XmlElement parse(String text) {
    return Xml.parse(TextFile.of("x", text.getBytes(UTF_8)));
  }

  @Test
  void readsNamesWithoutPrefixesAndCountsLines() {
    XmlElement root =
        parse(
            "\n<?xml version='1.0'?><!DOCTYPE g SYSTEM 'absent.dtd'>\n<y:g><n y:id='1'> a &amp;<![CDATA[<]]> </n></y:g>");
    assertThat(root.name()).isEqualTo("g");
    assertThat(root.children())
        .containsExactly(new XmlElement("n", Map.of("id", "1"), List.of(), "a &<", 3));
  }

  @Test
  void resolvesNoEntity(@TempDir Path folder) throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "private");
    assertThatThrownBy(
            () -> parse("<!DOCTYPE g [<!ENTITY e SYSTEM '" + other.toUri() + "'>]><g>&e;</g>"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("entit")
        .hasMessageNotContaining("private");
  }

  @Test
  void refusesWhatIsCutOffOrTooDeep() {
    assertThatThrownBy(() -> parse("<!DOCTYPE g [<!ELEM"))
        .hasMessageContaining("DOCTYPE is damaged");
    assertThatThrownBy(() -> parse("<!DOCTYPE g SYSTEM 'g.dtd'><g id='&e;'/>"))
        .hasMessageContaining("not valid XML");
    assertThatThrownBy(() -> parse("<g>\n<n>")).hasMessageStartingWith("x, line 2: not valid XML");
    assertThatThrownBy(() -> parse("<g>".repeat(100_000)))
        .hasMessageContaining("levels of nesting");
  }
}
