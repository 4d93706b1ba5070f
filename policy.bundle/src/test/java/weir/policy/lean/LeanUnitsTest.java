package weir.policy.lean;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weir.engine.run.RunRecord;
import weir.policy.BuiltIn;

/**
 * The units of price, traffic and load make no difference to what lean decides. Factors that are
 * powers of two round alike, so those runs must agree bit for bit. Any other factor changes last
 * digits, which tips a close choice sooner or later, so only the long-run figures can agree.
 */
class LeanUnitsTest {
  private static final RunRecord PLAIN = run();

  private static RunRecord run(String... settings) {
    String[] all =
        Stream.concat(Stream.of("slots=400"), Stream.of(settings)).toArray(String[]::new);
    return BuiltIn.run(BuiltIn.paper(all), "lean");
  }

  private static String uniform(String key, double low, double high) {
    return key + "={'uniform': [" + low + ", " + high + "]}";
  }

  private static void assertScaled(RunRecord run, RunRecord plain, double cost, double backlog) {
    assertThat(run.cost()).isEqualTo(cost * plain.cost());
    assertThat(run.backlog()).isEqualTo(backlog * plain.backlog());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0x1p-30, 1024, 0x1p30})
  void price(double unit) {
    RunRecord run =
        run(uniform("vms.price", 0.1 * unit, unit), uniform("links.price", 0.1 * unit, unit));
    assertScaled(run, PLAIN, unit, 1);
  }

  @Test
  void priceBesideFreeLinksAndAFee() {
    assertScaled(
        run(uniform("vms.price", 102.4, 1024), "links.price=0", "vms.installation={'fee': 3072}"),
        run("links.price=0", "vms.installation={'fee': 3}"),
        1024,
        1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0x1p-20, 1024})
  void traffic(double unit) {
    RunRecord run =
        run(
            uniform("vms.capacity", 10 * unit, 20 * unit),
            uniform("links.capacity", 10 * unit, 20 * unit),
            "services.*.rate=" + 7 * unit);
    assertScaled(run, PLAIN, unit * unit, unit);
  }

  @Test
  void processorLoad() {
    String chain = "[{'vnf': '%s', 'work': 8}, {'vnf': '%s', 'work': 8}, {'vnf': '%s', 'work': 8}]";
    RunRecord run =
        run(
            "services.0.chain=" + chain.formatted("f1", "f2", "f3"),
            "services.1.chain=" + chain.formatted("f3", "f1", "f2"),
            uniform("vms.capacity", 80, 160),
            uniform("vms.price", 0.1 / 64, 1.0 / 64));
    assertScaled(run, PLAIN, 1, 1);
  }

  @Test
  void aDecimalFactorLeavesTheLongRunFigures() {
    RunRecord plain = run("slots=10000");
    RunRecord run =
        run("slots=10000", uniform("vms.price", 100, 1000), uniform("links.price", 100, 1000));
    assertThat(run.cost()).isCloseTo(1000 * plain.cost(), withinPercentage(0.5));
    assertThat(run.backlog()).isCloseTo(plain.backlog(), withinPercentage(2));
  }
}
