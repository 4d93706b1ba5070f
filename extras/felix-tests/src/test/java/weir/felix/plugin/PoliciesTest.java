package weir.felix.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.osgi.framework.Bundle;

class PoliciesTest extends InFelix {
  Stream<Arguments> unusableBundles() {
    return Stream.of(
        Arguments.of(
            "unresolved import: it needs the package org.absent from version 2.1.0",
            odd().header("Import-Package", "weir.api,org.absent;version=2.1")),
        Arguments.of(
            "which is not part of the API",
            odd().header("Import-Package", "weir.api,weir.engine.sim")),
        Arguments.of(
            "wrong API version: it was built for weir.api from version 7.0.0 to before 8.0.0, and this Weir has 1.",
            odd().header("Import-Package", "weir.api;version=\"[7,8)\"")),
        Arguments.of(
            "it needs Java 99",
            odd()
                .header(
                    "Require-Capability", "osgi.ee;filter:=\"(&(osgi.ee=JavaSE)(version=99))\"")),
        Arguments.of(
            "duplicate name: 'dual' is already offered by weir.policy", odd().policy("dual")),
        Arguments.of("'a b' cannot be a policy's name", odd().policy("a b")),
        Arguments.of(
            "not a bundle",
            odd().without("Bundle-SymbolicName", "Bundle-ManifestVersion", "Service-Component")),
        Arguments.of("embeds its own copy of Weir's API", odd().embeddingTheApi()),
        Arguments.of("offers no PolicyProvider service", odd().without("Service-Component")),
        Arguments.of(
            "failed to activate: java.lang.IllegalStateException: no licence, at specimen.Specimen.<init>(Specimen.java:",
            odd().fault("constructor")),
        Arguments.of(
            "cannot be loaded (java.lang.NoClassDefFoundError: weir/api/PolicyProvider",
            odd().without("Import-Package")),
        Arguments.of("the default of 'epsilon' is not > 0", odd().fault("parameters")));
  }

  @ParameterizedTest
  @MethodSource("unusableBundles")
  void explainsWhyABundleOffersNoPolicy(String reason, Specimen specimen) throws Exception {
    Map<String, String> before = versions();
    assertThat(load(specimen, "odd.jar").expect(2).err()).contains("odd.jar", reason);
    assertThat(run("policies").out()).contains("odd.jar", reason);
    run("unload odd.jar");
    assertThat(problems()).isEmpty();

    String location = home.resolve("odd.jar").toUri().toString();
    run("install '" + location + "'");
    Bundle installed = felix.context().getBundle(location);
    felix.run("start " + installed.getBundleId());
    try {
      assertThat(problems()).contains(reason);
      assertThat(versions()).isEqualTo(before);
    } finally {
      installed.uninstall();
    }
  }

  @Test
  void followsFelixsOwnCommands() throws Exception {
    Path jar = new Specimen("plain").writeTo(home.resolve("plain.jar"));
    run("install '" + jar.toUri() + "'");
    long id = felix.bundle("plain").getBundleId();
    assertThat(problems()).contains("not started", "start " + id);

    run("start " + id);
    assertThat(versions()).containsEntry("plain", "1.0.0");
    new Specimen("plain").version("1.1.0").writeTo(jar);
    run("update " + id);
    assertThat(versions()).containsEntry("plain", "1.1.0");
    run("unload plain");
    assertThat(versions()).doesNotContainKey("plain");
  }

  @Test
  void listsEachParameterWithTypeRangeDefaultAndHelp() throws Exception {
    JsonObject dual =
        run("policies dual --json").json().getAsJsonArray("policies").get(0).getAsJsonObject();

    assertThat(dual.get("bundle").getAsString()).isEqualTo("weir.policy");
    assertThat(dual.getAsJsonArray("parameters").get(1).toString())
        .startsWith(
            "{\"name\":\"period\",\"type\":\"integer\",\"range\":\">= 1\",\"default\":1,\"help\":\"Slots");
    assertThat(run("policies dual").out()).containsPattern("epsilon +number +> 0 +0.1 +Step size");
  }

  @Test
  void refusesWhatIsNoPlugin() throws Exception {
    assertThat(felix.run("policies duel").expect(2).err()).contains("Did you mean 'dual'?");
    assertThat(felix.run("unload dual").expect(2).err()).contains("part of Weir");
    assertThat(felix.run("unload nothing").expect(2).err())
        .contains("No plug-in is called 'nothing'");
    assertThat(load(home.resolve("absent.jar")).expect(2).err())
        .contains("absent.jar: no such file");
    assertThat(load(home).expect(2).err()).contains("is a folder");
    assertThat(load(new Specimen("weir.engine"), "engine.jar").expect(2).err())
        .contains("part of Weir itself");
    run("unload engine.jar");
  }

  private static Specimen odd() {
    return new Specimen("odd");
  }
}
