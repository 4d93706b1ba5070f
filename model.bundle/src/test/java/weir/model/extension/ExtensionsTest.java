package weir.model.extension;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weir.api.BadInputException;
import weir.api.Policy;
import weir.api.PolicyProvider;
import weir.api.Setup;
import weir.api.WeirPolicy;
import weir.model.guard.Watchdog;

class ExtensionsTest {
  private final Extensions extensions = new Extensions();

  @TempDir Path folder;

  public static class IdleForGood implements PolicyProvider {
    @Override
    public Policy create(Setup setup) {
      return (slot, decision) -> {};
    }
  }

  @WeirPolicy(name = "named", summary = "Has a name", lineup = 3)
  public static final class Named extends IdleForGood {}

  @WeirPolicy(name = "a b")
  public static final class Misnamed extends IdleForGood {}

  public static final class Unlicensed extends IdleForGood {
    public Unlicensed() {
      throw new IllegalStateException("no licence");
    }
  }

  private String offer(PolicyProvider provider) {
    return extensions.offer(PolicyProvider.class, provider).name();
  }

  private Extension<PolicyProvider> named(String name) {
    return extensions.named(PolicyProvider.class, name, "policy");
  }

  @Test
  void givesEachObjectAFreeName() {
    PolicyProvider first = new Named();
    assertThat(offer(first)).isEqualTo("named");
    assertThat(offer(new Named())).isEqualTo("named-2");
    assertThat(offer(first)).isEqualTo("named");
    assertThat(offer(new IdleForGood())).isEqualTo("idle-for-good");
    assertThat(offer(setup -> (slot, decision) -> {})).isEqualTo("policy");
    assertThat(named("named-2").number("lineup")).isEqualTo(3);
    assertThatThrownBy(() -> offer(new Misnamed()))
        .hasMessageContaining("'a b' cannot be a policy's name");
    assertThat(extensions.registered()).hasSize(4);
  }

  @Test
  void listenersCanStillUseWhatIsWithdrawn() {
    PolicyProvider provider = new Named();
    Extension<PolicyProvider> extension = extensions.add(PolicyProvider.class, provider);
    List<Object> seen = new ArrayList<>();
    extensions.addListener(() -> seen.addAll(List.of(extension.isCurrent(), extension.service())));

    extensions.remove(provider);

    assertThat(seen).containsExactly(false, provider);
    assertThatThrownBy(extension::service).hasMessage("has been unloaded");
  }

  @Test
  void aCallNamesTheExtensionAtFaultAndPassesOnARefusal() {
    Extension<PolicyProvider> extension = extensions.add(PolicyProvider.class, new Named());
    Duration limit = Watchdog.DEFAULT_LIMIT;
    BadInputException refusal = new BadInputException("no");

    assertThatThrownBy(
            () ->
                extension.call(
                    limit,
                    it -> {
                      throw refusal;
                    }))
        .isSameAs(refusal);
    assertThatThrownBy(() -> extension.call(limit, it -> null))
        .hasMessage("Policy 'named' cannot be used: it returned null.");
    assertThatThrownBy(
            () ->
                extension.call(
                    limit,
                    it -> {
                      throw new StackOverflowError();
                    }))
        .isInstanceOf(BrokenExtensionException.class)
        .hasMessageContaining("threw StackOverflowError");
    assertThatThrownBy(
            () ->
                extension.call(
                    Duration.ofMillis(20),
                    it -> {
                      while (!Thread.currentThread().isInterrupted()) {
                        LockSupport.park();
                      }
                      return it;
                    }))
        .hasMessageContaining("overran the time limit");
  }

  @Test
  void findsTheComponentsOfJarsOnce() throws IOException {
    Map<String, String> components =
        Map.of(
            "OSGI-INF/a.xml", component("plain", IdleForGood.class, ""),
            "OSGI-INF/b.xml", component("needy", Named.class, "<reference interface='x.Y'/>"),
            "OSGI-INF/c.xml", component("unlicensed", Unlicensed.class, ""));
    URL[] jars = {
      jar("with space.jar", "OSGI-INF/*.xml", components),
      jar("copy.jar", "OSGI-INF/a.xml, OSGI-INF/gone.xml", components)
    };
    try (URLClassLoader loader = new URLClassLoader(jars, getClass().getClassLoader())) {
      extensions.addClassPath(loader);

      assertThat(extensions.registered()).filteredOn(it -> it.name().equals("plain")).hasSize(1);
      assertThat(named("plain").origin()).hasToString("third.party 2.1.0");
      assertThat(named("plain").origin().sha256()).hasSize(64);
      assertThat(named("plain").service())
          .isInstanceOf(IdleForGood.class)
          .isSameAs(named("plain").service());
      assertThatThrownBy(() -> named("needy")).hasMessageContaining("needs an OSGi framework");
      assertThatThrownBy(() -> named("unlicensed").service()).hasMessageContaining("no licence");
    }
  }

  private static String component(String name, Class<?> type, String more) {
    return """
        <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0">
          <property name="weir.policy.name" value="%s"/>
          <service><provide interface="weir.api.PolicyProvider"/></service>
          %s<implementation class="%s"/>
        </scr:component>
        """
        .formatted(name, more, type.getName());
  }

  private URL jar(String name, String header, Map<String, String> components) throws IOException {
    Map<String, String> entries = new TreeMap<>(components);
    entries.put(
        "META-INF/MANIFEST.MF",
        "Bundle-SymbolicName: third.party;singleton:=true\nBundle-Version: 2.1.0\nService-Component: "
            + header
            + "\n");
    Path file = folder.resolve(name);
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return file.toUri().toURL();
  }
}
