package weir.policy.lean;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weir.engine.run.RunResult;
import weir.policy.BuiltIn;

/** The units of price, traffic and load make no difference to what lean decides. */
class LeanUnitsTest {
  private static final RunResult PLAIN = run();

  private static RunResult run(String... settings) {
    String[] all =
        Stream.concat(Stream.of("slots=400"), Stream.of(settings)).toArray(String[]::new);
    return BuiltIn.run(BuiltIn.paper(all), "lean");
  }

  private static String uniform(String key, double low, double high) {
    return key + "={'uniform': [" + low + ", " + high + "]}";
  }

  private static void assertScaled(RunResult run, RunResult plain, double cost, double backlog) {
    assertThat(run.cost()).isCloseTo(cost * plain.cost(), withinPercentage(1e-6));
    assertThat(run.backlog()).isCloseTo(backlog * plain.backlog(), withinPercentage(1e-6));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1000, 1e9})
  void price(double unit) {
    RunResult run =
        run(uniform("vms.price", 0.1 * unit, unit), uniform("links.price", 0.1 * unit, unit));
    assertScaled(run, PLAIN, unit, 1);
  }

  @Test
  void priceBesideFreeLinksAndAFee() {
    assertScaled(
        run(uniform("vms.price", 100, 1000), "links.price=0", "vms.installation={'fee': 3000}"),
        run("links.price=0", "vms.installation={'fee': 3}"),
        1000,
        1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1000})
  void traffic(double unit) {
    RunResult run =
        run(
            uniform("vms.capacity", 10 * unit, 20 * unit),
            uniform("links.capacity", 10 * unit, 20 * unit),
            "services.*.rate=" + 7 * unit);
    assertScaled(run, PLAIN, unit * unit, unit);
  }

  @Test
  void processorLoad() {
    String chain =
        "[{'vnf': '%s', 'work': 10}, {'vnf': '%s', 'work': 10}, {'vnf': '%s', 'work': 10}]";
    RunResult run =
        run(
            "services.0.chain=" + chain.formatted("f1", "f2", "f3"),
            "services.1.chain=" + chain.formatted("f3", "f1", "f2"),
            uniform("vms.capacity", 100, 200),
            uniform("vms.price", 0.001, 0.01));
    assertScaled(run, PLAIN, 1, 1);
  }
}
