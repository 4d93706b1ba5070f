package weir.model.guard;

import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * A plug-in's code failed. The message is a predicate such as "threw ...". It keeps only words: the
 * original exception would pin the plug-in's class loader.
 */
public final class PluginFault extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int LONGEST_MESSAGE = 500;
  private static final int MOST_CAUSES = 3;
  private static final Pattern PLATFORM =
      Pattern.compile("(java|jdk|sun|org\\.apache\\.felix|weir\\.(api|engine|model|toolkit))\\..*");

  private final boolean stuck;

  public PluginFault(String predicate) {
    this(predicate, false);
  }

  PluginFault(String predicate, boolean stuck) {
    super(predicate, null, false, false);
    this.stuck = stuck;
  }

  /** Describes what was thrown. That runs the exception's own code, so it needs a watchdog too. */
  public static PluginFault of(Throwable thrown) {
    if (thrown instanceof PluginFault fault) {
      return fault;
    }
    try {
      StringBuilder words = new StringBuilder("threw ").append(describe(thrown));
      Throwable cause = thrown.getCause();
      for (int depth = 0; cause != null && depth < MOST_CAUSES; depth++) {
        words.append(", caused by ").append(describe(cause));
        cause = cause.getCause();
      }
      return new PluginFault(words.toString());
    } catch (Throwable again) {
      return new PluginFault("threw " + thrown.getClass().getName());
    }
  }

  private static String describe(Throwable thrown) {
    String name = thrown.getClass().getName().replaceFirst("^java\\.lang\\.", "");
    String message = Objects.requireNonNullElse(thrown.getMessage(), "");
    if (message.length() > LONGEST_MESSAGE) {
      message = message.substring(0, LONGEST_MESSAGE) + "...";
    }
    String detail = message.isBlank() ? "" : ": " + message.replaceAll("[\\s\\p{Cntrl}]+", " ");
    return name + detail + place(thrown.getStackTrace());
  }

  /** The innermost line of the plug-in's own source. */
  public static String place(StackTraceElement[] stack) {
    return Arrays.stream(stack)
        .filter(frame -> frame.getFileName() != null && frame.getLineNumber() > 0)
        .filter(frame -> !PLATFORM.matcher(frame.getClassName()).matches())
        .findFirst()
        .map(frame -> " (at " + frame.getFileName() + ":" + frame.getLineNumber() + ")")
        .orElse("");
  }

  /** Whether the code may still be running, so that nothing it can reach is safe to use. */
  public boolean isStuck() {
    return stuck;
  }
}
