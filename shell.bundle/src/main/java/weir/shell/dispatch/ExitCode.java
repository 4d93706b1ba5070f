package weir.shell.dispatch;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import weir.api.BadInputException;
import weir.shell.command.ShellConsole;

/** Turns whatever ended a command into one message and an exit code. */
public final class ExitCode {
  public static final int SUCCESS = 0;
  public static final int FAILURE = 1;
  public static final int BAD_INPUT = 2;

  private static final int DEEPEST_CAUSE = 20;

  private ExitCode() {}

  /** A failure, with the place in a script where it arose. */
  public static final class Located extends ExecutionException {
    private static final long serialVersionUID = 1L;

    public Located(String place, Throwable cause) {
      super(place, cause);
    }
  }

  /** Prints the message, and returns the exit code. */
  public static int report(Throwable problem, ShellConsole console) {
    Throwable cause = unwrap(problem);
    String place = problem instanceof Located ? problem.getMessage() + ": " : "";
    console.note(isInterruption(cause) ? "Stopped." : "error: " + place + message(cause));
    if (System.getenv("WEIR_DEBUG") != null) {
      StringWriter trace = new StringWriter();
      problem.printStackTrace(new PrintWriter(trace));
      console.note(trace.toString());
    }
    return cause instanceof BadInputException || cause instanceof NoSuchFileException
        ? BAD_INPUT
        : FAILURE;
  }

  private static Throwable unwrap(Throwable problem) {
    Throwable outer = problem;
    for (int depth = 0; depth < DEEPEST_CAUSE; depth++) {
      boolean wrapper =
          outer instanceof ExecutionException
              || outer instanceof CompletionException
              || outer instanceof UncheckedIOException;
      Throwable inner = outer.getCause();
      if (inner == null || !(wrapper || (isInterruption(inner) && !isOwn(outer)))) {
        break;
      }
      outer = inner;
    }
    return outer;
  }

  /** Whether it is how Ctrl-C ends some work. */
  public static boolean isInterruption(Throwable problem) {
    return problem instanceof InterruptedException
        || problem instanceof InterruptedIOException
        || problem instanceof ClosedByInterruptException
        || problem instanceof CancellationException;
  }

  /** Weir's own exceptions are worded for users. */
  private static boolean isOwn(Throwable problem) {
    return problem.getClass().getName().startsWith("weir.") && problem.getMessage() != null;
  }

  /** The sentence for a failure. */
  public static String message(Throwable problem) {
    return explanation(problem)
        .orElseGet(
            () ->
                "Weir did not expect "
                    + unwrap(problem)
                    + ". Set WEIR_DEBUG=1 to see where it arose.");
  }

  /** Whether its sentence is enough to find the cause by, without knowing who threw it. */
  static boolean namesItsCause(Throwable wrapped) {
    Throwable problem = unwrap(wrapped);
    return problem instanceof IOException
        ? problem instanceof FileSystemException || isOwn(problem)
        : explanation(problem).isPresent();
  }

  /** Empty where the failure is a bug. */
  private static Optional<String> explanation(Throwable wrapped) {
    Throwable problem = unwrap(wrapped);
    if (isInterruption(problem) || isOwn(problem)) {
      return Optional.ofNullable(isOwn(problem) ? problem.getMessage() : "Stopped.");
    }
    if (problem instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return Optional.of(
          "Java ran out of memory (it has "
              + megabytes
              + " MB). Give it more, as in WEIR_JAVA_OPTS=-Xmx"
              + 2 * megabytes
              + "m, or ask for less.");
    }
    if (problem instanceof FileSystemException e) {
      return Optional.of(e.getFile() + ": " + reason(e) + ".");
    }
    return Optional.ofNullable(problem instanceof IOException ? problem.getMessage() : null)
        .map(reason -> "Cannot read or write: " + reason + ".");
  }

  private static String reason(FileSystemException problem) {
    if (problem instanceof NoSuchFileException) {
      return "no such file or folder. Check the path";
    }
    if (problem instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (problem instanceof FileAlreadyExistsException) {
      return "a file of that name is in the way";
    }
    if (problem instanceof NotDirectoryException) {
      return "not a folder";
    }
    return Objects.requireNonNullElse(problem.getReason(), "cannot be used");
  }
}
