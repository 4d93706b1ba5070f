package weir.shell.plugin.source;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import weir.api.BadInputException;
import weir.model.extension.BundleContent;
import weir.model.extension.JarWriter;
import weir.model.input.Hashes;

/** Compiles a Java file and wraps it. The same text gives the same jar, byte for byte. */
public final class SourceBundler {
  private final BundleContext context;
  private @Nullable CompletableFuture<Void> bnd;

  public SourceBundler(BundleContext context) {
    this.context = context;
  }

  /** The name of the bundle in which a class offers an extension. */
  public static String symbolicName(String className, String name) {
    return className.replaceAll("[^\\w.]", "_") + "." + name.replaceAll("[^\\w-]|^$", "_");
  }

  /**
   * Makes the jar.
   *
   * @param name the file, as the compiler's messages should call it
   * @param libraries bundles whose packages the text may use, besides the API
   * @throws BadInputException with the reason, such as the compiler's messages
   */
  public synchronized byte[] bundle(String name, String text, List<Bundle> libraries)
      throws IOException {
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      throw new BadInputException(
          "the Java at "
              + System.getProperty("java.home")
              + " has no compiler. Start Weir with a"
              + " JDK (set JAVA_HOME), or load a bundle jar that was built elsewhere");
    }
    List<File> classPath = Toolbox.classPath(context);
    for (Bundle library : libraries) {
      byte[] jar = BundleContent.jar(library);
      classPath.add(
          Toolbox.unpack(
              context, Hashes.sha256(jar) + ".jar", () -> new ByteArrayInputStream(jar)));
    }
    CompletableFuture<Void> bndReady = bnd();
    Map<String, byte[]> classes = Javac.compile(name, text, classPath);
    try {
      bndReady.join();
    } catch (CompletionException failed) {
      bnd = null;
      throw new IOException("bnd cannot be started: " + failed.getMessage(), failed);
    }
    String version = "0.0.0." + Hashes.sha256(text).substring(0, 8);
    return JarWriter.pack(Bnd.wrap(classes, classPath, version));
  }

  /** The first time, bnd takes about as long to start as the compiler: so they start together. */
  private CompletableFuture<Void> bnd() {
    if (bnd == null) {
      bnd =
          CompletableFuture.runAsync(this::startBnd, task -> new Thread(task, "weir-bnd").start());
    }
    return bnd;
  }

  private void startBnd() {
    try {
      Toolbox.installBnd(context);
      Bnd.rehearse(Toolbox.classPath(context));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
