package weir.shell.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import weir.api.BadInputException;
import weir.command.CommandFailure;
import weir.shell.command.ShellConsole;

class OutcomeTest {
  static Stream<Arguments> failures() {
    return Stream.of(
        arguments(new BadInputException("Say more."), 2, "error: Say more."),
        arguments(new ExecutionException(new CommandFailure("It broke.")), 1, "error: It broke."),
        arguments(new UncheckedIOException(new NoSuchFileException("a/b")), 2, "a/b: no such file"),
        arguments(new AccessDeniedException("out"), 1, "out: permission denied"),
        arguments(new OutOfMemoryError(), 1, "WEIR_JAVA_OPTS=-Xmx"),
        arguments(new IllegalStateException("odd"), 1, "odd. Set WEIR_DEBUG=1"),
        arguments(new StackOverflowError(), 1, "StackOverflowError"),
        arguments(new IllegalStateException(new InterruptedException()), 1, "Stopped."));
  }

  @ParameterizedTest
  @MethodSource("failures")
  void eachFailureIsOneLineAndAnExitCode(Throwable failure, int code, String message) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    assertThat(ExitCode.report(failure, ShellConsole.of(out, err))).isEqualTo(code);
    assertThat(err.toString()).contains(message).hasLineCount(1);
    assertThat(out.toString()).isEmpty();
  }
}
