package weir.shell.command;

import weir.api.BadInputException;

/**
 * A command of the shell: a component with picocli's annotations on its fields. Each call gets an
 * instance of its own, with the arguments filled in.
 *
 * <pre>
 * &#64;Component(scope = ServiceScope.PROTOTYPE)
 * &#64;WeirCommand(name = "greet", topic = Topic.SHELL, summary = "Greet", examples = "greet you")
 * public final class GreetCommand implements Command {
 *   &#64;Parameters(paramLabel = "NAME", description = "Who is greeted.")
 *   private String name = "";
 *
 *   public void run(Console console) {
 *     console.println("Hello, " + name);
 *   }
 * }
 * </pre>
 *
 * <p>Tab completion follows an argument's label: {@code SCENARIO}, {@code POLICY}, {@code
 * SLOT=POLICY}, {@code RUN}, {@code DIR}, and any that starts with {@code FILE} or {@code PATH=}.
 */
public interface Command {
  /**
   * Does the work. Ctrl-C interrupts the calling thread.
   *
   * @throws Exception to fail with one message: exit code 2 for a {@link BadInputException}, 1 for
   *     a {@link CommandFailure} or any other
   */
  void run(Console console) throws Exception;
}
