package weir.model.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** SHA-256, in hexadecimal. */
public final class Hashes {
  private Hashes() {}

  public static String sha256(byte[] content) {
    return hex(digestOf(content));
  }

  public static String sha256(String text) {
    return sha256(text.getBytes(UTF_8));
  }

  /**
   * The hash of a file. That of a folder covers the relative names and the content of its {@link
   * UserFiles#list files}, so it is the same wherever the folder lies.
   */
  public static String sha256(Path path) {
    if (!Files.isDirectory(path)) {
      return hex(digestOf(path));
    }
    MessageDigest digest = newDigest();
    for (Path file : UserFiles.list(path)) {
      digest.update(UserFiles.relativeName(path, file).getBytes(UTF_8));
      digest.update((byte) 0);
      digest.update(digestOf(file));
    }
    return hex(digest.digest());
  }

  private static byte[] digestOf(byte[] content) {
    return newDigest().digest(content);
  }

  private static byte[] digestOf(Path file) {
    MessageDigest digest = newDigest();
    try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
      in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      throw UserFiles.unreadable(file, e);
    }
    return digest.digest();
  }

  private static String hex(byte[] digest) {
    return HexFormat.of().formatHex(digest);
  }

  public static MessageDigest newDigest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
  }
}
