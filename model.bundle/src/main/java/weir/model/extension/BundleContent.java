package weir.model.extension;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleRevision;
import weir.model.input.Hashes;

/**
 * What an installed bundle consists of, wherever it came from and whether that file still exists.
 */
public final class BundleContent {

  private static final Map<BundleRevision, String> HASHES =
      Collections.synchronizedMap(new WeakHashMap<>());

  private BundleContent() {}

  /** The same for the same code, whenever and by whichever tool it was packed. */
  public static String sha256(BundleRevision revision) {
    Bundle bundle = revision.getBundle();
    try {
      if (!HASHES.containsKey(revision) && revision.equals(bundle.adapt(BundleRevision.class))) {
        HASHES.put(
            revision,
            BundleOrigin.sha256(paths(bundle, "/"), name -> Hashes.sha256(read(bundle, name))));
      }
    } catch (IllegalStateException | UncheckedIOException leaving) {
      // It is being replaced at this very moment.
    }
    // After Felix's own update, a library's users keep its old revision, which cannot be read.
    return HASHES.getOrDefault(revision, "replaced");
  }

  /** A bundle's version and the start of its hash, as histories and checkpoints record them. */
  public static String buildOf(BundleRevision revision) {
    return revision.getVersion() + " build " + sha256(revision).substring(0, 8);
  }

  /** A jar that installs as the same bundle. */
  public static byte[] jar(Bundle bundle) throws IOException {
    return JarWriter.pack(paths(bundle, "/"), name -> read(bundle, name));
  }

  private static List<String> paths(Bundle bundle, String folder) {
    List<String> paths = new ArrayList<>();
    Enumeration<String> inside = bundle.getEntryPaths(folder);
    while (inside != null && inside.hasMoreElements()) {
      String path = inside.nextElement();
      paths.add(path);
      if (path.endsWith("/")) {
        paths.addAll(paths(bundle, path));
      }
    }
    return paths;
  }

  private static byte[] read(Bundle bundle, String name) {
    try (InputStream in = bundle.getEntry(name).openStream()) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
