package weir.felix.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.StringReader;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.ServiceLoader;
import java.util.jar.JarFile;
import java.util.stream.IntStream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;

/**
 * The real runtime's bundles in a Felix inside the test's JVM, with a shell session. One at a time.
 */
public final class Felix implements AutoCloseable {
  private final Framework framework;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final Object console;
  private final Object session;

  /** Starts it, with its cache and its watched folder {@code plugins} in a folder. */
  public Felix(Path folder) throws Exception {
    this(folder, "weir.launcher");
  }

  /** The same, in a framework that does not take Weir's shell for its own. */
  public static Felix ofSomeoneElse(Path folder) throws Exception {
    return new Felix(folder, "other.launcher");
  }

  private Felix(Path folder, String launcher) throws Exception {
    framework =
        ServiceLoader.load(FrameworkFactory.class)
            .findFirst()
            .orElseThrow()
            .newFramework(
                Map.of(
                    Constants.FRAMEWORK_STORAGE,
                    folder.resolve("cache").toString(),
                    launcher,
                    "true",
                    "ds.log.enabled",
                    "false"));
    framework.start();
    for (Bundle bundle : install()) {
      bundle.start();
    }
    console =
        call(
            type("command.ShellConsole"),
            "of",
            new OutputStreamWriter(out, UTF_8),
            new OutputStreamWriter(err, UTF_8));
    Object dispatcher =
        type("dispatch.Dispatcher")
            .getConstructors()[0]
            .newInstance(service("weir.shell.dispatch.Commands"));
    Object plugins = type("dispatch.PluginOptions").getConstructor().newInstance();
    call(plugins, "setFolder", Files.createDirectories(folder.resolve("plugins")).toString());
    call(dispatcher, "watch", plugins, console);
    session = call(service("weir.shell.gogo.Gogo"), "open", dispatcher, console, out, err);
  }

  public BundleContext context() {
    return framework.getBundleContext();
  }

  public Bundle bundle(String symbolicName) {
    return Arrays.stream(context().getBundles())
        .filter(bundle -> symbolicName.equals(bundle.getSymbolicName()))
        .findFirst()
        .orElseThrow();
  }

  public Object service(String className) {
    ServiceReference<?> reference = context().getServiceReference(className);
    assertThat(reference).as(className).isNotNull();
    return context().getService(reference);
  }

  /** Runs a script in the one session. The result has all that was printed since the last. */
  public Result run(String script) throws Exception {
    int code = 0;
    try {
      call(call(type("gogo.Script"), "of", new StringReader(script)), "run", session);
    } catch (InvocationTargetException e) {
      code = (int) call(type("dispatch.ExitCode"), "report", e.getCause(), console);
    }
    return new Result(code, drain(out), drain(err));
  }

  /** Calls a public method of a bundle's object, or a static one of its class. */
  public static Object call(Object target, String name, Object... arguments)
      throws ReflectiveOperationException {
    Class<?> type = target instanceof Class<?> given ? given : target.getClass();
    for (Method method : type.getMethods()) {
      Class<?>[] types = method.getParameterTypes();
      if (method.getName().equals(name)
          && types.length == arguments.length
          && IntStream.range(0, types.length)
              .allMatch(i -> types[i].isPrimitive() || types[i].isInstance(arguments[i]))) {
        return method.invoke(target, arguments);
      }
    }
    throw new NoSuchMethodException(type.getName() + "." + name);
  }

  @Override
  public void close() throws BundleException, InterruptedException {
    framework.stop();
    framework.waitForStop(0);
  }

  private List<Bundle> install() throws IOException, BundleException {
    List<Bundle> bundles = new ArrayList<>();
    try (JarFile runtime = new JarFile(Weir.RUNTIME.toFile())) {
      Properties launch = new Properties();
      launch.load(runtime.getInputStream(runtime.getEntry("launcher.properties")));
      for (String name : launch.getProperty("launch.bundles").split(",", -1)) {
        bundles.add(context().installBundle(name, runtime.getInputStream(runtime.getEntry(name))));
      }
    }
    return bundles;
  }

  private Class<?> type(String name) throws ClassNotFoundException {
    return bundle("weir.shell").loadClass("weir.shell." + name);
  }

  private static String drain(ByteArrayOutputStream stream) {
    synchronized (stream) {
      String text = stream.toString(UTF_8);
      stream.reset();
      return text;
    }
  }
}
