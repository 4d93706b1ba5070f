package weir.felix.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.cm.ConfigurationAdmin;
import weir.felix.harness.Felix;
import weir.felix.harness.Result;
import weir.felix.harness.Weir;

/**
 * What a policy depends on changes: a replay, a checkpoint and a folder are exact, or say why not.
 */
class DependenciesTest extends InFelix {
  private static final String CONFIGURED =
      """
      volatile double given;
      @Activate %s void set(java.util.Map<String, Object> properties) {
        given = (Double) properties.getOrDefault("factor", 0.1);
      }
      """;

  private Parts parts;

  @BeforeAll
  void loadConfigurationAdmin() throws Exception {
    parts = new Parts(home);
    load(Path.of(
            ConfigurationAdmin.class.getProtectionDomain().getCodeSource().getLocation().toURI()))
        .expect(0);
  }

  @Test
  void aReplayBringsEachBuildOfALibraryAndOfAService() throws Exception {
    load(parts.library("scale", 0.1)).expect(0);
    load(parts.service("first", "both", 1)).expect(0);
    String field = "@Reference(target = \"(for=both)\") DoubleSupplier service;";
    load(parts.policy("both", field, "service.getAsDouble() * new scale.Factor().getAsDouble()"))
        .expect(0);
    run("open paper --policy both; step 30");
    load(parts.library("scale", 0.2)).expect(0);
    run("step 30");
    load(parts.service("first", "both", 2)).expect(0);
    run("step 30; unload first");
    load(parts.service("second", "both", 3)).expect(0);

    assertThat(run("step 30; history").out())
        .containsPattern(
            "30 +moved to both .* the bundle scale \\(was: 1.0.0 build \\w{8}, now: 1.0.0 build")
        .containsPattern(
            "90 +moved to both .* the bundle first .* now: none\\); the bundle second");
    assertThat(run("history --script").err()).contains("by slot 30", "the bundle scale");
    assertThat(run("history --script " + file("both.gosh")).err()).isEmpty();
    Result replay = Weir.in(home).script("source both.gosh; status --json").expect(0);

    assertThat(replay.err()).isEmpty();
    assertThat(replay.jsonLines().get(0).get("totalCost")).isEqualTo(totalCost());
  }

  @ParameterizedTest
  @ValueSource(strings = {"final", "volatile"})
  void anotherServiceIsNamed(String binding) throws Exception {
    String name = binding + "Client";
    load(parts.service(name + "Source", name, 0.1)).expect(0);
    load(parts.client(name, binding.replace("final", ""))).expect(0);

    assertNamed(
        name,
        () -> load(parts.service(name + "Source", name, 0.4)).expect(0),
        "the bundle " + name + "Source");
  }

  @Test
  void anotherLibraryIsNamed() throws Exception {
    load(parts.library("weights", 0.1)).expect(0);
    load(parts.policy("importer", "", "new weights.Factor().getAsDouble()")).expect(0);

    assertNamed(
        "importer", () -> load(parts.library("weights", 0.4)).expect(0), "the bundle weights");
  }

  @Test
  void aLibraryCountsAsItIsWiredUntilItIsRefreshed() throws Exception {
    load(parts.library("stale", 0.1)).expect(0);
    load(parts.policy("wired", "", "new stale.Factor().getAsDouble()")).expect(0);
    run("open paper --policy wired; step 10");
    parts.library("stale", 0.4);
    run("update stale; step 10; save " + file("wired.weir"));
    assertThat(run("history").out()).doesNotContain("moved");

    Result restored = Weir.in(home).script("load stale.jar wired.java; restore wired.weir");

    assertThat(restored.expect(0).err()).contains("the bundle stale");
  }

  @ParameterizedTest
  @ValueSource(strings = {"restarted", "modified"})
  void anotherConfigurationIsNamed(String name) throws Exception {
    load(parts.policy(
            name, CONFIGURED.formatted(name.equals("modified") ? "@Modified" : ""), "given"))
        .expect(0);
    configure(name, "factor", 0.2);

    assertNamed(name, () -> configure(name, "factor", 0.4), "the property factor of " + name);
    assertThat(run("restore " + file(name + ".weir")).err())
        .contains("the property factor of " + name + " (was: 0.2, now: 0.4)");
    assertThat(run("history --script " + file("after.gosh")).err())
        .contains("by slot 30", "the property factor of " + name);
    assertThat(Weir.in(home).run(name + ".gosh").expect(0).err())
        .contains("From slot 0 on", "factor of " + name + " (was: 0.2, now: none)");
  }

  @Test
  void theConfigurationOfAServiceCountsAndPrivateValuesStayPrivate() throws Exception {
    load(parts.service("vault", "keyed", 0.1)).expect(0);
    load(parts.client("keyed", "")).expect(0);
    run("open paper --policy keyed; step 10");
    configure("vault", ".key", "sesame");

    assertThat(run("step 10; history").out())
        .contains(".key of vault (was: none recorded, now: hash")
        .doesNotContain("sesame");
  }

  @Test
  void aChangeDuringASweepFailsTheRunsThatMetIt() throws Exception {
    load(parts.service("fickle", "swept", 0.1)).expect(0);
    String arrives =
        """
        @Reference(target = "(for=swept)") volatile java.util.List<DoubleSupplier> services;
        double factor(Setup setup) {
          try {
            if (setup.seed() == 2) {
              for (var bundle : org.osgi.framework.FrameworkUtil.getBundle(getClass()).getBundleContext().getBundles()) {
                if ("fickle".equals(bundle.getSymbolicName())) bundle.stop();
              }
            }
          } catch (org.osgi.framework.BundleException e) {
            throw new IllegalStateException(e);
          }
          return 0.1 + services.size();
        }
        """;
    load(parts.policy("swept", arrives, "factor(setup)")).expect(0);

    Result sweep =
        felix.run("compare paper swept dual --slots 50 --seeds 3 --threads 1 --no-bound");

    assertThat(sweep.expect(1).err())
        .contains("2 of 6 jobs failed", "swept, seed 2", "the bundle fickle");
    assertThat(run("start fickle; run paper --policy swept --slots 50 --seed 2").out())
        .contains("the bundle fickle");
  }

  private interface Change {
    void make() throws Exception;
  }

  /** Checks all that was stored before a change, and that a run which meets it stays repeatable. */
  private void assertNamed(String policy, Change change, String difference) throws Exception {
    String checkpoint = file(policy + ".weir");
    String sweep =
        "compare paper %s --slots 50 --seeds 2 --no-bound --out %s".formatted(policy, file(policy));
    run("open paper --name %1$s --policy %1$s; step 30; save %2$s".formatted(policy, checkpoint));
    run("history --script " + file(policy + ".gosh") + "; " + sweep);
    Path printed = Files.writeString(home.resolve("printed.gosh"), run("history --script").out());
    assertThat(run("restore " + checkpoint + "; source '" + printed + "'").err()).isEmpty();
    assertThat(run(sweep).err()).contains("already holds 2 of 2");

    change.make();

    assertThat(felix.run(sweep).expect(2).err()).contains("holds another experiment", difference);
    assertThat(run("source '" + printed + "'").err()).contains("From slot 0 on", difference);
    assertThat(run("restore " + checkpoint + "; step 30").err())
        .contains(policy + ".weir", difference);
    assertThat(run("step 30 --json --name " + policy).json().get("totalCost"))
        .isEqualTo(totalCost());
    assertThat(run("history --name " + policy).out()).contains("moved to " + policy, difference);
  }

  /**
   * Returns once the component has the value, which Configuration Admin hands over on its own
   * thread.
   */
  private void configure(String component, String key, Object value) throws Exception {
    // The test's own class of that name is another, so only this lookup finds the service.
    Object admin =
        felix
            .context()
            .getService(
                felix.context()
                    .getAllServiceReferences(ConfigurationAdmin.class.getName(), null)[0]);
    Felix.call(
        Felix.call(admin, "getConfiguration", component, "?"),
        "update",
        FrameworkUtil.asDictionary(Map.of(key, value, "shown", value.hashCode())));
    String filter = "(&(component.name=%s)(shown=%s))".formatted(component, value.hashCode());
    await("the configuration", () -> felix.context().getAllServiceReferences(null, filter) != null);
    await(
        "the policy",
        () -> versions().containsKey(component.equals("vault") ? "keyed" : component));
  }

  private JsonElement totalCost() throws Exception {
    return status().get("totalCost");
  }

  private String file(String name) {
    return "'" + home.resolve(name) + "'";
  }
}
