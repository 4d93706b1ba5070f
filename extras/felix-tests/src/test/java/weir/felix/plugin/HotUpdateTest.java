package weir.felix.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.Bundle;

class HotUpdateTest extends InFelix {
  private static final int UPDATES = 200;

  @ParameterizedTest
  @ValueSource(strings = {"by-load", "by-felix"})
  void updatesLoseNoSlotAndLeaveNoClassLoader(String name) throws Exception {
    load(new Specimen(name), name + ".jar").expect(0);
    run("open paper --slots 100000000 --time-limit 60 --policy " + name + "; play --pace 2000");
    List<WeakReference<ClassLoader>> loaders = new ArrayList<>();

    for (int update = 1; update <= UPDATES; update++) {
      loaders.add(
          new WeakReference<>(felix.bundle(name).loadClass(Specimen.CLASS).getClassLoader()));
      String version = "1." + update + ".0." + name;
      Specimen next = new Specimen(name).version(version);
      if (name.equals("by-load")) {
        load(next, name + ".jar").expect(0);
      } else {
        felix.bundle(name).update(new ByteArrayInputStream(next.bytes()));
      }
      await("a decision of " + version, () -> Specimen.deciding().equals(version));
    }

    await(
        "the old class loaders to be collected while the run plays",
        () -> {
          System.gc();
          return loaders.stream().allMatch(loader -> loader.refersTo(null));
        });
    assertThat(status().get("state").getAsString()).isEqualTo("playing");
    assertThat(run("pause; history").lines())
        .filteredOn(line -> line.contains("moved to"))
        .hasSize(UPDATES)
        .allMatch(line -> line.contains("keeping"));
    assertUndisturbed();
    run("close");
  }

  @Test
  void aNewVersionThatDoesNotWorkLeavesNoTraceInTheRun() throws Exception {
    load(new Specimen("steady"), "steady.jar").expect(0);
    run("open paper --slots 100000000 --policy steady; play --pace 2000");

    for (Specimen broken :
        List.of(
            new Specimen("steady").fault("constructor"),
            new Specimen("steady").fault("slow-constructor"),
            new Specimen("steady").header("Import-Package", "absent"),
            new Specimen("steady").policy("dual"))) {
      assertThat(load(broken, "steady.jar").expect(2).err())
          .contains("earlier version of policy 'steady' stays in use");
    }

    assertThat(run("pause; step 10; history").out())
        .contains("started with steady")
        .doesNotContain("moved to");
    assertUndisturbed();
    run("close");
  }

  @Test
  void aNewVersionMayHaveTheOldNumberAndBeASingleton() throws Exception {
    Specimen specimen =
        new Specimen("single").header("Bundle-SymbolicName", "single;singleton:=true");
    load(specimen, "single.jar").expect(0);
    assertThat(load(home.resolve("single.jar")).expect(0).out()).contains("unchanged");

    assertThat(load(specimen.fault("exception"), "other.jar").expect(0).out())
        .contains("Updated", "in place of");
    assertThat(felix.run("run paper --policy single").expect(1).err()).contains("out of luck");
  }

  @Test
  void replacingALibraryRestartsItsUsersAndNothingElse() throws Exception {
    Specimen library =
        new Specimen("library").without("Service-Component").header("Export-Package", "extra");
    Path user =
        new Specimen("user")
            .header("Import-Package", "weir.api,weir.toolkit,extra")
            .writeTo(home.resolve("user.jar"));
    run("load '" + user + "' '" + library.writeTo(home.resolve("library.jar")) + "'");
    run("open paper --policy user; step 10");
    Class<?> before = felix.bundle("user").loadClass(Specimen.CLASS);

    load(library.version("2.0.0"), "library.jar").expect(0);

    Bundle restarted = felix.bundle("user");
    assertThat(restarted.loadClass(Specimen.CLASS)).isNotEqualTo(before);
    run("step 10");
    assertUndisturbed();
    run("close; unload library");
    assertThat(problems()).contains("user.jar: unresolved import: it needs the package extra");
  }
}
