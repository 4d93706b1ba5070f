package weir.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParameterTest {
  private static final Parameter<Double> SHARE =
      Parameter.real("share", 0.5, "").above(0).atMost(1);
  private static final Parameter<Integer> PERIOD = Parameter.integer("period", 5, "").atLeast(1);

  @Test
  void readsValuesAsUsersTypeThem() {
    assertThat(SHARE.parse("1e-2")).isEqualTo(0.01);
    assertThat(PERIOD.parse("10.0")).isEqualTo(10);
    assertThat(Parameter.flag("on", true, "").parse("False")).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "1.5", "NaN", "Infinity", "1e999", "0.5f", "", "half"})
  void refusesANumberWithItsRange(String text) {
    assertThatThrownBy(() -> SHARE.parse(text))
        .hasMessage("'share' cannot be '" + text + "': give a finite number > 0 and <= 1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "2.5", "4294967297"})
  void refusesWhatIsNoWholeNumberInRange(String text) {
    assertThatThrownBy(() -> PERIOD.parse(text)).hasMessageEndingWith("give a whole number >= 1");
  }

  @Test
  void refusesADefaultOutsideItsOwnRange() {
    assertThatThrownBy(() -> SHARE.atLeast(0.6)).hasMessageContaining("default of 'share'");
  }
}
