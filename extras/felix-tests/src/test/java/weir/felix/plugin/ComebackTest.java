package weir.felix.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weir.felix.harness.Felix;

/** Plug-ins work again once what they lacked is there, whichever way it comes. */
class ComebackTest extends InFelix {
  @Test
  void aPolicyAndItsRunGoOnWhenTheLibraryIsBack() throws Exception {
    Parts parts = new Parts(home);
    Path library = parts.library("scale", 0.1);
    load(library).expect(0);
    load(parts.policy("user", "", "new scale.Factor().getAsDouble()")).expect(0);
    run("open paper --policy user --time-limit 2; step 10; unload scale");
    assertThat(felix.run("step").expect(1).err()).contains("did not come back");

    assertThat(load(library).expect(0).out()).contains("Started policy 'user'");
    run("step 10");
    assertUndisturbed();

    run("unload scale; start '" + library + "'");
    assertThat(versions()).containsKey("user");
  }

  @Test
  void aRefusedFileIsLoadedWhenItsServiceComesUnlessItWasEdited() throws Exception {
    Parts parts = new Parts(home);
    assertThat(load(parts.client("patient", "")).expect(2).err()).contains("waits for a service");
    load(parts.client("edited", "")).expect(2);
    parts.policy("edited", "", "0.1");

    assertThat(load(parts.service("awaited", "patient", 0.1)).expect(0).out())
        .contains("Loaded policy 'patient'");
    assertThat(versions()).doesNotContainKey("edited");
    assertThat(problems()).doesNotContain("patient");
  }

  @Test
  void aRefusedFileDoesNotReplaceWhatWasLoadedAfterIt() throws Exception {
    load(new Parts(home).client("twice", "")).expect(2);
    load(new Parts(Files.createDirectory(home.resolve("later"))).policy("twice", "", "0.1"))
        .expect(0);
    String version = versions().get("twice");

    load(new Parts(home).service("late", "twice", 0.1)).expect(0);

    assertThat(versions()).containsEntry("twice", version);
    assertThat(problems()).contains("twice.java: another file has brought the same bundle");
  }

  @Test
  void inTheFolderAPolicyFollowsItsServiceAndItsLibrary() throws Exception {
    Parts parts = new Parts(home.resolve("plugins"));
    String field = "@Reference(target = \"(for=watched)\") DoubleSupplier service;";
    parts.policy("watched", field, "new shelf.Factor().getAsDouble()");
    await("the refusal", () -> problems().contains("watched.java: it does not compile"));
    Path library = parts.library("shelf", 0.1);
    await(
        "the next refusal", () -> problems().contains("watched.java: its component watched waits"));
    parts.service("waiter", "watched", 0.1);
    awaitPolicy("watched");

    Files.delete(library);
    await("the removal", () -> !versions().containsKey("watched"));
    parts.library("shelf", 0.2);
    awaitPolicy("watched");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Plugins", "Inventory"})
  void plugInsStayPlugInsWhenAComponentRestarts(String component) throws Exception {
    String name = "before" + component;
    load(new Specimen(name), name + ".jar").expect(0);
    Object runtime = felix.service("org.osgi.service.component.runtime.ServiceComponentRuntime");
    Object description =
        Felix.call(
            runtime,
            "getComponentDescriptionDTO",
            felix.bundle("weir.shell"),
            "weir.shell.plugin." + component);
    String service = "weir.shell.plugin.Plugins";

    Felix.call(runtime, "disableComponent", description);
    await("the stop", () -> felix.context().getServiceReference(service) == null);
    new Specimen("during" + component).writeTo(home.resolve("plugins/" + component + ".jar"));
    Felix.call(runtime, "enableComponent", description);
    await(
        "the start",
        () -> felix.run("policies; history --help; load --help; unload --help").code() == 0);

    awaitPolicy("during" + component);
    assertThat(load(new Specimen(name).version("2.0.0"), name + ".jar").expect(0).out())
        .contains("Updated");
    assertThat(run("unload " + name).out()).contains("Unloaded");
    assertThat(felix.run("unload dual").expect(2).err()).contains("part of Weir");
  }

  private void awaitPolicy(String name) throws Exception {
    await(name, () -> versions().containsKey(name));
  }
}
