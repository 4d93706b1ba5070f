package weir.model.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;

/** Made-up matrices, and archives of them. */
final class Samples {
  private Samples() {}

  /** From a to b the given amount, from a to a 1, and from b to a 10. */
  static String totem(double amount) {
    return """
        <?xml version="1.0" encoding="UTF-8"?>
        <TrafficMatrixFile><info><units><unit type="bandwidth" value="kbps"/></units></info>
        <IntraTM><src id="a"><dst id="b">%s</dst><dst id="a">1</dst></src>
        <src id="b"><dst id="a">10</dst></src></IntraTM></TrafficMatrixFile>
        """
        .formatted(amount);
  }

  static String sndlibNative(double amount) {
    return """
        ?SNDlib native format; type: network; version: 1.0
        DEMANDS (
          ab ( a b ) 1 %s UNLIMITED # a remark (with brackets)
          aa ( a a ) 1 1 4
          ba (b a) 1 10 UNLIMITED
        )
        """
        .formatted(amount);
  }

  static String sndlibXml(double amount) {
    return """
        <network xmlns="http://sndlib.zib.de/network"><demands>
        <demand><source>a</source><target>b</target><demandValue> %s </demandValue></demand>
        <demand><source>a</source><target>a</target><demandValue>1</demandValue></demand>
        <demand><source>b</source><target>a</target><demandValue>10</demandValue></demand>
        </demands></network>
        """
        .formatted(amount);
  }

  static byte[] tar(Map<String, String> files) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    files.forEach(
        (name, text) -> {
          if (name.length() > 100) {
            entry(out, "././@LongLink", 'L', name);
          }
          entry(out, name.substring(0, Math.min(100, name.length())), '0', text);
        });
    out.writeBytes(new byte[1024]);
    return out.toByteArray();
  }

  static byte[] tarHeader(String name, char type, long size) {
    ByteBuffer header = ByteBuffer.allocate(512).put(name.getBytes(UTF_8));
    header.put(124, Long.toOctalString(size).getBytes(UTF_8)).put(156, (byte) type);
    int sum = 8 * ' ';
    for (byte each : header.array()) {
      sum += Byte.toUnsignedInt(each);
    }
    return header.put(148, Integer.toOctalString(sum).getBytes(UTF_8)).array();
  }

  static byte[] gzip(byte[] content) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }

  static byte[] packed(String format, byte[] content) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out =
        new CompressorStreamFactory().createCompressorOutputStream(format, packed)) {
      out.write(content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }

  static byte[] zip(Map<String, String> files) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(packed)) {
      for (Map.Entry<String, String> file : new TreeMap<>(files).entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setTimeLocal(LocalDateTime.of(2020, 1, 1, 0, 0));
        out.putNextEntry(entry);
        out.write(file.getValue().getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }

  private static void entry(ByteArrayOutputStream out, String name, char type, String text) {
    byte[] content = text.getBytes(UTF_8);
    out.writeBytes(tarHeader(name, type, content.length));
    out.writeBytes(content);
    out.writeBytes(new byte[Math.floorMod(-content.length, 512)]);
  }
}
