package weir.felix.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import javax.tools.ToolProvider;

/** Writes policies whose multiplier has a factor from elsewhere, and the bundles that give it. */
record Parts(Path folder) {
  /** A policy of that name and class, which reads a factor whenever it is made. */
  Path policy(String name, String members, String factor) throws IOException {
    return Files.writeString(
        folder.resolve(name + ".java"),
        """
        package policies;
        import java.util.function.DoubleSupplier;
        import org.osgi.service.component.annotations.*;
        import weir.api.*;
        import weir.toolkit.*;
        @Component(name = "%1$s") @WeirPolicy(name = "%1$s")
        public class %1$s implements PolicyProvider {
          %2$s
          public Policy create(Setup setup) {
            double factor = %3$s;
            return new MultiplierPolicy(setup.network(), Rules.of(5, true), 0.1) {
              public double multiplier(Slot slot, int queue) {
                return factor * slot.backlog(queue);
              }
            };
          }
        }
        """
            .formatted(name, members, factor));
  }

  /** A policy that takes its factor from the {@link #service} for it. */
  Path client(String name, String modifier) throws IOException {
    String field = "@Reference(target = \"(for=%s)\") %s DoubleSupplier service;";
    return policy(name, field.formatted(name, modifier), "service.getAsDouble()");
  }

  /** A bundle that exports {@code NAME.Factor}, always in version 1.0.0. */
  Path library(String name, double factor) throws IOException {
    return jar(name, factor, Map.of("Export-Package", name), "");
  }

  /** A bundle that exports nothing, with a component of its own name that serves a client. */
  Path service(String name, String client, double factor) throws IOException {
    String component =
        """
        <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="%1$s">
          <property name="for" value="%2$s"/>
          <service><provide interface="java.util.function.DoubleSupplier"/></service>
          <implementation class="%1$s.Factor"/>
        </scr:component>
        """;
    return jar(
        name,
        factor,
        Map.of("Service-Component", "component.xml"),
        component.formatted(name, client));
  }

  private Path jar(String name, double factor, Map<String, String> headers, String component)
      throws IOException {
    Path source =
        Files.writeString(
            Files.createDirectories(folder.resolve("sources").resolve(name)).resolve("Factor.java"),
            """
            package %s;
            public class Factor implements java.util.function.DoubleSupplier {
              public double getAsDouble() { return %s; }
            }
            """
                .formatted(name, factor));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", source.toString()))
        .isZero();
    Manifest manifest = new Manifest();
    headers.forEach(manifest.getMainAttributes()::putValue);
    Map.of(
            "Manifest-Version",
            "1.0",
            "Bundle-ManifestVersion",
            "2",
            "Bundle-SymbolicName",
            name,
            "Bundle-Version",
            "1.0.0")
        .forEach(manifest.getMainAttributes()::putValue);
    Path draft = source.resolveSibling("draft.jar");
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(draft), manifest)) {
      jar.putNextEntry(new JarEntry(name + "/Factor.class"));
      jar.write(Files.readAllBytes(source.resolveSibling("Factor.class")));
      jar.putNextEntry(new JarEntry("component.xml"));
      jar.write(component.getBytes(UTF_8));
    }
    return Files.write(folder.resolve(name + ".jar"), Files.readAllBytes(draft));
  }
}
