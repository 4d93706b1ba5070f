package weir.model.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MatricesTest extends TraceFiles {
  private static final Map<String, String> THREE =
      Map.of(
          "m/" + "long".repeat(30) + "-20200301-0010.xml",
          Samples.sndlibXml(4),
          "m/z-20200301-0000.txt",
          Samples.sndlibNative(2),
          "m/TM-2020-03-01-00-05.xml",
          Samples.totem(3),
          "m/._z-20200301-0000.txt",
          "\0\5\26\7",
          "m/README",
          "Made up.");

  @Test
  void readsAFolderAndItsArchivesAlike() {
    THREE.forEach(this::write);
    write("m.tar", Samples.tar(THREE));
    write("m.tgz", Samples.gzip(Samples.tar(THREE)));
    write("m.zip", Samples.zip(THREE));
    write("m.tar.bz2", Samples.packed("bzip2", Samples.tar(THREE)));
    write("m.tar.xz", Samples.packed("xz", Samples.tar(THREE)));
    for (String path : List.of("m", "m.tar", "m.tgz", "m.zip", "m.tar.bz2", "m.tar.xz")) {
      Trace trace = read(path, "", "a", "b");
      assertThat(slots(trace, 0)).as(path).containsExactly(3, 4, 5);
      assertThat(slots(trace, 1)).as(path).containsExactly(10, 10, 10);
      assertThat(trace.warnings()).singleElement().asString().contains("Skipped", "README");
    }
  }

  @Test
  void splitsByEgressAndKeepsOneFactorForAll() {
    THREE.forEach(this::write);
    Map<String, Trace> split =
        traces(3).readByEgress(spec("m", "'mean': 14"), targets("a", "b"), targets("a", "b", "c"));
    assertThat(split).containsOnlyKeys("a", "b");
    assertThat(slots(split.get("b"), 0)).containsExactly(4, 6, 8);
    assertThat(slots(split.get("b"), 1)).containsExactly(0, 0, 0);
    assertThat(slots(split.get("a"), 1)).containsExactly(20, 20, 20);
  }

  @Test
  void saysWhichTrafficFindsNoIngress() {
    Path file = write("tm.xml", Samples.totem(2));
    assertThat(String.join(" ", read(file, "", "a", "c").warnings()))
        .contains("no traffic from 'c'", "from 'b' is left out");
    assertThatThrownBy(() -> read(file, "", "x"))
        .hasMessageContaining("Use the topology that the traffic belongs to");
  }

  @Test
  void ordersMatricesWithoutTimesByTheNumbersInTheirNames() {
    Stream.of(10, 9, 100).forEach(n -> write("m/tm" + n + ".xml", Samples.totem(n)));
    assertThat(slots(read("m", "", "a"), 0)).containsExactly(10, 11, 101);
  }

  @Test
  void streamsHalfAYearOfMatrices() {
    Map<String, String> files = new HashMap<>();
    LocalDateTime start = LocalDateTime.of(2004, 3, 1, 0, 0);
    IntStream.range(0, 48_000)
        .forEach(
            n ->
                files.put(
                    start.plusMinutes(5L * n) + ".txt", "DEMANDS (\nd ( a b ) 1 " + n + " 1\n)"));
    Trace trace = read(write("m.tar", Samples.tar(files)), "'slotSeconds': 300", "a");
    assertThat(slots(trace, 0)).isEqualTo(IntStream.range(0, 48_000).asDoubleStream().toArray());
  }

  @Test
  void refusesADamagedMatrixRatherThanSkippingIt() {
    THREE.forEach(this::write);
    Map.of(
            "",
            "is empty or no matrix",
            Samples.totem(1).substring(0, 200),
            "cut off",
            Samples.sndlibNative(1).replace("\n)", ""),
            "never closed",
            Samples.sndlibNative(1).replace("1 1 4", "1 4"),
            "line 4: a demand must read",
            Samples.totem(-1),
            "line 3: the demand '-1.0'",
            Samples.totem(1).replace("kbps", "mbps"),
            "Use one unit")
        .forEach(
            (text, message) -> {
              write("m/x-20200301-0015.xml", text);
              assertThatThrownBy(() -> read("m", "", "a"))
                  .hasMessageContainingAll("x-20200301-0015.xml", message);
            });
  }

  @Test
  void refusesAnArchiveThatIsCutOffOrTooLarge() {
    byte[] whole = Samples.gzip(Samples.tar(new TreeMap<>(THREE)));
    write("cut.tgz", Arrays.copyOf(whole, whole.length - 5));
    assertThatThrownBy(() -> read("cut.tgz", "", "a")).hasMessageContaining("cut off");
    write("large.tgz", Samples.gzip(Samples.tarHeader("tm.xml", '0', 1L << 32)));
    assertThatThrownBy(() -> read("large.tgz", "", "a"))
        .hasMessageContaining("limit of 134,217,728 bytes");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bzip2", "xz"})
  void everyPackerHasTheSameChecksAndLimits(String format) {
    byte[] tar = Samples.tar(new TreeMap<>(THREE));
    byte[] whole = Samples.packed(format, tar);
    byte[] twice = Arrays.copyOf(whole, 2 * whole.length);
    System.arraycopy(whole, 0, twice, whole.length, whole.length);
    for (byte[] damaged :
        List.of(
            Arrays.copyOf(whole, whole.length - 5),
            twice,
            Samples.packed(format, Arrays.copyOf(tar, tar.length - 1024)))) {
      assertThatThrownBy(() -> read(write("m", damaged), "", "a"))
          .hasMessageContaining("damaged or cut off");
    }
    for (char type : "0Lx".toCharArray()) {
      write("m", Samples.packed(format, Samples.tarHeader("tm.xml", type, 1L << 32)));
      assertThatThrownBy(() -> read("m", "", "a"))
          .hasMessageContaining("limit of 134,217,728 bytes");
    }
    write("m", Samples.packed(format, Samples.tarHeader("tm.xml", '2', 0)));
    assertThatThrownBy(() -> read("m", "", "a")).hasMessageContaining("is a link");
    write("m", Samples.packed(format, new byte[] {'a', '\n', '7'}));
    assertThat(slots(read("m", "", "a"), 0)).containsExactly(7);
  }
}
