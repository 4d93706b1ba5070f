package weir.shell.plugin.source;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.url.AbstractURLStreamHandlerService;
import org.osgi.service.url.URLConstants;
import org.osgi.service.url.URLStreamHandlerService;
import weir.api.BadInputException;
import weir.shell.plugin.jar.PluginJar;

/**
 * Serves the locations of bundles made from Java files, so that Felix's own update compiles them.
 */
public final class SourceUrls extends AbstractURLStreamHandlerService {
  private static final String PROTOCOL = "weir-source";

  private final Function<Path, PluginJar> bundler;

  private SourceUrls(Function<Path, PluginJar> bundler) {
    this.bundler = bundler;
  }

  public static void register(BundleContext context, Function<Path, PluginJar> bundler) {
    context.registerService(
        URLStreamHandlerService.class,
        new SourceUrls(bundler),
        FrameworkUtil.asDictionary(Map.of(URLConstants.URL_HANDLER_PROTOCOL, PROTOCOL)));
  }

  public static String locationOf(Path file) {
    return PROTOCOL + ":" + file.toUri();
  }

  @Override
  public URLConnection openConnection(URL location) {
    return new URLConnection(location) {
      @Override
      public void connect() {}

      @Override
      public InputStream getInputStream() throws IOException {
        try {
          return bundler.apply(Path.of(URI.create(location.getPath()))).open();
        } catch (BadInputException refused) {
          throw new IOException(refused.getMessage(), refused);
        }
      }
    };
  }
}
