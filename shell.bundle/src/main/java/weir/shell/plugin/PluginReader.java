package weir.shell.plugin;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import org.osgi.framework.BundleContext;
import weir.api.BadInputException;
import weir.model.input.Limits;
import weir.model.input.TextFile;
import weir.model.input.UserFiles;
import weir.shell.plugin.jar.JarCheck;
import weir.shell.plugin.jar.PluginJar;
import weir.shell.plugin.source.SourceBundler;
import weir.shell.plugin.source.SourceUrls;

/** Makes a checked jar of a user's file, whichever kind it is. */
final class PluginReader {
  private final BundleContext context;
  private final Inventory inventory;
  private final SourceBundler bundler;
  private final AtomicBoolean servesSources = new AtomicBoolean();

  PluginReader(BundleContext context, Inventory inventory) {
    this.context = context;
    this.inventory = inventory;
    bundler = new SourceBundler(context);
  }

  /**
   * Reads a file at once, so that nothing later done to it matters.
   *
   * @throws BadInputException with a message that names the file
   */
  static byte[] bytesOf(Path file) {
    Path shown = Path.of(Inventory.show(file));
    if (Files.isDirectory(file)) {
      throw new BadInputException(
          shown
              + ": is a folder. Give a plug-in's .java file, or the jar in a project's target folder.");
    }
    try (InputStream content = Files.newInputStream(shown)) {
      byte[] bytes = content.readNBytes(Limits.FILE_BYTES + 1);
      Limits.check(bytes.length, Limits.FILE_BYTES, "bytes in a file", shown.toString());
      return bytes;
    } catch (IOException unreadable) {
      throw UserFiles.unreadable(shown, unreadable);
    }
  }

  /**
   * The bundle that a file's content is, or compiles to.
   *
   * @throws BadInputException with a reason that does not name the file
   */
  PluginJar jarOf(Path file, byte[] bytes) {
    try {
      if (!isSource(file)) {
        return JarCheck.accept(bytes);
      }

      return JarCheck.accept(
          bundler.bundle(Inventory.show(file), textOf(bytes), inventory.libraries()));
    } catch (IOException failure) {
      if (UserFiles.isFull(failure)) {
        throw UserFiles.unwritable(Path.of(System.getProperty("java.io.tmpdir")), failure);
      }
      throw new BadInputException("it could not be prepared (" + failure + ")", failure);
    }
  }

  private static String textOf(byte[] bytes) {
    try {
      return TextFile.of("the source", bytes).text();
    } catch (BadInputException binary) {
      throw new BadInputException(
          "it is not text, but binary or damaged. Save it again as UTF-8", binary);
    }
  }

  /** Where Felix's own update finds the next version. */
  String locationOf(Path file) {
    if (!isSource(file)) {
      return file.toUri().toString();
    }
    if (!servesSources.getAndSet(true)) {
      SourceUrls.register(context, source -> jarOf(source, bytesOf(source)));
    }
    return SourceUrls.locationOf(file);
  }

  private static boolean isSource(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".java");
  }
}
