package weir.engine.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weir.api.BadInputException;
import weir.api.Parameter;
import weir.api.Policy;
import weir.api.PolicyProvider;
import weir.api.Setup;
import weir.api.WeirPolicy;
import weir.model.extension.BrokenExtensionException;
import weir.model.extension.Extension;
import weir.sim.ParameterInfo;
import weir.sim.PolicyInfo;

class PolicyCatalogTest {
  private static final Parameter<Double> EPSILON = Parameter.real("epsilon", 0.1, "").above(0);
  private static final Parameter<String> BASE = Parameter.policy("base", "plain", "");

  private final List<Double> made = new ArrayList<>();
  private final PolicyCatalog catalog = new PolicyCatalog().add(new Plain()).add(new Wrap());

  @WeirPolicy(name = "plain", lineup = 2)
  private final class Plain implements PolicyProvider {
    @Override
    public List<Parameter<?>> parameters() {
      return List.of(EPSILON);
    }

    @Override
    public Policy create(Setup setup) {
      made.add(setup.get(EPSILON));
      return (slot, decision) -> {};
    }
  }

  @WeirPolicy(name = "wrap", adapter = true, instances = true)
  private static final class Wrap implements PolicyProvider {
    @Override
    public List<Parameter<?>> parameters() {
      return List.of(BASE);
    }

    @Override
    public Policy create(Setup setup) {
      return setup.base();
    }
  }

  private ResolvedPolicy resolve(String text, boolean clusters) {
    return catalog.resolve(PolicySpec.parse(text), clusters);
  }

  private void offerParameters(Supplier<List<Parameter<?>>> parameters) {
    catalog.add(
        new PolicyProvider() {
          @Override
          public List<Parameter<?>> parameters() {
            return parameters.get();
          }

          @Override
          public Policy create(Setup setup) {
            return (slot, decision) -> {};
          }
        },
        Map.of("weir.policy.name", "odd"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          plian                     | Unknown policy 'plian'. Did you mean 'plain'?
          plain:epsilom=1           | no parameter 'epsilom'. Did you mean 'epsilon'?
          plain:epsilon=0           | 'epsilon' cannot be '0': give a finite number > 0
          plain:epsilon=NaN         | 'epsilon' cannot be 'NaN'
          plain:epsilon             | 'epsilon' is not key=value
          plain:epsilon=1,epsilon=2 | 'epsilon' is given twice
          epsilon=1                 | does not start with a name
          wrap:bsae=plain           | Did you mean 'base'?
          wrap:base=plan            | Did you mean 'plain'?
          wrap:base=wrap            | is an adapter itself
          """)
  void refusesWithTheCure(String text, String message) {
    assertThatThrownBy(() -> resolve(text, false))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a,b=c",
        "a:b=c d",
        " padded ",
        "\"quoted\"",
        "say \"hi\"",
        "C:\\x",
        "C:\\x,y",
        "",
        ",",
        "a,\nb"
      })
  void anyTextSurvivesBeingWritten(String text) {
    PolicySpec spec = new PolicySpec("odd", Map.of()).with("title", text).with("next", "1");
    assertThat(PolicySpec.parse(spec.toString())).isEqualTo(spec);
  }

  @Test
  void quotesAreNeededOnlyForCommas() {
    assertThat(PolicySpec.parse("odd:a=x:y=z w, b = \"1,2\" ").parameters())
        .isEqualTo(Map.of("a", "x:y=z w", "b", "1,2"));
    for (String text :
        List.of("odd:a=1,2", "odd:a=\"1", "odd:a=\"1\"2", "odd:a=\"C:\\x\"", "odd:a=1,")) {
      assertThatThrownBy(() -> PolicySpec.parse(text)).hasMessageContaining("in double quotes");
    }
  }

  @Test
  void checksFilesBeforeAPolicyIsMade(@TempDir Path folder) throws IOException {
    offerParameters(
        () -> List.of(Parameter.file("table", ""), Parameter.file("extra", "none", "")));
    Path table = Files.writeString(folder.resolve("table.csv"), "1");
    Path relative = Path.of("").toAbsolutePath().relativize(table);

    assertThatThrownBy(() -> resolve("odd", false))
        .hasMessageContaining("Write odd:table=FILE")
        .hasFieldOrPropertyWithValue("code", BadInputException.Code.MISSING);
    assertThatThrownBy(() -> resolve("odd:table=", false))
        .hasMessageContaining("the path of a file");
    assertThatThrownBy(() -> resolve("odd:table=" + table + "x", false))
        .hasMessageContaining("no such file")
        .hasFieldOrPropertyWithValue("code", BadInputException.Code.FILE)
        .hasFieldOrPropertyWithValue("path", "policy.table");
    ResolvedPolicy adapted = resolve("odd:table=" + relative, true);
    assertThat(adapted.label()).isEqualTo("wrap:base=odd,table=" + relative);
    assertThat(adapted.anchored().label())
        .isEqualTo("wrap:base=odd,table=" + relative.toAbsolutePath());
  }

  @Test
  void adapterPassesParametersOnToItsBase() {
    ResolvedPolicy wrapped = resolve("wrap:epsilon=0.5", false);
    wrapped.create(null, 1);
    resolve("plain", false).create(null, 1);
    assertThat(made).containsExactly(0.5, 0.1);
    assertThat(wrapped.parameterNames()).containsExactly("base", "epsilon");
  }

  @Test
  void clustersCallForTheAdapterAndTheLabelNamesBoth() {
    ResolvedPolicy adapted = resolve("plain:epsilon=2", true);
    assertThat(adapted.label()).isEqualTo("wrap:base=plain,epsilon=2");
    assertThat(adapted.policies()).extracting(PolicyInfo::name).containsExactly("wrap", "plain");
    assertThat(adapted.parameterNames()).containsExactly("epsilon");
    assertThat(resolve("plain", false).label()).isEqualTo("plain");
  }

  @Test
  void duplicateWaitsUntilTheNameFallsFree() {
    PolicyProvider first = new Plain();
    PolicyCatalog twice = new PolicyCatalog().add(first).add(new Plain());
    ResolvedPolicy before = twice.resolve(PolicySpec.parse("plain"), false);
    Extension<?> waiting = twice.registry().registered().get(1);
    assertThat(twice.registry().rejection(waiting).orElseThrow())
        .contains("Duplicate name", "'plain'");

    twice.withdraw(first);
    assertThat(twice.registry().rejection(waiting)).isEmpty();
    assertThat(twice.policies()).containsExactly(PolicyCatalog.describe(waiting));
    assertThat(before.isCurrent()).isFalse();
  }

  @Test
  void rejectsUnusableNamesAndOrdersTheLineup() {
    catalog.add(new Plain(), Map.of()).add(new Plain(), Map.of("weir.policy.name", "a:b"));
    catalog.add(new Plain(), Map.of("weir.policy.name", "zeta", "weir.policy.lineup", "1"));
    assertThat(catalog.registry().registered())
        .filteredOn(it -> catalog.registry().rejection(it).isPresent())
        .hasSize(2);
    assertThat(catalog.lineup()).extracting(PolicySpec::name).containsExactly("zeta", "plain");
  }

  @Test
  void containsAProviderThatThrows() {
    offerParameters(
        () -> {
          throw new NoClassDefFoundError("gone");
        });
    assertThatThrownBy(() -> catalog.parameters("odd"))
        .isInstanceOf(BrokenExtensionException.class)
        .hasMessageContainingAll("'odd'", "NoClassDefFoundError: gone")
        .hasNoCause();
    assertThat(catalog.parameters("plain"))
        .extracting(ParameterInfo::name)
        .containsExactly("epsilon");
  }

  @Test
  void containsAProviderThatHangs() {
    Semaphore never = new Semaphore(0);
    offerParameters(
        () -> {
          never.acquireUninterruptibly();
          return List.of();
        });
    assertThatThrownBy(() -> catalog.resolve(PolicySpec.parse("odd"), false, Duration.ofMillis(50)))
        .hasMessageContaining("overran the time limit of 0.05 s");
    never.release();
  }
}
