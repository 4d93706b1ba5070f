package weir.command;

import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;
import weir.api.BadInputException;

/**
 * A command: a component of prototype scope, named by {@link WeirCommand}, with picocli's
 * annotations on its fields. Each call gets an instance of its own, with the arguments filled in.
 * Weir adds {@code --json}, {@code --help}, {@code --plugin} and {@code --plugins}.
 *
 * <p>Tab completion follows an argument's label: {@code SCENARIO}, {@code POLICY}, {@code
 * SLOT=POLICY}, {@code RUN}, {@code DIR}, and any that starts with {@code FILE} or {@code PATH=}.
 */
@ConsumerType
public interface Command {
  /**
   * Does the work. Ctrl-C interrupts the calling thread.
   *
   * @return the result, for scripts to read, or null. Weir prints it unless the command has called
   *     {@link Console#show}.
   * @throws Exception to fail with one message: exit code 2 for a {@link BadInputException}, 1 for
   *     a {@link CommandFailure} or any other
   */
  @Nullable Object run(Console console) throws Exception;
}
