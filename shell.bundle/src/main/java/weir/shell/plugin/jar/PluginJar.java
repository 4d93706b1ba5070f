package weir.shell.plugin.jar;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import weir.model.input.Hashes;

/** A bundle's jar that has passed the {@link JarCheck}. Immutable. */
public final class PluginJar {
  private final String symbolicName;
  private final String version;

  private final byte[] bytes;
  private final String sha256;

  PluginJar(String symbolicName, String version, byte[] bytes) {
    this.symbolicName = symbolicName;
    this.version = version;

    this.bytes = bytes.clone();
    sha256 = Hashes.sha256(bytes);
  }

  public String symbolicName() {
    return symbolicName;
  }

  public String version() {
    return version;
  }

  public String sha256() {
    return sha256;
  }

  public InputStream open() {
    return new ByteArrayInputStream(bytes);
  }
}
