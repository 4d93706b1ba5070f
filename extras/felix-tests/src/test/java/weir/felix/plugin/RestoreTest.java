package weir.felix.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RestoreTest extends InFelix {
  @Test
  void itWarnsOfOtherCodeWhateverItsVersionSays() throws Exception {
    load(new Specimen("saved"), "saved.jar").expect(0);
    String checkpoint = "'" + home.resolve("run.weir") + "'";
    run("open paper --policy saved; step 10; save " + checkpoint + "; close");
    String restore = "restore " + checkpoint + "; close";

    load(new Specimen("saved").header("Built-By", "another tool"), "saved.jar").expect(0);
    assertThat(run(restore).err()).isEmpty();
    load(new Specimen("saved").fault("eager"), "saved.jar").expect(0);
    assertThat(run(restore).err()).contains("run.weir", "another build", "saved 1.0.0");
    load(new Specimen("saved").version("2.0.0"), "saved.jar").expect(0);
    assertThat(run(restore).err()).contains("saved 1.0.0", "saved 2.0.0");
    assertThat(run("restore " + checkpoint + " --policy dual; close").err()).isEmpty();
  }
}
