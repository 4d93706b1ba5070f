package weir.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RecordingConsoleTest {
  @Test
  void keepsTheResultApartFromAllElse() {
    RecordingConsole console = new RecordingConsole();

    console.println("first\n");
    console.warn("doubtful");
    console.show(1, () -> "");
    int result = console.during("Working", () -> console.show(2, () -> "second\nthird"));

    assertThat(result).isEqualTo(2);
    assertThat(console.out()).containsExactly("first", "", "second", "third");
    assertThat(console.err()).containsExactly("doubtful");
  }
}
