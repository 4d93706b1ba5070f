package weir.api;

import org.jspecify.annotations.Nullable;

/**
 * A refusal: something that the user gave cannot be used, and nothing was changed. The message is
 * for people, and names the file, the key, the value and the cure. Its wording may change, so
 * programs read the {@link #code} and the {@link #path}.
 */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** What is wrong. Later releases may add codes. */
  public enum Code {
    /** A value has the wrong type or range, or is wrong in a way that has no other code. */
    INVALID,
    /** A text is not in the form that was expected. */
    SYNTAX,
    /** Something that is needed was not given. */
    MISSING,
    /** No key, VM, policy, parameter or run has this name. */
    UNKNOWN_NAME,
    /** It contradicts something else that was given, or that exists already. */
    CONFLICT,
    /** A file or folder is not there, or cannot be read or written. */
    FILE,
    /** A stored file is damaged, or has changed since it was used. */
    DAMAGED,
    /** It needs a later release, or asks for what Weir cannot do. */
    UNSUPPORTED,
    /** It exceeds a limit, or the memory. */
    TOO_LARGE
  }

  private final Code code;
  private final String path;

  /** An {@link Code#INVALID invalid} value without a path. */
  public BadInputException(String message) {
    this(Code.INVALID, "", message, null);
  }

  /** The same, with a cause. If that is a refusal, its code and path carry over. */
  public BadInputException(String message, Throwable cause) {
    this(
        cause instanceof BadInputException inner ? inner.code : Code.INVALID,
        cause instanceof BadInputException inner ? inner.path : "",
        message,
        cause);
  }

  /** A refusal of the value at a path. */
  public BadInputException(Code code, String path, String message) {
    this(code, path, message, null);
  }

  /** The same, with a cause. */
  public BadInputException(Code code, String path, String message, @Nullable Throwable cause) {
    super(brief(message), cause);
    this.code = code;
    this.path = path;
  }

  /** What is wrong. */
  public Code code() {
    return code;
  }

  /**
   * Where the faulty value stands: a path in the scenario such as {@code services.0.rate}, {@code
   * policy} or {@code policy.KEY}, or the name of an argument such as {@code seeds}. Empty where no
   * single value is at fault.
   */
  public String path() {
    return path;
  }

  /** Shortens long paths and quotations in a message, as is done to that of every refusal. */
  public static String brief(String message) {
    return Messages.brief(message);
  }
}
