package weir.felix.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.ServiceLoader;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.jar.JarFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;
import weir.felix.harness.Felix;
import weir.felix.harness.Weir;

/** The service, without a console, in a container that is not Weir's launcher. */
class PluginManagerTest {
  private static final String COMMAND =
      """
      package mine;
      import org.osgi.service.component.annotations.*;
      import weir.command.*;
      @Component(scope = ServiceScope.%s)
      @WeirCommand(name = "%s", summary = "Counts")
      public class Count implements Command {
        @Reference weir.sim.Catalog catalog;
        @picocli.CommandLine.Option(names = "--plus") int plus;
        public Object run(Console console) { return catalog.policies().size() + plus; }
      }
      """;

  @TempDir Path home;
  private Framework container;

  @BeforeEach
  void installWeirBetweenStrangers() throws Exception {
    boot();
    BundleContext context = container.getBundleContext();
    installStranger("earlier");
    try (JarFile runtime = new JarFile(Weir.RUNTIME.toFile())) {
      Properties launch = new Properties();
      launch.load(runtime.getInputStream(runtime.getEntry("launcher.properties")));
      List<Bundle> bundles = new ArrayList<>();
      for (String name : launch.getProperty("launch.bundles").split(",", -1)) {
        bundles.add(
            0,
            context.installBundle("mvn:" + name, runtime.getInputStream(runtime.getEntry(name))));
      }
      context
          .installBundle("early", new ByteArrayInputStream(new Specimen("early").bytes()))
          .start();
      for (Bundle bundle : bundles) {
        bundle.start();
      }
    }
    installStranger("later");
  }

  private void boot() throws Exception {
    container =
        ServiceLoader.load(FrameworkFactory.class)
            .findFirst()
            .orElseThrow()
            .newFramework(
                Map.of(
                    Constants.FRAMEWORK_STORAGE,
                    home.resolve("cache").toString(),
                    "ds.log.enabled",
                    "false"));
    container.start();
  }

  private void installStranger(String name) throws Exception {
    byte[] jar = new Specimen(name).without("Import-Package", "Service-Component").bytes();
    container.getBundleContext().installBundle(name, new ByteArrayInputStream(jar)).start();
  }

  @AfterEach
  void shutDown() throws Exception {
    container.stop();
    container.waitForStop(0);
  }

  private Object call(String method, Object... arguments) throws Exception {
    BundleContext context = container.getBundleContext();
    Object service = context.getService(context.getServiceReference("weir.plugin.PluginManager"));
    return Felix.call(service, method, arguments);
  }

  private String load(Path file) throws Exception {
    return call("load", List.of(file)).toString();
  }

  private Path command(String scope, String name) throws IOException {
    return Files.writeString(home.resolve("Count.java"), COMMAND.formatted(scope, name));
  }

  @Test
  void leavesTheContainersOtherBundlesAlone() throws Exception {
    assertThat((List<?>) call("problems")).isEmpty();
    assertThatThrownBy(() -> call("unload", "later"))
        .rootCause()
        .hasMessageContaining("No plug-in is called 'later'");
    assertThatThrownBy(() -> call("unload", "dual"))
        .rootCause()
        .hasMessageContaining("part of Weir");
    assertThat(load(new Specimen("weir.policy").writeTo(home.resolve("own.jar"))))
        .contains("REFUSED", "part of Weir itself");
    assertThat(call("unload", "early").toString()).contains("UNLOADED", "Unloaded policy 'early'");
  }

  @Test
  void knowsItsPlugInsAfterARestart() throws Exception {
    Path source = command("PROTOTYPE", "count");
    assertThat(load(source))
        .contains("LOADED", "kind=command, name=count", "Loaded command 'count'");

    shutDown();
    boot();

    assertThat(load(source)).contains("Kept command 'count'");
    assertThat(load(command("PROTOTYPE", "tally"))).contains("Updated command 'tally'");
    assertThat(call("unload", "tally").toString())
        .contains("Unloaded command 'tally'", "Count.java");
  }

  @Test
  void saysWhyACommandCannotBeUsed() throws Exception {
    assertThat(load(command("SINGLETON", "count"))).contains("REFUSED", "ServiceScope.PROTOTYPE");
    assertThat(load(command("PROTOTYPE", "run")))
        .contains("REFUSED", "duplicate name: 'run' is already offered by weir.shell");
    assertThat(call("problems").toString()).contains("Count.java", "duplicate name");
  }

  @Test
  void tellsAListenerWhatHappensInAFolder() throws Exception {
    Path folder = Files.createDirectory(home.resolve("watched"));
    Path jar = new Specimen("first").writeTo(folder.resolve("first.jar"));
    List<Object> news = new CopyOnWriteArrayList<>();
    Consumer<Object> listener = news::add;

    try (Closeable unused = (Closeable) call("watch", folder, listener)) {
      assertThat(news.toString()).contains("kind=LOADED", "name=first");
      Files.writeString(folder.resolve("junk.jar"), "junk");
      InFelix.await("the refusal", () -> news.toString().contains("kind=REFUSED"));
      Files.delete(jar);
      InFelix.await("the removal", () -> news.toString().contains("kind=UNLOADED"));
    }
  }
}
