package weir.engine.checkpoint;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import java.io.BufferedInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;
import weir.model.input.AtomicFile;
import weir.model.input.Hashes;
import weir.model.input.Json;
import weir.model.input.JsonAt;
import weir.model.input.Limits;
import weir.model.input.UserFiles;

/**
 * The layout of a checkpoint file: the line {@code weir-checkpoint FORMAT BYTES}, a line of JSON,
 * arrays of big-endian doubles, and the SHA-256 of all before it. BYTES counts what follows the
 * first line, and the JSON lists the arrays' names and lengths under {@code arrays}.
 *
 * @param arrays by section and name
 */
record Envelope(JsonObject description, Map<String, Map<String, double[]>> arrays) {
  private static final int FORMAT = 1;
  private static final String MAGIC = "weir-checkpoint ";
  private static final Pattern FIRST_LINE =
      Pattern.compile(MAGIC + "(\\d{1,9})( \\d{1,18})?[^\\n]*\\n");
  private static final int LONGEST_FIRST_LINE = 64;
  private static final int HASH_BYTES = 32;
  private static final long MOST_BYTES = 2_000_000_000;

  void write(Path file) {
    JsonObject lengths = new JsonObject();
    List<double[]> contents = new ArrayList<>();
    arrays.forEach(
        (section, named) -> {
          JsonObject listed = new JsonObject();
          new TreeMap<>(named)
              .forEach(
                  (name, values) -> {
                    listed.addProperty(name, values.length);
                    contents.add(values);
                  });
          lengths.add(section, listed);
        });
    JsonObject whole = description.deepCopy();
    whole.add("arrays", lengths);
    byte[] json = (whole + "\n").getBytes(UTF_8);
    long bytes =
        json.length
            + HASH_BYTES
            + Double.BYTES * contents.stream().mapToLong(values -> values.length).sum();
    Limits.check(bytes, MOST_BYTES, "bytes in a checkpoint", file.toString());
    AtomicFile.write(
        file,
        out -> {
          MessageDigest digest = Hashes.newDigest();
          DataOutputStream data = new DataOutputStream(new DigestOutputStream(out, digest));
          data.write((MAGIC + FORMAT + " " + bytes + "\n").getBytes(UTF_8));
          data.write(json);
          for (double[] values : contents) {
            for (double value : values) {
              data.writeLong(Double.doubleToRawLongBits(value));
            }
          }
          out.write(digest.digest());
        });
  }

  /** Reads a file that is whole, and refuses any other by name. */
  static Envelope read(Path file) {
    ByteBuffer content;
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      content = checkedContent(file, in);
    } catch (IOException e) {
      throw UserFiles.unreadable(file, e);
    }
    int start = content.position();
    int end = start;
    while (end < content.limit() && content.get(end) != '\n') {
      end++;
    }
    JsonAt json =
        JsonAt.root(
            file.toString(),
            Json.parse(
                file.toString(), UTF_8.decode(content.slice(start, end - start)).toString()));
    DoubleBuffer numbers = content.position(Math.min(end + 1, content.limit())).asDoubleBuffer();
    Map<String, Map<String, double[]>> arrays = new TreeMap<>();
    for (String section : json.get("arrays").keys()) {
      JsonAt lengths = json.get("arrays").get(section);
      Map<String, double[]> named = new TreeMap<>();
      for (String name : lengths.keys()) {
        double[] values = new double[(int) lengths.get(name).whole(0, numbers.remaining())];
        numbers.get(values);
        named.put(name, values);
      }
      arrays.put(section, named);
    }
    return new Envelope(json.element().getAsJsonObject(), arrays);
  }

  /** What stands between the first line and the hash. */
  private static ByteBuffer checkedContent(Path file, InputStream in) throws IOException {
    in.mark(LONGEST_FIRST_LINE);
    String start = new String(in.readNBytes(LONGEST_FIRST_LINE), StandardCharsets.ISO_8859_1);
    in.reset();
    Matcher line = FIRST_LINE.matcher(start);
    if (!line.lookingAt()) {
      boolean begun = MAGIC.startsWith(start) || start.startsWith(MAGIC);
      throw begun
          ? broken(file, start.isEmpty() ? "is empty" : "is cut off or damaged in its first line")
          : new BadInputException(
              Code.SYNTAX,
              "checkpoint",
              file
                  + ": is not a Weir checkpoint, or its start is damaged. Give the file of a saved run.");
    }
    if (Integer.parseInt(line.group(1)) > FORMAT) {
      throw new BadInputException(
          Code.UNSUPPORTED,
          "checkpoint",
          "%s: is a checkpoint of format %s, and this Weir reads up to format %s. Use a later Weir."
              .formatted(file, line.group(1), FORMAT));
    }
    long promised = line.group(2) == null ? 0 : Long.parseLong(line.group(2).strip());
    if (promised < HASH_BYTES || promised > MOST_BYTES) {
      throw broken(file, "is damaged in its first line");
    }
    int size = line.end() + (int) promised;
    byte[] bytes = in.readNBytes(size);
    if (bytes.length < size) {
      throw broken(file, "is cut off: it has " + bytes.length + " of its " + size + " bytes");
    }
    int hashed = size - HASH_BYTES;
    MessageDigest digest = Hashes.newDigest();
    digest.update(bytes, 0, hashed);
    if (in.read() >= 0
        || !Arrays.equals(digest.digest(), Arrays.copyOfRange(bytes, hashed, size))) {
      throw broken(file, "is damaged: it does not match its checksum");
    }
    return ByteBuffer.wrap(bytes, line.end(), hashed - line.end());
  }

  private static BadInputException broken(Path file, String predicate) {
    return new BadInputException(
        Code.DAMAGED,
        "checkpoint",
        file + ": the checkpoint " + predicate + ". Use another copy, or save it again.");
  }
}
